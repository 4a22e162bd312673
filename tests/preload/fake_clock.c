/* Preloaded into the program, this replaces GLib's clocks and its pause. support/preload.py sets it up.
 *
 *     CLOCK_DATE_S   the date, in seconds since 1970; it stands still
 *     CLOCK_STEP_US  what each reading adds to the monotonic clock, which otherwise moves only in a pause
 *     CLOCK_RECORD   a pause returns at once, and adds its microseconds to this file as a line
 */
#include <glib.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

static _Atomic gint64 monotonic_us = G_USEC_PER_SEC;

static const char *variable(const char *name) {
    const char *value = getenv(name);
    if (!value)
        abort();
    return value;
}

gint64 g_get_real_time(void) {
    return strtoll(variable("CLOCK_DATE_S"), NULL, 10) * G_USEC_PER_SEC;
}

gint64 g_get_monotonic_time(void) {
    return atomic_fetch_add(&monotonic_us, strtoll(variable("CLOCK_STEP_US"), NULL, 10));
}

void g_usleep(gulong microseconds) {
    monotonic_us += (gint64)microseconds;
    FILE *record = fopen(variable("CLOCK_RECORD"), "a");
    if (!record || fprintf(record, "%lu\n", microseconds) < 0 || fclose(record) != 0)
        abort();
}
