/* The blocks of page 1, which a homeowner reads alone: no symbols and no jargon. */
#pragma once

#include "report/document/document.h"

/* The rank on its scale with one plain sentence, or as loudly that there is none. */
void front_rank(Document *document);

/* The ground under the house in both earthquakes, or what little is known; the drawing is this high. */
void front_picture(Document *document, double height);

/* What to do next, and about what it costs. */
void front_next_step(Document *document);

/* How firm the verdict is, and what else the reader should know. */
void front_certainty(Document *document);
