#include "report/summary/row_phrases.h"

#include "base/number.h"
#include "report/document/phrases.h"
#include "report/summary/job_totals.h"

#include <string.h>

const char *overview_intro(const Words *words, Arena *arena, const Basis *basis, size_t lots) {
    const Scenario *medium = &basis->scenarios[SCENARIO_MEDIUM];
    return words_fill(words, arena, "overview.intro", "count", number_grouped(arena, (double)lots), "gal",
                      number_short(arena, medium->amax_gal), "magnitude",
                      number_short(arena, medium->magnitude), "standard",
                      words_of(words, "standard", basis->rules.standard->id), NULL);
}

const char *hole_lots_text(const Words *words, Arena *arena, const Subdivision *site,
                           const PlannedHole *hole) {
    const char *ids = "";
    for (size_t i = 0; i < hole->lot_count; i++)
        ids = phrase_listed(words, arena, ids, site->lots[hole->lots[i]].lot->id);
    return ids;
}

const char *group_text(const Words *words, int group) {
    if (group < RANK_COUNT)
        return rank_id((Rank)group);
    return words_of(words, "status", status_id(group == GROUP_ERROR ? STATUS_ERROR : STATUS_UNDETERMINED));
}

const char *row_rank_text(const SummaryRow *row, const Words *words, Arena *arena) {
    if (!*row->text[COLUMN_RANK])
        return words_of(words, "status", row->text[COLUMN_STATUS]);
    const char *text = phrase_range(words, arena, row->text[COLUMN_RANK_BEST], row->text[COLUMN_RANK]);
    return known(row->number[COLUMN_BORROWED_M])
               ? words_fill(words, arena, "headline.provisional", "headline", text, NULL)
               : text;
}

const char *row_next_step(const SummaryRow *row, const Words *words, Arena *arena) {
    const char *course = row->text[COLUMN_COURSE];
    if (row_needs_repair(row))
        return words_get(words, "next.repair");
    if (row_group(row) == GROUP_ERROR)
        return words_get(words, "next.error");
    if (strcmp(course, course_id(COURSE_WORKS)) == 0)
        return words_of(words, "method", row->text[COLUMN_OPTION]);
    if (strcmp(course, course_id(COURSE_SURVEY_FIRST)) == 0)
        return words_of(words, "need", row->text[COLUMN_SURVEY]);
    const char *why = row->text[COLUMN_COURSE_REASON], *method = row->text[COLUMN_OPTION];
    bool usual = !*why || strcmp(why, why_id(WHY_LATERAL_FLOW)) == 0;
    return words_fill(words, arena, arena_printf(arena, "next.%s", usual ? course : why), "sand",
                      row->text[COLUMN_RANK_BY_SAND], "method",
                      *method ? words_of(words, "method", method) : "", NULL);
}

Range row_next_cost(const SummaryRow *row) {
    return row_range(row, row_needs_repair(row) ? COLUMN_REPAIR_LOW : COLUMN_COST_LOW);
}
