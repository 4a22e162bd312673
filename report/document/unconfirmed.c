#include "report/document/unconfirmed.h"

#include "calc/countermeasure/soft_clay.h"

static bool counts_soft_clay(const LotResult *result) {
    const Basis *basis = result->basis;
    return result_has_ground(result) &&
           (basis->rules.soft_clay_ends_h1 ||
            known(
                soft_clay_of(&result->governing->evaluation.profile, &basis->rules, basis->footing_m).top_m));
}

/* Under JRA too, where AIJ's Na gives the strain. */
static bool assesses_gravel(const LotResult *result) {
    const Profile *profile = result_has_ground(result) ? &result->governing->evaluation.profile : NULL;
    for (size_t i = 0; profile && i < profile->count; i++)
        if (profile->slices[i].role == ROLE_ASSESSED && soil_is_gravel(profile->slices[i].soil))
            return true;
    return false;
}

/* Whether the design of any countermeasure or repair shows this figure. */
static bool shows_figure(const LotResult *result, const char *id) {
    bool shown = false;
    for (size_t i = 0; i < result->plan.count; i++)
        shown = shown || known(workings_value(&result->plan.options[i].workings, id));
    for (size_t i = 0; result->repair && i < REPAIR_METHOD_COUNT; i++)
        shown = shown || known(workings_value(&result->repair->options[i].workings, id));
    return shown;
}

/* Whether a pile or a footing was designed in ground with clay that a survey of this kind tested. */
static bool takes_cohesion(const LotResult *result, SurveyKind kind) {
    if (!result_has_ground(result) ||
        !(shows_figure(result, "friction_kn") || shows_figure(result, "cohesion_kpa")))
        return false;
    const Profile *profile = &result->governing->evaluation.profile;
    for (const Slice *slice = profile->slices; slice < profile->slices + profile->count; slice++)
        if (soil_is_cohesive(slice->soil) && known(slice->cohesion_kpa) &&
            known(slice->test->wsw_kn) == (kind == SURVEY_SWS))
            return true;
    return false;
}

static bool takes_cohesion_from_n(const LotResult *result) {
    return takes_cohesion(result, SURVEY_BORING);
}

static bool takes_cohesion_from_sounding(const LotResult *result) {
    return takes_cohesion(result, SURVEY_SWS);
}

/* Those of M 7.5 have a source. */
static bool takes_cycles_from_table(const LotResult *result) {
    const Basis *basis = result->basis;
    const DrainSettings *drain = &basis->design.drain;
    return shows_figure(result, "cycles") &&
           (drain->simplified ||
            known_or(drain->magnitude, basis->scenarios[SCENARIO_MEDIUM].magnitude) != 7.5);
}

static bool takes_ks_from_creager(const LotResult *result) {
    const Option *drain = plan_option(&result->plan, &GRAVEL_DRAIN);
    return drain && (workings_has_caveat(&drain->workings, "ks_from_grading") ||
                     workings_has_caveat(&drain->workings, "ks_limited_by_fines"));
}

static bool designs_compaction(const LotResult *result) {
    return shows_figure(result, "density_before_pct");
}

static bool bends_piles(const LotResult *result) {
    return shows_figure(result, "horizontal_kn");
}

#define COHESION_TEXTS                                                                                       \
    {                                                                                                        \
        "formula.steel_piles", "repair_formulas.pipe_underpinning", "repair_formulas.pressure_plate",        \
            "figure.friction_kn", "figure.cohesion_kpa", "figure.weak_cohesion_kpa"                          \
    }

const Unconfirmed UNCONFIRMED[] = {
    {"soft_clay",
     counts_soft_clay,
     {"evaluation.soft_clay_ends_h1", "evaluation.soft_clay_n"},
     {"formula.h1_with_clay", "crust_kind.soft_clay", "crust_kind.untested_clay", "crust.by_clay",
      "variation.soft_clay_firm", "soft_clay.found"}},
    {"dcy_limit",
     result_has_ground,
     {"evaluation.dcy_limit_cm"},
     {"formula.rank", "heading.dcy_chart", "reading.dcy_limit"}},
    {"gravel_csb", assesses_gravel, {NULL}, {"note.gravel", "formula.aij2019", "formula.aij2001"}},
    {"cohesion_from_n", takes_cohesion_from_n, {"ground.cohesion_per_n_kpa"}, COHESION_TEXTS},
    {"qu_from_sounding",
     takes_cohesion_from_sounding,
     {"ground.qu_per_wsw", "ground.qu_per_nsw"},
     COHESION_TEXTS},
    {"drain_cycles",
     takes_cycles_from_table,
     {"drain.cycles", "drain.duration_s"},
     {"figure.cycles", "figure.duration_s"}},
    {"creager_ks",
     takes_ks_from_creager,
     {"drain.creager_factor", "drain.creager_exponent"},
     {"formula.gravel_drain", "figure.ks_cm_s", "caveat.ks_from_grading", "caveat.ks_limited_by_fines"}},
    {"e_max",
     designs_compaction,
     {"compaction.e_max", "compaction.e_max_per_fc"},
     {"formula.gravel_compaction", "figure.needed_area_ratio"}},
    {"e_min",
     designs_compaction,
     {"compaction.e_min", "compaction.e_min_per_fc"},
     {"formula.gravel_compaction", "figure.needed_area_ratio"}},
    {"relative_density",
     designs_compaction,
     {"compaction.density_factor"},
     {"formula.gravel_compaction", "figure.density_before_pct", "figure.density_after_pct",
      "figure.n_after"}},
    {"compaction_efficiency",
     designs_compaction,
     {"compaction.efficiency", "compaction.efficiency_per_log_fc"},
     {"formula.gravel_compaction", "figure.needed_area_ratio"}},
    {"pile_springs",
     bends_piles,
     {"pile.subgrade_factor"},
     {"formula.steel_piles", "figure.moment_kn_m", "figure.stress_ratio"}},
};
const size_t UNCONFIRMED_COUNT = COUNT_OF(UNCONFIRMED);
_Static_assert(COUNT_OF(UNCONFIRMED) <= MAX_UNCONFIRMED, "MAX_UNCONFIRMED is too small");

UnconfirmedList unconfirmed_of(const LotResult *result) {
    UnconfirmedList list = {.count = 0};
    for (size_t i = 0; i < UNCONFIRMED_COUNT && result->status != STATUS_ERROR; i++)
        if (UNCONFIRMED[i].bears_on(result))
            list.figures[list.count++] = &UNCONFIRMED[i];
    return list;
}
