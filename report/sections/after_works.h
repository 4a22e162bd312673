/* What the works leave behind: the indices under both earthquakes, FL slice by slice, and soft clay. */
#pragma once

#include "report/document/document.h"

/* A table cell with the rank that remains, and under it the rank by sand alone where that is better. */
void after_rank_cell(const Document *document, Tabular *table, const Verdict *verdict);

/* The rank, PL and Dcy that each option leaves under the medium and the large earthquake. */
void after_table(Document *document);

/* Sentences on what else to weigh beside the cheapest option: that it ends at B2 and what does better, and a
 * cheaper one on a condition. "" where there is neither. */
const char *after_alternatives(const Document *document);

/* The advice on soft clay; nothing for a lot without any. */
void after_soft_clay(Document *document);

/* N and FL before and after the works of the option that is the document's subject. It is for stone columns
 * and mixing, which change nothing below their depth. */
void after_slices(Document *document);
