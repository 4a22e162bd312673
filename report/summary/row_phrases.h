/* A lot's row in a few words, and other phrases that the summaries share. */
#pragma once

#include "base/words.h"
#include "report/summary/row.h"

/* How many lots were ranked, under which earthquake and standard. */
const char *overview_intro(const Words *words, Arena *arena, const Basis *basis, size_t lots);

/* The ids of the lots that the hole serves. */
const char *hole_lots_text(const Words *words, Arena *arena, const Subdivision *site,
                           const PlannedHole *hole);

/* The name of a row_group(). */
const char *group_text(const Words *words, int group);

/* The rank or its range, marked where the boring is a neighbour's; without a rank, the status. */
const char *row_rank_text(const SummaryRow *row, const Words *words, Arena *arena);

const char *row_next_step(const SummaryRow *row, const Words *words, Arena *arena);

/* The price of that step. */
Range row_next_cost(const SummaryRow *row);
