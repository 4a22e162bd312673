#include "pipeline/geodata/mesh_csv.h"

#include "base/number.h"
#include "pipeline/geodata/mesh_file.h"
#include "pipeline/ingest/limits.h"

#include <string.h>

typedef struct {
    MeshTable *cells;
    const Jcodes *jcodes;
} Reading;

Jcodes jcodes_of(const Landforms *landforms) {
    Jcodes jcodes;
    for (int code = 0; code <= MAX_JCODE; code++)
        jcodes.listed[code] = landforms_find_jshis(landforms, code) != NULL;
    return jcodes;
}

static const char *refusal(const char *name) {
    return strstr(name, "Z-V2-") ? "mesh_version" : NULL;
}

static RowFault take_row(const MeshRow *row, void *context) {
    const Reading *reading = context;
    const char *jcode = row->values[0] ? row->values[0] : "";
    gint64 landform = mesh_whole_number(jcode);
    /* A file cut off within "15" would turn a delta into a mountain. */
    if (row->values_cut_off)
        return (RowFault){"mesh_cut_off", row->code};
    if (landform < 0 || landform > MAX_JCODE || !reading->jcodes->listed[landform])
        return (RowFault){"mesh_jcode", jcode};
    return (RowFault){mesh_table_set(reading->cells, row->mesh, (int)landform) ? NULL : "mesh_repeated",
                      row->code};
}

void mesh_csv_read(MeshTable *table, const char *path, const char *name, const Jcodes *jcodes,
                   Problems *problems) {
    static const MeshFormat FORMAT = {.columns = {"JCODE"},
                                      .max_bytes = MAX_MESH_BYTES,
                                      .no_header = "mesh_header",
                                      .unused = "landform_file_unused",
                                      .refusal = refusal,
                                      .take_row = take_row};
    g_autoptr(MeshTable) cells = mesh_table_new();
    bool whole = mesh_file_read(path, name, &FORMAT, &(Reading){cells, jcodes}, problems);
    size_t disputed = whole ? mesh_table_join(table, cells) : 0;
    if (disputed)
        problem_error(problems, (Place){name, NULL, 0}, "mesh_files_disagree", "count",
                      number_grouped(problems->arena, (double)disputed), NULL);
}
