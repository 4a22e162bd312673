/* The budget of lots that are no site: each lot's own works and surveys, added up. */
#pragma once

#include "report/summary/summary_subject.h"

/* With dewatering beside it, where that bears on any lot. */
void job_budget_draw(Document *document);
