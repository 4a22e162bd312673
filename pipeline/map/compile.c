#include "pipeline/map/map_output.h"

#include <string.h>

/* 25,000 km² in 250 m cells, and Hokkaido in cells of 1 km. Its GeoJSON is over 200 MB. */
enum { MOST_CELLS = 400000 };

static const double RADIUS_M[CELL_SIZE_COUNT] = {250.0, 750.0, 2000.0};

static void add_credit(GPtrArray *credits, const char *text) {
    if (*text && !g_ptr_array_find_with_equal_func(credits, text, g_str_equal, NULL))
        g_ptr_array_add(credits, (void *)text);
}

static const char *source_of_landforms(const MapModel *map_model, const char *source) {
    const char *credit = landform_credit(source);
    return credit ? words_of(map_model->words, "credit", credit)
                  : words_of(map_model->words, "landform_source", source);
}

/* Takes larger cells than those asked for where the area needs them. */
static bool choose_grid(MapModel *map_model, const Job *job, Extent extent, Problems *problems) {
    Hazard *hazard = &map_model->hazard;
    CellSize asked = (CellSize)settings_choice(job->settings, "map.cell_m");
    Offset span = position_offset(extent.south_west, extent.north_east);
    const char *area =
        arena_printf(map_model->arena, "%s × %s", number_grouped(map_model->arena, span.east_m / 1000.0),
                     number_grouped(map_model->arena, span.north_m / 1000.0));
    for (CellSize size = asked; size < CELL_SIZE_COUNT; size++) {
        hazard->radius_m = known_or(settings_number(job->settings, "map.radius_m"), RADIUS_M[size]);
        hazard->grid = grid_around(size, extent, hazard->radius_m + cell_side_m(size));
        if (grid_count(&hazard->grid) > MOST_CELLS)
            continue;
        if (size != asked)
            problem_warning(problems, (Place){NULL, NULL, 0}, "map_coarsened", "area", area, "cell",
                            number_short(map_model->arena, cell_side_m(size)), NULL);
        return true;
    }
    return problem_error(problems, (Place){NULL, NULL, 0}, "map_too_wide", "area", area, NULL);
}

/* A 1 km cell is looked at in each of its 250 m cells, so that an old river bed in one corner is not lost. */
static void find_landforms(MapModel *map_model, Geodata *geodata, GPtrArray *credits) {
    Hazard *hazard = &map_model->hazard;
    int across = hazard->grid.size == CELL_1_KM ? 4 : 1;
    const char *credited = NULL;
    for (size_t cell = 0; cell < grid_count(&hazard->grid); cell++)
        for (int i = 0; i < across * across; i++) {
            div_t part = div(i, across);
            LandformFinding found =
                geodata_landform(geodata, grid_point(&hazard->grid, cell, (part.quot + 0.5) / across,
                                                     (part.rem + 0.5) / across));
            cell_add_landform(&hazard->cells[cell], found.landform, found.other);
            if (found.source && !hazard->cells[cell].landform)
                hazard->cells[cell].water = true;
            if (found.landform && found.source != credited) {
                credited = found.source;
                add_credit(credits, source_of_landforms(map_model, found.source));
            }
        }
    for (Hole *hole = hazard->holes; hole < hazard->holes + hazard->hole_count; hole++)
        if (hole->use == HOLE_USED)
            hole->landform = geodata_landform(geodata, hole->position).landform;
}

static void print_far_holes(const MapModel *map_model, Problems *problems) {
    for (const Hole *hole = map_model->hazard.holes;
         hole < map_model->hazard.holes + map_model->hazard.hole_count; hole++)
        if (hole->use == HOLE_FAR)
            problem_warning(problems, (Place){map_model->labels[hole->item].file, NULL, 0}, "map_far_hole",
                            "lat", number_fixed(map_model->arena, hole->position.lat, 5), "lon",
                            number_fixed(map_model->arena, hole->position.lon, 5), NULL);
}

static void load_holes(MapModel *map_model, const Job *job, Database *store) {
    Hazard *hazard = &map_model->hazard;
    GArray *holes = g_array_sized_new(FALSE, FALSE, sizeof(Hole), 1);
    GArray *labels = g_array_sized_new(FALSE, FALSE, sizeof(HoleLabel), 1);
    map_model->unplaced = surveys_get(store, job->basis, holes, labels, map_model->arena);
    hazard->hole_count = holes->len;
    hazard->holes = arena_keep(map_model->arena, g_array_free(holes, FALSE));
    map_model->labels = arena_keep(map_model->arena, g_array_free(labels, FALSE));
    holes_mark_duplicates(hazard->holes, hazard->hole_count);
    g_autofree void *squares = g_malloc(holes_far_bytes(hazard->hole_count + 1));
    holes_mark_far(hazard->holes, hazard->hole_count, 1000.0 * settings_number(job->settings, "map.far_km"),
                   squares);
}

bool map_compile(MapModel *map_model, const Job *job, Database *store, Geodata *geodata, Problems *problems) {
    Hazard *hazard = &map_model->hazard;
    *hazard = (Hazard){.scenarios = job->basis->scenarios,
                       .layer_count = job->basis->scenario_count * MEASURE_COUNT,
                       .estimator = (Estimator)settings_choice(job->settings, "map.estimate")};
    load_holes(map_model, job, store);
    if (!database_good(store))
        return false;
    print_far_holes(map_model, problems);
    Extent extent = holes_extent(hazard->holes, hazard->hole_count);
    if (!position_known(extent.south_west))
        return problem_error(problems, (Place){job->dir, NULL, 0}, "map_empty", NULL);
    if (!choose_grid(map_model, job, extent, problems))
        return false;
    GPtrArray *credits = g_ptr_array_new();
    add_credit(credits, settings_text(job->settings, "map.credit"));
    for (size_t i = 0; i < hazard->hole_count; i++)
        if (*map_model->labels[i].credit)
            add_credit(credits, words_of(map_model->words, "credit", map_model->labels[i].credit));
    hazard->cells = ARENA_NEW(map_model->arena, MapCell, grid_count(&hazard->grid));
    find_landforms(map_model, geodata, credits);
    g_ptr_array_add(credits, NULL);
    map_model->credits = arena_keep(map_model->arena, g_ptr_array_free(credits, FALSE));
    hazard_fill(hazard, arena_alloc(map_model->arena, hazard_bytes(hazard)));
    return true;
}
