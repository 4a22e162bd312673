#include "pipeline/ingest/survey_sheet/attached_parts.h"

const Part *attached_layers(const Part *survey) {
    for (guint i = 0; i < survey->attached->len; i++)
        if (((const Part *)survey->attached->pdata[i])->kind == PART_LAYERS)
            return survey->attached->pdata[i];
    return NULL;
}

void attached_add_samples(SurveyBuilder *builder, const Part *survey, Elevation collar) {
    for (guint i = 0; i < survey->attached->len; i++) {
        const Part *part = survey->attached->pdata[i];
        const LogRow *rows = part_has(part, LABORATORY) ? log_rows_of(part, collar) : NULL;
        double top_m = 0.0;
        for (guint j = 0; rows && j < part->rows->len; j++) {
            top_m = known_or(rows[j].top_m, top_m);
            double middle_m = isinf(rows[j].bottom_m) ? top_m : (top_m + rows[j].bottom_m) / 2.0;
            row_add_sample(rows[j].row, known_or(rows[j].depth_m, middle_m), builder->samples);
            top_m = rows[j].bottom_m;
        }
    }
}

void part_refuse_missing(const Part *part, Meaning meaning) {
    problem_error(part->sheet->input->problems, part_place(part), "column_missing", "column",
                  lexicon_title(part->sheet->lexicon, meaning), NULL);
}
