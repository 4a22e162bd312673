/* A site's drilling plan and the budget for all its surveys, as a block of summary.pdf. */
#pragma once

#include "report/summary/summary_subject.h"

/* Nothing where no lot is asked for a survey. */
void site_surveys_draw(Document *document);
