#include "pipeline/ingest/survey_sheet/survey_sheet.h"

#include "pipeline/ingest/text.h"

#include <string.h>

const char *sheet_cell(const SurveySheet *sheet, size_t row, int column) {
    return row < sheet->sheet.count ? row_cell(&sheet->sheet.rows[row], column) : "";
}

Place sheet_place(const SurveySheet *sheet, size_t row) {
    return (Place){sheet->input->file, sheet->sheet.name,
                   row < sheet->sheet.count ? sheet->sheet.rows[row].line : 0};
}

void sheet_take(SurveySheet *sheet, size_t row, int column) {
    if (!*sheet_cell(sheet, row, column))
        return;
    if (!sheet->taken[row])
        sheet->taken[row] = ARENA_NEW(sheet->input->arena, bool, sheet->sheet.rows[row].count);
    sheet->taken[row][column] = true;
}

void sheet_take_row(SurveySheet *sheet, size_t row, int from, int to) {
    for (int column = from; column < MIN(to, (int)sheet->sheet.rows[row].count); column++)
        sheet_take(sheet, row, column);
}

const char *sheet_free_cell(const SurveySheet *sheet, size_t row, int column) {
    const char *text = sheet_cell(sheet, row, column);
    return *text && sheet->taken[row] && sheet->taken[row][column] ? "" : text;
}

int sheet_next_free(const SurveySheet *sheet, size_t row, int column) {
    for (; row < sheet->sheet.count && column < (int)sheet->sheet.rows[row].count; column++)
        if (*sheet_free_cell(sheet, row, column))
            return column;
    return -1;
}

bool depths_are_bracketed(const char *folded) {
    return *folded == '(' && g_str_has_suffix(folded, ")") && !g_str_has_suffix(folded, "mm)") &&
           strchr(folded, '.') && text_has_one_of(folded, "~|〜|-");
}

bool sheet_is_value(const SurveySheet *sheet, const char *text) {
    if (!*text || known(value_number(text)))
        return *text;
    const char *folded = strlen(text) > 100 ? "" : text_fold(sheet->input->arena, text), *rest = NULL;
    size_t sign = depths_are_bracketed(folded) ? 1 : text_starts_with_one_of(folded, ">|>=|≧|≥|'|約|~|〜");
    if (!known(value_leading_depth(folded + sign, false, &rest)))
        return false;
    return !*rest || !(lexicon_meanings(sheet->lexicon, text, true) ||
                       lexicon_qualifies(sheet->lexicon, text, MEANS_NA));
}

const char *column_letters(Arena *arena, int column) {
    return arena_printf(arena, "%s%c", column >= 26 ? column_letters(arena, column / 26 - 1) : "",
                        'A' + column % 26);
}

/* The meanings of any of a row's cells left of `end`. */
static Meanings headings_before(const SurveySheet *sheet, size_t row, int end) {
    Meanings meanings = 0;
    for (int i = 0; i < end; i++)
        meanings |= lexicon_meanings(sheet->lexicon, sheet_cell(sheet, row, i), true);
    return meanings;
}

/* A laboratory's sheet may have only one or two samples across it. */
static bool has_results_below(const SurveySheet *sheet, size_t row, int start) {
    enum { REACH_ROWS = 4 };
    for (size_t below = row + 1; below <= row + REACH_ROWS; below++)
        if (sheet_is_value(sheet, sheet_cell(sheet, below, start)) &&
            (headings_before(sheet, below, start) & LABORATORY & TABLE_HEADINGS))
            return true;
    return false;
}

/* The meanings of the heading that starts a row, if its values run across from there; `start` is set to the
 * first. */
static Meanings heading_across(const SurveySheet *sheet, size_t row, int *start) {
    const Row *cells = &sheet->sheet.rows[row];
    size_t values = 0;
    int first = sheet_next_free(sheet, row, 0);
    *start = -1;
    for (int i = first + 1; i < (int)cells->count && values < 3; i++) {
        if (!sheet_is_value(sheet, cells->cells[i]))
            continue;
        *start = values++ ? *start : i;
    }
    if (values == 0 || *start > first + 3 || sheet_is_value(sheet, cells->cells[first]))
        return 0;
    Meanings meanings =
        lexicon_sense(sheet->lexicon, cells->cells + first, (size_t)(*start - first)).meanings;
    return values >= 3 || ((meanings & DEPTHS) && has_results_below(sheet, row, *start)) ? meanings : 0;
}

/* A row belongs with the depths across if it has a heading before them and any cell under them. Notes do not.
 */
static bool runs_across(const SurveySheet *sheet, size_t row, int start) {
    int first = sheet_next_free(sheet, row, 0), count = (int)sheet->sheet.rows[row].count;
    if (first >= start || count <= start || sheet_is_value(sheet, sheet_cell(sheet, row, first)))
        return false;
    Meanings meanings = headings_before(sheet, row, start);
    if ((meanings & ABOUT_THE_POINT) && !(meanings & TABLE_HEADINGS & ~DEPTHS))
        return false;
    size_t values = 0;
    for (int i = start; i < count; i++)
        values += sheet_is_value(sheet, sheet_cell(sheet, row, i)) ? 1 : 0;
    return (meanings & ~ONLY(MEANS_IGNORED)) || values >= 3 ||
           (values > 0 && has_results_below(sheet, row, start));
}

/* The new rows bear the line of the depths. */
static void add_transposed(const SurveySheet *sheet, GArray *rows, size_t first, size_t end, int line) {
    size_t width = 0;
    for (size_t row = first; row < end; row++)
        width = MAX(width, sheet->sheet.rows[row].count);
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (int column = 0; column < (int)width; column++) {
        g_ptr_array_set_size(cells, 0);
        for (size_t row = first; row < end; row++)
            g_ptr_array_add(cells, (gpointer)sheet_cell(sheet, row, column));
        if (!rows_add(sheet->input, rows, line, cells))
            return;
    }
}

static bool is_depths_across(const SurveySheet *sheet, size_t row, int *start) {
    return (heading_across(sheet, row, start) & DEPTHS & ~ONLY(MEANS_ELEVATION)) != 0;
}

/* Whether the file ends within the last row of a table that runs across from `first` to its end. */
static bool ends_within_row(const Sheet *sheet, size_t first, size_t depths) {
    const Row *last = &sheet->rows[sheet->count - 1];
    bool cut = sheet->ends_open && (size_t)last->written < sheet->rows[depths].count;
    for (size_t row = first; cut && row < sheet->count - 1; row++)
        cut = sheet->rows[row].written > last->written;
    return cut;
}

static Sheet turned_upright(SurveySheet *sheet) {
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));
    const Row *old = sheet->sheet.rows;
    size_t copied = 0;
    for (size_t row = 0; row < sheet->sheet.count; row++) {
        int start = 0, other = 0;
        if (!is_depths_across(sheet, row, &start))
            continue;
        size_t first = row, end = row + 1;
        while (first > copied && runs_across(sheet, first - 1, start))
            first--;
        const char *heading = sheet_cell(sheet, row, sheet_next_free(sheet, row, 0));
        /* The same heading of depths starts the next table. */
        while (end < sheet->sheet.count && runs_across(sheet, end, start) &&
               !(is_depths_across(sheet, end, &other) &&
                 strcmp(heading, sheet_cell(sheet, end, sheet_next_free(sheet, end, 0))) == 0))
            end++;
        if (end - first < 2)
            continue;
        explain(sheet->input->explainer, sheet_place(sheet, row), "transposed", NULL);
        g_array_append_vals(rows, old + copied, (guint)(first - copied));
        add_transposed(sheet, rows, first, end, old[row].line);
        if (end == sheet->sheet.count && ends_within_row(&sheet->sheet, first, row))
            sheet->cut_line = old[end - 1].line;
        copied = end;
        row = end - 1;
    }
    if (copied < sheet->sheet.count)
        g_array_append_vals(rows, old + copied, (guint)(sheet->sheet.count - copied));
    Sheet upright = sheet->sheet, made = sheet_of_rows(sheet->input, upright.name, rows);
    upright.rows = made.rows;
    upright.count = made.count;
    upright.ends_open = upright.ends_open && copied < sheet->sheet.count;
    return upright;
}

SurveySheet *survey_sheet_new(const Input *input, const Lexicon *lexicon, const Sheet *sheet) {
    SurveySheet *made = ARENA_NEW(input->arena, SurveySheet, 1);
    *made = (SurveySheet){input, lexicon, *sheet, ARENA_NEW(input->arena, bool *, sheet->count), 0};
    made->sheet = turned_upright(made);
    made->taken = ARENA_NEW(input->arena, bool *, made->sheet.count);
    return made;
}
