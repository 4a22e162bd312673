/* What summary.pdf needs to know of a job, gathered in one walk and in the same memory for any number of
 * lots. */
#pragma once

#include "calc/countermeasure/budget.h"
#include "report/summary/row.h"

/* A lot is counted under its rank, the worse end of a range, or else as one of these. */
enum { GROUP_UNDETERMINED = RANK_COUNT, GROUP_ERROR, GROUP_COUNT };
int row_group(const SummaryRow *row);
bool row_needs_repair(const SummaryRow *row);
bool row_takes_course(const SummaryRow *row, Course course);

typedef struct {
    const char *id;
    Tally tally;
} Subtotal;

enum { MAX_SUBTOTALS = 16, MOST_LISTED = 120, MOST_SAMPLED = 512 };

typedef struct {
    Subtotal subtotals[MAX_SUBTOTALS]; /* in order of first appearance */
    size_t count;
    Tally total;
} Subtotals;

/* The most urgent of some lots, as copies; of equals, the first. */
typedef struct {
    struct Listed {
        double urgency;
        size_t index; /* among the job's lots */
        SummaryRow *row;
    } lots[MOST_LISTED];
    size_t count, total;
} Shortlist;

typedef struct {
    Arena *arena;
    size_t lots, groups[GROUP_COUNT], ranges[GROUP_COUNT], changed;
    Subtotals works, surveys; /* that are recommended, by method and by kind */
    Subtotals advisable;      /* surveys that would help an engineer */
    Tally contingent;         /* works that follow if a survey confirms rank C */
    Tally conditional;        /* works that serve only on a condition */
    Tally repairs;            /* of houses that have tilted, where a price is known */
    size_t to_repair, for_engineer, lateral_flow;
    size_t settled; /* lots that need neither a survey nor an engineer to tell whether they are at risk */
    size_t first_surveys, first_surveys_at_c; /* lots for which a survey comes first */
    District district;
    Shortlist attention, to_survey;
    Position sample[MOST_SAMPLED]; /* evenly through the lots that have one */
    size_t sampled, stride, placed;
} JobTotals;

JobTotals *job_totals_of(const Rows *rows);
void job_totals_free(JobTotals *job_totals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(JobTotals, job_totals_free)

/* Two neighbouring columns of a row, from the low one. */
Range row_range(const SummaryRow *row, ColumnId low);
Position row_position(const SummaryRow *row);
