/* zlib streams, as PDF's FlateDecode reads them. */
#pragma once

#include <glib.h>

/* What every document shares is compressed once and well; the rest quickly. */
typedef enum { DEFLATE_QUICK = 1, DEFLATE_SMALL = 6 } DeflateLevel;

GBytes *deflated(const void *data, size_t size, DeflateLevel level);
