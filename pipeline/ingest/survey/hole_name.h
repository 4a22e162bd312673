/* Whether two spellings name one hole. */
#pragma once

#include "base/arena.h"

typedef enum {
    HOLE_OTHER,
    HOLE_NEARLY, /* one adds a note in brackets: B.No.1 and B.No.1(H30) */
    HOLE_SAME,   /* No.1, Ｎｏ－０１ and 1; B.No,5 and B.No.5; B-3’ and B-3', but not B-3 */
    HOLE_UNNAMED /* either is blank */
} HoleMatch;

HoleMatch hole_name_match(Arena *arena, const char *one, const char *other);
