/* Which sections a lot's report has, in the order of `style.sections`. */
#pragma once

#include "report/sections/section.h"

void contents_read(Contents *contents, const Words *words, Problems *problems);
void contents_draw(const Contents *contents, Document *document);
