/* A job's own files: settings, prices and the lot list. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/job/prices.h"
#include "pipeline/lots/list_file.h"
#include "pipeline/lots/list_table.h"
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
    Book book;
    ListTable list;
    list_file_likeness(input);
    if (!book_read(input, &book) || !list_table_read(&list, input, &book))
        return;
    for (const Row *row = NULL; table_next_row(&list.table, &row);) {
        list_file_is_cut_short(&list.table, row);
        lot_of_row(job, &list, row, input->arena);
    }
}
