/* From the text of a heading or a label to what it may mean.
 *
 * A heading is understood only when all of it is: each of its parts is a name of the meaning, a word that may
 * stand beside one, a unit of it, or the name of a point. So 半回転数 over 1m換算 is Nsw, and is not Na. */
#pragma once

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/survey_sheet/meaning.h"

/* The vocabulary's words for surveys, indexed. It lives in the input's arena, and belongs to one thread. */
typedef struct Lexicon Lexicon;

Lexicon *lexicon_new(const Input *input);

typedef struct {
    Meanings meanings; /* none for a heading that is not understood */
    const char
        *unit[MEANING_COUNT]; /* as stated, or NULL; what stood in brackets may be no unit that is known */
    const char *point;        /* the name of a point within it, or NULL */
    bool point_is_bare;       /* that name is only a number: 荷重2, 荷重.1 */
} Sense;

/* For a heading that takes `count` cells, from the top. */
Sense lexicon_sense(const Lexicon *lexicon, const char *const *cells, size_t count);

/* The meanings of one cell. With `or_named`, a point's name may stand in it. */
Meanings lexicon_meanings(const Lexicon *lexicon, const char *text, bool or_named);

/* The meanings whose names stand somewhere in a text that is not understood. */
Meanings lexicon_hints(const Lexicon *lexicon, const char *text);

/* Whether a text is made only of words and units that headings are made of. */
bool lexicon_knows(const Lexicon *lexicon, const char *text);

/* Whether a text is made only of words that may stand beside the meaning's name: 翌日, for a water level. */
bool lexicon_qualifies(const Lexicon *lexicon, const char *text, Meaning meaning);

/* The meaning as a message names it: 深度 (depth_m). */
const char *lexicon_title(const Lexicon *lexicon, Meaning meaning);
