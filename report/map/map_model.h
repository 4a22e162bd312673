/* A hazard map as its three writers see it, and the words and colours that they share. Nothing that is
 * written from it tells whose lot a survey is on: no lot, no file, and of a confidential hole no name or
 * position. */
#pragma once

#include "calc/hazard_map/hazard.h"
#include "report/document/document.h"
#include "report/drawing/base_map.h"
#include "report/map/label.h"
#include "report/pdf/chart.h"

#include <stdio.h>

typedef struct {
    Hazard hazard;
    const HoleLabel *labels; /* by Hole.item */
    size_t unplaced;         /* surveys without a position */
    const char **credits;    /* to print, as they are; ends with NULL */
    const Basis *basis;
    const PdfResources *resources;
    const Words *words;
    Arena *arena;
} MapModel;

#define map_model_say(map_model, ...) words_fill((map_model)->words, (map_model)->arena, __VA_ARGS__, NULL)

const char *measure_id(Measure measure);
const char *map_model_scenario(const MapModel *map_model, size_t scenario);

/* A layer's earthquake and measure. */
const char *map_model_title(const MapModel *map_model, size_t layer);

/* The earthquake's size, and the standard. */
const char *map_model_shaking(const MapModel *map_model, size_t scenario);

/* "C" or "5 < PL ≤ 15", and what that means. */
const char *map_model_level(const MapModel *map_model, size_t layer, int level);
const char *map_model_meaning(const MapModel *map_model, size_t layer, int level);

const char *map_model_landform(const MapModel *map_model, const Landform *landform);

/* Its kind, and its name unless that is confidential. */
const char *map_model_hole(const MapModel *map_model, const Hole *hole);

/* What a kind of evidence is, with its number of cells. */
const char *map_model_evidence(const MapModel *map_model, size_t layer, Evidence evidence);

/* The measured accuracy; and the warning that goes with it, "" if the estimates clearly beat the guess. */
const char *map_model_accuracy(const MapModel *map_model, size_t layer);
const char *map_model_warning(const MapModel *map_model, size_t layer);

/* The surveys used and left out, with the first `most_far` far ones by name. Ends with NULL. */
const char **map_model_notes(const MapModel *map_model, size_t most_far);

/* Evidence is told by texture and level by lightness, so both survive a grey copy. */
Paint evidence_paint(const Style *style, size_t layer, Evidence evidence, int level);

/* hazard.pdf, with a page for each layer. Warnings, and the error behind a NULL, are added to `problems`. */
GBytes *map_model_pdf(const MapModel *map_model, Problems *problems);

/* hazard.geojson: a polygon for each cell. */
void map_model_geojson(FILE *stream, const MapModel *map_model);

/* data.js, which the page loads. `tiles` are those that lie beside it. */
typedef struct {
    int z, x, y;
} TileName;
void map_model_script(FILE *stream, const MapModel *map_model, const TileName *tiles, size_t tile_count);
