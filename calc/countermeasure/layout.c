#include "calc/countermeasure/layout.h"

static const double TIGHTEST_PITCH_M = 0.9;

static int spaces(double length_m, double pitch_m) {
    return (int)fmax(1.0, ceil(length_m / pitch_m - 1e-9));
}

Layout layout_on(const House *house, double pitch_m, Grid grid) {
    int across = spaces(house->width_m, pitch_m);
    int along = spaces(house->length_m, grid == GRID_TRIANGULAR ? pitch_m * sqrt(3.0) / 2.0 : pitch_m);
    return (Layout){.grid = grid,
                    .columns = across + 1,
                    .rows = along + 1,
                    .spacing_x_m = house->width_m / across,
                    .spacing_y_m = house->length_m / along};
}

Layout layout_with_outer_row(const House *house, double pitch_m, Grid grid, double diameter_m) {
    Layout layout = layout_on(house, pitch_m, grid);
    if (house_margin_m(house) < fmax(layout.spacing_x_m, layout.spacing_y_m) + diameter_m / 2.0)
        return layout;
    layout.outer_row = true;
    layout.columns += 2;
    layout.rows += 2;
    return layout;
}

double layout_pitch_for(const House *house, double widest_m, double count) {
    double pitch_m = widest_m;
    do {
        Layout layout = layout_on(house, pitch_m, GRID_SQUARE);
        if (layout_count(&layout) >= count)
            return pitch_m;
        pitch_m = round_mm(pitch_m - PITCH_STEP_M);
    } while (pitch_m >= TIGHTEST_PITCH_M);
    return NAN;
}

static bool is_shifted(const Layout *layout, int row) {
    return layout->grid == GRID_TRIANGULAR && row % 2 == 1;
}

int layout_row_length(const Layout *layout, int row) {
    return layout->columns - (is_shifted(layout, row) ? 1 : 0);
}

int layout_count(const Layout *layout) {
    int count = 0;
    for (int row = 0; row < layout->rows; row++)
        count += layout_row_length(layout, row);
    return count;
}

PlanPoint layout_point(const Layout *layout, int row, int column) {
    double first = layout->outer_row ? -1.0 : 0.0;
    double shift = is_shifted(layout, row) ? 0.5 : 0.0;
    return (PlanPoint){(first + shift + column) * layout->spacing_x_m, (first + row) * layout->spacing_y_m};
}

double grid_cell_radius_m(Grid grid, double pitch_m) {
    return (grid == GRID_TRIANGULAR ? 0.5250 : 0.5642) * pitch_m;
}

const char *grid_id(Grid grid) {
    return grid == GRID_TRIANGULAR ? "triangular" : "square";
}
