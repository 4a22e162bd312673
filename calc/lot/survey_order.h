/* The cheapest survey that settles what is open about a lot, and its price.
 *
 * An order names all that the answer hangs on, so that one visit is enough. */
#pragma once

#include "calc/design/bill.h"
#include "calc/liquefaction/sensitivity.h"

typedef enum {
    NEED_NOTHING,
    NEED_WATER_LEVEL,
    NEED_GRADING,      /* grading and plasticity of samples from the layers of the lot's boring */
    NEED_DEEPER_HOLE,  /* a boring through the gaps */
    NEED_BORING,       /* on the lot */
    NEED_OWN_SOUNDING, /* the only data are a neighbour's, or a layer lacks an N of its own */
    NEED_FIRST_SURVEY,
} Need;

enum { NEED_COUNT = NEED_FIRST_SURVEY + 1 };

/* What keeps the course open. */
typedef struct {
    bool gaps, water, soil, lent_n;
    bool no_own_survey;
    bool no_boring;       /* on the lot or within reach of it, where works are in question */
    double untested_to_m; /* a point without a rank shows sand without N down to here; else 0 */
} Doubts;

typedef struct {
    const Survey *survey; /* whose log shows the layer */
    double depth_m;       /* the middle of its assessed part, as logged */
    bool fine;            /* it may have over 35 % fines, and then needs a test of plasticity too */
} SampleOrder;

enum { MAX_SAMPLE_ORDERS = 64 };

typedef struct {
    Need need;
    double depth_m;   /* below the finished ground: where the gaps or the samples start; else NAN */
    double n_to_m;    /* layers down to here need an N of their own; NAN if none does */
    bool reads_water; /* the water level is to be read as well */
    SampleOrder samples[MAX_SAMPLE_ORDERS]; /* by survey, then by depth */
    size_t sample_count;
} SurveyOrder;

/* An order that says no more than its kind. */
SurveyOrder survey_order_of(Need need);

/* The survey for these doubts (ours). Each kind includes those before it:
 *
 *     water level   for the water alone
 *     sounding      for a lot without a survey of its own, or for a lent N within 10 m
 *     grading       for the soil of a lot that has a boring
 *     boring        for the soil of any other lot, for gaps, for a deeper lent N, and where works need one
 *
 * NEED_NOTHING where there is no doubt, or where the lot already has the survey that should have settled it.
 */
SurveyOrder survey_order(JudgedLot lot, Doubts doubts, const Sensitivity *sensitivity, const Rules *rules,
                         const Scenario *scenario);

/* The price with tax; an empty bill for NEED_NOTHING. */
Bill survey_bill(const SurveyOrder *order, const PriceList *prices);

/* The same for one boring or sounding with its tests. A boring has at least one test of grading. */
Bill hole_bill(bool boring, size_t grading_tests, size_t plasticity_tests, const PriceList *prices);

size_t survey_order_fine_samples(const SurveyOrder *order);
size_t own_surveys(JudgedLot lot, SurveyKind kind);
bool need_is_boring(Need need);
const char *need_id(Need need);
