/* Settlement repair (沈下修復) of one house: its levels measured and judged, every method side by side, and
 * what to do. */
#pragma once

#include "calc/lot/evaluation.h"
#include "calc/repair/claims.h"
#include "calc/repair/cracks.h"
#include "calc/repair/need.h"

typedef enum {
    REPAIR_NOT_NEEDED,
    REPAIR_OPEN,          /* symptoms or measurements are missing */
    REPAIR_WORKS,         /* needed: build the chosen option */
    REPAIR_CONFIRM_FIRST, /* needed, and every method waits for a survey or a condition */
    REPAIR_ENGINEER,      /* needed, and no method serves, or the ground itself moves sideways */
} RepairCourse;

typedef struct {
    Floor floor;
    Damage damage;
    House house;
    Answer history;
    bool lateral_flow;
    const Evaluation *evaluation; /* of the lot's ground, ranked or not; NULL without a survey */
} TiltedHouse;

typedef struct {
    Settlement settlement;
    Damage damage;
    RepairNeed need;
    Diagnosis diagnosis;
    double claim_tilt_per_mille; /* of the whole house, or of its columns where that is more */
    InsuranceClass insurance;
    const char *certificate;

    House house; /* as designed for: a footprint of unknown proportions takes those of the levels */
    bool borrowed_ground;
    RepairOption options[REPAIR_METHOD_COUNT];
    CrackRepair cracks;
    Bill ancillary; /* pipes, porch and making good, which a quotation may add to any method */
    RepairCourse course;
    /* Of the recommended option, else over all that are not ruled out. NAN when there is none, or no need. */
    Range cost_yen;
} Repair;

void repair_plan(Repair *repair, const TiltedHouse *tilted, const Basis *basis);

/* The cheapest option with this fit, or NULL. */
const RepairOption *repair_cheapest(const Repair *repair, Fit fit);

/* The cheapest that applies, where the course is to build; otherwise NULL. */
const RepairOption *repair_recommended(const Repair *repair);

/* A conditional option that would cost less than the recommended one, or NULL. */
const RepairOption *repair_cheaper_if_confirmed(const Repair *repair);

const char *repair_course_id(RepairCourse course);
