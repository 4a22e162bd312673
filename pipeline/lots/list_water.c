#include "pipeline/lots/list_water.h"

#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_fill.h"

#include <string.h>

bool list_text_gives_water(const Table *table, const char *text) {
    Input quiet = *table->input;
    Problems found = {.arena = quiet.arena, .limit = 1};
    quiet.problems = &found;
    if (!list_speaks_of_water(&quiet, text) || table_ignores(table, text))
        return false;
    WaterContext context = {&quiet, input_place(&quiet, 0), "", table->sheet->decimal_comma, NO_ELEVATION};
    return known(water_in_remark(&context, text)) || found.errors > 0;
}

static void warn_of_remarks(const ListTable *list, const Row *row) {
    const Table *table = &list->table;
    for (const int *index = list->passed_on; *index != NO_COLUMN; index++)
        if (!list->water[*index] && list_text_gives_water(table, row_cell(row, *index)) &&
            !table_ignores(table, table_heading(table, *index)))
            problem_warning(table->input->problems, table_place(table, row), "list_water_in_note", "text",
                            row_cell(row, *index), NULL);
}

double list_water_depth_m(const ListTable *list, const Row *row) {
    const Table *table = &list->table;
    Input input = *table->input;
    Problems found = {.arena = input.arena};
    input.problems = &found;
    WaterContext context = {&input, table_place(table, row), "", table->sheet->decimal_comma,
                            list_level_in(table, row, LIST_GROUND_LEVEL)};
    double depth_m = NAN;
    for (int i = 0; i < MIN(table_width(table), (int)row->count); i++) {
        context.unit = list->water[i];
        if (context.unit && *row->cells[i])
            depth_m = fmin(depth_m, round_mm(water_in_cell(&context, row->cells[i])));
    }
    /* An elevation beside a depth is the same level again. */
    for (size_t i = 0; i < found.count; i++)
        if (strcmp(found.items[i].code, "water_is_elevation") != 0)
            problems_add(table->input->problems, found.items[i]);
        else if (!known(depth_m))
            problem_error(table->input->problems, context.place, "list_water_is_elevation", "value",
                          found.items[i].pairs[1], NULL);
    warn_of_remarks(list, row);
    if (depth_m < 0.0)
        problem_warning(table->input->problems, context.place, "water_at_surface", NULL);
    return depth_m < 0.0 ? 0.0 : depth_m;
}
