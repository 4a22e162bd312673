#include "pipeline/geodata/json_scan.h"

#include "pipeline/geodata/json_values.h"

#include <string.h>

enum { DEEPEST = 100, LONGEST_TEXT = 1024 };

static const char *after_space(const char *at) {
    while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
        at++;
    return at;
}

/* Each take_…() moves past one piece of RFC 8259's grammar, or stops at the fault and returns false. */

static bool take(const char **at, char character) {
    bool found = **at == character;
    *at += found ? 1 : 0;
    return found;
}

static bool take_mark(const char **at, char mark) {
    *at = after_space(*at);
    return take(at, mark);
}

static bool take_word(const char **at, const char *word) {
    bool found = strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

static bool take_digits(const char **at) {
    const char *start = *at;
    while (g_ascii_isdigit(**at))
        (*at)++;
    return *at > start;
}

static bool take_number(const char **at) {
    take(at, '-');
    if ((!take(at, '0') && !take_digits(at)) || (take(at, '.') && !take_digits(at)))
        return false;
    if (!take(at, 'e') && !take(at, 'E'))
        return true;
    if (!take(at, '+'))
        take(at, '-');
    return take_digits(at);
}

static bool take_escape(const char **at) {
    if (!take(at, 'u'))
        return **at && strchr("\"\\/bfnrt", **at) && take(at, **at);
    for (int i = 0; i < 4; i++, (*at)++)
        if (!g_ascii_isxdigit(**at))
            return false;
    return true;
}

static bool take_string(const char **at) {
    if (!take_mark(at, '"'))
        return false;
    while (!take(at, '"'))
        if ((guchar) * *at < ' ' || (*(*at)++ == '\\' && !take_escape(at)))
            return false;
    return true;
}

static bool take_value(const char **at, int depth) {
    bool is_object = take_mark(at, '{');
    if (is_object || take(at, '[')) {
        char end = is_object ? '}' : ']';
        if (take_mark(at, end))
            return true;
        do {
            if (depth == DEEPEST || (is_object && !(take_string(at) && take_mark(at, ':'))) ||
                !take_value(at, depth + 1))
                return false;
        } while (take_mark(at, ','));
        return take(at, end);
    }
    if (g_ascii_isalpha(**at))
        return take_word(at, "null") || take_word(at, "true") || take_word(at, "false");
    return **at == '"' ? take_string(at) : take_number(at);
}

/* NULL, with `fault` set to where the text stops being JSON. */
static const char *scan_root(const char *text, const char **fault) {
    *fault = text;
    return take_value(fault, 0) && !*after_space(*fault) ? after_space(text) : NULL;
}

/* Such files are often one line, so the text around the fault is quoted. */
static void refuse_syntax(const Input *input, const char *text, const char *fault) {
    enum { QUOTED_CHARACTERS = 15 };
    int line = 1;
    for (const char *at = text; at < fault; at++)
        line += *at == '\n' ? 1 : 0;
    const char *start = fault, *end = fault;
    for (int i = 0; i < QUOTED_CHARACTERS; i++) {
        start = start > text ? g_utf8_prev_char(start) : start;
        end = *end ? g_utf8_next_char(end) : end;
    }
    char *quoted = arena_text_n(input->arena, start, (size_t)(end - start));
    for (char *at = quoted; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    problem_error(input->problems, input_place(input, line), "polygons_syntax", "cause", quoted, NULL);
}

const char *scan_input(const Input *input, const char *text) {
    const char *fault = NULL, *root = scan_root(text, &fault);
    if (!root)
        refuse_syntax(input, text, fault);
    return root;
}

/* The text is sound, so counting brackets is enough. */
static const char *end_of(const char *at) {
    if (*at != '[' && *at != '{') {
        take_value(&at, 0);
        return at;
    }
    for (int depth = 0;;) {
        at += strcspn(at, "[]{}\"");
        if (*at == '"') {
            take_string(&at);
            continue;
        }
        depth += *at == '[' || *at == '{' ? 1 : -1;
        at++;
        if (depth == 0)
            return at;
    }
}

static const char *first_inside(const char *value, char opening) {
    const char *first = value && *value == opening ? after_space(value + 1) : NULL;
    return first && *first != ']' && *first != '}' ? first : NULL;
}

const char *scan_first(const char *array) {
    return first_inside(array, '[');
}

const char *scan_next(const char *item) {
    const char *after = item ? after_space(end_of(item)) : "";
    return *after == ',' ? after_space(after + 1) : NULL;
}

const char *scan_first_key(const char *object) {
    return first_inside(object, '{');
}

const char *scan_value_of(const char *key) {
    return after_space(after_space(end_of(key)) + 1);
}

const char *scan_next_key(const char *key) {
    return scan_next(scan_value_of(key));
}

const char *scan_member(const char *object, const char *key) {
    for (const char *each = scan_first_key(object); each; each = scan_next_key(each))
        if (scan_equals(each, key))
            return scan_value_of(each);
    return NULL;
}

bool scan_equals(const char *value, const char *text) {
    if (!value || *value != '"')
        return false;
    size_t length = strcspn(value + 1, "\"\\");
    if (value[1 + length] == '"')
        return length == strlen(text) && strncmp(value + 1, text, length) == 0;
    g_autoptr(Arena) arena = arena_new();
    return strcmp(scan_text(value, arena), text) == 0;
}

const char *scan_text(const char *value, Arena *arena) {
    if (!value || *value != '"')
        return "";
    size_t length = (size_t)(end_of(value) - value);
    if (length > LONGEST_TEXT)
        return "…";
    if (!memchr(value, '\\', length))
        return arena_text_n(arena, value + 1, length - 2);
    json_auto_t *string = json_loadb(value, length, JSON_DECODE_ANY, NULL);
    return string ? arena_text(arena, json_string_value(string)) : "…";
}

double scan_figure(const char *value) {
    if (!value || *value != '"')
        return value && (*value == '-' || g_ascii_isdigit(*value)) ? g_ascii_strtod(value, NULL) : NAN;
    g_autoptr(Arena) arena = arena_new();
    return value_number(scan_text(value, arena));
}
