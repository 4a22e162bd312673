#include "base/explainer.h"

void explain(Explainer *explainer, Place place, const char *id, ...) {
    if (!explainer)
        return;
    g_autoptr(Arena) arena = arena_new();
    const char *pairs[2 * MAX_PLACEHOLDERS + 1];
    va_list arguments;
    va_start(arguments, id);
    pairs_collect(pairs, arguments);
    va_end(arguments);
    char *line = arena_text(arena, template_fill(arena, words_of(explainer->words, "explain", id), pairs));
    g_string_append_printf(explainer->text, "%s\n", place_text(place, g_strdelimit(line, "\n", ' '), arena));
}
