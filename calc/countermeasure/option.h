/* One countermeasure, designed on one lot's ground: the interface that every method implements.
 * A new one is a file that defines a Method, and a line in EACH_METHOD.
 *
 * These are preliminary designs, made to compare costs. */
#pragma once

#include "calc/countermeasure/density.h"
#include "calc/design/bill.h"
#include "calc/design/pile.h"
#include "calc/design/workings.h"
#include "calc/liquefaction/verdict.h"
#include "calc/numbers/list.h"

typedef struct {
    bool simplified; /* the preset for a design from a sounding and a nearby boring */
    double diameter_m, max_depth_m, min_pitch_m, max_pitch_m;
    Grid grid;
    double allowed_ru;
    bool limit_mean;           /* limit the mean ru, not the worst point's */
    bool average_all;          /* average NL over all treated sand, not over its loosest metre */
    double loosest_m;          /* the thickness of that "metre" */
    double magnitude;          /* NAN for the scenario's */
    double cycles, duration_s; /* Neq and td; NAN to take them from the magnitude */
    double ks_cm_s, kd_cm_s;   /* the soil's without a test, and the stone's */
    double creager_factor, creager_exponent; /* ks = factor·D20^exponent, cm/s from mm (unconfirmed) */
    double filter_ratio;                     /* DG15 / DS85 */
} DrainSettings;

typedef struct {
    double diameter_m, max_depth_m, max_pitch_m;
    Grid grid;
    double target_fl, max_ratio;
    double clearance_m; /* a structure nearer than this would be pushed */
    double obstacle_n;  /* ground this dense stops the casing */
    DensityModel density;
} CompactionSettings;

typedef struct {
    DrainSettings drain;
    CompactionSettings compaction;
    double least_sand_m;    /* less liquefying sand than this is a seam */
    double margin_m;        /* mixing and sheet piles reach this far outside the footprint */
    double support_pitch_m; /* columns and piles stand at most this far apart */
    double base_load_kpa;   /* ground floor and foundation */
    double bearing_n;       /* the least N that makes a bearing layer */
    double mixing_depth_m;
    double column_diameter_m, column_max_depth_m;
    double sheet_toe_m, sheet_max_depth_m;
    double dewatering_max_depth_m;
    double pile_embedment_m; /* into the bearing layer */
    Pipe pipe;
    double subgrade_factor; /* α of pile_subgrade_kn_m3() (unconfirmed) */
    double life_years;
} DesignSettings;

/* What the lot's other surveys ask of a design, beyond what its own ground does. */
typedef struct {
    double least_depth_m, widest_pitch_m, least_diameter_m;
} DesignFloor;

#define NO_DESIGN_FLOOR ((DesignFloor){0.0, INFINITY, 0.0})

/* What every method is given about the lot. */
typedef struct DesignInput {
    const Site *site;
    const Profile *profile;
    const Safety *safety;     /* under `scenario` */
    const Scenario *scenario; /* the medium earthquake, for which works are designed */
    const Safety *large_safety;
    const Scenario *large; /* under which they are checked too */
    const Rules *rules;
    Verdict verdict;
    const House *house;
    double drain_pitch_m, compaction_pitch_m; /* a contractor's proposals to check, or NAN */
    const DesignSettings *settings;
    const PriceList *prices;
    double repair_priced_m2; /* the footprint for which repairs are priced */
    DesignFloor floor;
    const struct DesignInput *others; /* the same for each other survey on the lot that has a rank */
    size_t other_count;
} DesignInput;

typedef enum {
    EFFECT_IMPROVES_GROUND,
    EFFECT_CARRIES_HOUSE,  /* protects the house and leaves the ground's rank as it is */
    EFFECT_REDUCES_DAMAGE, /* meets no target, and is never recommended */
    EFFECT_NONE,
} MethodEffect;

/* How the works are drawn. */
typedef enum { SHAPE_NOTHING, SHAPE_COLUMNS, SHAPE_BLOCK, SHAPE_WALL, SHAPE_WATER } Shape;

typedef struct Option Option;
typedef struct TreatedGround TreatedGround;

typedef struct {
    const char *id;
    MethodEffect effect;
    Shape shape;
    bool under_existing_house;
    bool district_only; /* built for a whole district, and priced for each house */
    /* Fills in the option and returns NULL, or returns the id of the reason that rules it out. */
    const char *(*design)(const DesignInput *input, Option *option);
    /* Changes a copy of the ground as the designed works would; NULL where they leave it as it is. */
    void (*treat)(const DesignInput *input, const Option *option, TreatedGround *ground);
} Method;

enum { MAX_OPTION_CONDITIONS = 8 };

struct Option {
    const Method *method;
    const char *ruled_out; /* a reason's id; NULL when the option applies */
    /* Ids of what must be confirmed before it serves (words: condition.ID), ended by NULL. */
    const char *conditions[MAX_OPTION_CONDITIONS + 1];
    const char *condition;                         /* the first of them, or NULL */
    double pitch_m, depth_m, diameter_m, margin_m; /* NAN where the method has none */
    Layout layout;
    Verdict after, after_large; /* what remains, under the medium and the large earthquake */
    bool proposal_fails;        /* the contractor's pitch is too wide */
    bool meets_target;          /* with untested ground at its worst */
    bool meets_if_tested;       /* with the ground that was tested alone */
    bool too_dear;              /* it costs more than the dearest repair */
    Bill works;
    Bill later; /* removal at resale, or upkeep */
    Range life_yen;
    Range break_even; /* the chance of damage at which it pays for itself; above 1 it never does */
    Workings workings;
};

/* Every countermeasure, in the order of the report. */
#define EACH_METHOD(X)                                                                                       \
    X(GRAVEL_DRAIN)                                                                                          \
    X(GRAVEL_COMPACTION)                                                                                     \
    X(SHALLOW_MIXING)                                                                                        \
    X(CEMENT_COLUMNS)                                                                                        \
    X(SHEET_PILE)                                                                                            \
    X(DEWATERING)                                                                                            \
    X(STEEL_PILES)                                                                                           \
    X(RAFT_AND_REPAIR)

#define DECLARE_METHOD(name) extern const Method name;
EACH_METHOD(DECLARE_METHOD)
enum { METHOD_COUNT = LIST_COUNT(EACH_METHOD) };

/* It meets the target, can be built for one lot and is not too dear, outright or on its condition. */
bool option_may_serve(const Option *option);

/* It does so outright, and so may be recommended. */
bool option_serves(const Option *option);

/* It improves the ground to rank A or B1, by sand alone. */
bool option_reaches_a_or_b1(const Option *option);

/* It improves the ground, and no further than rank B2 by sand alone. */
bool option_ends_at_b2(const Option *option);

/* Adds a condition, once, if it `applies`. */
void option_require(Option *option, const char *condition, bool applies);

/* The verdict of the lot's ground, with all of it above `firm_m` taken as firm. */
Verdict verdict_when_firm(const DesignInput *input, double firm_m);

/* The H1 by sand alone that an improvement must exceed: 3 m, or 5 m for ground that has over 3 (ours). */
double design_target_h1_m(const DesignInput *input);

/* Total length, count·depth in m, and volume, length·π·d²/4 in m³, of an option's columns. */
double option_length_m(const Option *option);
double option_volume_m3(const Option *option);
