#include "pipeline/job/chart_tables.h"

#include "pipeline/ingest/table/table.h"
#include "pipeline/ingest/text.h"

static void add_point(Curve *curve, const Table *table, const Row *row, int x_column, int y_column) {
    double x = table_required_number(table, row, x_column), y = table_required_number(table, row, y_column);
    if (curve->count == CURVE_MAX_POINTS || (curve->count > 0 && x <= curve->x[curve->count - 1])) {
        table_refuse(table, row, x_column, "curve_order");
        return;
    }
    curve->x[curve->count] = x;
    curve->y[curve->count++] = y;
}

static void require_points(const Curve *curves, size_t count, const Table *table) {
    bool enough = true;
    for (size_t i = 0; i < count; i++)
        enough = enough && curves[i].count >= 2;
    if (!enough)
        problem_error(table->input->problems, table_place(table, table->header), "curve_short", NULL);
}

void charts_read_strain(Rules *rules, const Input *input) {
    static const Column COLUMNS[] = {{"l", "l", NULL, 0, 5},
                                     {"na_8_4", "na84", NULL, 0, 100},
                                     {"na_4_2", "na42", NULL, 0, 100},
                                     {"na_2_1", "na21", NULL, 0, 100},
                                     {"na_1_05", "na105", NULL, 0, 100}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(0),
                                   .required = COLUMN_BIT(COUNT_OF(COLUMNS)) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    for (const Row *row = NULL; table_next_row(&table, &row);)
        for (int step = 0; step < STRAIN_STEPS; step++)
            add_point(&rules->strain_na[step], &table, row, 0, 1 + step);
    require_points(rules->strain_na, STRAIN_STEPS, &table);
}

void charts_read_surface(Rules *rules, const Input *input) {
    enum { CURVE, H1, H2 };
    static const Column COLUMNS[] = {
        {"curve", "curve", NULL, 0, 0}, {"h1_m", "h1", METRES, 0, 20}, {"h2_m", "h2", METRES, 0, 20}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(CURVE),
                                   .required = COLUMN_BIT(COUNT_OF(COLUMNS)) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    /* Every curve starts at the origin. */
    for (size_t i = 0; i < SURFACE_CURVE_COUNT; i++)
        rules->surface_h1_m[i] = (Curve){.count = 1};
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        int curve = text_choice(table_folded(&table, row, CURVE), "200gal|300gal|400_500gal");
        if (curve < 0)
            table_refuse(&table, row, CURVE, "curve_unknown");
        else
            add_point(&rules->surface_h1_m[curve], &table, row, H2, H1);
    }
    require_points(rules->surface_h1_m, SURFACE_CURVE_COUNT, &table);
}
