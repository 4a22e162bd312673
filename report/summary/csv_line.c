#include "report/summary/csv_line.h"

#include "base/number.h"

#include <stdbool.h>
#include <string.h>

static bool is_number(const char *text) {
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return *end == '\0' && g_ascii_isdigit(end[-1]);
}

void csv_line_text(GString *line, const char *text) {
    bool formula = *text && strchr("=+-@\t\r", *text) && !(*text == '-' && is_number(text));
    bool quoted = strpbrk(text, ",\"\r\n;\t") != NULL;
    g_string_append(line, quoted ? (formula ? "\"'" : "\"") : (formula ? "'" : ""));
    for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
        g_string_append_len(line, text, quote + 1 - text);
        g_string_append_c(line, '"');
    }
    g_string_append(line, text);
    g_string_append(line, quoted ? "\"," : ",");
}

void csv_line_number(GString *line, double value, int decimals) {
    number_append(line, value, decimals);
    g_string_append_c(line, ',');
}

void csv_line_end(GString *line, FILE *stream) {
    fwrite(line->str, 1, line->len - 1, stream);
    fputs("\r\n", stream);
    g_string_truncate(line, 0);
}
