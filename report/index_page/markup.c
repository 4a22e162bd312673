#include "report/index_page/markup.h"

#include "base/number.h"

void markup_text(GString *out, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *escaped = g_markup_escape_text(valid, -1);
    g_string_append(out, escaped);
}

const char *markup_escaped(Arena *arena, const char *text) {
    GString *out = g_string_new(NULL);
    markup_text(out, text);
    return arena_keep(arena, g_string_free(out, FALSE));
}

void markup_element(GString *out, const char *tag, const char *attributes, const char *text) {
    if (!*text)
        return;
    g_string_append_printf(out, "<%s%s%s>", tag, *attributes ? " " : "", attributes);
    markup_text(out, text);
    g_string_append_printf(out, "</%s>", tag);
}

void markup_open_link(GString *out, const char *path) {
    g_string_append(out, "<a href=\"");
    g_string_append_uri_escaped(out, path, "/", FALSE);
    g_string_append(out, "\">");
}

void markup_colour(GString *out, Colour colour) {
    if (colour)
        g_string_append_printf(out, "#%06X", colour & 0xFFFFFF);
    else
        g_string_append(out, "none");
}

void markup_cell(GString *out, const char *text) {
    g_string_append(out, "<td>");
    markup_text(out, text);
    g_string_append(out, "</td>");
}

void markup_number_cell(GString *out, const char *text, double order) {
    g_string_append(out, "<td class=\"number\" data-order=\"");
    number_append(out, order, 2);
    g_string_append(out, "\">");
    markup_text(out, *text ? text : "–");
    g_string_append(out, "</td>");
}

void markup_open_table(GString *out, const char *id, const Words *words, const MarkupHeading *headings,
                       size_t count) {
    g_string_append_printf(out, "<div class=\"scrolls\"><table id=\"%s\"><thead><tr>", id);
    for (const MarkupHeading *heading = headings; heading < headings + count; heading++) {
        g_string_append(out, heading->numbers ? "<th scope=\"col\" class=\"number\">" : "<th scope=\"col\">");
        markup_element(out, "button", "type=\"button\"", words_get(words, heading->key));
        g_string_append(out, "</th>");
    }
    g_string_append(out, "</tr></thead><tbody>\n");
}

void markup_close_table(GString *out) {
    g_string_append(out, "</tbody></table></div>\n");
}
