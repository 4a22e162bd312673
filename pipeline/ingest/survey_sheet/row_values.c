#include "pipeline/ingest/survey_sheet/row_values.h"

#include "base/number.h"
#include "pipeline/ingest/table/quantity.h"
#include "pipeline/ingest/text.h"

#include <string.h>

Place row_place(const DataRow *row) {
    return sheet_place(row->sheet, row->row);
}

const char *row_text(const DataRow *row, Meaning meaning) {
    const SheetColumn *column = row->set->by_meaning[meaning];
    return column ? sheet_cell(row->sheet, row->row, column->index) : "";
}

const char *row_folded(const DataRow *row, Meaning meaning) {
    const char *text = row_text(row, meaning);
    return *text ? text_fold(row->sheet->input->arena, text) : "";
}

static Quantity quantity_of(const DataRow *row, Meaning meaning) {
    const SheetColumn *column = row->set->by_meaning[meaning];
    return (Quantity){row->sheet->input, row_place(row), &MEANINGS[meaning],
                      column->heading,   column->unit,   row->sheet->sheet.decimal_comma};
}

double row_number_in(const DataRow *row, Meaning meaning, const char *text) {
    if (!*text)
        return NAN;
    Quantity quantity = quantity_of(row, meaning);
    return quantity_read(&quantity, text);
}

double row_number(const DataRow *row, Meaning meaning) {
    return row_number_in(row, meaning, row_text(row, meaning));
}

void row_refuse(const DataRow *row, Meaning meaning, const char *code) {
    const SheetColumn *column = row->set->by_meaning[meaning];
    problem_error(row->sheet->input->problems, row_place(row), code, "column",
                  column ? column->heading : MEANINGS[meaning].id, "value", row_text(row, meaning), NULL);
}

static double depth_in(const DataRow *row, Meaning meaning, const char *text, Elevation collar) {
    if (!*text)
        return NAN;
    const SheetColumn *column = row->set->by_meaning[meaning];
    Quantity quantity = quantity_of(row, meaning);
    size_t length = 0;
    const char *datum = elevation_datum(column->unit, &length);
    if (meaning != MEANS_ELEVATION && !datum) {
        const char *folded = text_fold(quantity.input->arena, text);
        return round_mm(
            quantity_read(&quantity, column->negated && *folded == '-' && folded[1] ? folded + 1 : text));
    }
    quantity.column = &MEANINGS[MEANS_ELEVATION];
    quantity.unit = datum ? "" : quantity.unit;
    Elevation point = {quantity_read(&quantity, text), datum ? datum : collar.datum};
    double depth_m = elevation_depth_m(collar, point);
    if (known(point.height_m) && !(depth_m >= 0.0))
        row_refuse(row, meaning, known(depth_m) ? "elevation_above_collar" : "elevation_without_collar");
    return depth_m >= 0.0 ? depth_m : NAN;
}

/* The mark between the ends of 1.15～1.45 or 1.15-1.45, and its length; NULL for any other text. */
static const char *range_mark(const char *folded, size_t *length) {
    for (const char *at = folded; *at; at++)
        if (at > folded && (g_ascii_isdigit(at[-1]) || at[-1] == 'm') &&
            (*length = text_starts_with_one_of(at, "~|〜|-")) && strpbrk(at, "0123456789") &&
            !strchr(at + 2, '-'))
            return at;
    return NULL;
}

RowDepths row_depths(const DataRow *row, Elevation collar) {
    Meaning meaning = row->set->by_meaning[MEANS_DEPTH] ? MEANS_DEPTH : MEANS_ELEVATION;
    RowDepths depths = {NAN,
                        NAN,
                        NAN,
                        depth_in(row, MEANS_TOP, row_text(row, MEANS_TOP), collar),
                        depth_in(row, MEANS_BOTTOM, row_text(row, MEANS_BOTTOM), collar),
                        row_number(row, MEANS_THICKNESS)};
    size_t length = 0;
    const char *folded = row_folded(row, meaning);
    if (depths_are_bracketed(folded))
        folded = arena_text_n(row->sheet->input->arena, folded + 1, strlen(folded) - 2);
    size_t down_to = text_starts_with_one_of(folded, "~|〜");
    if (down_to) {
        depths.bottom_m = depth_in(row, meaning, folded + down_to, collar);
        return depths;
    }
    const char *mark = range_mark(folded, &length);
    if (!mark) {
        depths.depth_m = depth_in(row, meaning, row_text(row, meaning), collar);
        return depths;
    }
    depths.from_m = depth_in(row, meaning,
                             arena_text_n(row->sheet->input->arena, folded, (size_t)(mark - folded)), collar);
    depths.to_m = depth_in(row, meaning, mark + length, collar);
    if (depths.to_m < depths.from_m) {
        row_refuse(row, meaning, "not_a_number");
        depths.from_m = depths.to_m = NAN;
    }
    return depths;
}

void row_require_depth(const DataRow *row, RowDepths depths) {
    bool given = known(depths.depth_m) || known(depths.to_m) || known(depths.top_m) ||
                 known(depths.bottom_m) || known(depths.thickness_m);
    for (Meaning meaning = MEANS_DEPTH; !given && meaning <= MEANS_ELEVATION; meaning++)
        given = !value_is_missing(row_folded(row, meaning));
    Meanings columns = row->set->meanings & DEPTHS;
    if (!given)
        row_refuse(row, columns ? meanings_first(columns) : MEANS_DEPTH, "value_missing");
}

/* Fc is silt and clay together, or what gravel and sand leave. A blank fraction is not 0. */
static double fines_pct(const DataRow *row, double clay_pct) {
    static const double ROUNDING_PCT = 3.0;
    double stated = row_number(row, MEANS_FC), fine = row_number(row, MEANS_SILT) + clay_pct;
    double coarse = row_number(row, MEANS_SAND) + row_number(row, MEANS_GRAVEL) +
                    known_or(row_number(row, MEANS_STONE), 0.0);
    if (known(stated))
        return stated;
    if (fabs(fine + coarse - 100.0) > ROUNDING_PCT || fine > 100.0 + ROUNDING_PCT ||
        coarse > 100.0 + ROUNDING_PCT)
        problem_error(row->sheet->input->problems, row_place(row), "fractions_sum", "sum",
                      number_fixed(row->sheet->input->arena, known_or(fine, 0.0) + known_or(coarse, 0.0), 0),
                      NULL);
    double fines = known_or(fine, 100.0 - coarse);
    return fines < 0.0 ? 0.0 : fines > 100.0 ? 100.0 : fines;
}

static bool is_nonplastic(const DataRow *row, Meaning meaning) {
    return text_is_one_of(row_folded(row, meaning), "np|n.p.|n.p|非塑性");
}

static double plasticity_index(const DataRow *row) {
    if (is_nonplastic(row, MEANS_IP) || is_nonplastic(row, MEANS_WL) || is_nonplastic(row, MEANS_WP))
        return 0.0;
    double by_limits = row_number(row, MEANS_WL) - row_number(row, MEANS_WP);
    return known_or(row_number(row, MEANS_IP), by_limits < 0.0 ? 0.0 : by_limits);
}

void row_add_sample(const DataRow *row, double depth_m, GArray *samples) {
    bool has_any = false;
    for (Meaning meaning = MEANS_FC; meaning <= MEANS_KS; meaning++)
        has_any = has_any || *row_text(row, meaning);
    if (!has_any || !known(depth_m))
        return;
    Sample sample = sample_at(depth_m);
    sample.clay_pct = row_number(row, MEANS_CLAY);
    sample.fc_pct = fines_pct(row, sample.clay_pct);
    sample.ip = plasticity_index(row);
    sample.d10_mm = row_number(row, MEANS_D10);
    sample.d20_mm = row_number(row, MEANS_D20);
    sample.d50_mm = row_number(row, MEANS_D50);
    sample.d85_mm = row_number(row, MEANS_D85);
    sample.gamma_kn_m3 = row_number(row, MEANS_GAMMA);
    sample.ks_cm_s = row_number(row, MEANS_KS);
    g_array_append_val(samples, sample);
}
