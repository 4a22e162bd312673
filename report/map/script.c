/* The page's data. A page on disk may not fetch JSON, so it is a script that sets one constant.
 * templates/map/map.js reads it, and puts every text in the page as text. */
#include "report/map/map_model.h"

#include "report/json/writer.h"

#include <string.h>

enum { MOST_FAR_LISTED = 200 };

static void put_colour(GString *out, const char *key, Colour colour) {
    char text[8];
    g_snprintf(text, sizeof text, "#%06X", colour & 0xFFFFFF);
    put_text(out, key, colour ? text : NULL);
}

static void put_texts(GString *out, const char *key, const char **texts) {
    put_array(out, key);
    for (; *texts; texts++)
        put_text(out, NULL, *texts);
    end_array(out);
}

static void put_words(GString *out, const MapModel *map_model) {
    put_object(out, "words");
    for (const char **key = words_keys(map_model->words, map_model->arena); *key; key++)
        if (g_str_has_prefix(*key, "map_page."))
            put_text(out, strchr(*key, '.') + 1, words_get(map_model->words, *key));
    static const char *const SHARED[] = {"title", "legend", "accuracy_heading", "data", "caution"};
    for (size_t i = 0; i < COUNT_OF(SHARED); i++)
        put_text(out, SHARED[i], words_of(map_model->words, "map", SHARED[i]));
    put_text(out, "base_map", words_get(map_model->words, "credit.base_map"));
    end_object(out);
}

static void put_evidence(GString *out, const MapModel *map_model, size_t layer, Evidence evidence) {
    int levels = evidence == EVIDENCE_NONE       ? 1
                 : evidence == EVIDENCE_LANDFORM ? GRADE_COUNT
                                                 : layer_level_count(layer);
    put_object(out, NULL);
    put_text(out, "id", evidence_id(evidence));
    put_text(out, "name", words_of(map_model->words, "map_evidence", evidence_id(evidence)));
    put_text(out, "note", map_model_evidence(map_model, layer, evidence));
    put_array(out, "levels");
    for (int level = 0; level < levels; level++) {
        Paint paint = evidence_paint(&map_model->resources->style, layer, evidence, level);
        put_object(out, NULL);
        put_colour(out, "fill", paint.fill);
        put_colour(out, "ink", paint.ink);
        if (evidence == EVIDENCE_LANDFORM)
            put_text(out, "name", words_of(map_model->words, "grade", grade_id((Grade)level)));
        if (evidence >= EVIDENCE_ESTIMATED) {
            put_text(out, "name", map_model_level(map_model, layer, level));
            put_text(out, "meaning", map_model_meaning(map_model, layer, level));
        }
        end_object(out);
    }
    end_array(out);
    end_object(out);
}

static void put_layer(GString *out, const MapModel *map_model, size_t layer) {
    const Hazard *hazard = &map_model->hazard;
    size_t cells = grid_count(&hazard->grid);
    put_object(out, NULL);
    put_text(out, "scenario", map_model_scenario(map_model, layer_scenario(layer)));
    put_text(out, "shaking", map_model_shaking(map_model, layer_scenario(layer)));
    put_text(out, "measure", words_of(map_model->words, "map_measure", measure_id(layer_measure(layer))));
    put_text(out, "accuracy", map_model_accuracy(map_model, layer));
    put_text(out, "warning", map_model_warning(map_model, layer));
    put_array(out, "evidence");
    for (Evidence evidence = 0; evidence < EVIDENCE_COUNT; evidence++)
        put_evidence(out, map_model, layer, evidence);
    end_array(out);
    /* A letter for each cell; and for each estimate its cell, its neighbours and the nearest's distance. */
    g_autofree char *letters = g_malloc0(cells + 1);
    put_array(out, "estimates");
    for (size_t cell = 0; cell < cells; cell++) {
        CellValue cell_value = hazard_value(hazard, layer, cell);
        letters[cell] = (char)('a' + cell_value.evidence * MAX_LEVELS + cell_value.level);
        if (cell_value.evidence == EVIDENCE_ESTIMATED) {
            put_number(out, NULL, (double)cell, 0);
            put_number(out, NULL, cell_value.neighbours, 0);
            put_number(out, NULL, cell_value.nearest_m, 0);
        }
    }
    end_array(out);
    put_text(out, "shades", letters);
    end_object(out);
}

static void put_grid(GString *out, const MapModel *map_model) {
    const MapGrid *grid = &map_model->hazard.grid;
    Extent extent = grid_extent(grid);
    put_number(out, "south", extent.south_west.lat, 9);
    put_number(out, "west", extent.south_west.lon, 9);
    put_number(out, "north", extent.north_east.lat, 9);
    put_number(out, "east", extent.north_east.lon, 9);
    put_number(out, "rows", grid->rows, 0);
    put_number(out, "columns", grid->columns, 0);
    g_autoptr(GPtrArray) landforms = g_ptr_array_new();
    put_array(out, "cell_landforms");
    for (size_t cell = 0; cell < grid_count(grid); cell++) {
        const Landform *landform = map_model->hazard.cells[cell].landform;
        guint index = landforms->len;
        if (!g_ptr_array_find(landforms, landform, &index))
            g_ptr_array_add(landforms, (void *)landform);
        put_number(out, NULL, index, 0);
    }
    end_array(out);
    put_array(out, "landforms");
    for (guint i = 0; i < landforms->len; i++)
        put_text(out, NULL, landforms->pdata[i] ? map_model_landform(map_model, landforms->pdata[i]) : NULL);
    end_array(out);
}

/* [cell, lat, lon, name, date, [level by layer], [PL by scenario]], in the order of their cells. */
static void put_hole(GString *out, const MapModel *map_model, const Hole *hole) {
    put_array(out, NULL);
    put_number(out, NULL, (double)hole->cell, 0);
    put_number(out, NULL, hole->confidential ? NAN : hole->position.lat, 6);
    put_number(out, NULL, hole->confidential ? NAN : hole->position.lon, 6);
    put_text(out, NULL, map_model_hole(map_model, hole));
    put_text(out, NULL, hole->confidential ? NULL : map_model->labels[hole->item].date);
    put_array(out, NULL);
    for (size_t layer = 0; layer < map_model->hazard.layer_count; layer++)
        put_number(out, NULL, hole->readings.level[layer], 0);
    end_array(out);
    put_array(out, NULL);
    for (size_t i = 0; i < map_model->basis->scenario_count; i++)
        put_number(out, NULL, hole->readings.pl[i], 2);
    end_array(out);
    end_array(out);
}

void map_model_script(FILE *stream, const MapModel *map_model, const TileName *tiles, size_t tile_count) {
    const ReportOptions *report_options = &map_model->resources->report_options;
    g_autoptr(GString) out = g_string_new(NULL);
    put_object(out, NULL);
    put_text(out, "language", words_language(map_model->words));
    put_text(out, "job", report_options->title);
    put_text(out, "company", report_options->company);
    put_text(out, "date", map_model_say(map_model, "page.date", "date", report_options->date));
    put_words(out, map_model);
    put_texts(out, "notes", map_model_notes(map_model, MOST_FAR_LISTED));
    put_texts(out, "credits", map_model->credits);
    put_grid(out, map_model);
    put_array(out, "tiles");
    for (const TileName *tile = tiles; tile != tiles + tile_count; tile++)
        put_text(out, NULL, arena_printf(map_model->arena, "%d-%d-%d", tile->z, tile->x, tile->y));
    end_array(out);
    put_array(out, "layers");
    for (size_t layer = 0; layer < map_model->hazard.layer_count; layer++)
        put_layer(out, map_model, layer);
    end_array(out);
    put_array(out, "holes");
    for (size_t i = 0; i < map_model->hazard.uses[HOLE_USED]; i++)
        put_hole(out, map_model, &map_model->hazard.holes[i]);
    end_array(out);
    end_object(out);
    fprintf(stream, "const HAZARD = %s;\n", out->str);
}
