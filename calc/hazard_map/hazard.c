/* Estimates rest on samples, one for each surveyed cell and landform, so that twenty borings for one bridge
 * count once. Like the cell that is estimated, a sample has the worst level of its surveys. */
#include "calc/hazard_map/hazard.h"

#include "calc/geo/spatial.h"

#include <stdlib.h>

enum { NEIGHBOURS = 8, MOST_LANDFORMS_IN_CELL = 32, LEAST_TESTED = 20 };

/* An estimate needs one sample within the radius, and uses samples out to 1.5 radii. Otherwise a
 * cell at the edge of the radius would use a safe sample and miss a hazardous one just beyond it. */
static const double USED_WITHIN_RADII = 1.5;

/* The holes of one cell on one landform, at their mean position. */
typedef struct {
    const Landform *landform;
    size_t cell;
    Position position;
    Readings readings;
} CellSample;

typedef struct {
    CellSample *samples; /* by landform */
    size_t count;
    SpatialPoint *all;   /* one tree */
    SpatialPoint *alike; /* a tree for each landform, in the places of its samples */
} SampleIndex;

void cell_add_landform(MapCell *cell, const Landform *landform, const Landform *other) {
    if (!landform)
        return;
    Screening one = screen(landform, 0.0, NULL), two = screen(other ? other : landform, 0.0, NULL);
    Grade medium = one.medium > two.medium ? one.medium : two.medium;
    Grade large = one.large > two.large ? one.large : two.large;
    if (!cell->landform || medium + large > cell->grades[0] + cell->grades[1])
        *cell = (MapCell){.landform = landform, .grades = {medium, large}};
}

Skill accuracy_skill(const Accuracy *accuracy) {
    if (accuracy->tested < LEAST_TESTED)
        return SKILL_UNMEASURED;
    if (accuracy->right <= accuracy->guessed)
        return SKILL_NONE;
    size_t lead = accuracy->right - accuracy->guessed;
    return lead * lead >= accuracy->tested ? SKILL_CLEAR : SKILL_SLIGHT;
}

static int by_cell(const void *first, const void *second) {
    const Hole *a = first, *b = second;
    if (a->use != b->use)
        return ORDER(a->use, b->use);
    if (a->cell != b->cell)
        return ORDER(a->cell, b->cell);
    return a->landform != b->landform ? ORDER((uintptr_t)a->landform, (uintptr_t)b->landform)
                                      : ORDER(a->item, b->item);
}

static void place_holes(Hazard *hazard) {
    for (Hole *hole = hazard->holes; hole < hazard->holes + hazard->hole_count; hole++) {
        hole->cell = hole->use == HOLE_USED ? grid_cell_at(&hazard->grid, hole->position) : 0;
        hazard->uses[hole->use]++;
    }
    qsort(hazard->holes, hazard->hole_count, sizeof(Hole), by_cell);
    for (size_t i = hazard->uses[HOLE_USED]; i-- > 0;) {
        hazard->cells[hazard->holes[i].cell].first_hole = i;
        hazard->cells[hazard->holes[i].cell].hole_count++;
    }
}

static bool has_any_level(const Readings *readings) {
    for (size_t layer = 0; layer < MAX_LAYERS; layer++)
        if (readings->level[layer] != NO_LEVEL)
            return true;
    return false;
}

static void collect_samples(SampleIndex *sample_index, const Hole *holes, size_t count) {
    CellSample *sample = NULL;
    double members = 0.0;
    for (const Hole *hole = holes; hole < holes + count; hole++) {
        if (!has_any_level(&hole->readings))
            continue;
        if (!sample || sample->cell != hole->cell || sample->landform != hole->landform) {
            sample = &sample_index->samples[sample_index->count++];
            *sample = (CellSample){hole->landform, hole->cell, hole->position, hole->readings};
            members = 0.0;
        }
        members += 1.0;
        sample->position.lat += (hole->position.lat - sample->position.lat) / members;
        sample->position.lon += (hole->position.lon - sample->position.lon) / members;
        readings_add(&sample->readings, &hole->readings);
    }
}

static int by_landform(const void *first, const void *second) {
    const CellSample *a = first, *b = second;
    return a->landform != b->landform ? ORDER((uintptr_t)a->landform, (uintptr_t)b->landform)
                                      : ORDER(a->cell, b->cell);
}

/* The number of samples whose landform comes before this address. */
static size_t samples_before(const SampleIndex *sample_index, uintptr_t landform) {
    size_t low = 0, high = sample_index->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if ((uintptr_t)sample_index->samples[middle].landform < landform)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void build_trees(SampleIndex *sample_index) {
    qsort(sample_index->samples, sample_index->count, sizeof(CellSample), by_landform);
    for (size_t i = 0; i < sample_index->count; i++)
        sample_index->all[i] = sample_index->alike[i] = (SpatialPoint){sample_index->samples[i].position, i};
    spatial_build(sample_index->all, sample_index->count);
    for (size_t from = 0, to; from < sample_index->count; from = to) {
        to = samples_before(sample_index, (uintptr_t)sample_index->samples[from].landform + 1);
        spatial_build(sample_index->alike + from, to - from);
    }
}

/* The nearest samples of other cells. */
static size_t find_neighbours(const Hazard *hazard, const SampleIndex *sample_index, size_t cell,
                              Neighbour *neighbours) {
    uintptr_t landform = (uintptr_t)hazard->cells[cell].landform;
    size_t from = landform ? samples_before(sample_index, landform) : 0;
    size_t to = landform ? samples_before(sample_index, landform + 1) : sample_index->count;
    size_t own = hazard->cells[cell].hole_count, count = 0;
    Neighbour near[NEIGHBOURS + MOST_LANDFORMS_IN_CELL];
    size_t found =
        spatial_nearest((landform ? sample_index->alike : sample_index->all) + from, to - from,
                        grid_point(&hazard->grid, cell, 0.5, 0.5), USED_WITHIN_RADII * hazard->radius_m, near,
                        own < MOST_LANDFORMS_IN_CELL ? NEIGHBOURS + own : COUNT_OF(near));
    for (size_t i = 0; i < found && count < NEIGHBOURS; i++)
        if (sample_index->samples[near[i].item].cell != cell)
            neighbours[count++] = near[i];
    return count;
}

static CellValue estimated(const Hazard *hazard, const SampleIndex *sample_index, size_t layer,
                           const Neighbour *neighbours, size_t neighbour_count) {
    NeighbourLevel levels[NEIGHBOURS];
    size_t count = 0;
    for (size_t i = 0; i < neighbour_count; i++) {
        int level = sample_index->samples[neighbours[i].item].readings.level[layer];
        if (level != NO_LEVEL)
            levels[count++] = (NeighbourLevel){level, neighbours[i].distance_m};
    }
    if (count == 0 || levels[0].distance_m > hazard->radius_m)
        return (CellValue){.evidence = EVIDENCE_NONE};
    int level = estimate_level(hazard->estimator, levels, count, cell_side_m(hazard->grid.size) / 2.0);
    return (CellValue){.evidence = EVIDENCE_ESTIMATED,
                       .level = (uint8_t)level,
                       .neighbours = (uint8_t)count,
                       .nearest_m = (uint16_t)lround(levels[0].distance_m)};
}

/* `seen` counts the tested cells by their true level. */
static void score(Accuracy *accuracy, size_t seen[MAX_LEVELS], size_t layer, int truth, int estimate) {
    accuracy->tested++;
    accuracy->right += estimate == truth;
    accuracy->too_safe += estimate < truth;
    accuracy->worst_as_best += estimate == 0 && truth == layer_level_count(layer) - 1;
    seen[truth]++;
    if (seen[truth] > accuracy->guessed ||
        (seen[truth] == accuracy->guessed && truth > accuracy->commonest)) {
        accuracy->guessed = seen[truth];
        accuracy->commonest = truth;
    }
}

static void fill_cell(Hazard *hazard, const SampleIndex *sample_index, size_t index,
                      size_t seen[][MAX_LEVELS]) {
    const MapCell *cell = &hazard->cells[index];
    Neighbour neighbours[NEIGHBOURS];
    size_t count = cell->water ? 0 : find_neighbours(hazard, sample_index, index, neighbours);
    Readings own = hazard_readings(hazard, index);
    for (size_t layer = 0; layer < hazard->layer_count; layer++) {
        CellValue cell_value = estimated(hazard, sample_index, layer, neighbours, count);
        if (own.level[layer] != NO_LEVEL) {
            if (cell_value.evidence == EVIDENCE_ESTIMATED)
                score(&hazard->accuracy[layer], seen[layer], layer, own.level[layer], cell_value.level);
            cell_value = (CellValue){.evidence = EVIDENCE_SURVEYED, .level = (uint8_t)own.level[layer]};
        } else if (cell_value.evidence == EVIDENCE_NONE && cell->landform) {
            cell_value =
                (CellValue){.evidence = EVIDENCE_LANDFORM,
                            .level = (uint8_t)cell->grades[hazard->scenarios[layer_scenario(layer)].level2]};
        }
        hazard->values[index * hazard->layer_count + layer] = cell_value;
        hazard->counts[layer][cell_value.evidence]++;
    }
}

size_t hazard_bytes(const Hazard *hazard) {
    return hazard->hole_count * (sizeof(CellSample) + 2 * sizeof(SpatialPoint)) +
           grid_count(&hazard->grid) * hazard->layer_count * sizeof(CellValue);
}

void hazard_fill(Hazard *hazard, void *storage) {
    SampleIndex sample_index = {.samples = storage};
    sample_index.all = (void *)(sample_index.samples + hazard->hole_count);
    sample_index.alike = sample_index.all + hazard->hole_count;
    hazard->values = (void *)(sample_index.alike + hazard->hole_count);
    place_holes(hazard);
    collect_samples(&sample_index, hazard->holes, hazard->uses[HOLE_USED]);
    build_trees(&sample_index);
    size_t seen[MAX_LAYERS][MAX_LEVELS] = {{0}};
    for (size_t cell = 0; cell < grid_count(&hazard->grid); cell++)
        fill_cell(hazard, &sample_index, cell, seen);
}

Readings hazard_readings(const Hazard *hazard, size_t cell) {
    Readings worst = readings_none();
    for (size_t i = 0; i < hazard->cells[cell].hole_count; i++)
        readings_add(&worst, &hazard->holes[hazard->cells[cell].first_hole + i].readings);
    return worst;
}

const char *evidence_id(Evidence evidence) {
    static const char *const IDS[EVIDENCE_COUNT] = {"none", "landform", "estimated", "surveyed"};
    return IDS[evidence];
}
