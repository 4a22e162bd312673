/* The compound file and its BIFF records. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/table/book.h"

void fuzz(const Input *input, const Job *job G_GNUC_UNUSED) {
    Book book;
    bool good = xls_read(input, WHOLE_SHEETS, &book);
    for (size_t i = 0; good && i < book.count; i++)
        for (const Row *row = book.sheets[i].rows; row && row < book.sheets[i].rows + book.sheets[i].count;
             row++)
            for (size_t j = 0; j < row->count; j++)
                g_assert_true(g_utf8_validate(row->cells[j], -1, NULL));
}
