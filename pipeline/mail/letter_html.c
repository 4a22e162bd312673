#include "pipeline/mail/letter_html.h"

#include <stdbool.h>
#include <string.h>

/* Styles are inline, since many mail programs drop a style sheet. */
const char *letter_html(const char *text, const char *language, Arena *arena) {
    GString *html = g_string_new(NULL);
    g_string_printf(
        html,
        "<!DOCTYPE html>\n<html lang=\"%s\"><head><meta charset=\"utf-8\">"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"></head>\n"
        "<body style=\"margin:0\"><div style=\"max-width:40em;padding:14px;font-family:sans-serif;"
        "font-size:16px;line-height:1.55;overflow-wrap:anywhere\">\n",
        language);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    bool under_heading = false, after_blank = false;
    for (char **line = lines; *line; line++) {
        bool heading = g_str_has_prefix(*line, LETTER_HEADING);
        bool figure = g_str_has_prefix(*line, LETTER_FIGURE);
        size_t mark = heading ? strlen(LETTER_HEADING) : figure ? strlen(LETTER_FIGURE) : 0;
        g_autofree char *escaped = g_markup_escape_text(*line + mark, -1);
        if (heading)
            g_string_append_printf(
                html,
                "<h2 style=\"font-size:15px;margin:22px 0 6px;border-bottom:2px solid #8A94A3\">%s</h2>\n",
                escaped);
        else if (**line)
            g_string_append_printf(html, "<p style=\"margin:%dpx 0 0%s\">%s</p>\n", after_blank ? 14 : 4,
                                   under_heading || figure ? ";font-weight:bold" : "", escaped);
        under_heading = heading;
        after_blank = !**line;
    }
    return arena_keep(arena, g_string_free(g_string_append(html, "</div></body></html>\n"), FALSE));
}
