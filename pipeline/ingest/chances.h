/* The four chances of shaking as people write them, in a lot's row or in the settings. */
#pragma once

#include "base/problem.h"
#include "calc/risk/shaking_chances.h"
#include "pipeline/ingest/values.h"

/* What J-SHIS writes where it has no figure. */
enum { JSHIS_MISSING = -9999 };

/* A fraction, or a percentage. */
extern const Unit CHANCES[];

typedef struct {
    const char *name, *text; /* as written */
    const char *unit;        /* of CHANCES, where the text has none; may be "" */
    bool decimal_comma;
    Place place;
} WrittenChance;

/* True if all four are given and sound. Faults are added to `problems`; four blanks are none. */
bool chances_read(ShakingChances *chances, const WrittenChance written[SHAKING_LEVELS], Arena *scratch,
                  Problems *problems);
