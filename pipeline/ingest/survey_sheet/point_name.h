/* The names that surveyors give to their points: No.1, B-2, 測点3, A点. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* These three take folded text. A bare name is only a number, as in 荷重2 or 荷重.1. */
bool point_name_is(const char *folded);
bool point_name_is_bare(const char *folded);
bool point_name_may_be_in(const char *folded);

/* Whether two names are one point's: 1, No.1 and 測点01 are. A blank is nobody's name. */
bool point_names_agree(Arena *arena, const char *a, const char *b);
