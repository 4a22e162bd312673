#include "pipeline/ingest/table/heading.h"

#include "pipeline/ingest/text.h"

#include <string.h>

#define PUNCTUATION "_|-|.|:|*|#|※|・|~|〜"

const char *heading_key(Arena *arena, const char *text) {
    text = text_fold(arena, text);
    char *key = arena_alloc(arena, strlen(text) + 1), *out = key;
    while (*text) {
        size_t dropped =
            text_starts_with_one_of(text, PUNCTUATION "| |" OPENING_BRACKETS "|" CLOSING_BRACKETS);
        if (!dropped)
            *out++ = *text;
        text += MAX(dropped, 1);
    }
    return key;
}

Heading heading_of(Arena *arena, const char *text) {
    text = text_fold(arena, text);
    char *key = arena_alloc(arena, strlen(text) + 1), *out = key;
    Heading heading = {key, ""};
    while (*text) {
        size_t open = text_starts_with_one_of(text, OPENING_BRACKETS);
        size_t noise = text_starts_with_one_of(text, PUNCTUATION);
        if (!open) {
            if (!noise)
                *out++ = *text;
            text += MAX(noise, 1);
            continue;
        }
        const char *start = text += open;
        while (*text && !text_starts_with_one_of(text, CLOSING_BRACKETS))
            text++;
        heading.aside = arena_text_n(arena, start, (size_t)(text - start));
        text += text_starts_with_one_of(text, CLOSING_BRACKETS);
    }
    return heading;
}

/* What is left of `key` after the column's names; NULL if it starts with none. */
static const char *after_names(const char *key, const Column *column) {
    const char *rest = key;
    while (rest == key || !known(unit_factor(column->units, rest))) {
        size_t length = text_starts_with_one_of(rest, column->names);
        if (length == 0)
            break;
        rest += length;
    }
    return rest == key ? NULL : rest;
}

const char *heading_match(Heading heading, const Column *column) {
    const char *rest = after_names(heading.key, column);
    if (rest && *rest)
        return known(unit_factor(column->units, rest)) ? rest : NULL;
    if (!rest)
        return NULL;
    const char *aside = after_names(heading.aside, column);
    bool is_unit = known(unit_factor(column->units, heading.aside));
    bool is_remark = (aside && !*aside) || text_is_one_of(heading.aside, "任意|必須|optional|required");
    return column->units && (is_unit || !is_remark) ? heading.aside : "";
}
