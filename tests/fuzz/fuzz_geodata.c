/* The input as a reply of every service, which covers GeoJSON; as an address; and as a file of landforms or
 * of chances. */
#include "tests/fuzz/fuzz.h"

#include "pipeline/fetch/address_match.h"
#include "pipeline/fetch/services.h"
#include "pipeline/geodata/mesh_csv.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/geodata/shaking_csv.h"

#include <string.h>
#include <unistd.h>

static void as_mesh_file(const Input *input, const Job *job) {
    g_autofree char *path = NULL;
    int file = g_file_open_tmp(NULL, &path, NULL);
    g_assert_true(write(file, input->data, input->size) == (ssize_t)input->size);
    close(file);
    g_autoptr(MeshTable) table = mesh_table_new();
    Jcodes jcodes = jcodes_of(&job->tables.landforms);
    mesh_csv_read(table, path, input->file, &jcodes, input->problems);
    Position position = {35.6375, 139.8812};
    g_autoptr(ShakingTable) cells = shaking_table_new(&position, 1);
    shaking_csv_read(cells, path, input->file, input->problems);
    const ShakingChances *chances = shaking_table_get(cells, mesh_at(position));
    g_assert_true(!chances || jshis_figures(chances) == FIGURES_SOUND);
    unlink(path);
}

void fuzz(const Input *input, const Job *job) {
    static const char *const QUESTIONS[SERVICE_COUNT] = {[SERVICE_ADDRESS] = "浦安市舞浜2-3",
                                                         [SERVICE_JSHIS] = "5339375043",
                                                         [SERVICE_SHAKING] = "5339375043",
                                                         [SERVICE_BORING_SEARCH] = "page=1"};
    Input reply = *input;
    char *text = arena_alloc(input->arena, input->size + 1);
    reply.data = memcpy(text, input->data, input->size);
    for (Service service = 0; service < SERVICE_COUNT; service++)
        g_bytes_unref(SERVICES[service].answer(job, QUESTIONS[service], &reply));

    PolygonIndex *index = polygon_index_new();
    polygons_read(index, &job->tables.landforms, &reply);
    polygon_index_finish(index);
    polygons_at(index, (Position){35.6, 139.9});
    polygon_index_free(index);
    if (g_utf8_validate(text, -1, NULL))
        address_best_hit(input->arena, text, NULL);
    as_mesh_file(input, job);
}
