#include "base/problem.h"

#include <string.h>

enum { LONGEST_VALUE_CHARS = 200 };

static const char *const NO_PAIRS = NULL;

/* Values come from broken files: they may be huge, or hold anything. */
static const char *printable(Arena *arena, const char *text) {
    if (!text)
        return NULL;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (char *at = valid; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    if (g_utf8_strlen(valid, -1) <= LONGEST_VALUE_CHARS)
        return arena_text(arena, valid);
    *g_utf8_offset_to_pointer(valid, LONGEST_VALUE_CHARS) = '\0';
    return arena_printf(arena, "%s…", valid);
}

void problems_add(Problems *problems, Problem problem) {
    Arena *arena = problems->arena;
    size_t number = problem.severity == SEVERITY_ERROR ? ++problems->errors : ++problems->warnings;
    if (problems->limit > 0 && number > problems->limit + 1)
        return;
    if (problems->limit > 0 && number > problems->limit)
        problem = (Problem){problem.severity, "more_problems", problem.place, &NO_PAIRS};
    if (problems->count == problems->capacity) {
        problems->capacity = MAX(4, 2 * problems->capacity);
        Problem *larger = ARENA_NEW(arena, Problem, problems->capacity);
        for (size_t i = 0; i < problems->count; i++)
            larger[i] = problems->items[i];
        problems->items = larger;
    }
    size_t count = 0;
    while (problem.pairs[count])
        count++;
    const char **pairs = ARENA_NEW(arena, const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        pairs[i] = printable(arena, problem.pairs[i]);
    Place place = {problem.place.file ? arena_text(arena, problem.place.file) : NULL,
                   printable(arena, problem.place.sheet), problem.place.line};
    problems->items[problems->count++] =
        (Problem){problem.severity, arena_text(arena, problem.code), place, pairs};
}

void problems_add_all(Problems *problems, const Problems *more) {
    for (size_t i = 0; i < more->count; i++)
        problems_add(problems, more->items[i]);
}

static void add(Problems *problems, Severity severity, Place place, const char *code, va_list arguments) {
    const char *pairs[2 * MAX_PLACEHOLDERS + 1];
    pairs_collect(pairs, arguments);
    problems_add(problems, (Problem){severity, code, place, pairs});
}

bool problem_error(Problems *problems, Place place, const char *code, ...) {
    va_list arguments;
    va_start(arguments, code);
    add(problems, SEVERITY_ERROR, place, code, arguments);
    va_end(arguments);
    return false;
}

void problem_warning(Problems *problems, Place place, const char *code, ...) {
    va_list arguments;
    va_start(arguments, code);
    add(problems, SEVERITY_WARNING, place, code, arguments);
    va_end(arguments);
}

const Problem *problems_find(const Problems *problems, const char *code) {
    for (size_t i = 0; i < problems->count; i++)
        if (strcmp(problems->items[i].code, code) == 0)
            return &problems->items[i];
    return NULL;
}

const char *place_text(Place place, const char *text, Arena *arena) {
    if (place.sheet)
        text = arena_printf(arena, "[%s] %s", place.sheet, text);
    if (!place.file)
        return text;
    if (place.line == 0)
        return arena_printf(arena, "%s: %s", place.file, text);
    return arena_printf(arena, "%s:%d: %s", place.file, place.line, text);
}

static const char *wording(const Problem *problem, const Words *words, Arena *arena) {
    return template_fill(arena, words_of(words, "message", problem->code), problem->pairs);
}

const char *problem_message(const Problem *problem, const Words *words, Arena *arena) {
    return place_text((Place){.sheet = problem->place.sheet}, wording(problem, words, arena), arena);
}

const char *problem_text(const Problem *problem, const Words *words, Arena *arena) {
    return place_text(problem->place, wording(problem, words, arena), arena);
}

const char *problem_cause(const Problem *problem, const Words *words, Arena *arena) {
    const char *text = words_of(words, "message", problem->code);
    const char *japanese = strstr(text, "。"), *english = strstr(text, ". ");
    if (japanese || english)
        text = arena_text_n(arena, text, (size_t)((japanese ? japanese + strlen("。") : english + 1) - text));
    return place_text(problem->place, template_fill(arena, text, problem->pairs), arena);
}

const char *severity_id(Severity severity) {
    return severity == SEVERITY_ERROR ? "error" : "warning";
}
