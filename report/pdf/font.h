/* A TrueType face, and the subsets of it that a PDF embeds.
 *
 * The characters that every document is likely to use are subset and compressed once, when the face is
 * opened. A document adds a second, tiny subset for the rest: names, mostly. In both, characters are
 * numbered densely from 1, so any Unicode plane prints and can be copied out. Read-only once opened. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char *name;                            /* with its subset tag */
    char *widths;                          /* the W array's numbers, from code 1 */
    GBytes *file, *to_unicode, *glyph_map; /* deflated */
    size_t file_size;                      /* before that */
} Subset;

typedef struct Face Face;

/* NULL when the file is not a TrueType font with outlines. */
Face *face_open(const char *path, const char *common_text);
void face_close(Face *face);

typedef struct {
    gunichar character; /* the one asked for, or the stand-in (〓) where the face lacks it */
    guint16 code;       /* in the common subset; 0 if it is not there */
    float advance;      /* in ems */
} Glyph;

Glyph face_glyph(const Face *face, gunichar character);
const Subset *face_common(const Face *face);

/* characters[i] gets the code i + 1. NULL when the font's tables are broken. */
Subset *face_subset(const Face *face, const gunichar *characters, size_t count);
void subset_free(Subset *subset);

/* Text is laid out in a box one em high, with this much of it above the baseline. */
#define FONT_ASCENT 0.88
