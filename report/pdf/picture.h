/* A PNG or JPEG, made ready once to be embedded in any number of documents. Read-only once loaded. */
#pragma once

#include <glib.h>

typedef struct {
    char *entries; /* of its dictionary: size, colour space and filter */
    GBytes *data;
} Raster;

typedef struct {
    unsigned width, height;
    Raster colour, alpha; /* alpha.data is NULL for an opaque picture */
} Picture;

/* NULL for a damaged file, an interlaced PNG, or any other format. */
Picture *picture_load(GBytes *file);
void picture_free(Picture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, picture_free)
