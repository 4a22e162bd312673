#include "pipeline/ingest/levels.h"

#include "base/number.h"
#include "pipeline/ingest/level_leftovers.h"
#include "pipeline/ingest/table/deep_header.h"

static const double SAME_POINT_M = 0.02;
static const double WIDEST_FLOOR_M = 200.0, NARROWEST_FLOOR_M = 1.0, LARGEST_DROP_MM = 3000.0;

enum { X, Y, LEVEL, DROP };

static const Column COLUMNS[] = {
    [X] = {"x_m", NULL, METRES, -1e6, 1e6},
    [Y] = {"y_m", NULL, METRES, -1e6, 1e6},
    [LEVEL] = {"level_mm", NULL, MILLIMETRES, -4e6, 4e6},
    /* Down is positive, as on a levelling staff. */
    [DROP] = {"settlement_mm", NULL, MILLIMETRES, -1e4, 1e4},
};

static const TableKind KIND = {
    .name = "levels", .columns = COLUMNS, .count = COUNT_OF(COLUMNS), .marks = COLUMN_BIT(X) | COLUMN_BIT(Y)};

typedef struct {
    FloorPoint *points;
    int *lines; /* of each point */
    size_t count;
    Place place; /* of the first header */
    const char *heading;
    bool unit_stated;
    bool upward; /* the last table read has levels, not settlements */
    size_t errors_before;
} Reading;

static int level_column(const Table *table) {
    return table_has(table, LEVEL) || !table_has(table, DROP) ? LEVEL : DROP;
}

bool levels_recognise(const Input *input, const Sheet *sheet) {
    Table table;
    if (!table_find(&table, input, sheet, &KIND))
        return false;
    table_deepen_header(&table);
    return table_has(&table, level_column(&table));
}

static void add_point(Reading *reading, const Table *table, const Row *row, FloorPoint point) {
    Problems *problems = table->input->problems;
    for (size_t i = 0; i < reading->count; i++) {
        if (floor_distance_m(reading->points[i], point) >= SAME_POINT_M)
            continue;
        const char *other = arena_printf(table->input->arena, "%d", reading->lines[i]);
        if (reading->points[i].level_mm == point.level_mm)
            problem_warning(problems, table_place(table, row), "levels_point_repeated", "other", other, NULL);
        else
            problem_error(problems, table_place(table, row), "levels_point_conflict", "other", other, NULL);
        return;
    }
    reading->lines[reading->count] = row->line;
    reading->points[reading->count++] = point;
}

/* Some surveyors write a settlement as a negative number; then none in the column is positive. */
static double upward_sign(const Table *table) {
    for (const Row *row = NULL; level_column(table) == DROP && table_next_row(table, &row);) {
        const char *rest = NULL;
        if (value_leading_number(table_folded(table, row, DROP), table->sheet->decimal_comma, &rest) > 0.0)
            return -1.0;
    }
    return 1.0;
}

static void read_table(Reading *reading, const Table *table) {
    int column = level_column(table);
    double sign = upward_sign(table);
    reading->upward = column == LEVEL;
    if (!reading->heading) {
        reading->place = table_place(table, table->header);
        reading->heading = table_heading(table, table->index[column]);
        reading->unit_stated = !known(table_largest_bare_number(table, column));
    }
    for (const Row *row = NULL; reading->count <= FLOOR_MAX_POINTS && table_next_row(table, &row);) {
        FloorPoint point = {table_required_number(table, row, X), table_required_number(table, row, Y),
                            sign * table_number(table, row, column)};
        if (!known(point.x_m) || !known(point.y_m))
            continue;
        if (known(point.level_mm))
            add_point(reading, table, row, point);
        else if (value_is_missing(table_folded(table, row, column)))
            problem_warning(table->input->problems, table_place(table, row), "levels_point_blank", NULL);
    }
}

/* No instrument resolves a floor finer than half a millimetre. */
static bool looks_like_metres(const Floor *floor, double drop_mm) {
    for (size_t i = 0; drop_mm > 0.0 && drop_mm < 1.0 && i < floor->count; i++)
        if (fabs(remainder(floor->points[i].level_mm, 0.5)) > 1e-6)
            return true;
    return false;
}

static bool check_floor(const Input *input, const Reading *reading, const Floor *floor) {
    Problems *problems = input->problems;
    Arena *arena = input->arena;
    Place place = reading->place;
    if (floor->count < 3)
        return problem_error(problems, place, "levels_too_few", "count",
                             arena_printf(arena, "%zu", floor->count), NULL);
    if (floor->count > FLOOR_MAX_POINTS)
        return problem_error(problems, place, "levels_too_many", "max", number_short(arena, FLOOR_MAX_POINTS),
                             NULL);
    FloorExtent extent = floor_extent(floor, 0.0);
    double size_m = fmax(extent.x_m.high - extent.x_m.low, extent.y_m.high - extent.y_m.low);
    double drop_mm = extent.level_mm.high - extent.level_mm.low;
    if (size_m > WIDEST_FLOOR_M || size_m < NARROWEST_FLOOR_M)
        return problem_error(problems, place, "levels_floor_size", "size", number_short(arena, size_m), NULL);
    if (floor_is_one_line(floor))
        return problem_error(problems, place, "levels_one_line", NULL);
    if (looks_like_metres(floor, drop_mm))
        return problem_error(problems, place, "levels_look_like_metres", "column", reading->heading, "drop",
                             number_short(arena, drop_mm), NULL);
    if (drop_mm > LARGEST_DROP_MM)
        return problem_error(problems, place, "levels_drop_too_large", "drop", number_grouped(arena, drop_mm),
                             NULL);
    if (!reading->unit_stated)
        problem_warning(problems, place, "levels_unit_assumed", "column", reading->heading, NULL);
    return true;
}

/* A note such as 単位：cm gives the unit of levels whose heading has none. */
static void take_unit_from_notes(Table *table) {
    int column = level_column(table);
    for (const Row *row = table->sheet->rows;
         !*table->unit[column] && row < table->sheet->rows + table->sheet->count; row++)
        if (row < table->first || row >= table->end) {
            const char *unit =
                unit_in_note(table->input->arena, row_joined(row, table->input->arena), MILLIMETRES);
            /* Metres are more likely those of x and y. */
            table->unit[column] = unit_factor(MILLIMETRES, unit) < 1000.0 ? unit : "";
        }
}

static void read_sheet(Reading *reading, const Input *input, const Sheet *sheet) {
    Table next;
    bool *read = ARENA_NEW(input->arena, bool, sheet->count + 1),
         found = table_find(&next, input, sheet, &KIND);
    if ((sheet->name && table_ignores(&next, sheet->name)) || (sheet->hidden && !found) ||
        (found && !table_is_shown(&next))) {
        explain(input->explainer, (Place){input->file, sheet->name, 0}, "levels_sheet_unused", NULL);
        return;
    }
    for (; found && reading->count <= FLOOR_MAX_POINTS; found = table_find_next(&next)) {
        Table table = next;
        table_deepen_header(&table);
        if (!table_has(&table, level_column(&table)) || !table_check(&table))
            continue;
        take_unit_from_notes(&table);
        read_table(reading, &table);
        level_table_account(&table, level_column(&table), read);
    }
    if (reading->count <= FLOOR_MAX_POINTS && input->problems->errors == reading->errors_before)
        level_sheet_account(&next, read, reading->upward);
}

bool levels_read(const Input *input, const Book *book, Floor *floor) {
    FloorPoint points[FLOOR_MAX_POINTS + 1];
    int lines[FLOOR_MAX_POINTS + 1];
    Reading reading = {.points = points, .lines = lines, .errors_before = input->problems->errors};
    for (size_t i = 0; i < book->count; i++)
        read_sheet(&reading, input, &book->sheets[i]);
    if (input->problems->errors > reading.errors_before)
        return false;
    if (!reading.heading)
        return problem_error(input->problems, input_place(input, 1), "levels_no_table", NULL);
    *floor = (Floor){arena_copy(input->arena, points, reading.count * sizeof *points), reading.count};
    return check_floor(input, &reading, floor);
}
