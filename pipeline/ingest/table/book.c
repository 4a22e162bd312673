#include "pipeline/ingest/table/book.h"

#include "calc/numbers/value.h"
#include "pipeline/ingest/limits.h"

#include <string.h>

static const struct {
    const char *signature; /* the first bytes */
    bool (*read)(const Input *input, SheetFill fill, Book *book);
} FORMATS[] = {{"PK\3\4", xlsx_read}, {"\xD0\xCF\x11\xE0", xls_read}, {"", csv_read}};

static bool read_up_to(const Input *input, SheetFill fill, Book *book) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        size_t length = strlen(FORMATS[i].signature);
        if (input->size >= length && memcmp(input->data, FORMATS[i].signature, length) == 0)
            return FORMATS[i].read(input, fill, book);
    }
    return false;
}

bool book_read(const Input *input, Book *book) {
    return read_up_to(input, WHOLE_SHEETS, book);
}

bool book_read_as_survey(const Input *input, Book *book) {
    return read_up_to(input, (SheetFill){.most_rows = MAX_SURVEY_ROWS, .most_cells = MAX_SURVEY_CELLS}, book);
}
