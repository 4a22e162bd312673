/* The sections of a lot's report. A new one is a file that defines a Section, a row in section.c, and its
 * name in `style.sections`. */
#pragma once

#include "report/document.h"

typedef struct {
    const char *id;
    bool (*applies)(const LotResult *result); /* NULL for always */
    Block draw;
    Block lead; /* what it adds to page 1, above the rank; may be NULL */
} Section;

extern const Section VERDICT_SECTION, SITE_SECTION, GROUND_SECTION, JUDGEMENT_SECTION, OPTIONS_SECTION,
    REPAIR_SECTION, CALCULATION_SECTION, APPENDIX_SECTION;

enum { MAX_SECTIONS = 16 };

/* The sections that the style asks for, in its order. While they draw, this is the document's subject. */
typedef struct {
    const Section *sections[MAX_SECTIONS];
    size_t count;
} Contents;

void contents_read(Contents *contents, const Words *words, Problems *problems);
void contents_draw(const Contents *contents, Document *document);

/* The lead of each section that applies. */
void contents_leads(Document *document);

/* Whether the lot has ground to draw, and whether it has a rank. */
bool result_has_ground(const LotResult *result);
bool result_has_rank(const LotResult *result);

/* Whether FL is by the highway-bridge standard. */
bool result_by_jra(const LotResult *result);

/* The boring that completes the governing sounding, or NULL. */
const Finding *result_support(const LotResult *result);

/* The boring that a design needs where works are recommended on a sounding and no other survey is advised;
 * otherwise an empty bill. */
Bill result_design_boring(const LotResult *result);
