/* The sections of a lot's report. A new one is a file that defines a Section, a row in contents.c, and its
 * name in `style.sections`. */
#pragma once

#include "report/document/document.h"

typedef struct {
    const char *id;
    bool (*applies)(const LotResult *result); /* NULL for always */
    Block draw;
    Block lead; /* what it adds to page 1, above the rank; may be NULL */
} Section;

extern const Section VERDICT_SECTION, CONTENTS_SECTION, SITE_SECTION, GROUND_SECTION, JUDGEMENT_SECTION,
    OPTIONS_SECTION, REPAIR_SECTION, CALCULATION_SECTION, RECORDS_SECTION, APPENDIX_SECTION,
    UNCONFIRMED_SECTION;

bool section_applies(const Section *section, const LotResult *result);

enum { MAX_SECTIONS = 16 };

/* The sections that the style asks for, in its order. While they draw, this is the document's subject. */
typedef struct {
    const Section *sections[MAX_SECTIONS];
    size_t count;
} Contents;

/* The lead of each section that applies. */
void contents_leads(Document *document);

/* After the last section: writes the chapters and their pages into the room that CONTENTS_SECTION kept. */
void contents_section_fill(Document *document);
