/* Which column a heading means, and in what unit. */
#pragma once

#include "pipeline/ingest/values.h"

#define OPENING_BRACKETS "(|[|【|〔"
#define CLOSING_BRACKETS ")|]|】|〕"

typedef struct {
    const char *id;    /* the English heading, for messages */
    const char *names; /* folded, without _ - or ., and with | between; a heading is one or more of them. NULL
                          in a kind of table that has a `name` */
    const Unit *units; /* NULL for text and for plain numbers */
    double min, max;   /* in the first unit; both 0 for text */
} Column;

/* A heading taken apart: 荷重 Wsw (kN) has the key "荷重wsw" and the aside "kn". */
typedef struct {
    const char *key, *aside;
} Heading;

Heading heading_of(Arena *arena, const char *text);

/* A heading as words are compared: folded, without its punctuation, and with what stood in brackets run in.
 */
const char *heading_key(Arena *arena, const char *text);

/* NULL if the heading does not mean the column; else the unit that it states, known or not, or "". */
const char *heading_match(Heading heading, const Column *column);
