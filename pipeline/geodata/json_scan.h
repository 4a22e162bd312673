/* JSON read where it lies, for files whose tree would take ten times their size. A value is a pointer to its
 * first character, in a text that scan_input() has found sound. NULL stands for a missing value everywhere.
 */
#pragma once

#include "pipeline/ingest/input.h"

/* The value that is the whole of an input's UTF-8 text; or NULL, with an error. */
const char *scan_input(const Input *input, const char *text);

static inline bool scan_is_array(const char *value) {
    return value && *value == '[';
}

/* Steps through an array: for (const char *item = scan_first(array); item; item = scan_next(item)) */
const char *scan_first(const char *array);
const char *scan_next(const char *item);

/* The same through the keys of an object. */
const char *scan_first_key(const char *object);
const char *scan_next_key(const char *key);
const char *scan_value_of(const char *key);

const char *scan_member(const char *object, const char *key);

/* Whether the value is a string with this ASCII text. */
bool scan_equals(const char *value, const char *text);

/* "" for anything but a string. One of over a kilobyte names nothing, and is given as "…". */
const char *scan_text(const char *value, Arena *arena);

/* NAN for anything but a number, or a string that is one. */
double scan_figure(const char *value);
