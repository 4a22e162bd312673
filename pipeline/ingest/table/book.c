#include "pipeline/ingest/table/book.h"

#include "calc/numbers/value.h"

#include <string.h>

static const struct {
    const char *signature; /* the first bytes */
    bool (*read)(const Input *input, Book *book);
} FORMATS[] = {{"PK\3\4", xlsx_read}, {"\xD0\xCF\x11\xE0", xls_read}, {"", csv_read}};

bool book_read(const Input *input, Book *book) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        size_t length = strlen(FORMATS[i].signature);
        if (input->size >= length && memcmp(input->data, FORMATS[i].signature, length) == 0)
            return FORMATS[i].read(input, book);
    }
    return false;
}
