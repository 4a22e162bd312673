/* The plans for a whole site, as one block of summary.pdf. */
#pragma once

#include "report/summary/summary_subject.h"

void plans_table_draw(Document *document);
