/* What a reader must be told about a lot besides its rank, for more than one section to draw. */
#pragma once

#include "report/document/document.h"

/* Bullets in plain words: what was borrowed or assumed, and what points another way than the rank. */
void remarks_plain(Document *document);

/* Bullets for an engineer, on the limits of the calculation on this ground. */
void remarks_technical(Document *document);

/* The landform, its grades and the lot's history, as a table; `detailed` adds the rest of the screening. */
void remarks_landform(Document *document, bool detailed);

/* The lot's problems of one severity as bullets, and how many more there are than `most`. */
void remarks_problems(Document *document, Severity severity, size_t most);

/* Which of PL and Dcy gives the rank, as a phrase. */
const char *remarks_rule(const Document *document);
