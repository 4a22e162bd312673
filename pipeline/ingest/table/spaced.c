/* Where the cells of a block of rows line up under their headings, each is placed by its position, so that
 * some may be blank. Otherwise they are taken in order, and no row may lack a number. */
#include "pipeline/ingest/table/spaced.h"

#include "pipeline/ingest/text.h"

#include <string.h>

enum { MOST_CELLS = 64, WIDEST = 1024, SAMPLED_BYTES = 65536 };

typedef struct {
    const char *start;
    size_t bytes;
    int left, right; /* on a screen, where a kanji takes two places */
} Token;

typedef struct {
    int number;
    const Token *tokens;
    size_t count, figures;
} TextLine;

static bool is_figure(const Token *token) {
    return strspn(token->start, "0123456789.,-/+") >= token->bytes;
}

/* A bracket after one space belongs to the word before it: depth (m). The last token takes the rest of a long
 * line. */
static TextLine line_at(const char *text, Token *tokens) {
    TextLine line = {.tokens = tokens};
    Token *last = NULL;
    for (int place = 0; *text && *text != '\n' && *text != '\r'; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        int left = place;
        place += g_unichar_iswide(character) ? 2 : 1;
        if (g_unichar_isspace(character))
            continue;
        bool is_aside = last && character == '(' && last->right + 1 == left && *last->start != '(';
        if (!last || (last->right < left && !is_aside && line.count < MOST_CELLS)) {
            last = &tokens[line.count++];
            *last = (Token){text, 0, left, left};
        }
        last->right = place;
        last->bytes = (size_t)(g_utf8_next_char(text) - last->start);
    }
    for (size_t i = 0; i < line.count; i++)
        line.figures +=
            is_figure(&tokens[i]) && tokens[i].bytes < 3 + strspn(tokens[i].start, "0123456789.,/+") ? 1 : 0;
    return line;
}

static bool is_data(const TextLine *line) {
    return line->figures >= 2 || (line->figures == 1 && line->count > 1 && is_figure(line->tokens));
}

static const char *next_line(const char *text) {
    text += strcspn(text, "\r\n");
    return text + (*text == '\r' && text[1] == '\n' ? 2 : *text ? 1 : 0);
}

bool spaced_is_likely(const char *text) {
    size_t spaced = 0, marked = 0;
    Token tokens[MOST_CELLS];
    for (const char *at = text; *at && at - text < SAMPLED_BYTES; at = next_line(at)) {
        size_t length = strcspn(at, "\r\n");
        if (strcspn(at, ",;\t\r\n") < length || length > WIDEST) {
            marked++;
            continue;
        }
        TextLine line = line_at(at, tokens);
        spaced += line.figures >= 2 && line.count >= 3 ? 1 : 0;
    }
    return spaced > MAX(marked, 1);
}

/* The column that each place on the screen belongs to. */
typedef struct {
    int column_at[WIDEST];
    int count;
} Ruler;

/* False unless the lines leave blank places between all their cells. Words in the last column may have
 * spaces. */
static bool find_ruler(Ruler *ruler, const TextLine *lines, size_t count) {
    bool filled[WIDEST] = {false};
    for (const TextLine *line = lines; line < lines + count; line++) {
        for (const Token *token = line->tokens; token < line->tokens + line->count; token++) {
            if (token->right >= WIDEST)
                return false;
            memset(filled + token->left, true, (size_t)(token->right - token->left));
        }
    }
    ruler->count = 0;
    for (int place = 0; place < WIDEST; place++) {
        ruler->count += filled[place] && (place == 0 || !filled[place - 1]) ? 1 : 0;
        ruler->column_at[place] = ruler->count - 1;
    }
    size_t headings = 0;
    for (const TextLine *line = lines; line < lines + count; line++) {
        headings = is_data(line) ? headings : MAX(headings, line->count);
        for (size_t i = 1; i < line->count; i++) {
            int column = ruler->column_at[line->tokens[i].left];
            if (column == ruler->column_at[line->tokens[i - 1].left] &&
                (column + 1 < ruler->count || is_figure(&line->tokens[i])))
                return false;
        }
    }
    return headings == (size_t)ruler->count;
}

static void add_line(const Input *input, GArray *rows, const TextLine *line, const Ruler *ruler) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (size_t i = 0; i < line->count; i++) {
        const Token *token = &line->tokens[i];
        size_t column = ruler ? (size_t)ruler->column_at[token->left] : i;
        while (cells->len <= column)
            g_ptr_array_add(cells, "");
        const char *before = cells->pdata[column];
        cells->pdata[column] = arena_printf(input->arena, "%s%s%.*s", before, *before ? " " : "",
                                            (int)token->bytes, token->start);
    }
    rows_add(input, rows, line->number, cells);
}

/* `lines` are a header of `header_count` lines, and its rows of data. */
static void add_block(const Input *input, GArray *rows, const TextLine *lines, size_t header_count,
                      size_t count) {
    Ruler ruler;
    bool lines_up = find_ruler(&ruler, lines, count);
    size_t figures = 0;
    for (size_t i = header_count; i < count; i++)
        figures = MAX(figures, lines[i].figures);
    for (size_t i = 0; i < count; i++) {
        bool is_short = i < header_count ? lines[i].count != lines[0].count
                                         : lines[i].figures < figures && lines[i].count < lines[0].count;
        if (!lines_up && header_count > 0 && is_short)
            problem_error(input->problems, input_place(input, lines[i].number), "cells_do_not_line_up", NULL);
        add_line(input, rows, &lines[i], lines_up ? &ruler : NULL);
    }
}

/* A line of headings, perhaps with one of units under it. */
static size_t header_lines_before(const TextLine *lines, size_t data, size_t from) {
    if (data == from || lines[data - 1].count < 2)
        return 0;
    return data - from > 1 && lines[data - 2].count >= MAX(3, lines[data - 1].count)
               ? 2
               : lines[data - 1].count > 2 || lines[data].count == 2;
}

void spaced_read(const Input *input, const char *text, SheetFill *fill, GArray *rows) {
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(TextLine));
    Token tokens[MOST_CELLS];
    int number = 1;
    for (const char *at = text; *at && !sheet_is_full(fill); at = next_line(at), number++) {
        TextLine line = line_at(at, tokens);
        /* A ruled line holds nothing. */
        if (line.count == 0 || strspn(at, "-=+ ") == strcspn(at, "\r\n"))
            continue;
        line.number = number;
        line.tokens = arena_copy(input->arena, tokens, line.count * sizeof *tokens);
        g_array_append_val(all, line);
        fill->rows++;
        fill->cells += line.count;
    }
    const TextLine *lines = (const TextLine *)(void *)all->data;
    for (size_t from = 0, end = 0; from < all->len; from = end) {
        size_t data = from;
        while (data < all->len && !is_data(&lines[data]))
            data++;
        for (end = data; end < all->len && is_data(&lines[end]);)
            end++;
        size_t top = data - (data < end ? header_lines_before(lines, data, from) : 0);
        for (size_t i = from; i < top; i++)
            add_line(input, rows, &lines[i], NULL);
        add_block(input, rows, lines + top, data - top, end - top);
    }
}
