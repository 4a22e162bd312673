/* Numbers as text, the same in every locale. A missing number is the empty string. */
#pragma once

#include "base/arena.h"

enum { NUMBER_MAX_BYTES = 40 };

/* Writes `value` with 0 to 9 decimals and a NUL, and returns the length. Never "-0". */
size_t number_write(char buffer[NUMBER_MAX_BYTES], double value, int decimals);

void number_append(GString *out, double value, int decimals);
const char *number_fixed(Arena *arena, double value, int decimals);

/* With as few of six decimals as the value needs: 1.5, 200. */
const char *number_short(Arena *arena, double value);

/* With as many decimals as it takes to read the same number back: 0.0000014. */
const char *number_exact(Arena *arena, double value);

/* A whole number with thousands separators: 1,330,400. */
const char *number_grouped(Arena *arena, double value);
