#include "tests/support/worked.h"

#include <math.h>

struct Worked {
    GPtrArray *lines; /* of cells; the header first */
};

Worked *worked_read(const char *path) {
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return NULL;
    Worked *table = g_new(Worked, 1);
    table->lines = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
    for (char **line = lines; *line; line++)
        g_ptr_array_add(table->lines, g_strsplit(g_strchomp(*line), ",", -1));
    return table;
}

void worked_free(Worked *table) {
    g_ptr_array_unref(table->lines);
    g_free(table);
}

size_t worked_rows(const Worked *table) {
    return table->lines->len - 1;
}

double worked_number(const Worked *table, size_t row, const char *column) {
    char **header = table->lines->pdata[0], **cells = table->lines->pdata[row + 1];
    for (size_t i = 0; header[i] && cells[i]; i++) {
        if (g_str_equal(header[i], column)) {
            char *end = NULL;
            double number = g_ascii_strtod(cells[i], &end);
            return end == cells[i] ? NAN : number;
        }
    }
    g_error("no column %s in row %zu", column, row + 1);
}

Element worked_element(const Worked *table, size_t row, const char *depth, const char *total,
                       const char *effective) {
    Stress stress = {worked_number(table, row, total), worked_number(table, row, effective)};
    return (Element){.depth_m = worked_number(table, row, depth),
                     .n = worked_number(table, row, "N"),
                     .fc_pct = worked_number(table, row, "Fc_pct"),
                     .d50_mm = NAN,
                     .stress = stress,
                     .tested_effective_kpa = stress.effective_kpa};
}
