#include "pipeline/ingest/survey_sheet/lexicon.h"

#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/table/quantity.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

enum { BUCKETS = 251, LONGEST_BYTES = 240, MAX_PIECES = 12 };

#define EVERY_MEANING (ONLY(MEANING_COUNT) - 1)
/* These may be given above a datum, which then stands as their unit. */
#define HEIGHTS (DEPTHS | ONLY(MEANS_WATER) | ONLY(MEANS_COLLAR))

typedef struct Word Word;
struct Word {
    const char *text;
    size_t length;
    Meanings names, beside;
    const Word *next;
};

struct Lexicon {
    const Input *input;
    const Word *by_first_character[BUCKETS];
};

static void add_words(Lexicon *lexicon, const char *list, Meanings names, Meanings beside) {
    for (size_t length; (length = strcspn(list, "|")) > 0; list += length + (list[length] ? 1 : 0)) {
        const Word **bucket = &lexicon->by_first_character[g_utf8_get_char(list) % BUCKETS];
        *bucket =
            arena_copy(lexicon->input->arena, &(Word){list, length, names, beside, *bucket}, sizeof(Word));
    }
}

Lexicon *lexicon_new(const Input *input) {
    Lexicon *lexicon = ARENA_NEW(input->arena, Lexicon, 1);
    lexicon->input = input;
    for (Meaning meaning = 0; meaning < MEANING_COUNT; meaning++) {
        const Term *term = vocabulary_find(input->vocabulary, "survey", MEANINGS[meaning].id);
        /* With a word such as グラフ or 補正, any heading is one to ignore. */
        add_words(lexicon, term->names, ONLY(meaning), ONLY(MEANS_IGNORED));
        add_words(lexicon, term->beside, 0, ONLY(meaning) | ONLY(MEANS_IGNORED));
    }
    add_words(lexicon, vocabulary_find(input->vocabulary, "survey", "any")->names, 0, EVERY_MEANING);
    return lexicon;
}

/* The next word after `word`, or the first, that the text starts with. */
static const Word *word_at(const Lexicon *lexicon, const char *text, const Word *word) {
    word = word ? word->next : lexicon->by_first_character[g_utf8_get_char(text) % BUCKETS];
    while (word && strncmp(text, word->text, word->length) != 0)
        word = word->next;
    return word;
}

/* A heading's cells and what they hold in brackets, each folded. */
typedef struct {
    const char *text[MAX_PIECES];
    bool bracketed[MAX_PIECES];
    size_t count;
} Pieces;

static bool cut_into_pieces(Pieces *pieces, Arena *arena, const char *cell) {
    const char *start = text_fold(arena, cell);
    bool bracketed = false;
    for (const char *at = start;;) {
        size_t mark = text_starts_with_one_of(at, bracketed ? CLOSING_BRACKETS : OPENING_BRACKETS);
        if (*at && !mark) {
            at++;
            continue;
        }
        if (at > start) {
            if (pieces->count == MAX_PIECES)
                return false;
            pieces->bracketed[pieces->count] = bracketed;
            pieces->text[pieces->count++] = arena_text_n(arena, start, (size_t)(at - start));
        }
        if (!*at)
            return true;
        bracketed = !bracketed;
        start = at += mark;
    }
}

/* What holds at one place in a heading: the meanings that all before it allows, and those of them that were
 * named. */
typedef struct {
    Meanings allowed, named;
} Reach;

static void take_unit(Sense *sense, Arena *arena, const char *unit, Reach from, Reach *to) {
    size_t length = 0;
    bool is_datum = elevation_datum(unit, &length) && (!unit[length] || strcmp(unit + length, "m") == 0);
    for (Meanings rest = from.named; rest; rest &= rest - 1) {
        Meaning meaning = meanings_first(rest);
        const Unit *units = MEANINGS[meaning].units;
        const char *before = sense->unit[meaning];
        bool is_height = is_datum && meanings_have(HEIGHTS, meaning);
        if (!is_height && !known(unit_factor(units, unit)))
            continue;
        to->allowed |= ONLY(meaning);
        to->named |= ONLY(meaning);
        /* Two units that differ make one that is unknown. A datum outlasts the metres after it. */
        if (!before || is_height)
            sense->unit[meaning] = unit;
        else if (known_or(unit_factor(units, before), 1.0) != unit_factor(units, unit))
            sense->unit[meaning] = arena_printf(arena, "%s, %s", before, unit);
    }
}

/* Words may run from one piece into the next; a unit ends with its piece. */
static Reach read_pieces(const Lexicon *lexicon, const Pieces *pieces, Sense *sense) {
    Arena *arena = lexicon->input->arena;
    char key[LONGEST_BYTES + 1] = "";
    size_t ends[MAX_PIECES], length = 0;
    for (size_t i = 0; i < pieces->count; i++)
        if ((ends[i] = length = g_strlcat(key, heading_key(arena, pieces->text[i]), sizeof key)) >
            LONGEST_BYTES)
            return (Reach){0, 0};
    Reach at[LONGEST_BYTES + 1];
    memset(at, 0, (length + 1) * sizeof *at);
    at[0].allowed = EVERY_MEANING;
    for (size_t i = 0, piece = 0; i < length; i++) {
        if (!at[i].allowed)
            continue;
        for (const Word *word = NULL; (word = word_at(lexicon, key + i, word));) {
            Meanings fits = word->names | word->beside;
            at[i + word->length].allowed |= at[i].allowed & fits;
            at[i + word->length].named |= (at[i].named & fits) | (at[i].allowed & word->names);
        }
        while (ends[piece] <= i)
            piece++;
        if (at[i].named)
            take_unit(sense, arena, arena_text_n(arena, key + i, ends[piece] - i), at[i], &at[ends[piece]]);
    }
    return at[length];
}

static Sense sense_of_pieces(const Lexicon *lexicon, const Pieces *pieces) {
    Sense sense = {.meanings = 0};
    sense.meanings = read_pieces(lexicon, pieces, &sense).named;
    return sense;
}

static Sense sense_without(const Lexicon *lexicon, Pieces pieces, size_t index, const char *rest) {
    pieces.text[index] = rest;
    return sense_of_pieces(lexicon, &pieces);
}

/* A point's name may be a piece of its own, or start or end one. The shortest holds: Nsw2 is not N at SW2. */
static Sense sense_beside_point(const Lexicon *lexicon, const Pieces *pieces) {
    Arena *arena = lexicon->input->arena;
    Sense best = {.meanings = 0};
    for (size_t i = 0; i < pieces->count && !best.meanings; i++) {
        const char *text = pieces->text[i];
        if (!point_name_may_be_in(text))
            continue;
        for (const char *cut = text; *cut; cut = g_utf8_next_char(cut)) {
            const char *parts[] = {arena_text_n(arena, text, (size_t)(cut - text)), cut};
            for (size_t name = 0; name < 2; name++) {
                bool bare = point_name_is_bare(parts[name]);
                /* D15 is no fifteenth depth. */
                if (!(bare ? strlen(parts[1 - name]) != 1 : point_name_is(parts[name])))
                    continue;
                Sense sense = sense_without(lexicon, *pieces, i, parts[1 - name]);
                sense.point = parts[name];
                sense.point_is_bare = bare;
                Meanings told = sense.meanings & ~ONLY(MEANS_POINT) & ~ONLY(MEANS_NUMBER) & ~ONLY(MEANS_LOT);
                bool is_shorter = best.meanings && (told & ~ONLY(MEANS_IGNORED)) && !(told & best.meanings) &&
                                  strlen(sense.point) < strlen(best.point);
                if (told && (!best.meanings || is_shorter))
                    best = sense;
            }
        }
    }
    return best;
}

static Sense sense_with_any_point(const Lexicon *lexicon, const Pieces *pieces) {
    Sense sense = sense_of_pieces(lexicon, pieces);
    /* B-1 over N値 must not pass for words that happen to be known. */
    Sense named =
        sense.meanings & ~ONLY(MEANS_IGNORED) ? (Sense){.meanings = 0} : sense_beside_point(lexicon, pieces);
    return named.meanings && !(sense.meanings && named.point_is_bare) ? named : sense;
}

/* What is not understood in brackets is kept as the unit, for the table to refuse where it needs one. */
static Sense sense_with_any_aside(const Lexicon *lexicon, const Pieces *pieces) {
    Sense sense = sense_with_any_point(lexicon, pieces);
    for (size_t i = pieces->count; !sense.meanings && i-- > 0;) {
        if (!pieces->bracketed[i])
            continue;
        Pieces fewer = *pieces;
        fewer.text[i] = "";
        fewer.bracketed[i] = false;
        sense = sense_with_any_aside(lexicon, &fewer);
        for (Meaning meaning = 0; meaning < MEANING_COUNT; meaning++)
            sense.unit[meaning] = pieces->text[i];
        break;
    }
    return sense;
}

/* The job's own word for a heading holds whatever else it may look like. */
static bool take_own_meaning(const Lexicon *lexicon, const char *text, Sense *sense) {
    const Input *input = lexicon->input;
    const char *own = vocabulary_own_meaning(input->vocabulary, "survey", text, input->arena);
    for (Meaning meaning = 0; own && meaning < MEANING_COUNT; meaning++) {
        if (strcmp(own, MEANINGS[meaning].id) != 0)
            continue;
        const char *aside = heading_of(input->arena, text).aside;
        bool is_unit = known(unit_factor(MEANINGS[meaning].units, aside));
        bool is_part_of_word = text_is_one_of(heading_key(input->arena, text),
                                              vocabulary_find(input->vocabulary, "survey", own)->own);
        sense->meanings = ONLY(meaning);
        sense->unit[meaning] = *aside && (is_unit || !is_part_of_word) ? aside : NULL;
        return true;
    }
    return false;
}

Sense lexicon_sense(const Lexicon *lexicon, const char *const *cells, size_t count) {
    Arena *arena = lexicon->input->arena;
    Sense sense = {.meanings = 0};
    Pieces pieces = {.count = 0};
    const char *whole = "";
    for (size_t i = 0; i < count; i++) {
        if (strlen(cells[i]) > LONGEST_BYTES || !cut_into_pieces(&pieces, arena, cells[i]))
            return sense;
        whole = i ? arena_printf(arena, "%s %s", whole, cells[i]) : cells[i];
    }
    return take_own_meaning(lexicon, whole, &sense) ? sense : sense_with_any_aside(lexicon, &pieces);
}

Meanings lexicon_meanings(const Lexicon *lexicon, const char *text, bool or_named) {
    if (!*text)
        return 0;
    g_autoptr(Arena) scratch = arena_new();
    Input input = *lexicon->input;
    input.arena = scratch;
    Lexicon copy = *lexicon;
    copy.input = &input;
    Sense sense = lexicon_sense(&copy, &text, 1);
    return sense.point && !or_named ? 0 : sense.meanings;
}

Meanings lexicon_hints(const Lexicon *lexicon, const char *text) {
    const char *key = strlen(text) > LONGEST_BYTES ? "" : heading_key(lexicon->input->arena, text);
    Meanings hints = 0;
    for (const char *at = key; *at; at = g_utf8_next_char(at)) {
        for (const Word *word = NULL; (word = word_at(lexicon, at, word));) {
            /* A short Latin name counts only on its own: "na" is not in "final". */
            bool inside = (at > key && g_ascii_isalpha(*at) && g_ascii_isalpha(at[-1])) ||
                          (g_ascii_isalpha(at[word->length - 1]) && g_ascii_isalpha(at[word->length]));
            if (g_utf8_strlen(word->text, (gssize)word->length) >= 2 && (word->length >= 5 || !inside))
                hints |= word->names;
        }
    }
    return hints;
}

static Meanings allowed_by(const Lexicon *lexicon, const char *text) {
    Pieces pieces = {.count = 0};
    Sense sense = {.meanings = 0};
    if (strlen(text) > LONGEST_BYTES || !cut_into_pieces(&pieces, lexicon->input->arena, text))
        return 0;
    return read_pieces(lexicon, &pieces, &sense).allowed;
}

bool lexicon_knows(const Lexicon *lexicon, const char *text) {
    const char *key = heading_key(lexicon->input->arena, text);
    size_t length = 0;
    bool is_unit = elevation_datum(key, &length) && strlen(key + length) <= 1;
    for (Meaning meaning = 0; meaning < MEANING_COUNT; meaning++)
        is_unit = is_unit || known(unit_factor(MEANINGS[meaning].units, key));
    return is_unit || allowed_by(lexicon, text) || lexicon_meanings(lexicon, text, true);
}

bool lexicon_qualifies(const Lexicon *lexicon, const char *text, Meaning meaning) {
    return meanings_have(allowed_by(lexicon, text), meaning);
}

const char *lexicon_title(const Lexicon *lexicon, Meaning meaning) {
    Column column = MEANINGS[meaning];
    column.names = vocabulary_find(lexicon->input->vocabulary, "survey", column.id)->names;
    return column_title(lexicon->input->arena, &column);
}
