/* The borings that stand on or near a site, and the cross-sections through them. */
#pragma once

#include "base/record.h"
#include "calc/lot/evaluation.h"
#include "calc/site/section_line.h"

typedef struct {
    const char *name;
    const Record *record;
    Offset at;          /* in the site's plane */
    bool at_lot_centre; /* it has no position in that plane, and stands for the one lot that owns it */
    /* Of the ground as it was drilled, before any fill or cut. NULL unless a section runs through it. */
    const Evaluation *evaluation;
} SiteBoring;

typedef struct {
    SectionLine line;  /* its points are places in the list of borings */
    bool by_elevation; /* else by depth: some boring of it states no collar elevation */
} CrossSection;

/* Two by elevation, and one for borings that have none; or two by depth. */
enum { MAX_CROSS_SECTIONS = 3 };

typedef struct {
    SiteBoring *borings;
    size_t count;
    const char **undrawn; /* the names of those that a lot rests on, but that are far off or have no place */
    size_t undrawn_count;
    CrossSection sections[MAX_CROSS_SECTIONS];
    size_t section_count;
} SiteBorings;
