#include "report/summary/job_totals.h"

#include "report/document/style.h"

#include <string.h>

static bool says(const SummaryRow *row, ColumnId column, const char *text) {
    return strcmp(row->text[column], text) == 0;
}

int row_group(const SummaryRow *row) {
    Rank rank = rank_named(row->text[COLUMN_RANK]);
    if (rank < RANK_COUNT)
        return (int)rank;
    return says(row, COLUMN_STATUS, status_id(STATUS_ERROR)) ? GROUP_ERROR : GROUP_UNDETERMINED;
}

bool row_needs_repair(const SummaryRow *row) {
    return says(row, COLUMN_REPAIR_NEEDED, answer_id(ANSWER_YES));
}

Range row_range(const SummaryRow *row, ColumnId low) {
    return (Range){row->number[low], row->number[low + 1]};
}

Position row_position(const SummaryRow *row) {
    return (Position){row->number[COLUMN_LAT], row->number[COLUMN_LON]};
}

static void subtotals_add(Subtotals *subtotals, Arena *arena, const char *id, Range yen) {
    size_t i = 0;
    while (i < subtotals->count && strcmp(subtotals->subtotals[i].id, id) != 0)
        i++;
    g_assert(i < MAX_SUBTOTALS);
    if (i == subtotals->count)
        subtotals->subtotals[subtotals->count++].id = arena_text(arena, id);
    tally_add(&subtotals->subtotals[i].tally, yen);
    tally_add(&subtotals->total, yen);
}

/* One block with its texts, without the extras. */
static SummaryRow *row_copy(const SummaryRow *row) {
    size_t size = sizeof *row;
    for (int i = 0; i < COLUMN_COUNT; i++)
        size += SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN ? strlen(row->text[i]) + 1 : 0;
    SummaryRow *copy = g_malloc(size);
    *copy = *row;
    copy->extras = NULL;
    char *next = (char *)(copy + 1);
    for (int i = 0; i < COLUMN_COUNT; i++) {
        bool text = SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN;
        copy->text[i] = text ? next : "";
        next = text ? g_stpcpy(next, row->text[i]) + 1 : next;
    }
    return copy;
}

static void shortlist_add(Shortlist *list, const SummaryRow *row, size_t index, double urgency) {
    list->total++;
    size_t place = list->count;
    while (place > 0 && list->lots[place - 1].urgency < urgency)
        place--;
    if (place == MOST_LISTED)
        return;
    if (list->count == MOST_LISTED)
        g_free(list->lots[--list->count].row);
    memmove(&list->lots[place + 1], &list->lots[place], (list->count++ - place) * sizeof list->lots[0]);
    list->lots[place] = (struct Listed){urgency, index, row_copy(row)};
}

static void sample_add(JobTotals *job_totals, Position position) {
    if (!position_known(position) || job_totals->placed++ % job_totals->stride != 0)
        return;
    if (job_totals->sampled == MOST_SAMPLED) {
        job_totals->sampled /= 2;
        job_totals->stride *= 2;
        for (size_t i = 0; i < job_totals->sampled; i++)
            job_totals->sample[i] = job_totals->sample[2 * i];
    }
    job_totals->sample[job_totals->sampled++] = position;
}

bool row_takes_course(const SummaryRow *row, Course course) {
    return says(row, COLUMN_COURSE, course_id(course));
}

static void count_costs(JobTotals *job_totals, const SummaryRow *row) {
    bool first = row_takes_course(row, COURSE_SURVEY_FIRST), works = row_takes_course(row, COURSE_WORKS);
    if (works)
        subtotals_add(&job_totals->works, job_totals->arena, row->text[COLUMN_OPTION],
                      row_range(row, COLUMN_OPTION_LOW));
    if (first)
        tally_add(&job_totals->contingent, row_range(row, COLUMN_OPTION_LOW));
    bool conditional = says(row, COLUMN_COURSE_REASON, why_id(WHY_CONDITION));
    if (conditional)
        tally_add(&job_totals->conditional, row_range(row, COLUMN_OPTION_LOW));
    if (works || row_takes_course(row, COURSE_NONE_SERVES))
        district_add(&job_totals->district, row_range(row, COLUMN_LIFE_LOW),
                     row_range(row, COLUMN_DEWATERING_LOW), row->number[COLUMN_DEWATERING_CLAY_M]);
    job_totals->for_engineer +=
        row_takes_course(row, COURSE_ENGINEER) || (row_takes_course(row, COURSE_NONE_SERVES) && !conditional)
            ? 1
            : 0;
    if (!*row->text[COLUMN_SURVEY] || says(row, COLUMN_SURVEY, need_id(NEED_NOTHING)))
        return;
    subtotals_add(first ? &job_totals->surveys : &job_totals->advisable, job_totals->arena,
                  row->text[COLUMN_SURVEY], row_range(row, COLUMN_SURVEY_LOW));
    shortlist_add(&job_totals->to_survey, row, job_totals->lots, row_group(row) + (first ? GROUP_COUNT : 0));
}

static void count_certainty(JobTotals *job_totals, const SummaryRow *row) {
    int group = row_group(row);
    bool first = row_takes_course(row, COURSE_SURVEY_FIRST);
    job_totals->first_surveys += first ? 1 : 0;
    job_totals->first_surveys_at_c += first && group == RANK_C ? 1 : 0;
    job_totals->settled += group != GROUP_ERROR && !first && !row_takes_course(row, COURSE_ENGINEER) ? 1 : 0;
    job_totals->lateral_flow += *row->text[COLUMN_LATERAL_FLOW] ? 1 : 0;
}

static void count_lot(const SummaryRow *row, void *context) {
    static const double TIER = 1000.0; /* above any PL */
    JobTotals *job_totals = context;
    int group = row_group(row);
    bool range = says(row, COLUMN_STATUS, status_id(STATUS_PARTIAL));
    job_totals->groups[group]++;
    job_totals->ranges[group] += range ? 1 : 0;
    job_totals->changed += *row->text[COLUMN_RANK_BEFORE] ? 1 : 0;
    sample_add(job_totals, row_position(row));
    count_costs(job_totals, row);
    count_certainty(job_totals, row);

    double pl = known_or(row->number[COLUMN_PL], 0.0);
    if (row_needs_repair(row)) {
        job_totals->to_repair++;
        tally_add(&job_totals->repairs, row_range(row, COLUMN_REPAIR_LOW));
        shortlist_add(&job_totals->attention, row, job_totals->lots, 5.0 * TIER + pl);
    } else if (*row->text[COLUMN_LATERAL_FLOW] && group != GROUP_ERROR)
        shortlist_add(&job_totals->attention, row, job_totals->lots, 4.0 * TIER + pl);
    else if (group == RANK_C)
        shortlist_add(&job_totals->attention, row, job_totals->lots, (range ? 2.0 : 3.0) * TIER + pl);
    else if (group >= RANK_COUNT)
        shortlist_add(&job_totals->attention, row, job_totals->lots, group == GROUP_ERROR ? TIER : 0.0);
    job_totals->lots++;
}

JobTotals *job_totals_of(const Rows *rows) {
    JobTotals *job_totals = g_new0(JobTotals, 1);
    job_totals->arena = arena_new();
    job_totals->stride = 1;
    rows->each_lot(rows, count_lot, job_totals);
    return job_totals;
}

void job_totals_free(JobTotals *job_totals) {
    for (size_t i = 0; i < job_totals->attention.count; i++)
        g_free(job_totals->attention.lots[i].row);
    for (size_t i = 0; i < job_totals->to_survey.count; i++)
        g_free(job_totals->to_survey.lots[i].row);
    arena_free(job_totals->arena);
    g_free(job_totals);
}
