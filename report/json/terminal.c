#include "report/json/terminal.h"

#include "base/number.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

enum { INDENT = 2 };

static int width_of(const char *text) {
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;
    return width;
}

static bool is_nested(const json_t *value) {
    return json_is_object(value) || json_is_array(value);
}

static const char *text_of(Arena *arena, const json_t *value) {
    if (json_is_string(value)) {
        /* A name from a file must not steer the terminal. */
        char *text = arena_text(arena, json_string_value(value));
        for (char *at = text; *at; at++)
            if (g_ascii_iscntrl(*at))
                *at = ' ';
        return text;
    }
    if (json_is_number(value))
        return fabs(json_number_value(value)) >= 1e4 ? number_grouped(arena, json_number_value(value))
                                                     : number_short(arena, json_number_value(value));
    return json_is_true(value) ? "yes" : json_is_false(value) ? "no" : "-";
}

typedef struct {
    FILE *stream;
    Arena *arena;
} Screen;

/* The keys of a list of flat objects that hold a value somewhere; NULL for any other list. */
static json_t *columns_of(const Screen *screen, json_t *list) {
    json_t *widths = json_object(), *item = NULL, *value = NULL;
    size_t index = 0;
    const char *key = NULL;
    json_array_foreach(list, index, item) {
        bool flat = json_is_object(item);
        json_object_foreach(item, key, value) {
            flat = flat && !is_nested(value);
            int width = json_is_null(value) ? 0 : MAX(width_of(key), width_of(text_of(screen->arena, value)));
            json_object_set_new(widths, key,
                                json_integer(MAX(width, json_integer_value(json_object_get(widths, key)))));
        }
        if (!flat) {
            json_decref(widths);
            return NULL;
        }
    }
    json_object_del(widths, "sha256"); /* too wide to read; the JSON has it */
    return widths;
}

/* `item` is NULL for the header. */
static void print_row(const Screen *screen, json_t *widths, const json_t *item, int indent) {
    const char *key = NULL;
    json_t *width = NULL;
    int gap = indent;
    json_object_foreach(widths, key, width) {
        if (json_integer_value(width) == 0)
            continue;
        const char *text = item ? text_of(screen->arena, json_object_get(item, key)) : key;
        fprintf(screen->stream, "%*s%s", gap, "", text);
        gap = (int)json_integer_value(width) - width_of(text) + 2;
    }
    fputc('\n', screen->stream);
}

static void print_object(const Screen *screen, json_t *object, int indent);

static void print_list(const Screen *screen, json_t *list, int indent) {
    json_t *widths = columns_of(screen, list), *item = NULL;
    size_t index = 0;
    if (widths)
        print_row(screen, widths, NULL, indent);
    json_array_foreach(list, index, item) {
        if (widths) {
            print_row(screen, widths, item, indent);
        } else if (json_is_object(item)) {
            fputs(index ? "\n" : "", screen->stream);
            print_object(screen, item, indent);
        } else {
            fprintf(screen->stream, "%*s%s\n", indent, "", text_of(screen->arena, item));
        }
    }
    json_decref(widths);
}

static void print_object(const Screen *screen, json_t *object, int indent) {
    const char *key = NULL;
    json_t *value = NULL;
    int widest = 0;
    json_object_foreach(object, key, value) {
        widest = MAX(widest, is_nested(value) || json_is_null(value) ? 0 : width_of(key));
    }
    json_object_foreach(object, key, value) {
        if (!is_nested(value) && !json_is_null(value))
            fprintf(screen->stream, "%*s%s%*s%s\n", indent, "", key, widest - width_of(key) + 2, "",
                    text_of(screen->arena, value));
    }
    json_object_foreach(object, key, value) {
        if (json_object_size(value) + json_array_size(value) == 0)
            continue;
        fprintf(screen->stream, "%s%*s%s:\n", indent ? "" : "\n", indent, "", key);
        (json_is_array(value) ? print_list : print_object)(screen, value, indent + INDENT);
    }
}

bool terminal_print_table(FILE *stream, const char *json, const Words *words) {
    json_auto_t *result = json_loads(json, 0, NULL);
    const char *status = json_string_value(json_object_get(result, "status"));
    if (!status)
        return false;
    g_autoptr(Arena) arena = arena_new();
    const char *rank = text_of(arena, json_object_get(result, "rank"));
    const char *best = text_of(arena, json_object_get(result, "rank_best"));
    bool settled = strcmp(status, "ok") == 0;
    fprintf(stream, "%s: %s\n\n", settled ? rank : words_of(words, "status", status),
            template_fill(arena, words_of(words, "verdict", settled ? rank : status),
                          (const char *[]){"best", best, "worst", rank, NULL}));
    const json_t *medium = json_object_get(json_object_get(result, "scenarios"), "medium");
    const char *sand = json_string_value(json_object_get(medium, "rank_by_sand"));
    if (sand && strcmp(sand, rank) != 0)
        fprintf(stream, "%s\n\n",
                words_fill(words, arena, "verdict.by_sand", "rank", rank, "sand", sand, NULL));
    const json_t *repair = json_object_get(result, "repair");
    if (repair)
        fprintf(stream, "%s\n%s\n\n", text_of(arena, json_object_get(repair, "verdict")),
                text_of(arena, json_object_get(repair, "recommendation")));
    print_object(&(Screen){stream, arena}, result, 0);
    return true;
}

bool terminal_print_json(FILE *stream, const char *json) {
    json_auto_t *result = json_loads(json, 0, NULL);
    if (!result)
        return false;
    json_dumpf(result, stream, JSON_INDENT(INDENT) | JSON_REAL_PRECISION(12));
    fputc('\n', stream);
    return true;
}
