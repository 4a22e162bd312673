/* Text, CSV, and the tables of borings, soundings and floor levels. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/levels.h"

void fuzz(const Input *input, const Job *job) {
    fuzz_surveys(input, job);
    Book book;
    Floor floor;
    if (csv_read(input, WHOLE_SHEETS, &book))
        levels_read(input, &book, &floor);
}
