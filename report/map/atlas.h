/* A hazard map as its three writers see it, and the words and colours that they share. Nothing that is
 * written from it tells whose lot a survey is on: no lot, no file, and of a confidential hole no name or
 * position. */
#pragma once

#include "calc/map/hazard.h"
#include "report/document.h"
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
    const Stationery *stationery;
    const Words *words;
    Arena *arena;
} Atlas;

#define atlas_say(atlas, ...) words_fill((atlas)->words, (atlas)->arena, __VA_ARGS__, NULL)

const char *measure_id(Measure measure);
const char *atlas_scenario(const Atlas *atlas, size_t scenario);

/* A layer's earthquake and measure. */
const char *atlas_title(const Atlas *atlas, size_t layer);

/* The earthquake's size, and the standard. */
const char *atlas_shaking(const Atlas *atlas, size_t scenario);

/* "C" or "5 < PL ≤ 15", and what that means. */
const char *atlas_level(const Atlas *atlas, size_t layer, int level);
const char *atlas_meaning(const Atlas *atlas, size_t layer, int level);

const char *atlas_landform(const Atlas *atlas, const Landform *landform);

/* Its kind, and its name unless that is confidential. */
const char *atlas_hole(const Atlas *atlas, const Hole *hole);

/* What a kind of evidence is, with its number of cells. */
const char *atlas_evidence(const Atlas *atlas, size_t layer, Evidence evidence);

/* The measured accuracy; and the warning that goes with it, "" if the estimates clearly beat the guess. */
const char *atlas_accuracy(const Atlas *atlas, size_t layer);
const char *atlas_warning(const Atlas *atlas, size_t layer);

/* The surveys used and left out, with the first `most_far` far ones by name. Ends with NULL. */
const char **atlas_notes(const Atlas *atlas, size_t most_far);

/* Evidence is told by texture and level by lightness, so both survive a grey copy. */
Paint shade_paint(const Style *style, size_t layer, Evidence evidence, int level);

/* hazard.pdf, with a page for each layer. Warnings, and the error behind a NULL, are added to `problems`. */
GBytes *atlas_pdf(const Atlas *atlas, Problems *problems);

/* hazard.geojson: a polygon for each cell. */
void atlas_geojson(FILE *stream, const Atlas *atlas);

/* data.js, which the page loads. `tiles` are those that lie beside it. */
typedef struct {
    int z, x, y;
} TileName;
void atlas_script(FILE *stream, const Atlas *atlas, const TileName *tiles, size_t tile_count);
