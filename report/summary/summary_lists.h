/* The long lists of summary.pdf. Each says how many rows it left out. */
#pragma once

#include "report/summary/summary_subject.h"

/* These two draw nothing without a lot to list. */
void attention_list_draw(Document *document);
void survey_list_draw(Document *document);

void problem_list_draw(Document *document);
void note_left_out(Document *document, size_t count, const char *file);
