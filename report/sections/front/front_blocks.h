/* The blocks of page 1, which a homeowner reads alone: no symbols and no jargon. */
#pragma once

#include "report/document/document.h"

/* The rank on its scale with one plain sentence, or as loudly that there is none. */
void front_rank(Document *document);

/* The ground under the house in both earthquakes, or what little is known; the drawing is this high. */
void front_picture(Document *document, double height);

/* From what shaking the ground gives way, how likely that is, and what it would mean for living there. */
void front_likelihood(Document *document);

/* The one thing to do next, and why. */
void front_next_step(Document *document);

/* Prevention beside insurance and repair, in money. */
void front_choice(Document *document);

/* How firm the verdict is, and what else the reader should know. */
void front_certainty(Document *document);

/* A figure in large type: alone, and on a tile under its caption. */
void front_amount(Document *document, const char *text, Box box, Align align);
void front_figure(Document *document, const char *label, const char *value, Colour fill);
