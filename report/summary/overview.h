/* summary.pdf: a job's ranks, budget, urgent lots, surveys to order and problems. */
#pragma once

#include "report/document/document.h"
#include "report/summary/row.h"

void overview_draw(Document *document, const Basis *basis, const Rows *rows);
