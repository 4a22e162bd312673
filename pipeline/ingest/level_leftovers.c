#include "pipeline/ingest/level_leftovers.h"

#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#define DOWN_IS_POSITIVE                                                                                     \
    "下向きを正|下向きが正|下がりを正|下がりが正|沈下を正|沈下が正|下を正|下が正|下方を正|下向きをプラス|下がりをプラス|沈下をプラス|沈下がプラス|下がりがプラス|大きいほど低い|downispositive|positivedown|downwardpositive"
#define TOTALS "合計|小計|計|平均|最大|最小|最高|最低|total|sum|average|mean|max|min"

static bool is_number(const Table *table, const char *cell) {
    const char *rest = NULL;
    double value =
        value_leading_number(text_fold(table->input->arena, cell), table->sheet->decimal_comma, &rest);
    return known(value) && (!*rest || known(unit_factor(MILLIMETRES, rest)));
}

/* One that only counts the rows does not. */
static bool holds_measurements(const Table *table, int index) {
    size_t rows = 0, numbers = 0, in_step = 0;
    double previous = NAN;
    for (const Row *row = NULL; table_next_row(table, &row); rows++) {
        double value = value_number(row_cell(row, index));
        numbers += is_number(table, row_cell(row, index)) ? 1 : 0;
        in_step += value == previous + 1.0 ? 1 : 0;
        previous = value;
    }
    return numbers > 0 && 2 * numbers >= rows && in_step + 1 < rows;
}

void level_table_account(const Table *table, int level_column, bool *read) {
    const Sheet *sheet = table->sheet;
    int width = table_width(table);
    for (const Row *row = table->first; row > sheet->rows && row[-1].line >= table->header->line; row--)
        read[row - 1 - sheet->rows] = true;
    for (const Row *row = NULL; table_next_row(table, &row);) {
        read[row - sheet->rows] = true;
        width = MAX(width, (int)row->count);
    }
    Place place = table_place(table, table->header);
    for (int i = 0; i < width; i++) {
        int column = table_column_at(table, i);
        const char *heading = *table_heading(table, i) ? table_full_heading(table, i)
                                                       : arena_printf(table->input->arena, "#%d", i + 1);
        bool used = column != NO_COLUMN && column <= level_column;
        if (used)
            table_warn_of_unread_heading(table, column, table->input->problems);
        else if (column == NO_COLUMN && !table_ignores(table, heading) && holds_measurements(table, i))
            problem_warning(table->input->problems, place, "levels_column_unknown", "column", heading, NULL);
        if (used || *table_heading(table, i))
            explain(table->input->explainer, place, used ? "list_column" : "levels_column_unused", "heading",
                    heading, "meaning", used ? table->kind->columns[column].id : "", NULL);
    }
}

/* A survey may share the file, and has its own reader. */
static bool has_depth_heading(const Table *table, const Row *row) {
    const char *depths = vocabulary_find(table->input->vocabulary, "survey", "depth_m")->names;
    for (size_t i = 0; i < row->count; i++)
        if (row->cells[i][0] && row->cells[i][1] &&
            text_is_one_of(heading_of(table->input->arena, row->cells[i]).key, depths))
            return true;
    return false;
}

void level_sheet_account(const Table *table, const bool *read, bool upward) {
    enum { NUMBERS_OF_A_POINT = 3, MOST_NOTES = 200 };
    const Input *input = table->input;
    bool told = false;
    for (size_t i = 0, notes = 0; i < table->sheet->count && notes < MOST_NOTES; i++) {
        const Row *row = &table->sheet->rows[i];
        if (read[i])
            continue;
        if (has_depth_heading(table, row))
            return;
        notes++;
        size_t numbers = 0;
        for (size_t j = 0; j < row->count; j++)
            numbers += is_number(table, row->cells[j]) ? 1 : 0;
        const char *text = row_joined(row, input->arena), *folded = text_fold(input->arena, text);
        if (numbers >= NUMBERS_OF_A_POINT && !told && !text_starts_with_one_of(folded, TOTALS)) {
            problem_warning(input->problems, table_place(table, row), "levels_row_unused", "text", text,
                            NULL);
            told = true;
        }
        if (upward && text_has_one_of(folded, DOWN_IS_POSITIVE) && !table_ignores(table, text))
            problem_error(input->problems, table_place(table, row), "levels_sign_in_note", "text", text,
                          NULL);
        explain(input->explainer, table_place(table, row), "list_note", "text", text, NULL);
    }
}
