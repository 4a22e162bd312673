#include "pipeline/ingest/survey_sheet/log_rows.h"

#include "base/number.h"

static const double ROUNDING_M = 0.021, LONGEST_TEST_M = 1.0, USUAL_TEST_M = 0.65, HALF_TEST_M = 0.15;

/* Spans that are short and leave ground between them are tests, as 1.15～1.45 is. Any others are layers. */
static bool spans_are_tests(const RowDepths *depths, size_t count) {
    double longest_m = 0.0;
    bool gaps = false;
    for (size_t i = 0; i < count; i++) {
        longest_m = fmax(longest_m, depths[i].to_m - depths[i].from_m);
        gaps = gaps || depths[i].from_m > (i ? depths[i - 1].to_m : 0.0) + ROUNDING_M;
    }
    return gaps && longest_m <= (count > 1 ? LONGEST_TEST_M : USUAL_TEST_M);
}

/* A printed log has 層厚 and 深度 side by side, and that depth is the sum of the thicknesses. */
static bool depths_are_bottoms(const RowDepths *depths, size_t count) {
    size_t both = 0, agreeing = 0;
    double bottom_m = 0.0;
    for (size_t i = 0; i < count; i++) {
        if (!known(depths[i].thickness_m))
            continue;
        both += known(depths[i].depth_m) ? 1 : 0;
        bool agrees = fabs(bottom_m + depths[i].thickness_m - depths[i].depth_m) <= ROUNDING_M;
        agreeing += agrees ? 1 : 0;
        bottom_m += depths[i].thickness_m;
    }
    return 2 * agreeing > both ||
           (agreeing > 0 && both > 0 && fabs(depths[0].thickness_m - depths[0].depth_m) <= ROUNDING_M &&
            count > 1 && fabs(depths[1].depth_m - depths[0].depth_m - depths[1].thickness_m) <= ROUNDING_M);
}

/* A top and a bottom in columns of their own are a range, where the part has no other depth. */
static void take_as_ranges(RowDepths *depths, size_t count) {
    for (RowDepths *row = depths; row < depths + count; row++) {
        if (!known(row->top_m + row->bottom_m))
            continue;
        *row = (RowDepths){NAN, row->top_m, row->bottom_m, NAN, NAN, NAN};
    }
}

static void add_bottoms_by_thickness(LogRow *rows, const RowDepths *depths, size_t count) {
    bool as_bottoms = depths_are_bottoms(depths, count);
    double bottom_m = 0.0;
    for (size_t i = 0; i < count; i++) {
        if (!known(depths[i].thickness_m) || known(rows[i].bottom_m))
            continue;
        bottom_m = round_mm(known_or(rows[i].top_m, bottom_m) + depths[i].thickness_m);
        if (as_bottoms && fabs(bottom_m - rows[i].depth_m) > ROUNDING_M)
            problem_error(rows[i].row->sheet->input->problems, row_place(rows[i].row), "thickness_disagrees",
                          "depth", number_short(rows[i].row->sheet->input->arena, rows[i].depth_m), "sum",
                          number_short(rows[i].row->sheet->input->arena, bottom_m), NULL);
        rows[i].bottom_m = bottom_m = as_bottoms ? known_or(rows[i].depth_m, bottom_m) : bottom_m;
        rows[i].depth_m = as_bottoms ? NAN : rows[i].depth_m;
    }
}

/* In a table of layers a single depth is the bottom, or the top where the first is 0. */
static void take_as_layers(LogRow *rows, size_t count) {
    bool tops = known_or(rows[0].depth_m, rows[0].top_m) == 0.0;
    for (size_t i = 0; i < count; i++) {
        if (known(rows[i].bottom_m))
            continue;
        if (tops || known(rows[i].top_m))
            rows[i].bottom_m = i + 1 < count ? known_or(rows[i + 1].top_m, rows[i + 1].depth_m) : INFINITY;
        else
            rows[i].bottom_m = rows[i].depth_m;
        rows[i].depth_m = NAN;
    }
}

LogRow *log_rows_of(const Part *part, Elevation collar) {
    Arena *arena = part->sheet->input->arena;
    size_t count = part->rows->len;
    RowDepths *depths = ARENA_NEW(arena, RowDepths, count);
    LogRow *rows = ARENA_NEW(arena, LogRow, count);
    for (size_t i = 0; i < count; i++) {
        depths[i] = row_depths(part_row(part, i), collar);
        row_require_depth(part_row(part, i), depths[i]);
    }
    if (!part_has(part, ONLY(MEANS_DEPTH)))
        take_as_ranges(depths, count);
    bool beside_layers = part_has(part, ONLY(MEANS_DEPTH)) && part_has(part, ONLY(MEANS_BOTTOM));
    bool tests = part->kind == PART_SAMPLES || beside_layers ||
                 (part->kind == PART_TESTS && spans_are_tests(depths, count));
    bool only_starts = part->kind != PART_LAYERS && (part->set->meanings & DEPTHS) == ONLY(MEANS_TOP) &&
                       depths[0].top_m != 0.0;
    for (size_t i = 0; i < count; i++) {
        RowDepths row = depths[i];
        rows[i] = (LogRow){part_row(part, i), row.depth_m, row.top_m, row.bottom_m};
        if (known(row.to_m) && tests)
            rows[i].depth_m = round_mm((row.from_m + row.to_m) / 2.0);
        else if (known(row.to_m))
            rows[i] = (LogRow){rows[i].row, NAN, row.from_m, row.to_m};
        else if (only_starts)
            rows[i] = (LogRow){rows[i].row, round_mm(row.top_m + HALF_TEST_M), NAN, NAN};
    }
    add_bottoms_by_thickness(rows, depths, count);
    if (part->kind == PART_LAYERS || ((part->set->meanings & DEPTHS) == ONLY(MEANS_TOP) && !only_starts))
        take_as_layers(rows, count);
    return rows;
}

bool log_rows_are_two_lists(const LogRow *rows, size_t count) {
    size_t both = 0, within = 0, tests_alone = 0;
    double top_m = 0.0, bottom_m = 0.0;
    for (const LogRow *row = rows; row < rows + count; row++) {
        if (!known(row->bottom_m) && *row_text(row->row, MEANS_SOIL))
            return false;
        top_m = row->bottom_m > bottom_m ? bottom_m : top_m;
        bottom_m = fmax(bottom_m, row->bottom_m);
        both += known(row->depth_m + row->bottom_m) ? 1 : 0;
        within += row->depth_m >= top_m && row->depth_m <= row->bottom_m ? 1 : 0;
        tests_alone += known(row->bottom_m) ? 0 : 1;
    }
    return bottom_m > 0.0 && (tests_alone > 0 || 2 * within < both);
}
