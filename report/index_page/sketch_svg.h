/* A sketch as SVG within a page. */
#pragma once

#include "report/site_drawings/sketch.h"

/* What a reader gets from an item's subject. */
typedef struct {
    const char *title;
    const char *path; /* of the file that it opens, or "" */
} SvgLink;

typedef SvgLink (*SvgLinker)(const void *subject, const void *context);

/* Element ids start with `id`, which is the svg element's own. `link` may be NULL if no item has a subject.
 */
void sketch_svg(GString *out, const Sketch *sketch, const char *id, SvgLinker link, const void *context);
