/* A job's own files: settings, prices and the lot list. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/job/prices.h"
#include "pipeline/lots/lot_row.h"

void fuzz(const Input *input, const Job *job) {
    Basis basis = *job->basis;
    if (input->size > 0 && (input->data[0] == '#' || input->data[0] == '[')) {
        Settings *settings = settings_new(&basis);
        settings_read(settings, input);
        settings_apply(settings, input->problems);
        settings_free(settings);
        return;
    }
    prices_read(&basis.prices, input);
    Table table;
    if (table_read(&table, input, &LOT_TABLE))
        for (const Row *row = NULL; table_next_row(&table, &row);)
            lot_of_row(job, &table, row, input->arena);
}
