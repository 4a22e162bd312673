#include "pipeline/geodata/shaking_csv.h"

#include "pipeline/geodata/mesh_file.h"
#include "pipeline/ingest/chances.h"
#include "pipeline/ingest/limits.h"

#include <string.h>

Figures jshis_figures(const ShakingChances *chances) {
    const double *figures = chances->at_least;
    bool missing = false, ordered = true;
    for (int i = 0; i < SHAKING_LEVELS; i++) {
        if (figures[i] != JSHIS_MISSING && !(figures[i] >= 0.0 && figures[i] <= 1.0))
            return FIGURES_NOT_CHANCES;
        missing = missing || figures[i] == JSHIS_MISSING;
        ordered = ordered && (i == 0 || figures[i] <= figures[i - 1]);
    }
    return missing ? FIGURES_MISSING : ordered ? FIGURES_SOUND : FIGURES_OUT_OF_ORDER;
}

/* NAN for anything but a number. A spreadsheet may have given it a decimal comma or a percent format. */
static double figure_of(const char *field) {
    char text[40], *end = NULL;
    if (!field || g_strlcpy(text, field, sizeof text) >= sizeof text)
        return NAN;
    char *comma = strchr(text, ',');
    if (comma)
        *comma = '.';
    double value = g_ascii_strtod(text, &end);
    if (end > text && strcmp(end, "%") == 0)
        return round(value * 1e10) / 1e12;
    return end > text && !*end ? value : NAN;
}

/* A map of some earthquakes only has the same columns, and smaller chances. */
static const char *refusal(const char *name) {
    const char *slash = strrchr(name, '/');
    return g_regex_match_simple("P-Y\\d+-MAP-[A-Z]+-(?!TTL_MTTL)[A-Z]+_", slash ? slash : name, 0, 0)
               ? "hazard_partial_map"
               : NULL;
}

static RowFault take_row(const MeshRow *row, void *table) {
    if (row->cut_off)
        return (RowFault){"mesh_cut_off", row->code};
    ShakingChances chances;
    for (int i = 0; i < SHAKING_LEVELS; i++)
        chances.at_least[i] = figure_of(row->values[i]);
    Figures figures = jshis_figures(&chances);
    if (figures == FIGURES_NOT_CHANCES || figures == FIGURES_OUT_OF_ORDER)
        return (RowFault){figures == FIGURES_NOT_CHANCES ? "hazard_not_chances" : "hazard_order", row->code};
    bool agrees = figures == FIGURES_MISSING || shaking_table_set(table, row->mesh, &chances);
    return (RowFault){agrees ? NULL : "hazard_repeated", row->code};
}

void shaking_csv_read(ShakingTable *table, const char *path, const char *name, Problems *problems) {
    static const MeshFormat FORMAT = {.columns = {JSHIS_CHANCE_NAMES},
                                      .max_bytes = MAX_HAZARD_BYTES,
                                      .no_header = "hazard_header",
                                      .unused = "hazard_file_unused",
                                      .refusal = refusal,
                                      .take_row = take_row};
    g_autoptr(ShakingTable) with_file = shaking_table_copy(table);
    if (mesh_file_read(path, name, &FORMAT, with_file, problems))
        shaking_table_assign(table, with_file);
}
