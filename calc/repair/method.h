/* One way to level one house: the interface that every repair method implements. A new one is a file that
 * defines a RepairMethod, and a line in EACH_REPAIR_METHOD.
 *
 * These are preliminary designs, made to compare costs. */
#pragma once

#include "calc/countermeasure/option.h"
#include "calc/repair/cause.h"
#include "calc/repair/settlement.h"

typedef struct {
    SettlementSettings settlement;
    double pit_m;          /* workers dig this far below the footing */
    double column_load_kn; /* P, on the middle of a footing beam's span */
    double plate_max_m, plate_max_depth_m;
    double strip_width_m, strip_pitch_m; /* a strip footing's base, and the distance between its lines */
    double grout_depth_m;                /* after liquefaction */
    double sill_max_lift_mm;
    double priced_area_m2; /* a price per house holds up to this footprint, and grows with it beyond */
} RepairSettings;

/* What every method is given about the house. */
typedef struct {
    const House *house;
    const Settlement *settlement;
    const Diagnosis *diagnosis;
    RepairGround ground;
    double footing_m; /* depth of the footing */
    const RepairSettings *settings;
    const DesignSettings *design;
} RepairInput;

/* The ground survey that a method's design rests on (table 1-3 of 小規模建築物の沈下修復方法の手引き). */
typedef enum { GROUND_SURVEY_NONE, GROUND_SURVEY_SWS, GROUND_SURVEY_BORING } GroundSurvey;

typedef enum {
    FIT_APPLIES,
    FIT_CONDITIONAL,  /* designed, but some condition is still to be confirmed */
    FIT_NEEDS_SURVEY, /* the ground is too little known to design it */
    FIT_RULED_OUT,
} Fit;

typedef struct {
    const char *id;
    Answer met;
} Condition;

enum { MAX_CONDITIONS = 6 };

typedef struct RepairOption RepairOption;

typedef struct {
    const char *id;
    const char *price_item;
    GroundSurvey survey;
    bool rests_on_ground; /* the house may tilt again if the ground liquefies again */
    /* Records the method's conditions, and designs it unless one fails. Returns NULL, or the id of what
     * is not known of the ground. */
    const char *(*design)(const RepairInput *input, RepairOption *option);
} RepairMethod;

struct RepairOption {
    const RepairMethod *method;
    Fit fit;
    const char *reason; /* the first condition that fails or is open, or the gap in the ground; or NULL */
    Condition conditions[MAX_CONDITIONS];
    size_t condition_count;
    double depth_m, pitch_m, size_m; /* NAN where the method has none */
    Layout layout;                   /* of piles or plates */
    Bill works;                      /* empty when ruled out */
    Workings workings;
};

/* Every repair method, in the order of the report. */
#define EACH_REPAIR_METHOD(X)                                                                                \
    X(PIPE_UNDERPINNING)                                                                                     \
    X(PRESSURE_PLATE)                                                                                        \
    X(GROUTING)                                                                                              \
    X(SILL_JACKING)

#define DECLARE_REPAIR_METHOD(name) extern const RepairMethod name;
EACH_REPAIR_METHOD(DECLARE_REPAIR_METHOD)
enum { REPAIR_METHOD_COUNT = LIST_COUNT(EACH_REPAIR_METHOD) };

/* Records a condition, and returns whether it may hold. */
bool repair_condition(RepairOption *option, const char *id, Answer met);

/* The first condition with this answer, or NULL. */
const char *repair_condition_with(const RepairOption *option, Answer met);

Answer repair_settlement_ended(const RepairInput *input);

/* The weight of the house with its floor and foundation. */
double repair_load_kn(const RepairInput *input);

/* Records beam_forces() between the option's supports. L is the longer spacing, and W the weight of the house
 * per m² times the shorter (ours). */
void repair_note_beam(const RepairInput *input, RepairOption *option);

/* Grout ratio a (注入率), in % of the soil's volume: table 3-3-4 of 小規模建築物の沈下修復方法の手引き.
 *
 *     clay       N 0 to 4: 35      4 to 8: 27
 *     sand       N 0 to 10: 35     10 to 30: 28
 *     gravel     N 10 to 30: 35    30 to 50: 24.5
 *
 * An N on a boundary, or unknown, takes the higher ratio. Beyond the table its nearest row holds. */
double grout_ratio_pct(SoilClass soil, double n);

const char *fit_id(Fit fit);
const char *ground_survey_id(GroundSurvey survey);
