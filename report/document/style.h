/* The house style of templates/LANG/style.ini: colours and the width of type. */
#pragma once

#include "base/problem.h"
#include "calc/liquefaction/verdict.h"
#include "report/pdf/flow.h"

typedef struct {
    Theme theme;
    Colour ranks[RANK_COUNT], unranked;
    Colour alarm, water, liquefied, works;
    Colour sand, gravel, silt, clay, organic, fill, rock;
    Colour hazard[RANK_COUNT], landform; /* of the map */
    double type_width;
} Style;

/* False, with an error for each value that is unusable. */
bool style_read(Style *style, const Words *words, Problems *problems);

/* The colour thinned with white: `strength` is 1 for the colour itself. */
Colour colour_tint(Colour colour, double strength);

/* White or the style's ink, whichever reads better on `ground`. */
Colour style_ink_on(const Style *style, Colour ground);

/* The rank that rank_id() gives this text for; RANK_COUNT for any other text. */
Rank rank_named(const char *id);
