/* A table's cells as text, numbers and answers, and what is wrong with them. */
#include "pipeline/ingest/table/table.h"

#include "pipeline/ingest/table/quantity.h"
#include "pipeline/ingest/text.h"

#include <string.h>

Place table_place(const Table *table, const Row *row) {
    return (Place){table->input->file, table->sheet->name, row ? row->line : 0};
}

const char *table_heading(const Table *table, int index) {
    const char *upper = row_cell(table->header, index);
    return *upper || !table->second_header ? upper : row_cell(table->second_header, index);
}

int table_column_at(const Table *table, int index) {
    for (int i = 0; i < (int)table->kind->count; i++)
        if (table->index[i] == index)
            return i;
    return NO_COLUMN;
}

static const char *name_of(const Table *table, int column) {
    return table_has(table, column) ? table_heading(table, table->index[column])
                                    : table->kind->columns[column].id;
}

static void replace_dittos(const Table *table) {
    for (const Row *row = NULL, *above = NULL; table_next_row(table, &row); above = row)
        for (size_t i = 0; above && i < row->count; i++)
            if (text_is_ditto(row->cells[i]))
                row->cells[i] = row_cell(above, (int)i);
}

bool table_check(const Table *table) {
    Problems *problems = table->input->problems;
    size_t errors = problems->errors;
    Place place = table_place(table, table->header);
    if (table->repeated != NO_COLUMN)
        problem_error(problems, place, "column_repeated", "column", name_of(table, table->repeated), NULL);
    for (int i = 0; i < (int)table->kind->count; i++) {
        const Column *column = &table->kind->columns[i];
        if (!table_has(table, i) && (table->kind->required & COLUMN_BIT(i)))
            problem_error(problems, place, "column_missing", "column",
                          column_title(table->input->arena, column), NULL);
        if (*table->unit[i] && !known(unit_factor(column->units, table->unit[i])))
            quantity_refuse_unit(
                &(Quantity){table->input, place, column, name_of(table, i), table->unit[i], false});
    }
    replace_dittos(table);
    return problems->errors == errors;
}

bool table_read(Table *table, const Input *input, const TableKind *kind) {
    Book book;
    if (!book_read(input, &book))
        return false;
    const Sheet *chosen = NULL;
    Table found = {.kind = kind};
    for (size_t i = 0; i < book.count; i++) {
        const Sheet *sheet = &book.sheets[i];
        if (!table_find(&found, input, sheet, kind) || !table_is_shown(&found))
            continue;
        if (chosen)
            return problem_error(input->problems, table_place(&found, found.header), "table_on_two_sheets",
                                 "other", chosen->name, NULL);
        chosen = sheet;
        *table = found;
    }
    if (!chosen)
        return problem_error(input->problems, input_place(input, 1), "column_missing", "column",
                             column_title(input->arena, &found.kind->columns[0]), NULL);
    return table_check(table);
}

bool table_is_shown(const Table *table) {
    if (table->sheet->hidden)
        problem_warning(table->input->problems, table_place(table, NULL), "sheet_hidden", NULL);
    return !table->sheet->hidden;
}

const char *table_text(const Table *table, const Row *row, int column) {
    return row_cell(row, table->index[column]);
}

const char *table_folded(const Table *table, const Row *row, int column) {
    const char *text = table_text(table, row, column);
    return *text ? text_fold(table->input->arena, text) : "";
}

bool table_refuse(const Table *table, const Row *row, int column, const char *code) {
    return problem_error(table->input->problems, table_place(table, row), code, "column",
                         name_of(table, column), "value", table_text(table, row, column), NULL);
}

double table_number(const Table *table, const Row *row, int column) {
    Quantity quantity = {table->input,           table_place(table, row), &table->kind->columns[column],
                         name_of(table, column), table->unit[column],     table->sheet->decimal_comma};
    return quantity_read(&quantity, table_text(table, row, column));
}

double table_required_number(const Table *table, const Row *row, int column) {
    if (value_is_missing(table_folded(table, row, column)))
        table_refuse(table, row, column, "value_missing");
    return table_number(table, row, column);
}

double table_largest_bare_number(const Table *table, int column) {
    double largest = NAN;
    for (const Row *row = NULL; !*table->unit[column] && table_next_row(table, &row);) {
        const char *rest = NULL;
        double value = quantity_leading(&table->kind->columns[column], table_folded(table, row, column),
                                        table->sheet->decimal_comma, &rest);
        largest = *rest ? largest : fmax(largest, value);
    }
    return largest;
}

void table_warn_if_shifted(const Table *table, const Row *row) {
    if ((int)row->count > table_width(table))
        problem_warning(table->input->problems, table_place(table, row), "cells_beyond_header", "value",
                        row->cells[row->count - 1], NULL);
}

Answer table_answer(const Table *table, const Row *row, int column) {
    const char *text = table_folded(table, row, column);
    Answer answer = value_answer(text);
    if (answer == ANSWER_UNKNOWN && !value_is_missing(text))
        table_refuse(table, row, column, "not_yes_or_no");
    return answer;
}
