/* A lot's row in a few words, for the lists of the summaries. */
#pragma once

#include "base/words.h"
#include "report/summary/row.h"

/* The name of a row_group(). */
const char *group_text(const Words *words, int group);

/* The rank or its range, marked where the boring is a neighbour's; without a rank, the status. */
const char *row_rank_text(const SummaryRow *row, const Words *words, Arena *arena);

const char *row_next_step(const SummaryRow *row, const Words *words, Arena *arena);
