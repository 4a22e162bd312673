/* What was seen on a tilted house, as its row of the lot list tells it. */
#pragma once

#include "calc/numbers/value.h"

typedef enum {
    CAUSE_UNKNOWN,
    CAUSE_FILL,
    CAUSE_RETAINING_WALL,
    CAUSE_PEAT,
    CAUSE_LIQUEFACTION,
    CAUSE_SOFT_CLAY,
    CAUSE_COUNT
} Cause;

/* The six symptoms of table 2-1, in its order. */
enum { SYMPTOM_BROKEN_FOOTING = 0, SYMPTOM_COUNT = 6 };

typedef struct {
    bool symptoms_recorded; /* false leaves the need open; true with none set means that none was seen */
    bool symptoms[SYMPTOM_COUNT];
    Cause cause;
    Answer still_settling;
    double crack_mm, column_tilt_per_mille; /* the widest and the steepest; NAN when not measured */
} Damage;

/* Whether anything at all was found wrong. */
static inline bool damage_seen(const Damage *damage) {
    bool seen =
        damage->crack_mm > 0.0 || damage->column_tilt_per_mille > 0.0 || damage->still_settling == ANSWER_YES;
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        seen = seen || damage->symptoms[i];
    return seen;
}
