/* Numbers that may be missing, and where they came from.
 *
 * Throughout the program a missing number is NAN, never 0. Every comparison with NAN is false, so
 * conditions are written such that "false" is the cautious branch. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#define PI 3.14159265358979323846
#define GAMMA_WATER_KN_M3 9.8
#define GRAVITY_GAL 980.0
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define ORDER(a, b) (((a) > (b)) - ((a) < (b))) /* for qsort() */

typedef enum { ORIGIN_MEASURED, ORIGIN_GIVEN, ORIGIN_BORROWED, ORIGIN_ASSUMED, ORIGIN_COUNT } Origin;

typedef struct {
    double value;
    Origin origin;
} Sourced;

typedef struct {
    double low, high;
} Range;

typedef enum { ANSWER_UNKNOWN, ANSWER_NO, ANSWER_YES } Answer;

static inline bool known(double value) {
    return !isnan(value);
}

static inline double known_or(double value, double fallback) {
    return known(value) ? value : fallback;
}

/* Clamps that keep a NAN, where fmin() and fmax() would return the limit. */
static inline double at_most(double value, double limit) {
    return value > limit ? limit : value;
}

static inline double at_least(double value, double limit) {
    return value < limit ? limit : value;
}

/* The range widened to hold `value`. An empty range is {NAN, NAN}, and a NAN value adds nothing. */
static inline Range range_including(Range range, double value) {
    return (Range){fmin(range.low, value), fmax(range.high, value)};
}

/* Depths are held to the millimetre, so that a boundary at 3 m compares equal to 3. */
static inline double round_mm(double length_m) {
    return round(length_m * 1000.0) / 1000.0;
}

/* Length shared by two depth intervals; 0 when they are apart, and NAN when an end is unknown. */
static inline double overlap_m(double top_a, double bottom_a, double top_b, double bottom_b) {
    if (isunordered(top_a, bottom_a) || isunordered(top_b, bottom_b))
        return NAN;
    return fmax(0.0, round_mm(at_most(bottom_a, bottom_b) - at_least(top_a, top_b)));
}

static inline Answer answer_of(bool yes) {
    return yes ? ANSWER_YES : ANSWER_NO;
}

static inline const char *answer_id(Answer answer) {
    static const char *const IDS[] = {"unknown", "no", "yes"};
    return IDS[answer];
}

static inline const char *origin_id(Origin origin) {
    static const char *const IDS[] = {"measured", "given", "borrowed", "assumed"};
    return IDS[origin];
}
