#include "tests/fuzz/fuzz.h"

#include "base/record.h"
#include "calc/lot/evaluation.h"
#include "pipeline/ingest/survey/formats.h"
#include "tests/support/fixture.h"

#include <stdint.h>

void fuzz_surveys(const Input *input, const Job *job) {
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    bool good = surveys_read(input, &job->tables.soil_names, records);
    for (guint i = 0; good && i < records->len; i++) {
        const Survey *survey = &g_array_index(records, Record, i).survey;
        for (size_t j = 0; j < survey->layer_count; j++)
            g_assert_true(survey->layers[j].bottom_m > survey->layers[j].top_m);
        for (size_t j = 1; j < survey->test_count; j++)
            g_assert_true(survey->tests[j].depth_m > survey->tests[j - 1].depth_m);
        Site site = basis_site(job->basis, survey, NULL, false, NAN, 0.0);
        Evaluation evaluation;
        evaluate(&evaluation, job->basis, &site,
                 arena_alloc(input->arena, evaluation_bytes(job->basis, &site)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL);
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    fuzz(&(Input){.file = "input",
                  .data = (const char *)data,
                  .size = size,
                  .arena = arena,
                  .problems = &problems,
                  .vocabulary = &fixture_job()->tables.vocabulary},
         fixture_job());
    /* Every problem must have its words. */
    for (size_t i = 0; i < problems.count; i++)
        g_assert_true(
            g_utf8_validate(problem_text(&problems.items[i], fixture_job()->words, arena), -1, NULL));
    return 0;
}
