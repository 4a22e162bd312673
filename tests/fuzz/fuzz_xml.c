/* The XML of borings, soundings and soil tests. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/survey/soil_tests.h"
#include "pipeline/ingest/xml.h"

void fuzz(const Input *input, const Job *job) {
    if (!xml_is_likely(input))
        return;
    fuzz_surveys(input, job);
    soil_tests_read(input, &(Record){.point = "No.1", .vertical = 1.0}, input->size % 2 == 0);
}
