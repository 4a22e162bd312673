#include "calc/repair/repair.h"

static const RepairMethod *const METHODS[] = {EACH_REPAIR_METHOD(LIST_POINTER)};
static const double LONGEST_PROPORTION = 3.0;

/* The lot list gives a square where the sides are unknown. It takes the proportions of the measured points,
 * at most 3 to 1 (ours), and their area too where that exceeds an assumed one. */
static House house_as_measured(House house, FloorExtent extent) {
    if (round_mm(house.width_m - house.length_m) != 0.0)
        return house;
    double width_m = extent.x_m.high - extent.x_m.low, length_m = extent.y_m.high - extent.y_m.low;
    double area_m2 = house_area_m2(&house);
    if (house.size_origin == ORIGIN_ASSUMED && width_m * length_m > area_m2) {
        area_m2 = width_m * length_m;
        house.size_origin = ORIGIN_MEASURED;
    }
    double proportion = fmin(LONGEST_PROPORTION, fmax(1.0 / LONGEST_PROPORTION, width_m / length_m));
    house.width_m = sqrt(area_m2 * proportion);
    house.length_m = area_m2 / house.width_m;
    return house;
}

/* Designs one option. Its price is the price per house times max(1, footprint/66 m²), by default (ours). */
static void design(RepairOption *option, const RepairMethod *method, const RepairInput *input,
                   const PriceList *prices) {
    *option = (RepairOption){.method = method, .depth_m = NAN, .pitch_m = NAN, .size_m = NAN};
    const char *gap = method->design(input, option);
    const char *failed = repair_condition_with(option, ANSWER_NO);
    const char *open = repair_condition_with(option, ANSWER_UNKNOWN);
    if (failed) {
        /* The figures explain the reason; half a design would only mislead. */
        option->fit = FIT_RULED_OUT;
        option->reason = failed;
        option->depth_m = option->pitch_m = option->size_m = NAN;
        option->workings.caveat_count = 0;
        return;
    }
    option->reason = gap ? gap : open;
    option->fit = gap ? FIT_NEEDS_SURVEY : open ? FIT_CONDITIONAL : FIT_APPLIES;
    const Diagnosis *diagnosis = input->diagnosis;
    workings_caveat(&option->workings, "may_tilt_again",
                    method->rests_on_ground &&
                        (diagnosis->liquefying_m > 0.0 || diagnosis->suspects[CAUSE_LIQUEFACTION]));
    bill_add(&option->works, prices, method->price_item,
             house_price_factor(input->house, input->settings->priced_area_m2));
}

static Range cost_of_all_yen(const Repair *repair) {
    Range yen = {NAN, NAN};
    for (const RepairOption *option = repair->options; option < repair->options + REPAIR_METHOD_COUNT;
         option++)
        if (option->fit != FIT_RULED_OUT)
            yen = (Range){fmin(yen.low, option->works.total_yen.low),
                          fmax(yen.high, option->works.total_yen.high)};
    return yen;
}

static RepairCourse course_of(const Repair *repair, bool lateral_flow) {
    if (repair->need.needed != ANSWER_YES)
        return repair->need.needed == ANSWER_NO ? REPAIR_NOT_NEEDED : REPAIR_OPEN;
    if (lateral_flow || repair->diagnosis.cause == CAUSE_RETAINING_WALL ||
        !known(cost_of_all_yen(repair).low))
        return REPAIR_ENGINEER;
    return repair_cheapest(repair, FIT_APPLIES) ? REPAIR_WORKS : REPAIR_CONFIRM_FIRST;
}

void repair_plan(Repair *repair, const TiltedHouse *tilted, const Basis *basis) {
    const Evaluation *evaluation = tilted->evaluation;
    RepairGround ground = {NULL, NULL, NULL};
    if (evaluation)
        ground = (RepairGround){&evaluation->site, &evaluation->profile,
                                evaluation->outcomes[SCENARIO_MEDIUM].safety};
    Settlement *settlement = &repair->settlement;
    settlement_measure(settlement, &tilted->floor, basis->repair.settlement);
    repair->damage = tilted->damage;
    repair->need = repair_need(settlement, &tilted->damage);
    repair->diagnosis = diagnose(&tilted->damage, tilted->history, ground);
    repair->claim_tilt_per_mille = fmax(settlement->overall_per_mille, tilted->damage.column_tilt_per_mille);
    repair->insurance = insurance_class(repair->claim_tilt_per_mille, settlement->differential_mm);
    repair->certificate = certificate_class(repair->claim_tilt_per_mille);

    repair->house = house_as_measured(tilted->house, settlement->extent);
    repair->borrowed_ground = evaluation && evaluation->site.borrowed;
    RepairInput input = {.house = &repair->house,
                         .settlement = settlement,
                         .diagnosis = &repair->diagnosis,
                         .ground = ground,
                         .footing_m = basis->footing_m,
                         .settings = &basis->repair,
                         .design = &basis->design};
    for (size_t i = 0; i < REPAIR_METHOD_COUNT; i++)
        design(&repair->options[i], METHODS[i], &input, &basis->prices);
    repair->cracks = crack_repair(&tilted->damage, repair->diagnosis.still_settling, &basis->prices);
    repair->ancillary = (Bill){.count = 0};
    bill_add(&repair->ancillary, &basis->prices, "repair_ancillary", 1.0);

    repair->course = course_of(repair, tilted->lateral_flow);
    const RepairOption *recommended = repair_recommended(repair);
    repair->cost_yen = recommended ? recommended->works.total_yen : cost_of_all_yen(repair);
    if (repair->course == REPAIR_NOT_NEEDED || repair->course == REPAIR_ENGINEER)
        repair->cost_yen = (Range){NAN, NAN};
}

static bool costs_less(const RepairOption *a, const RepairOption *b) {
    return range_middle(a->works.total_yen) < range_middle(b->works.total_yen);
}

const RepairOption *repair_cheapest(const Repair *repair, Fit fit) {
    const RepairOption *cheapest = NULL;
    for (const RepairOption *option = repair->options; option < repair->options + REPAIR_METHOD_COUNT;
         option++)
        if (option->fit == fit && (!cheapest || costs_less(option, cheapest)))
            cheapest = option;
    return cheapest;
}

const RepairOption *repair_recommended(const Repair *repair) {
    return repair->course == REPAIR_WORKS ? repair_cheapest(repair, FIT_APPLIES) : NULL;
}

const RepairOption *repair_cheaper_if_confirmed(const Repair *repair) {
    const RepairOption *recommended = repair_recommended(repair);
    const RepairOption *conditional = repair_cheapest(repair, FIT_CONDITIONAL);
    return recommended && conditional && costs_less(conditional, recommended) ? conditional : NULL;
}

const char *repair_course_id(RepairCourse course) {
    static const char *const IDS[] = {"not_needed", "open", "works", "confirm_first", "engineer"};
    return IDS[course];
}
