#include "pipeline/ingest/survey_sheet/attached_parts.h"

#include "base/number.h"

const Part *attached_layers(const Part *survey) {
    for (guint i = 0; i < survey->attached->len; i++)
        if (((const Part *)survey->attached->pdata[i])->kind == PART_LAYERS)
            return survey->attached->pdata[i];
    return NULL;
}

static bool lower_both(double *a, double *b) {
    bool differ = *a < *b || *a > *b;
    if (differ)
        *a = *b = fmin(*a, *b);
    return differ;
}

/* Of two values for one depth, the fewer fines and the lesser plasticity stand. */
static void settle_repeated_samples(SurveyBuilder *builder) {
    Sample *samples = (Sample *)(void *)builder->samples->data;
    for (guint i = 0; i < builder->samples->len && !survey_builder_is_full(builder); i++) {
        for (Sample *a = &samples[i], *b = samples; b < a; b++) {
            if (a->depth_m != b->depth_m)
                continue;
            bool fines = lower_both(&a->fc_pct, &b->fc_pct), clay = lower_both(&a->clay_pct, &b->clay_pct);
            if (lower_both(&a->ip, &b->ip) || fines || clay)
                problem_warning(builder->input->problems, builder->place, "sample_repeated", "depth",
                                number_short(builder->input->arena, a->depth_m), NULL);
        }
    }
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
    settle_repeated_samples(builder);
}

void part_refuse_missing(const Part *part, Meaning meaning) {
    problem_error(part->sheet->input->problems, part_place(part), "column_missing", "column",
                  lexicon_title(part->sheet->lexicon, meaning), NULL);
}
