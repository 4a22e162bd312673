/* The plans for a whole site, as one block of the summary. */
#pragma once

#include "base/subdivision.h"
#include "report/document/document.h"

/* Kept on one page. Draws nothing for NULL, or for lots that are no site. */
void plans_table_draw(Document *document, const Subdivision *subdivision);

/* A plan in the reader's words: "Fill 1.2 m". */
const char *plan_label(const Words *words, Arena *arena, const ComparedPlan *plan);
