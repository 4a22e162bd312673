#include "pipeline/lots/list_fill.h"

#include "base/number.h"
#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/table/quantity.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

/* Levels are rounded to 10 cm as often as not. */
static const double ROUNDING_M = 0.101;

Elevation list_level_in(const Table *table, const Row *row, int column) {
    const char *text = table_folded(table, row, column), *rest = NULL;
    if (!*text)
        return NO_ELEVATION;
    text += text_starts_with_one_of(text, "fh|gh|fh=|gh=");
    size_t length = 0, unused = 0;
    const char *datum = elevation_datum(text, &length);
    Heading heading = heading_of(table->input->arena, table_full_heading(table, table->index[column]));
    datum = datum ? datum : elevation_datum(heading.aside, &unused);
    double height_m = value_leading_number(text + length, table->sheet->decimal_comma, &rest);
    bool in_metres = (!*rest || strcmp(rest, "m") == 0) && !text_has_one_of(heading.aside, "cm|mm");
    return in_metres ? (Elevation){height_m, datum ? datum : ""} : NO_ELEVATION;
}

/* 0.5, 盛0.5 or 切土0.3. GL+0.5 is half a metre of fill, not a depth. */
static double stated_fill_m(const Table *table, const Row *row) {
    const char *text = table_folded(table, row, LIST_FILL);
    size_t cut = text_starts_with_one_of(text, "切|切土"),
           word = cut + text_starts_with_one_of(text, "盛|盛土");
    if (word == 0 || !g_ascii_isdigit(text[word])) {
        double fill_m = table_number(table, row, LIST_FILL);
        return text_starts_with_one_of(text, "gl+|gl-") ? -fill_m : fill_m;
    }
    Quantity quantity = {table->input,
                         table_place(table, row),
                         &table->kind->columns[LIST_FILL],
                         table_heading(table, table->index[LIST_FILL]),
                         table->unit[LIST_FILL],
                         table->sheet->decimal_comma};
    return (cut ? -1.0 : 1.0) * quantity_read(&quantity, text + word);
}

static double fill_by_levels_m(const Table *table, const Row *row) {
    double fill_m = elevation_depth_m(list_level_in(table, row, LIST_PLANNED_LEVEL),
                                      list_level_in(table, row, LIST_GROUND_LEVEL));
    return fabs(fill_m) <= table->kind->columns[LIST_FILL].max ? fill_m : NAN;
}

static bool plans_fill(const Table *table, const char *text) {
    const char *key = *text ? heading_key(table->input->arena, text) : "";
    return *key &&
           text_has_one_of(key, vocabulary_find(table->input->vocabulary, "lots_hint", "fill_m")->names) &&
           (strpbrk(key, "123456789") || text_has_one_of(key, "予定|計画|あり|有|する|要")) &&
           !text_has_one_of(key, "なし|無し|不要|規制") && !table_ignores(table, text);
}

static void warn_of_remarks(const ListTable *list, const Row *row) {
    const Table *table = &list->table;
    for (const int *index = list->passed_on; *index != NO_COLUMN; index++)
        if (list->resembles[*index] != LIST_FILL && table_column_at(table, *index) == NO_COLUMN &&
            plans_fill(table, row_cell(row, *index)) && !table_ignores(table, table_heading(table, *index)))
            problem_warning(table->input->problems, table_place(table, row), "list_fill_in_note", "text",
                            row_cell(row, *index), NULL);
}

double list_fill_m(const ListTable *list, const Row *row) {
    const Table *table = &list->table;
    Arena *arena = table->input->arena;
    double stated_m = stated_fill_m(table, row), by_levels_m = fill_by_levels_m(table, row);
    double fill_m = known_or(stated_m, by_levels_m);
    if (fabs(stated_m - by_levels_m) > ROUNDING_M)
        problem_warning(table->input->problems, table_place(table, row), "fill_disagrees", "fill",
                        number_short(arena, stated_m), "difference",
                        number_short(arena, round_mm(by_levels_m)), NULL);
    if (!known(fill_m) && !value_is_missing(table_folded(table, row, LIST_PLANNED_LEVEL)))
        problem_warning(table->input->problems, table_place(table, row), "planned_level_unused", "value",
                        table_text(table, row, LIST_PLANNED_LEVEL), NULL);
    if (!known(fill_m) || fill_m == 0.0)
        warn_of_remarks(list, row);
    return round_mm(known_or(fill_m, 0.0));
}

void list_note_fill(ListTable *list, const Row *row, const char *text) {
    const Table *table = &list->table;
    if (!table_has(table, LIST_FILL) && !table_has(table, LIST_PLANNED_LEVEL) && plans_fill(table, text))
        problem_warning(&list->doubts, table_place(table, row), "list_fill_in_note", "text", text, NULL);
}
