/* One boring or one screw-weight sounding, as it was recorded. Depths are metres below the surveyed
 * ground. The arrays belong to the caller. */
#pragma once

#include "calc/geo/geodesy.h"
#include "calc/ground/soil.h"
#include "calc/numbers/value.h"

/* The readers refuse more, which bounds the stack space of a profile. */
enum { SURVEY_MAX_RECORDS = 500 };

typedef enum { SURVEY_BORING, SURVEY_SWS } SurveyKind;

typedef struct {
    double top_m, bottom_m;
    const char *name; /* as logged; empty when the record gives none */
    SoilClass soil;
    bool bedrock; /* natural rock: not concrete, not a boulder */
    bool made;    /* 盛土, 埋土: placed by people, whatever it is made of */
    bool stony;   /* its name tells of cobbles, boulders or rubble */
    bool old;     /* logged as Pleistocene or older */
} Layer;

/* A standard penetration test at its evaluation depth, or a sounding's step at its middle. */
typedef struct {
    double depth_m;
    double n;                     /* NAN without a usable count; a step has it only in place of a load */
    double blows, penetration_cm; /* as logged, for showing; NAN where only N is given */
    double wsw_kn, nsw;           /* sounding only; NAN where it was dug or struck */
    double r_given, l_given;      /* the detailed method (詳細法); usually NAN */
} Test;

/* What a consolidation test (圧密試験) found: the compression index Cc, the yield stress pc and the initial
 * void ratio e0. */
typedef struct {
    double index, yield_kpa, void_ratio;
} Consolidation;

/* Laboratory values; each is NAN when not measured. A non-plastic soil has Ip 0. */
typedef struct {
    double depth_m;
    double fc_pct, clay_pct, ip;
    double d10_mm, d20_mm, d50_mm, d85_mm;
    double gamma_kn_m3, ks_cm_s;
    Consolidation consolidation; /* survey_sample_near() leaves this out */
} Sample;

typedef struct {
    double depth_m;
    bool mud; /* read in drilling mud, which stands above the true level */
    bool dry; /* coded "no water": the figure is the depth of the hole */
} WaterReading;

typedef struct {
    SurveyKind kind;
    Position position;
    const Layer *layers; /* from the surface down, without gaps */
    size_t layer_count;
    const Test *tests; /* by depth, one to a depth */
    size_t test_count;
    const Sample *samples;
    size_t sample_count;
    const WaterReading *readings;
    size_t reading_count;
} Survey;

Test test_at(double depth_m);
Sample sample_at(double depth_m);

const char *survey_kind_id(SurveyKind kind);
double survey_bottom_m(const Survey *survey);

/* The layer at a depth, the lower one on a boundary; NULL below the log. */
const Layer *survey_layer_at(const Survey *survey, double depth_m);

/* What the laboratory found in `layer`, each property from the nearest sample that has it. The grading
 * (Fc, clay, grain sizes) is never mixed from two samples. */
Sample survey_sample_near(const Survey *survey, const Layer *layer, double depth_m);

/* The shallowest credible reading; 0 if the only ones are 0 or artesian; NAN if there is none. */
double survey_water_m(const Survey *survey);

/* Whether the ground below the end of the log may be taken as firm: a boring that ends in bedrock or
 * with two tests of N ≥ 50 in natural ground below 5 m (ours). Fill, concrete and a boulder do not count.
 * A sounding never does, since one stone stops it. */
bool survey_ends_firm(const Survey *survey);

/* N (N値) of a standard penetration test, scaled to 30 cm.
 *
 *     N = blows·30/penetration, at most 100 (ours)
 *
 * Penetration is in cm, and is taken as 30 where blows are recorded without it. No blows give 0 if the rod
 * went in or `sank` (a 自沈 remark) says so. NAN when the record does not tell N. */
double spt_n(double blows, double penetration_cm, bool sank);

/* Equivalent N (換算N値) of a sounding's step: Inada's formulas.
 *
 *     sand and gravel:   N = 2·Wsw + 0.067·Nsw
 *     clay:              N = 3·Wsw + 0.05·Nsw
 *
 * Wsw is the load in kN, up to 1, and Nsw the half turns per metre, which are not capped here. */
double sws_n(double wsw_kn, double nsw, SoilClass soil);
