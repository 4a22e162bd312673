/* Something wrong or doubtful in the input: a stable code, a place, and the values for its message.
 * The wording is `message.CODE` in templates/, so one problem can be told in either language. */
#pragma once

#include "base/words.h"

typedef enum { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

/* Where in the input. A missing part is NULL or 0. */
typedef struct {
    const char *file, *sheet;
    int line;
} Place;

typedef struct {
    Severity severity;
    const char *code;
    Place place;
    const char *const *pairs; /* name, value … NULL */
} Problem;

/* A list that lives in an arena; start from {arena}. Adding copies every string. */
typedef struct {
    Arena *arena;
    Problem *items;
    size_t count, capacity;
    size_t errors;
    /* If set, the list keeps so many problems of each severity and then one that says there were more;
     * `errors` still counts them all. */
    size_t limit, warnings;
} Problems;

void problems_add(Problems *problems, Problem problem);
void problems_add_all(Problems *problems, const Problems *more);

/* The arguments after the code are name, value … NULL. problem_error() returns false, for `return`. */
bool problem_error(Problems *problems, Place place, const char *code, ...) G_GNUC_NULL_TERMINATED;
void problem_warning(Problems *problems, Place place, const char *code, ...) G_GNUC_NULL_TERMINATED;

/* The first problem with this code, or NULL. */
const Problem *problems_find(const Problems *problems, const char *code);

/* Cause and remedy, after the sheet's name where there is one. */
const char *problem_message(const Problem *problem, const Words *words, Arena *arena);

/* The same after "file:line: ". */
const char *problem_text(const Problem *problem, const Words *words, Arena *arena);

/* Any text after "file:line: [sheet] ". */
const char *place_text(Place place, const char *text, Arena *arena);

/* The place and the first sentence, without the remedy: for a reader who does not run the job. */
const char *problem_cause(const Problem *problem, const Words *words, Arena *arena);

const char *severity_id(Severity severity);
