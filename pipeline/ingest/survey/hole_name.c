#include "pipeline/ingest/survey/hole_name.h"

#include "pipeline/ingest/text.h"

#include <string.h>

static const char *key_of(Arena *arena, const char *name) {
    const char *text = text_fold(arena, name);
    char *key = arena_alloc(arena, strlen(text) + 1), *out = key;
    for (bool parted = false; *text;) {
        size_t noise = text_starts_with_one_of(text, "no|bor|.|,|、|-|_|ー|・|#| |孔");
        /* Folding turns ´ into a combining accent. */
        size_t prime = text_starts_with_one_of(text, "’|‘|′|`|\u0301");
        /* B-1-1 is not B-11. */
        if (parted && g_ascii_isdigit(*text) && out > key && g_ascii_isdigit(out[-1]))
            *out++ = '-';
        bool leading_zero =
            *text == '0' && g_ascii_isdigit(text[1]) && (out == key || !g_ascii_isdigit(out[-1]));
        if (prime)
            *out++ = '\'';
        else if (!noise && !leading_zero)
            *out++ = *text;
        parted = noise > 0;
        text += MAX(noise + prime, 1);
    }
    return key;
}

static bool adds_note(const char *longer, const char *shorter) {
    return g_str_has_prefix(longer, shorter) &&
           text_starts_with_one_of(longer + strlen(shorter), "(|[|【") > 0;
}

HoleMatch hole_name_match(Arena *arena, const char *one, const char *other) {
    one = key_of(arena, one);
    other = key_of(arena, other);
    if (!*one || !*other)
        return HOLE_UNNAMED;
    if (strcmp(one, other) == 0)
        return HOLE_SAME;
    return adds_note(one, other) || adds_note(other, one) ? HOLE_NEARLY : HOLE_OTHER;
}
