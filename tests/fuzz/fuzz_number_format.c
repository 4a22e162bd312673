/* A double, and then a format code. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/workbook/number_format.h"

#include <string.h>

void fuzz(const Input *input, const Job *job G_GNUC_UNUSED) {
    double value = 0.0;
    if (input->size < sizeof value)
        return;
    memcpy(&value, input->data, sizeof value);
    g_autofree char *code =
        g_utf8_make_valid(input->data + sizeof value, (gssize)(input->size - sizeof value));
    const char *text = number_format_apply(input->arena, code, value, input->size % 2 == 0);
    g_assert_true(g_utf8_validate(text, -1, NULL));
}
