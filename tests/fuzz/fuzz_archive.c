/* Our use of zlib and libarchive. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"

void fuzz(const Input *input, const Job *job G_GNUC_UNUSED) {
    Input member = *input;
    gzip_unpack(&member, MEBIBYTE);
    size_t allowance = MEBIBYTE;
    g_autoptr(Zip) zip = zip_open(input, NULL, &allowance);
    for (const char *name; (name = zip_next(zip));) {
        g_assert_true(g_utf8_validate(name, -1, NULL));
        if (zip_read(zip, &member, MEBIBYTE))
            zip_gunzip(zip, &member);
    }
}
