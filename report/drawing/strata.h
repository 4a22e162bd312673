/* A profile's slices joined into the stretches that a drawing shows as one. */
#pragma once

#include "report/drawing/paints.h"

typedef struct {
    double top_m, bottom_m;
    const Slice *slice; /* the first */
} Band;

typedef struct {
    Band *bands;
    size_t count;
} Bands;

/* Stretches of one soil class; with `by_name`, of one logged name too. */
Bands soil_bands(Arena *arena, const Profile *profile, bool by_name);

/* The stretches that liquefy, and those that nobody tested. */
Bands liquefied_bands(Arena *arena, const Profile *profile, const Safety *safety);
Bands unknown_bands(Arena *arena, const Profile *profile, const Safety *safety);

/* Paints bands across a chart whose y is depth. */
void bands_paint(const Document *document, const Chart *chart, Bands bands, Paint paint);
void bands_paint_soil(const Document *document, const Chart *chart, Bands bands, double strength);

/* The name as logged, after its class for a reader without Japanese; below the log, why there is none. */
const char *slice_name(const Document *document, const Slice *slice);
const char *slice_class_name(const Document *document, const Slice *slice);
