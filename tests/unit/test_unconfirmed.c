/* The list that marks a report's unconfirmed figures says what the manual says. */
#include "pipeline/job/templates.h"
#include "report/document/unconfirmed.h"
#include "tests/support/check.h"

#include <string.h>

enum { KIND = 3, CHANGED_BY = 4 }; /* cells of a table's line, split at its bars */

/* What stands between backticks, each followed by a space. */
static void append_quoted(GString *out, const char *cell) {
    g_auto(GStrv) parts = g_strsplit(cell, "`", 0);
    for (guint i = 1; i < g_strv_length(parts); i += 2)
        g_string_append_printf(out, "%s ", parts[i]);
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static char *sorted_lines(const GString *text) {
    g_auto(GStrv) lines = g_strsplit(text->str, "\n", 0);
    qsort(lines, g_strv_length(lines), sizeof *lines, by_text);
    return g_strjoinv("\n", lines);
}

static void test_the_manual_lists_the_same_figures_and_settings(void) {
    g_autofree char *page = NULL;
    g_assert_true(g_file_get_contents("docs/assumptions.md", &page, NULL, NULL));
    g_autoptr(GString) documented = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(page, "\n", 0);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, "|", 0);
        if (g_strv_length(cells) <= CHANGED_BY || !strstr(cells[KIND], "unconfirmed"))
            continue;
        append_quoted(documented, cells[KIND]);
        append_quoted(documented, cells[CHANGED_BY]);
        g_string_append_c(documented, '\n');
    }
    g_autoptr(GString) listed = g_string_new(NULL);
    for (size_t i = 0; i < UNCONFIRMED_COUNT; i++) {
        g_string_append_printf(listed, "%s ", UNCONFIRMED[i].id);
        for (const char *const *key = UNCONFIRMED[i].settings; *key; key++)
            g_string_append_printf(listed, "%s ", *key);
        g_string_append_c(listed, '\n');
    }
    g_autofree char *manual = sorted_lines(documented);
    g_autofree char *list = sorted_lines(listed);
    g_assert_cmpstr(manual, ==, list);
}

static void test_each_figure_has_its_words_and_a_text_to_mark(void) {
    g_autoptr(Words) words = templates_built_in("en");
    for (const Unconfirmed *figure = UNCONFIRMED; figure < UNCONFIRMED + UNCONFIRMED_COUNT; figure++) {
        g_assert_cmpstr(words_of(words, "unconfirmed_figure", figure->id), !=, "");
        g_assert_nonnull(figure->texts[0]);
        g_assert_null(figure->texts[MAX_UNCONFIRMED_KEYS - 1]);
        g_assert_null(figure->settings[MAX_UNCONFIRMED_KEYS - 1]);
        for (const char *const *key = figure->texts; *key; key++)
            g_assert_cmpstr(words_get(words, *key), !=, "");
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/unconfirmed/manual", test_the_manual_lists_the_same_figures_and_settings);
    g_test_add_func("/unconfirmed/words", test_each_figure_has_its_words_and_a_text_to_mark);
    return g_test_run();
}
