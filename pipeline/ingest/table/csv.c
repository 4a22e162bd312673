/* CSV with commas, tabs or semicolons and any line end. Cells are cut out of the decoded text in place. */
#include "pipeline/ingest/table/book.h"

#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/table/spaced.h"
#include "pipeline/ingest/text.h"

#include <string.h>

typedef struct {
    char *at;
    char delimiter;
    int line;
} Cursor;

/* The mark that splits the most lines: a comma in a title or a semicolon in one cell does not decide. A tie
 * goes to the rarer mark, since a file with semicolons may have decimal commas on every line. */
static char delimiter_of(const char *text) {
    static const char MARKS[] = "\t;,";
    size_t lines[3] = {0, 0, 0};
    bool seen[3] = {false, false, false}, quoted = false;
    for (size_t i = 0; text[i] && i < 65536; i++) {
        const char *mark = strchr(MARKS, text[i]);
        if (text[i] == '"')
            quoted = !quoted;
        else if (text[i] == '\n' || text[i] == '\r')
            seen[0] = seen[1] = seen[2] = quoted = false;
        else if (mark && !quoted && !seen[mark - MARKS]) {
            seen[mark - MARKS] = true;
            lines[mark - MARKS]++;
        }
    }
    size_t best = 2;
    for (size_t i = 2; i-- > 0;)
        best = lines[i] > 0 && lines[i] >= lines[best] ? i : best;
    return MARKS[best];
}

/* Whether "1,250" is one and a quarter: some number can only be read so, and none has a decimal point. */
static bool has_decimal_commas(const char *text) {
    bool certain = false;
    for (const char *mark = text; *mark && (mark = strpbrk(mark + 1, ".,"));) {
        if (!g_ascii_isdigit(mark[-1]) || !g_ascii_isdigit(mark[1]))
            continue;
        /* 2026.4.1 is a date. */
        const char *end = mark + 1 + strspn(mark + 1, "0123456789");
        if (*mark == '.' && *end != '.')
            return false;
        bool zero = mark[-1] == '0' && (mark - 1 == text || !g_ascii_isdigit(mark[-2]));
        certain = certain || (*mark == ',' && (zero || end - mark != 4));
        mark = *mark == '.' ? end : mark;
    }
    return certain;
}

/* Moves past a line end of any kind. */
static void end_line(Cursor *cursor, char mark) {
    cursor->at += mark == '\r' && cursor->at[1] == '\n' ? 2 : 1;
    cursor->line++;
}

/* Copies a quoted cell's text down to `out`, and returns where it ends; NULL if the quote never closes. */
static char *unquote(Cursor *cursor, char *out) {
    for (cursor->at++; *cursor->at;) {
        char next = *cursor->at;
        if (next == '\r' || next == '\n') {
            end_line(cursor, next);
            *out++ = '\n';
            continue;
        }
        cursor->at++;
        if (next == '"' && *cursor->at != '"')
            return out;
        cursor->at += next == '"' ? 1 : 0;
        *out++ = next;
    }
    return NULL;
}

/* Excel users write ="001" to keep the zeros. */
static char *without_formula(char *cell) {
    size_t length = strlen(cell);
    if (length < 3 || !g_str_has_prefix(cell, "=\"") || strchr(cell + 2, '"') != cell + length - 1)
        return cell;
    cell[length - 1] = '\0';
    return cell + 2;
}

/* Reads one row. False when a quote is unbalanced: it would swallow the rows after it. */
static bool read_row(Cursor *cursor, GPtrArray *cells) {
    const char stops[] = {cursor->delimiter, '\r', '\n', '\0'};
    g_ptr_array_set_size(cells, 0);
    for (char stop = cursor->delimiter; stop == cursor->delimiter;) {
        int line = cursor->line;
        cursor->at += strspn(cursor->at, " ");
        char *cell = cursor->at;
        /* Two " typed for 〃 would enclose the row between them. */
        bool ditto = cell[0] == '"' && cell[1] && strchr(stops, cell[1]) &&
                     memchr(cell + 2, cursor->delimiter, strcspn(cell + 2, "\""));
        char *out = *cell == '"' ? unquote(cursor, cell) : cell;
        size_t rest = strcspn(cursor->at, stops);
        if (!out || (cursor->line > line && (ditto || rest > strspn(cursor->at, " "))))
            return false;
        memmove(out, cursor->at, rest);
        cursor->at += rest;
        stop = *cursor->at;
        if (stop == '\r' || stop == '\n')
            end_line(cursor, stop);
        else if (stop)
            cursor->at++;
        out[rest] = '\0';
        if (cells->len < MAX_COLUMNS || (*cell && cells->len == MAX_COLUMNS))
            g_ptr_array_add(cells, without_formula(text_trim(cell)));
    }
    return true;
}

/* The rest of a sheet that is cut short is only counted. */
static bool count_rest(const Input *input, Cursor cursor, size_t rows) {
    while (*cursor.at) {
        size_t length = strcspn(cursor.at, "\r\n");
        if (strspn(cursor.at, ",;\t ") < length && ++rows > MAX_ROWS)
            return book_refuse_size(input, cursor.line);
        cursor.at += length;
        if (*cursor.at)
            end_line(&cursor, *cursor.at);
    }
    return true;
}

static bool read_rows(const Input *input, Cursor cursor, SheetFill *fill, GArray *rows, bool *last_is_kept) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    const char delimiter[] = {cursor.delimiter, '\0'};
    while (*cursor.at && !sheet_is_full(fill)) {
        int line = cursor.line;
        /* A spreadsheet may save a million rows of commas. */
        char *end = cursor.at + strspn(cursor.at, delimiter);
        if (*end == '\r' || *end == '\n') {
            cursor.at = end;
            end_line(&cursor, *end);
            continue;
        }
        if (!read_row(&cursor, cells))
            return problem_error(input->problems, input_place(input, line), "quote_unclosed", NULL);
        if (!rows_add(input, rows, line, cells))
            return false;
        *last_is_kept = !*cursor.at && rows->len > fill->rows;
        if (rows->len > fill->rows)
            fill->cells += g_array_index(rows, Row, fill->rows++).count;
    }
    return count_rest(input, cursor, rows->len);
}

bool csv_read(const Input *input, SheetFill fill, Book *book) {
    char *text = text_decode(input);
    if (!text)
        return false;
    Cursor cursor = {text, delimiter_of(text), 1};
    bool decimal_comma = cursor.delimiter != ',' && has_decimal_commas(text), good = true,
         last_is_kept = false;
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));
    bool unended = *text && !strchr("\r\n", text[strlen(text) - 1]);
    if (spaced_is_likely(text))
        spaced_read(input, text, &fill, rows);
    else
        good = read_rows(input, cursor, &fill, rows, &last_is_kept);
    Sheet *sheet = ARENA_NEW(input->arena, Sheet, 1);
    *sheet = sheet_of_rows(input, NULL, rows);
    sheet->decimal_comma = decimal_comma;
    sheet->ends_open = unended && last_is_kept;
    sheet->cut_short = sheet_is_full(&fill);
    *book = (Book){sheet, 1};
    return good;
}
