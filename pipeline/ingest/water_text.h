/* A water level as people write it: GL-1.2m, 1.2m付近, GL-1.2～1.5, T.P.+6.0, 測定不能. */
#pragma once

#include "pipeline/ingest/input.h"

/* A height above some datum. */
typedef struct {
    double height_m;   /* NAN when unknown */
    const char *datum; /* "tp", "kbm" …; "" where the text names none */
} Elevation;

#define NO_ELEVATION ((Elevation){NAN, ""})

/* The datum that folded text starts with, "" for 標高 or EL, and its length in bytes; NULL for any other
 * text. */
const char *elevation_datum(const char *folded, size_t *length);

/* The datum that any part of folded text names, or NULL. */
const char *elevation_datum_in(const char *text);

/* How far `point` lies below `collar`; NAN unless both are known on one datum. */
double elevation_depth_m(Elevation collar, Elevation point);

typedef struct {
    const Input *input;
    Place place;
    const char *unit; /* of its heading or label, folded; may be "" or a datum */
    bool decimal_comma;
    Elevation collar;
} WaterContext;

/* The shallowest level in a cell that holds nothing else: metres below the ground, negative above it. NAN for
 * a blank or for words that say there is none; NAN with an error for anything else. */
double water_in_cell(const WaterContext *context, const char *text);

/* Whether free text speaks of water, by the vocabulary's `water_word`. */
bool water_is_mentioned(const Input *input, const char *text);

/* The shallowest level in free text that speaks of water; NAN for any other text. Where no level can be read
 * it adds a warning, or an error if the text has a figure that may be one. */
double water_in_remark(const WaterContext *context, const char *text);

/* Its height; NAN on a datum of the site's own. */
double elevation_above_sea_m(Elevation elevation);
