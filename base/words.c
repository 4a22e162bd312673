#include "base/words.h"

#include <stdlib.h>
#include <string.h>

struct Words {
    Arena *arena;
    const char *language;
    GHashTable *texts;
};

Words *words_new(const char *language) {
    Arena *arena = arena_new();
    Words *words = ARENA_NEW(arena, Words, 1);
    *words = (Words){arena, arena_text(arena, language), g_hash_table_new(g_str_hash, g_str_equal)};
    return words;
}

void words_free(Words *words) {
    if (!words)
        return;
    g_hash_table_unref(words->texts);
    arena_free(words->arena);
}

const char *words_language(const Words *words) {
    return words->language;
}

void words_set(Words *words, const char *key, const char *text) {
    g_hash_table_insert(words->texts, arena_text(words->arena, key), arena_text(words->arena, text));
}

bool words_has(const Words *words, const char *key) {
    return g_hash_table_contains(words->texts, key);
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char **words_keys(const Words *words, Arena *arena) {
    guint count = 0;
    const char **keys = arena_keep(arena, g_hash_table_get_keys_as_array(words->texts, &count));
    qsort(keys, count, sizeof *keys, by_text);
    return keys;
}

const char *words_get(const Words *words, const char *key) {
    const char *text = g_hash_table_lookup(words->texts, key);
    if (text)
        return text;
    g_critical("templates/%s has no %s", words->language, key);
    return g_intern_string(key);
}

const char *words_of(const Words *words, const char *section, const char *id) {
    char key[128];
    g_strlcpy(key, section, sizeof key);
    g_strlcat(key, ".", sizeof key);
    g_strlcat(key, id, sizeof key);
    return words_get(words, key);
}

/* The length of the {name} at `brace`, braces included; 0 if none stands there. */
static size_t placeholder_length(const char *brace) {
    size_t name = brace[0] == '{' ? strspn(brace + 1, "abcdefghijklmnopqrstuvwxyz0123456789_") : 0;
    return name > 0 && brace[name + 1] == '}' ? name + 2 : 0;
}

static const char *value_of(const char *const *pairs, const char *name, size_t length) {
    for (; pairs[0]; pairs += 2)
        if (strncmp(pairs[0], name, length) == 0 && pairs[0][length] == '\0')
            return pairs[1];
    return NULL;
}

const char *template_fill(Arena *arena, const char *text, const char *const *pairs) {
    if (!strpbrk(text, "{}"))
        return text;
    GString *out = g_string_sized_new(strlen(text) + 32);
    for (const char *brace; (brace = strpbrk(text, "{}"));) {
        g_string_append_len(out, text, brace - text);
        size_t length = placeholder_length(brace);
        const char *value = length ? value_of(pairs, brace + 1, length - 2) : NULL;
        if (length && !value)
            g_critical("no value for %.*s", (int)length, brace);
        if (value)
            g_string_append(out, value);
        else
            g_string_append_c(out, *brace);
        text = brace + (value ? length : brace[1] == brace[0] ? 2 : 1);
    }
    g_string_append(out, text);
    return arena_keep(arena, g_string_free(out, FALSE));
}

const char *template_unknown_placeholder(Arena *arena, const char *text, const char *model) {
    for (const char *brace; (brace = strpbrk(text, "{}"));) {
        size_t length = brace[1] == brace[0] ? 2 : placeholder_length(brace);
        if (length == 0) {
            size_t to_close = strcspn(brace, "}\n");
            return arena_text_n(arena, brace, to_close + (brace[to_close] == '}' ? 1 : 0));
        }
        const char *placeholder = arena_text_n(arena, brace, length);
        if (brace[1] != brace[0] && !strstr(model, placeholder))
            return placeholder;
        text = brace + length;
    }
    return NULL;
}

void pairs_collect(const char *pairs[2 * MAX_PLACEHOLDERS + 1], va_list arguments) {
    size_t count = 0;
    while ((pairs[count] = va_arg(arguments, const char *))) {
        g_assert(count / 2 < MAX_PLACEHOLDERS);
        const char *value = va_arg(arguments, const char *);
        pairs[count + 1] = value ? value : "";
        count += 2;
    }
}

const char *words_fill_list(const Words *words, Arena *arena, const char *key, const char *const *pairs) {
    return template_fill(arena, words_get(words, key), pairs);
}

const char *words_fill(const Words *words, Arena *arena, const char *key, ...) {
    const char *pairs[2 * MAX_PLACEHOLDERS + 1];
    va_list arguments;
    va_start(arguments, key);
    pairs_collect(pairs, arguments);
    va_end(arguments);
    return words_fill_list(words, arena, key, pairs);
}
