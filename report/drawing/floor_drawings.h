/* A tilted floor, in plan and in profile. Levels are drawn from the highest point down. */
#pragma once

#include "report/document/document.h"

/* Each point with its level, the lines between them, and an arrow down the slope; then a legend. */
void floor_plan_draw(Document *document, const Settlement *settlement, double height);

/* On a grid, the rows beside the columns; otherwise the points along the plane's slope and across it. */
void floor_profiles_draw(Document *document, const Settlement *settlement);
