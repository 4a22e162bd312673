/* One survey under every earthquake of the job. */
#pragma once

#include "calc/ground/bearing.h"
#include "calc/ground/screening.h"
#include "calc/liquefaction/charts.h"
#include "calc/lot/basis.h"

typedef struct {
    const Scenario *scenario;
    Shaking shaking;
    Safety *safety; /* one for each slice */
    Verdict verdict;
    SurfaceEffect surface;
    Safety *second_safety; /* by Boulanger and Idriss */
    Verdict second_opinion;
    bool second_is_worse; /* at either end of the range */
} Outcome;

typedef struct {
    Site site;
    Profile profile;
    Outcome outcomes[MAX_SCENARIOS]; /* as in the basis */
    SmallChart small_chart;
    Bearing bearing; /* for a sounding only */
} Evaluation;

/* `water_m` is the lot's own figure or NAN; `support` is a boring that completes a sounding, or NULL. */
Site basis_site(const Basis *basis, const Survey *survey, const Survey *support, bool borrowed,
                double water_m, double fill_m);

/* Sets the site's water from all that the lot knows of it; the basis adds its given and assumed levels. */
void basis_set_water(const Basis *basis, Site *site, WaterSources sources);

/* The bytes of storage, aligned for a double, that evaluate() needs and its result points into. */
size_t evaluation_bytes(const Basis *basis, const Site *site);
void evaluate(Evaluation *evaluation, const Basis *basis, const Site *site, void *storage);

/* The verdict that gives the lot its rank: the medium earthquake's. */
const Verdict *evaluation_verdict(const Evaluation *evaluation);

/* Limit N (限界N値) of an assessed slice: the N that would give FL = 1. NAN for any other slice, and where
 * R was given. */
double evaluation_limit_n(const Evaluation *evaluation, const Basis *basis, size_t scenario, size_t slice);

Judged evaluation_judged(const Evaluation *evaluation);
Sensitivity basis_sensitivity(const Basis *basis, JudgedLot lot);

/* What a design needs to know of the lot. It proposes no pitch. */
DesignInput evaluation_design_input(const Evaluation *evaluation, const Basis *basis, const House *house);

typedef enum {
    DISAGREEMENT_NONE,
    DISAGREEMENT_SURVEY_WORSE, /* rank C on a landform graded 無 or 極小 */
    DISAGREEMENT_SURVEY_BETTER, /* rank A on a landform graded 大 or 極大, or on ground that has liquefied */
} Disagreement;

Disagreement screening_disagreement(const Screening *screening, Answer history, const Verdict *verdict);
const char *disagreement_id(Disagreement disagreement);

/* How far the lot's own surveys differ. Start from zeros; those without a rank are left out. */
typedef struct {
    size_t count;
    Rank best, worst;
    Range h1_m, pl;
} Spread;

void spread_add(Spread *spread, const Verdict *verdict);
