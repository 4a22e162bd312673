/* How a lot's rank is shown on a plan and in a list. Only a single rank from the lot's own survey is solid.
 */
#pragma once

#include "report/document/style.h"
#include "report/pdf/chart.h"
#include "report/summary/job_totals.h"

typedef struct {
    int group;
    Rank best;
    bool provisional; /* from a boring on other land */
    bool lateral_flow;
} LotLook;

LotLook lot_look_of(const SummaryRow *row);

/* A range, a provisional rank, or a rank that says nothing of the lateral flow that threatens the lot. */
bool lot_look_is_open(LotLook look);
Paint lot_look_paint(LotLook look, const Style *style);

/* "B3", "B1–C", "A?", "B2!" … */
const char *lot_look_sign(LotLook look, const Words *words, Arena *arena);

enum { LOT_SEVERITIES = GROUP_COUNT * 2 * RANK_COUNT };

/* Grows with the attention that a lot needs. One that could not be judged comes after any that reaches C. */
int lot_look_severity(LotLook look);
