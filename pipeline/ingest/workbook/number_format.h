/* A workbook's number as its cell shows it, but never rounded. The format may hold half of the meaning:
 * 0.35 shown as 35%, 7 as 007, 60 as 60坪, 46113 as a date. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* What a format that Excel knows by its number amounts to; "" for a plain number. */
const char *number_format_built_in(unsigned id);

/* Dates come out as YYYY-MM-DD and times as H:MM:SS. */
const char *number_format_apply(Arena *arena, const char *code, double value, bool days_from_1904);
