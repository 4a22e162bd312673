/* All that holds for a whole job: the standard, the earthquakes, the soil table, the design choices and
 * the prices. */
#pragma once

#include "calc/countermeasure/option.h"
#include "calc/liquefaction/sensitivity.h"
#include "calc/repair/method.h"
#include "calc/risk/risk.h"
#include "calc/site/consolidation.h"
#include "calc/site/earthwork.h"

enum { SCENARIO_MEDIUM, SCENARIO_LARGE, MAX_SCENARIOS = 8 };

typedef struct {
    Rules rules;
    Scenario scenarios[MAX_SCENARIOS]; /* medium, large, then the user's */
    size_t scenario_count;
    SoilDefaults soils[SOIL_CLASS_COUNT];
    GroundSettings ground;
    double given_water_m; /* for every lot that gives none; usually NAN */
    double assumed_water_m;
    double boring_reach_m; /* a boring this near may stand for the lot's own, beside its sounding */
    bool assess_old;
    double footing_m; /* depth of the footing below the finished ground */
    VariationSettings variations;
    RiskSettings risk;
    DesignSettings design;
    RepairSettings repair;
    EarthworkSettings earthwork;
    ConsolidationSettings consolidation;
    PriceList prices;
} Basis;

/* The part of a design's input that needs no earthquake computed: all but the safeties and the verdict. It
 * proposes no pitch. */
static inline DesignInput basis_design_input(const Basis *basis, const Site *site, const Profile *profile,
                                             const House *house) {
    return (DesignInput){.site = site,
                         .profile = profile,
                         .scenario = &basis->scenarios[SCENARIO_MEDIUM],
                         .large = &basis->scenarios[SCENARIO_LARGE],
                         .rules = &basis->rules,
                         .house = house,
                         .drain_pitch_m = NAN,
                         .compaction_pitch_m = NAN,
                         .settings = &basis->design,
                         .prices = &basis->prices,
                         .repair_priced_m2 = basis->repair.priced_area_m2,
                         .floor = NO_DESIGN_FLOOR};
}
