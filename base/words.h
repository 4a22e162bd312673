/* Every word that a reader sees, in one language: the entries of templates/LANG/NAME.ini by "section.key".
 * A text may hold {placeholders}; {{ and }} are plain braces. Read-only once loaded, so threads share it. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

typedef struct Words Words;

Words *words_new(const char *language);
void words_free(Words *words);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Words, words_free)

/* "ja" or "en". */
const char *words_language(const Words *words);
void words_set(Words *words, const char *key, const char *text);
bool words_has(const Words *words, const char *key);

/* All keys in order, with a NULL at the end. */
const char **words_keys(const Words *words, Arena *arena);

/* The text as written. A key that is missing is the program's fault: it logs a critical and shows itself. */
const char *words_get(const Words *words, const char *key);
const char *words_of(const Words *words, const char *section, const char *id);

/* The text with its placeholders filled from name, value, name, value … NULL. Values go in as they are:
 * braces in a user's text are never read as placeholders. */
const char *words_fill(const Words *words, Arena *arena, const char *key, ...) G_GNUC_NULL_TERMINATED;
const char *words_fill_list(const Words *words, Arena *arena, const char *key, const char *const *pairs);

/* The same for a text that is not an entry: a whole template file. */
const char *template_fill(Arena *arena, const char *text, const char *const *pairs);

/* The first placeholder of `text` that `model` lacks, or a stray brace; NULL when all is well. */
const char *template_unknown_placeholder(Arena *arena, const char *text, const char *model);

/* Copies name, value … NULL from a variable argument list. */
enum { MAX_PLACEHOLDERS = 16 };
void pairs_collect(const char *pairs[2 * MAX_PLACEHOLDERS + 1], va_list arguments);
