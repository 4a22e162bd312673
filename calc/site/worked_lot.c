#include "calc/site/worked_lot.h"

#include "calc/countermeasure/treated.h"

enum { STEPS_PER_M = 10 };

bool verdict_at_target(const Verdict *verdict) {
    return verdict->worst.h1_by_sand_m > SITE_TARGET_H1_M;
}

static size_t dewatered_bytes(const Site *site) {
    return treated_bytes(&(DesignInput){.site = site});
}

static size_t survey_bytes(const Site *site) {
    return sizeof(Site) + sizeof(Profile) + profile_capacity(site) * (sizeof(Slice) + 2 * sizeof(Safety)) +
           2 * dewatered_bytes(site);
}

size_t worked_lot_bytes(const LotGround *ground) {
    size_t bytes = ground->count * sizeof(DesignInput);
    for (size_t i = 0; i < ground->count; i++)
        bytes += survey_bytes(&ground->sites[i]);
    return bytes;
}

static void *take(unsigned char **storage, size_t bytes) {
    *storage += bytes;
    return *storage - bytes;
}

static const Safety *safety_under(const DesignInput *input, const Scenario *scenario,
                                  unsigned char **storage) {
    Safety *safety = take(storage, input->profile->count * sizeof(Safety));
    safety_compute(input->profile, input->rules, input->rules->standard,
                   shaking_of(scenario, input->rules, input->profile), safety);
    return safety;
}

static void lower_water(DesignInput *input, Profile *profile, double by_m, unsigned char **storage) {
    Option lowering = {.method = &DEWATERING,
                       .depth_m =
                           fmin(round_mm(profile->water_m + by_m), input->settings->dewatering_max_depth_m)};
    if (lowering.depth_m <= profile->water_m)
        return;
    size_t bytes = dewatered_bytes(input->site);
    TreatedGround medium = treated_ground(input, &lowering, false, take(storage, bytes));
    if (input->large_safety)
        input->large_safety = treated_ground(input, &lowering, true, take(storage, bytes)).safety;
    input->safety = medium.safety;
    *profile = medium.profile;
}

typedef struct {
    double fill_m, lower_water_m;
    bool large; /* the large earthquake is wanted too */
} GroundChange;

static DesignInput changed_survey(const LotGround *ground, size_t index, const Basis *basis,
                                  GroundChange change, unsigned char *storage) {
    Site *site = take(&storage, sizeof(Site));
    *site = ground->sites[index];
    site->fill_m = round_mm(site->fill_m + (ground->house->existing ? 0.0 : change.fill_m));
    Profile *profile = take(&storage, sizeof(Profile));
    *profile = profile_build(site, take(&storage, profile_capacity(site) * sizeof(Slice)));
    DesignInput input = basis_design_input(basis, site, profile, ground->house);
    input.drain_pitch_m = ground->drain_pitch_m;
    input.compaction_pitch_m = ground->compaction_pitch_m;
    input.safety = safety_under(&input, input.scenario, &storage);
    input.large_safety = change.large ? safety_under(&input, input.large, &storage) : NULL;
    lower_water(&input, profile, change.lower_water_m, &storage);
    input.verdict = verdict_when_firm(&input, 0.0);
    return input;
}

static bool leads(const Verdict *verdict, const Verdict *held) {
    return !verdict_at_target(verdict) && (verdict_at_target(held) || verdict_is_worse(verdict, held));
}

void worked_lot(WorkedLot *lot, const LotGround *ground, const Basis *basis, double fill_m,
                double lower_water_m, void *storage) {
    unsigned char *rest = storage;
    DesignInput *inputs = take(&rest, ground->count * sizeof(DesignInput));
    Range settlement_cm = {0.0, 0.0};
    size_t lead = 0;
    for (size_t i = 0; i < ground->count; i++) {
        inputs[i] = changed_survey(ground, i, basis, (GroundChange){fill_m, lower_water_m, true},
                                   take(&rest, survey_bytes(&ground->sites[i])));
        Range cm = consolidation_cm(inputs[i].site, inputs[i].profile, &basis->consolidation);
        settlement_cm = (Range){fmax(settlement_cm.low, cm.low), fmax(settlement_cm.high, cm.high)};
        lead = leads(&inputs[i].verdict, &inputs[lead].verdict) ? i : lead;
    }
    DesignInput first = inputs[lead];
    inputs[lead] = inputs[0];
    inputs[0] = first;
    inputs->others = inputs + 1;
    inputs->other_count = ground->count - 1;
    lot->ground = ground;
    lot->inputs = inputs;
    lot->governing_leads = lead == 0;
    lot->settlement_cm = settlement_cm;
    plan_make(&lot->own, NULL, false, &basis->prices);
}

static bool meets_after(const LotGround *ground, size_t index, const Basis *basis, GroundChange step,
                        int steps) {
    _Alignas(double) unsigned char storage[survey_bytes(&ground->sites[index])];
    GroundChange change = {step.fill_m * steps / STEPS_PER_M, step.lower_water_m * steps / STEPS_PER_M,
                           false};
    DesignInput input = changed_survey(ground, index, basis, change, storage);
    return verdict_at_target(&input.verdict);
}

/* `metre` is one metre of the change. Each survey is first tried at what those before it need. */
static double least_m(const LotGround *ground, const Basis *basis, GroundChange metre, double limit_m) {
    int needed = 0, most = (int)floor(limit_m * STEPS_PER_M + 1e-9);
    for (size_t i = 0; i < ground->count; i++) {
        if (meets_after(ground, i, basis, metre, needed))
            continue;
        if (!meets_after(ground, i, basis, metre, most))
            return NAN;
        int fails = needed;
        for (needed = most; needed - fails > 1;) {
            int middle = (needed + fails) / 2;
            *(meets_after(ground, i, basis, metre, middle) ? &needed : &fails) = middle;
        }
    }
    return (double)needed / STEPS_PER_M;
}

double least_fill_m(const LotGround *ground, const Basis *basis) {
    return least_m(ground, basis, (GroundChange){.fill_m = 1.0}, basis->earthwork.max_fill_m);
}

double least_lowering_m(const LotGround *ground, const Basis *basis) {
    return least_m(ground, basis, (GroundChange){.lower_water_m = 1.0}, basis->design.dewatering_max_depth_m);
}
