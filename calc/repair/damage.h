/* What was seen on a tilted house, as its row of the lot list tells it. */
#pragma once

#include "calc/value.h"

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
