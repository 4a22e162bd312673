/* The plan of a site in summary.pdf: the whole of it, and enlarged sheets where that cannot be read. */
#pragma once

#include "report/document/document.h"
#include "report/summary/row.h"

/* Whether the rows are of a site of which some lot has a place. The others draw nothing unless they are. */
bool subdivision_has_plan(const Rows *rows);

/* The plan, `height` high, and under it a legend and notes. The caller gives it a heading. */
void subdivision_plan_draw(Document *document, const Rows *rows, double height);

/* Pages of their own, if the plan of that height had to leave labels out. */
void subdivision_sheets_draw(Document *document, const Rows *rows, double plan_height);
