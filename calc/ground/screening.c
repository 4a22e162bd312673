#include "calc/ground/screening.h"

static const double SHALLOW_WATER_M = 3.0;
static const double LOOSE_N = 15.0;

static Grade raised(Grade grade, int steps) {
    int sum = (int)grade + steps;
    return sum > GRADE_VERY_HIGH ? GRADE_VERY_HIGH : (Grade)sum;
}

static void screen_ground(Screening *screening, const Profile *profile) {
    bool gaps = false;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        gaps = gaps || slice_is_unknown(slice) || (slice->plasticity_open && !(slice->n.value > LOOSE_N));
        if (slice->role == ROLE_ASSESSED && slice->n.value <= LOOSE_N)
            screening->loose_sand_m += slice_thickness_m(slice);
    }
    if (screening->loose_sand_m > 0.0)
        screening->ground_conditions = ANSWER_YES;
    else if (!gaps)
        screening->ground_conditions = ANSWER_NO;
}

Screening screen(const Landform *landform, double water_m, const Profile *profile) {
    Screening screening = {.landform = landform};
    if (profile)
        screen_ground(&screening, profile);
    if (!landform)
        return screening;
    bool shallow = water_m <= SHALLOW_WATER_M;
    int steps = shallow ? landform->shallow_water_upgrade : 0;
    screening.medium = raised(landform->medium, steps);
    screening.large = raised(landform->large, steps);
    screening.upgraded = steps > 0;
    screening.upgrade_open = !known(water_m) && (landform->shallow_water_upgrade > 0 || landform->terrace);
    screening.study_terrace = landform->terrace && shallow;
    return screening;
}

const char *grade_id(Grade grade) {
    static const char *const IDS[GRADE_COUNT] = {"none", "very_low", "low", "high", "very_high"};
    return IDS[grade];
}
