/* A screw-weight sounding typed as a table: a row for each step. */
#include "pipeline/ingest/survey_sheet/surveys_of_parts.h"

#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/survey_sheet/about_point.h"
#include "pipeline/ingest/survey_sheet/attached_parts.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* Sinking and digging are often written where the count would be, and a count may be capped: 250以上. */
static double reading_in(const DataRow *row, Meaning meaning) {
    const char *text = row_folded(row, meaning);
    if (!strpbrk(text, "0123456789") &&
        text_has_one_of(text, "自沈|ストン|スルスル|ユックリ|ゆっくり|ジンワリ|掘削|打撃|貫入不能|空転"))
        return NAN;
    size_t over = text_starts_with_one_of(text, ">|>=|≧|≥"), length = strspn(text + over, "0123456789.");
    bool capped = over || text_is_one_of(text + length, "以上|+|<|超|(自沈)|自沈");
    return capped ? row_number_in(row, meaning, arena_text_n(row->sheet->input->arena, text + over, length))
                  : row_number(row, meaning);
}

/* The table of layers names the soil at the middle of a step. */
static const char *soil_at(const LogRow *layers, size_t count, double depth_m) {
    for (size_t i = 0; i < count; i++)
        if (depth_m < layers[i].bottom_m && !(depth_m < layers[i].top_m))
            return *row_text(layers[i].row, MEANS_SOIL) ? row_text(layers[i].row, MEANS_SOIL) : "-";
    return "-";
}

static Step step_in(const DataRow *row, Elevation collar) {
    RowDepths depths = row_depths(row, collar);
    row_require_depth(row, depths);
    double bottom_m = known_or(depths.to_m, known_or(depths.bottom_m, depths.depth_m));
    double span_m = round_mm(bottom_m - known_or(depths.from_m, depths.top_m));
    bool has_turns = row->set->meanings & (ONLY(MEANS_NA) | ONLY(MEANS_NSW));
    bool has_readings = has_turns && meanings_have(row->set->meanings, MEANS_WSW);
    return (Step){.place = row_place(row),
                  .depth_m = bottom_m,
                  .length_m = known_or(row_number(row, MEANS_LENGTH) / 100.0, span_m),
                  .wsw_kn = has_readings ? reading_in(row, MEANS_WSW) : NAN,
                  .na = reading_in(row, MEANS_NA),
                  .nsw = reading_in(row, MEANS_NSW),
                  .converted_n = has_readings
                                     ? NAN
                                     : known_or(reading_in(row, MEANS_CONVERTED_N), reading_in(row, MEANS_N)),
                  .soil = meanings_have(row->set->meanings, MEANS_SOIL) ? row_text(row, MEANS_SOIL) : NULL,
                  .remark = row_remarks(row)};
}

static Meaning missing_column(const Part *part) {
    bool has_turns = part_has(part, ONLY(MEANS_NA) | ONLY(MEANS_NSW)),
         has_load = part_has(part, ONLY(MEANS_WSW));
    if (!part_has(part, ONLY(MEANS_DEPTH) | ONLY(MEANS_BOTTOM) | ONLY(MEANS_ELEVATION)))
        return MEANS_DEPTH;
    if (has_turns)
        return has_load ? MEANS_UNKNOWN : MEANS_WSW;
    return part_has(part, ONLY(MEANS_CONVERTED_N) | ONLY(MEANS_N)) ? MEANS_UNKNOWN : MEANS_NA;
}

void sounding_of_part(const Part *part, const SoilNames *names, GArray *records) {
    if (missing_column(part) != MEANS_UNKNOWN) {
        part_refuse_missing(part, missing_column(part));
        return;
    }
    Elevation collar;
    SurveyBuilder builder = survey_begin(part, names, &collar);
    survey_add_water(&builder, part, collar);
    const Part *layers = attached_layers(part);
    const LogRow *soils = layers ? log_rows_of(layers, collar) : NULL;
    for (guint i = 0; i < part->rows->len && !survey_builder_is_full(&builder); i++) {
        Step step = step_in(part_row(part, i), collar);
        double middle_m = (survey_builder_bottom_m(&builder) + step.depth_m) / 2.0;
        guint tests = builder.tests->len;
        if (soils && !(step.soil && *step.soil))
            step.soil = soil_at(soils, layers->rows->len, middle_m);
        sounding_add_step(&builder, step);
        survey_builder_check_soil(&builder, step.place);
        if (builder.tests->len > tests)
            row_add_sample(part_row(part, i),
                           g_array_index(builder.tests, Test, builder.tests->len - 1).depth_m,
                           builder.samples);
    }
    attached_add_samples(&builder, part, collar);
    survey_builder_finish(&builder, records);
}
