/* Flat properties, so that a GIS can colour by any of them. */
#include "report/map/map_model.h"

#include "report/json/writer.h"
#include "report/map/cell_code.h"

static void put_layer(GString *out, const MapModel *map_model, size_t cell, size_t layer, GString *key) {
    CellValue cell_value = hazard_value(&map_model->hazard, layer, cell);
    bool levelled = cell_value.evidence >= EVIDENCE_ESTIMATED, rank = layer_measure(layer) == MEASURE_RANK;
    const char *scenario = map_model->basis->scenarios[layer_scenario(layer)].name;
    g_string_printf(key, "%s_%s", scenario, rank ? "rank" : "pl_class");
    put_key(out, key->str);
    if (!levelled)
        put_null(out, NULL);
    else
        put_text(out, NULL,
                 rank ? rank_id((Rank)cell_value.level)
                      : pl_class_id(pl_class_limit((PlClass)cell_value.level, false), false));
    g_string_printf(key, "%s_%s_evidence", scenario, measure_id(layer_measure(layer)));
    put_key(out, key->str);
    put_text(out, NULL, evidence_id((Evidence)cell_value.evidence));
}

static void put_properties(GString *out, const MapModel *map_model, size_t index, GString *key) {
    const Hazard *hazard = &map_model->hazard;
    const MapCell *cell = &hazard->cells[index];
    char code[CELL_CODE_BYTES];
    cell_code_write(&hazard->grid, index, code);
    put_text(out, "mesh", code);
    put_number(out, "surveys", (double)cell->hole_count, 0);
    put_text(out, "landform", cell->landform ? cell->landform->name : NULL);
    Readings own = hazard_readings(hazard, index);
    for (size_t i = 0; i < map_model->basis->scenario_count; i++) {
        const Scenario *scenario = &map_model->basis->scenarios[i];
        put_layer(out, map_model, index, layer_of(i, MEASURE_RANK), key);
        put_layer(out, map_model, index, layer_of(i, MEASURE_PL), key);
        g_string_printf(key, "%s_pl", scenario->name);
        put_key(out, key->str);
        put_number(out, NULL, own.pl[i], 2);
        g_string_printf(key, "%s_grade", scenario->name);
        put_key(out, key->str);
        put_text(out, NULL, cell->landform ? grade_id(cell->grades[scenario->level2]) : NULL);
    }
}

static void put_ring(GString *out, const MapGrid *grid, size_t cell) {
    static const double CORNERS[][2] = {{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}}; /* anticlockwise */
    put_array(out, NULL);
    for (size_t i = 0; i < COUNT_OF(CORNERS); i++) {
        Position corner = grid_point(grid, cell, CORNERS[i][0], CORNERS[i][1]);
        put_array(out, NULL);
        put_number(out, NULL, corner.lon, 7);
        put_number(out, NULL, corner.lat, 7);
        end_array(out);
    }
    end_array(out);
}

/* What a reader of the cells must know travels with them, as members that a GIS passes over. */
static void put_about(GString *out, const MapModel *map_model) {
    put_number(out, "cell_m", cell_side_m(map_model->hazard.grid.size), 0);
    put_array(out, "credits");
    for (const char **credit = map_model->credits; *credit; credit++)
        put_text(out, NULL, *credit);
    end_array(out);
    put_array(out, "accuracy");
    for (size_t layer = 0; layer < map_model->hazard.layer_count; layer++) {
        const Accuracy *accuracy = &map_model->hazard.accuracy[layer];
        Skill skill = accuracy_skill(accuracy);
        put_object(out, NULL);
        put_text(out, "scenario", map_model->basis->scenarios[layer_scenario(layer)].name);
        put_text(out, "index", measure_id(layer_measure(layer)));
        put_number(out, "tested", (double)accuracy->tested, 0);
        put_number(out, "right", (double)accuracy->right, 0);
        put_number(out, "right_by_guess", (double)accuracy->guessed, 0);
        put_number(out, "too_safe", (double)accuracy->too_safe, 0);
        put_number(out, "worst_as_best", (double)accuracy->worst_as_best, 0);
        put_answer(out, "beats_guess",
                   skill == SKILL_UNMEASURED ? ANSWER_UNKNOWN : answer_of(skill > SKILL_NONE));
        end_object(out);
    }
    end_array(out);
}

void map_model_geojson(FILE *stream, const MapModel *map_model) {
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GString) key = g_string_new(NULL);
    put_object(out, NULL);
    put_text(out, "type", "FeatureCollection");
    put_about(out, map_model);
    put_array(out, "features");
    fputs(out->str, stream);
    for (size_t cell = 0; cell < grid_count(&map_model->hazard.grid); cell++) {
        put_object(g_string_truncate(out, 0), NULL);
        put_text(out, "type", "Feature");
        put_object(out, "properties");
        put_properties(out, map_model, cell, key);
        end_object(out);
        put_object(out, "geometry");
        put_text(out, "type", "Polygon");
        put_array(out, "coordinates");
        put_ring(out, &map_model->hazard.grid, cell);
        end_array(out);
        end_object(out);
        end_object(out);
        fprintf(stream, "%s\n%s", cell > 0 ? "," : "", out->str);
    }
    fputs("\n]}\n", stream);
}
