/* Soundings as they were recorded: the load Wsw and the half turns Nsw of every step. */
#pragma once

#include "report/document/document.h"

#define SOUNDINGS_HEIGHT 175.0

/* Every sounding of the lot, five to a row, on one depth scale. */
void soundings_draw(Document *document);
