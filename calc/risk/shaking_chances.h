/* How likely strong shaking is at a place, as J-SHIS publishes it. */
#pragma once

enum { SHAKING_LEVELS = 4 };

/* The chances, as fractions, of 震度 5弱, 5強, 6弱 and 6強 or more in 30 years. None exceeds the one before.
 */
typedef struct {
    double at_least[SHAKING_LEVELS];
} ShakingChances;
