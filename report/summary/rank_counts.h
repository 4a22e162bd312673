/* How many of a job's lots have each rank. */
#pragma once

#include "report/summary/summary_subject.h"

/* The earthquake, the standard, and how many lots changed rank. */
void summary_intro_draw(Document *document);
void rank_counts_draw(Document *document);
