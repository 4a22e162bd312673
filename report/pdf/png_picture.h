/* PNG files as PDF images, through libpng. */
#pragma once

#include "report/pdf/picture.h"

#include <stdbool.h>

bool png_picture_has_signature(GBytes *file);

/* Fills an empty picture. False for a file that is damaged, or more than 8,192 pixels a side. */
bool png_picture_read(Picture *picture, GBytes *file, PictureCheck check);
