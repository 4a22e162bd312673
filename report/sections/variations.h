/* The lot ranked again under each variation and by the second opinion. */
#pragma once

#include "report/document/document.h"

/* A table of what each variation changed, from which value to which, and of its indices and rank. */
void variations_draw(Document *document);
