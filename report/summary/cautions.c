#include "report/summary/cautions.h"

#include "calc/countermeasure/soft_clay.h"

#include <string.h>

/* Those of works and repairs are caveats of the same id. */
const Caution CAUTIONS[] = {
    {"history", CAUTION_OF_GROUND, "note.history"},
    {"survey_better", CAUTION_OF_GROUND, "disagreement.survey_better"},
    {"soft_ground", CAUTION_OF_GROUND, "note.soft_ground"},
    {"unranked_survey", CAUTION_OF_GROUND, "note.unranked_survey"},
    {"liquefies_below", CAUTION_OF_WORKS, "limit.liquefies_below"},
    {"unknown_within", CAUTION_OF_WORKS, "limit.unknown_within"},
    {"ks_assumed_in_silty_sand", CAUTION_OF_WORKS, "limit.ks_assumed_in_silty_sand"},
    {"soft_clay_remains", CAUTION_OF_WORKS, "limit.soft_clay_remains"},
    {"ground_unchanged", CAUTION_OF_WORKS, "limit.ground_unchanged"},
    {"fails_in_large", CAUTION_OF_WORKS, "limit.fails_in_large"},
    {"may_tilt_again", CAUTION_OF_REPAIR, "repair.front_again"},
    {NULL, CAUTION_OF_GROUND, NULL},
};

static bool has_soft_ground(const LotResult *result) {
    const Basis *basis = result->basis;
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++)
        if ((finding == result->governing || !finding->borrowed) &&
            known(soft_clay_of(&finding->evaluation.profile, &basis->rules, basis->footing_m).top_m))
            return true;
    return false;
}

static bool has_unranked_survey(const LotResult *result) {
    for (size_t i = 0; i < result->finding_count; i++)
        if (!result->findings[i].borrowed &&
            !verdict_ranked(evaluation_verdict(&result->findings[i].evaluation)))
            return true;
    return false;
}

static bool ground_has(const LotResult *result, const char *id) {
    if (strcmp(id, "history") == 0)
        return result->lot->history == ANSWER_YES;
    if (strcmp(id, "survey_better") == 0)
        return result->disagreement == DISAGREEMENT_SURVEY_BETTER;
    if (strcmp(id, "soft_ground") == 0)
        return result->advice.why != WHY_SOFT_CLAY &&
               has_soft_ground(result); /* that course says it already */
    return result_has_rank(result) && has_unranked_survey(result);
}

static bool lot_has(const LotResult *result, const Caution *caution) {
    if (caution->subject == CAUTION_OF_GROUND)
        return ground_has(result, caution->id);
    if (caution->subject == CAUTION_OF_WORKS) {
        const Option *option = plan_budget(&result->plan);
        return option && workings_has_caveat(&option->workings, caution->id);
    }
    const RepairOption *repair = result->repair ? repair_recommended(result->repair) : NULL;
    return repair && workings_has_caveat(&repair->workings, caution->id);
}

const char *cautions_of(const LotResult *result) {
    const char *ids = "";
    for (const Caution *caution = CAUTIONS; caution->id; caution++)
        if (lot_has(result, caution))
            ids = *ids ? arena_printf(result->problems.arena, "%s;%s", ids, caution->id) : caution->id;
    return ids;
}
