/* A TrueType font, and the subsets of it that a PDF embeds.
 *
 * The characters that every document is likely to use are subset and compressed once, when the font is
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

typedef struct Font Font;

/* NULL when the file is not a TrueType font with outlines. */
Font *font_open(const char *path, const char *common_text);
void font_close(Font *font);

typedef struct {
    gunichar character; /* the one asked for, or the stand-in (〓) where the font lacks it */
    guint16 code;       /* in the common subset; 0 if it is not there */
    float advance;      /* in ems */
} Glyph;

Glyph font_glyph(const Font *font, gunichar character);
const Subset *font_common(const Font *font);

/* characters[i] gets the code i + 1. NULL when the font's tables are broken. */
Subset *font_subset(const Font *font, const gunichar *characters, size_t count);
void subset_free(Subset *subset);

/* Text is laid out in a box one em high, with this much of it above the baseline. */
#define FONT_ASCENT 0.88
