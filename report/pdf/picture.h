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

/* How closely a PNG is checked. Its checksums are enough for a file that passed in full when it was stored.
 */
typedef enum { PICTURE_IN_FULL, PICTURE_CHECKSUMS } PictureCheck;

/* NULL for a damaged file, a PNG that is too large, or any other format. */
Picture *picture_load(GBytes *file, PictureCheck check);
void picture_free(Picture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Picture, picture_free)
