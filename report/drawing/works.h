/* A countermeasure as it would be built on the lot. */
#pragma once

#include "report/document/document.h"

#define WORKS_DRAWING_HEIGHT 190.0

/* Plan and section side by side, with a legend. */
void works_draw(Document *document, const Option *option);
