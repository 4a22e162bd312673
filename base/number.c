#include "base/number.h"

#include <math.h>
#include <string.h>

/* A report holds thousands of numbers, and printf() takes ten times as long over each. */
size_t number_write(char buffer[NUMBER_MAX_BYTES], double value, int decimals) {
    static const double SCALES[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    g_assert(decimals >= 0 && decimals <= 9);
    buffer[0] = '\0';
    if (!isfinite(value))
        return 0;
    double scaled = fabs(value) * SCALES[decimals] + 0.5;
    if (scaled >= 1e18)
        return strlen(g_ascii_formatd(buffer, NUMBER_MAX_BYTES, "%.6e", value));

    char digits[NUMBER_MAX_BYTES];
    char *first = digits + sizeof digits;
    guint64 rest = (guint64)scaled;
    for (int place = 0; rest > 0 || place <= decimals; place++, rest /= 10) {
        if (place == decimals && place > 0)
            *--first = '.';
        *--first = (char)('0' + rest % 10);
    }
    if (value < 0.0 && scaled >= 1.0)
        *--first = '-';
    size_t length = (size_t)(digits + sizeof digits - first);
    memcpy(buffer, first, length);
    buffer[length] = '\0';
    return length;
}

void number_append(GString *out, double value, int decimals) {
    char buffer[NUMBER_MAX_BYTES];
    g_string_append_len(out, buffer, (gssize)number_write(buffer, value, decimals));
}

const char *number_fixed(Arena *arena, double value, int decimals) {
    char buffer[NUMBER_MAX_BYTES];
    return arena_text_n(arena, buffer, number_write(buffer, value, decimals));
}

const char *number_short(Arena *arena, double value) {
    char buffer[NUMBER_MAX_BYTES];
    size_t length = number_write(buffer, value, 6);
    if (length > 0 && !strchr(buffer, 'e')) {
        while (buffer[length - 1] == '0')
            length--;
        length -= buffer[length - 1] == '.' ? 1 : 0;
    }
    return arena_text_n(arena, buffer, length);
}

const char *number_exact(Arena *arena, double value) {
    char buffer[NUMBER_MAX_BYTES], format[8];
    const char *text = number_short(arena, value);
    for (int decimals = 7; *text && g_ascii_strtod(text, NULL) != value && decimals <= 20; decimals++) {
        g_snprintf(format, sizeof format, "%%.%df", decimals);
        text = g_ascii_formatd(buffer, sizeof buffer, format, value);
    }
    if (*text && g_ascii_strtod(text, NULL) != value)
        text = g_ascii_dtostr(buffer, sizeof buffer, value);
    return text == buffer ? arena_text(arena, text) : text;
}

const char *number_grouped(Arena *arena, double value) {
    char plain[NUMBER_MAX_BYTES], grouped[2 * NUMBER_MAX_BYTES];
    size_t length = number_write(plain, value, 0), count = 0;
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && plain[i - 1] != '-' && (length - i) % 3 == 0)
            grouped[count++] = ',';
        grouped[count++] = plain[i];
    }
    return arena_text_n(arena, grouped, count);
}
