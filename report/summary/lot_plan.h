/* The plan of a job's lots by rank. */
#pragma once

#include "report/document/document.h"
#include "report/summary/job_totals.h"

#define LOT_PLAN_HEIGHT 250.0

/* Some lot has a position. Where lots crowd, the worst in each spot shows. */
void lot_plan_draw(Document *document, const JobTotals *job_totals, const Rows *rows);

Colour group_colour(const Style *style, int group);
const char *group_name(const Document *document, int group);
