#include "pipeline/run/report_number.h"

#include "pipeline/mail/told.h"

const char *report_number_of(const LotResult *result, Arena *arena) {
    enum { HEX_DIGITS = 15, GROUP = 10000 };
    SummaryRow row;
    summary_row(&row, result, "");
    const char *digest =
        told_digest(arena_printf(arena, "%s\n%s", result->lot->id, told_of_row(&row, arena)), arena);
    guint64 number = g_ascii_strtoull(arena_text_n(arena, digest, HEX_DIGITS), NULL, 16);
    return arena_printf(arena, "%04d-%04d-%04d", (int)(number / GROUP / GROUP % GROUP),
                        (int)(number / GROUP % GROUP), (int)(number % GROUP));
}
