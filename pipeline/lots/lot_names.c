#include "pipeline/lots/lot_names.h"

#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

/* After a number, these make it something other than a lot's. */
#define COUNTERS "年|月|日|時|回|期|次|工区|丁目|階|班|枚|本|件|号線|号機|号孔|番町|番目|番孔"
#define HOLES "b|bv|br|bor|bh|s|p|t"

bool naming_holds(const Naming *naming, const LotEntry *entry) {
    for (size_t i = 0; i < naming->count; i++)
        if (naming->lots[i] == entry)
            return true;
    return false;
}

void naming_add(Naming *naming, LotEntry *entry) {
    if (!naming_holds(naming, entry) && naming->count < MAX_NAMED_LOTS)
        naming->lots[naming->count++] = entry;
}

/* Some words of a name that are a lot's id. */
typedef struct {
    const LotNames *names;
    const NameWords *name;
    Arena *arena;
    size_t start, end;
    const Named *named; /* NULL when they are none */
} Span;

static Span longest_span(Span span, size_t start, size_t most_end) {
    span.start = start;
    span.named = NULL;
    for (span.end = MIN(most_end, start + span.names->longest); span.end > start; span.end--) {
        span.named =
            g_hash_table_lookup(span.names->by_key, name_key(span.name, start, span.end, span.arena));
        if (span.named)
            break;
    }
    return span;
}

static bool is_spelt_alike(const Span *span, const Named *named) {
    const char *from = span->name->words[span->start].from;
    return !named->from_date && g_str_has_prefix(from, named->text);
}

/* Of lots 1 and 01, the one that is spelt as the name spells it; else both. */
static void add_lots(Naming *naming, const Span *span) {
    bool any_alike = false;
    size_t seen = 0;
    for (const Named *named = span->named; named && seen++ < MAX_NAMED_LOTS; named = named->next)
        any_alike |= is_spelt_alike(span, named);
    seen = 0;
    for (const Named *named = span->named; named && seen++ < MAX_NAMED_LOTS; named = named->next)
        if (!any_alike || is_spelt_alike(span, named))
            naming_add(naming, named->entry);
}

static Naming shape_of(const Span *span) {
    const NameWord *first = &span->name->words[span->start];
    size_t count = span->end - span->start;
    Naming naming = {.leading = span->start == 0, .from_date = span->named && span->named->from_date};
    for (size_t i = 0; i < count; i++)
        naming.of_lot |= first[i].of_lot;
    bool single = count == 1 && (first->kind == WORD_NUMBER || !first->text[1]);
    bool hole = text_is_one_of(first->text, HOLES) && count <= 2 && span->start + 1 < span->name->count &&
                first[1].kind == WORD_NUMBER;
    naming.bare = single && !naming.of_lot;
    naming.like_hole = !naming.of_lot && (hole || (single && first->numbered));
    return naming;
}

/* The fit that the words before the id allow. */
static NameFit fit_of_start(const Span *span, const Naming *naming) {
    const NameWord *first = &span->name->words[span->start];
    if (span->start == 0)
        return naming->bare && first->numbered ? FIT_LIKELY : FIT_LOOSE;
    bool usual = true;
    for (size_t i = 0; i < span->start; i += MAX(1, name_date_length(span->name, i)))
        usual &= name_date_length(span->name, i) || text_is_one_of(span->name->words[i].text, SURVEY_WORDS);
    /* The 1 of C-1 is not lot 1. */
    bool joined = (first->gap == GAP_NONE || first->gap == GAP_HYPHEN) && first[-1].kind != WORD_JAPANESE;
    if (joined && !usual)
        return naming->of_lot ||
                       (first->kind == WORD_LETTERS && !naming->bare && first[-1].kind == WORD_NUMBER)
                   ? FIT_NEAR
                   : FIT_NONE;
    if (naming->bare)
        return usual ? FIT_LIKELY : FIT_NEAR;
    return usual ? FIT_LOOSE : FIT_LIKELY;
}

/* The fit that the word after the id allows. */
static NameFit fit_of_end(const Span *span, Naming *naming, NameRole role) {
    if (span->end == span->name->count)
        return FIT_LOOSE;
    const NameWord *next = &span->name->words[span->end];
    if (next->gap == GAP_NONE && text_starts_with_one_of(next->text, COUNTERS))
        return FIT_NONE;
    /* Folders are numbered to sort them: 01_調査. */
    if (naming->bare && role == NAME_OF_FOLDER)
        return FIT_NEAR;
    bool counted = next->kind == WORD_NUMBER ? !name_date_length(span->name, span->end) : !next->text[1];
    if (!counted || next->gap == GAP_UNDERSCORE || (next->gap == GAP_BRACKET && !next->of_lot))
        return FIT_LOOSE;
    if (next->kind == WORD_LETTERS && span->end + 1 < span->name->count && next[1].kind == WORD_NUMBER &&
        next->gap == GAP_SPACE)
        return FIT_LOOSE;
    bool divided = g_hash_table_contains(span->names->divided,
                                         name_key(span->name, span->start, span->end, span->arena));
    if (divided || next->text[1] || next->of_lot || next->gap == GAP_AND || naming->like_hole)
        return FIT_NEAR;
    naming->first_point = text_is_one_of(next->text, "1|a");
    return FIT_POINT;
}

/* The lots whose ids are that of `span` but for its last number, from one past `number` up to `most`. */
static void add_numbers(Naming *naming, const Span *span, guint64 number, guint64 most) {
    NameWords between = *span->name;
    for (size_t tried = 0; number++ < most && tried < MAX_NAMED_LOTS; tried++) {
        between.words[span->end - 1].text = arena_printf(span->arena, "%" G_GUINT64_FORMAT, number);
        const Named *named =
            g_hash_table_lookup(span->names->by_key, name_key(&between, span->start, span->end, span->arena));
        if (named)
            naming_add(naming, named->entry);
    }
}

/* The lots of A-1～ ～4, A-1・2・3 or 1-3号地 after the first, which is `span`. */
static void add_range(Naming *naming, const Span *span) {
    const NameWord *first = &span->name->words[span->end - 1], *end = span->name->words + span->name->count;
    size_t length = span->end - span->start;
    for (const NameWord *last = first + 1; last < end && first->kind == WORD_NUMBER; first = last++) {
        bool by_hyphen = last->gap == GAP_HYPHEN && last->of_lot && !first->of_lot;
        if (last->gap != GAP_AND && !by_hyphen)
            return;
        bool is_range = by_hyphen || name_word_ends_range(last);
        if ((size_t)(end - last) >= length &&
            (last->kind != WORD_NUMBER || last[length - 1].gap == GAP_HYPHEN))
            last += length - 1;
        guint64 most = g_ascii_strtoull(last->text, NULL, 10);
        add_numbers(naming, span, is_range ? g_ascii_strtoull(first->text, NULL, 10) : MAX(most, 1) - 1,
                    most);
    }
}

/* Lots that follow the first, up to a _: A-1・A-2, or 1～5. */
static void add_further_lots(Naming *naming, Span span) {
    const NameWords *name = span.name;
    add_range(naming, &span);
    size_t last_end = span.end;
    for (size_t i = span.end; i < name->count && name->words[i].gap != GAP_UNDERSCORE;) {
        Span more = longest_span(span, i, name->count);
        Naming shape = more.named ? shape_of(&more) : (Naming){.bare = true};
        bool listed = name->words[i].gap == GAP_AND && i == last_end;
        if (more.named && !shape.from_date && (listed || !(shape.bare || shape.like_hole))) {
            add_lots(naming, &more);
            last_end = more.end;
        }
        i = more.named ? more.end : i + MAX(1, name_date_length(name, i));
    }
}

/* With lots 1 and 1-2, 1_2 is lot 1's, and "1 2" may be either's. */
static Span span_before_break(const Span *span) {
    for (size_t i = span->start + 1; i < span->end && !is_spelt_alike(span, span->named); i++) {
        const NameWord *word = &span->name->words[i];
        if (word->gap == GAP_UNDERSCORE || (word->gap == GAP_SPACE && word[-1].kind == WORD_NUMBER))
            return longest_span(*span, span->start, i);
    }
    return (Span){.named = NULL};
}

static Naming naming_of_span(Span span, NameRole role) {
    Span whole = span, shorter = span_before_break(&span);
    span = shorter.named ? shorter : span;
    Naming naming = shape_of(&span);
    NameFit start = fit_of_start(&span, &naming), end = fit_of_end(&span, &naming, role);
    naming.fit = MIN(start, end);
    if (naming.from_date || name_has(span.name, ELSEWHERE))
        naming.fit = MIN(naming.fit, FIT_NEAR);
    add_lots(&naming, &span);
    naming.near = shorter.named ? whole.named->entry : NULL;
    size_t count = naming.count;
    if (naming.fit > FIT_NONE && start > FIT_NEAR && !naming.from_date)
        add_further_lots(&naming, span);
    if (naming.count > count && !name_has(span.name, ELSEWHERE))
        naming.fit = start;
    return naming;
}

static Naming loose_naming(Span span, NameRole role) {
    Naming best = {.fit = FIT_NONE};
    for (size_t start = 0; start < span.name->count && best.fit <= FIT_NEAR;) {
        size_t date = name_date_length(span.name, start);
        Span found = longest_span(span, start, span.name->count);
        bool is_id = found.named && found.end >= start + date;
        Naming naming = is_id ? naming_of_span(found, role) : best;
        best = naming.fit > best.fit ? naming : best;
        start = is_id ? found.end : start + MAX(1, date);
    }
    return best;
}

/* A name that is only a part of some ids, but for words such as SWS. */
static Naming naming_by_part(Span span) {
    Naming naming = {.fit = FIT_NONE};
    while (span.start < span.end && text_is_one_of(span.name->words[span.start].text, SURVEY_WORDS))
        span.start++;
    while (span.start < span.end && text_is_one_of(span.name->words[span.end - 1].text, SURVEY_WORDS))
        span.end--;
    span.named =
        g_hash_table_lookup(span.names->by_part, name_key(span.name, span.start, span.end, span.arena));
    for (const Named *named = span.named; named && naming.count < MAX_NAMED_LOTS; named = named->next)
        naming_add(&naming, named->entry);
    naming.fit = span.named ? FIT_NEAR : FIT_NONE;
    return naming;
}

/* O typed for 0, and l or I for 1. */
static Naming naming_as_mistyped(Span span) {
    char *text = arena_text(span.arena, span.name->text);
    for (char *at = text + 1; *text && *at; at++)
        if (strchr("oli", *at) && (g_ascii_isdigit(at[-1]) || at[-1] == '-') && !g_ascii_isalpha(at[1]))
            *at = *at == 'o' ? '0' : '1';
    if (strcmp(text, span.name->text) == 0)
        return (Naming){.fit = FIT_NONE};
    NameWords name;
    name_words_of(&name, span.arena, text);
    span.name = &name;
    Naming naming = loose_naming(span, NAME_OF_FILE);
    naming.fit = MIN(naming.fit, FIT_NEAR);
    return naming;
}

static Naming inexact_naming(Span span, NameRole role) {
    Naming naming = loose_naming(span, role);
    if (naming.fit == FIT_NONE && role == NAME_OF_FILE)
        naming = naming_by_part(span);
    return naming.fit == FIT_NONE ? naming_as_mistyped(span) : naming;
}

/* The lot whose id is the longest start of a file's name before a . or a _. */
static LotEntry *by_prefix(const LotNames *names, char *text) {
    for (char *at = text + strlen(text); at > text; at--) {
        if (*at != '.' && *at != '_')
            continue;
        *at = '\0';
        LotEntry *entry = g_hash_table_lookup(names->by_id, text);
        if (entry)
            return entry;
    }
    return NULL;
}

Naming lot_names_find(const LotNames *names, const char *text, NameRole role, Arena *arena) {
    LotEntry *exact = g_hash_table_lookup(names->by_id, text);
    if (role == NAME_OF_FILE) {
        exact = exact ? exact : by_prefix(names, arena_text(arena, text));
        char *stem = arena_text_n(arena, text, file_name_length(text)), *dot = strrchr(stem, '.');
        if (dot && g_ascii_isalpha(dot[strlen(dot) - 1]))
            *dot = '\0';
        text = stem;
    }
    NameWords name;
    name_words_of(&name, arena, exact ? exact->lot.id : text);
    Span span = {names, &name, arena, 0, name.count, NULL};
    if (!exact)
        return inexact_naming(span, role);
    Naming naming = name.count ? shape_of(&span) : (Naming){.leading = true};
    naming.fit = FIT_EXACT;
    naming_add(&naming, exact);
    if (strcmp(text, exact->lot.id) != 0) {
        size_t length = name.count;
        name_words_of(&name, arena, text);
        Span longer = longest_span(span, 0, name.count);
        naming.near = longer.named && longer.end > length ? longer.named->entry : NULL;
    }
    return naming;
}

bool lot_names_lack(const LotNames *names, const char *text, Arena *arena) {
    NameWords name;
    name_words_of(&name, arena, text);
    if (name_has(&name, ELSEWHERE "|" BESIDE) ||
        lot_names_find(names, text, NAME_OF_SURVEY, arena).fit > FIT_NEAR)
        return false;
    size_t start = 0, end = name.count;
    for (size_t i = 0; i < name.count; i++)
        if (name.words[i].of_lot && name.words[i].kind == WORD_NUMBER &&
            text_has_one_of(name.words[i].from, "号") &&
            (names->numbered ||
             (i > 0 && name.words[i - 1].kind == WORD_LETTERS && !name.words[i - 1].text[1])))
            return true;
    while (start < end && text_is_one_of(name.words[start].text, SURVEY_WORDS))
        start++;
    while (start < end && text_is_one_of(name.words[end - 1].text, SURVEY_WORDS))
        end--;
    return end > start + 1 && name.words[end - 1].kind == WORD_NUMBER &&
           (name.words[end - 1].of_lot || !text_is_one_of(name.words[start].text, HOLES)) &&
           g_hash_table_contains(names->divided, name_key(&name, start, end - 1, arena));
}
