/* Amounts and ranges as a reader would say them. */
#pragma once

#include "base/words.h"
#include "calc/numbers/value.h"

/* To two significant figures. */
double yen_rounded(double yen);

/* Yen so rounded: 約330万〜420万円. */
const char *phrase_about_yen(const Words *words, Arena *arena, Range yen);

/* The same without "about", for a table. */
const char *phrase_yen(const Words *words, Arena *arena, Range yen);

/* "B3〜C", or one of the two where they are the same. */
const char *phrase_range(const Words *words, Arena *arena, const char *from, const char *to);

/* Adds an item to a list that starts as "". */
const char *phrase_listed(const Words *words, Arena *arena, const char *list, const char *item);

/* Adds a sentence to a text that starts as "". */
const char *phrase_continued(const Words *words, Arena *arena, const char *text, const char *sentence);

/* What to do, as one sentence, from the ids of the course, of its reason and of the budget's method. */
const char *phrase_course(const Words *words, Arena *arena, const char *course, const char *why,
                          const char *method);
