#include "report/sections/contents.h"

#include <string.h>

static const Section *const SECTIONS[] = {
    &VERDICT_SECTION,   &CONTENTS_SECTION, &SITE_SECTION,        &GROUND_SECTION,
    &JUDGEMENT_SECTION, &OPTIONS_SECTION,  &REPAIR_SECTION,      &CALCULATION_SECTION,
    &RECORDS_SECTION,   &APPENDIX_SECTION, &UNCONFIRMED_SECTION,
};
G_STATIC_ASSERT(COUNT_OF(SECTIONS) <= MAX_SECTIONS);

static const Section *section_named(const char *id) {
    for (size_t i = 0; i < COUNT_OF(SECTIONS); i++)
        if (strcmp(SECTIONS[i]->id, id) == 0)
            return SECTIONS[i];
    return NULL;
}

static bool holds(const Contents *contents, const Section *section) {
    for (size_t i = 0; i < contents->count; i++)
        if (contents->sections[i] == section)
            return true;
    return false;
}

void contents_read(Contents *contents, const Words *words, Problems *problems) {
    Place place = {.file = "templates"};
    const char *choices = SECTIONS[0]->id;
    for (size_t i = 1; i < COUNT_OF(SECTIONS); i++)
        choices = arena_printf(problems->arena, "%s, %s", choices, SECTIONS[i]->id);
    g_auto(GStrv) ids = g_strsplit_set(words_get(words, "style.sections"), ", ", 0);
    contents->count = 0;
    for (char **id = ids; *id; id++) {
        const Section *section = section_named(*id);
        if (section && !holds(contents, section))
            contents->sections[contents->count++] = section;
        else if (**id)
            problem_error(problems, place, "style_section", "name", *id, "choices", choices, NULL);
    }
    /* It is the only place that says what is not known. */
    if (!holds(contents, &VERDICT_SECTION))
        problem_error(problems, place, "style_no_verdict", NULL);
    /* Any page but the first may carry a mark, and a mark needs its key. */
    if (contents->count > 1 && !holds(contents, &UNCONFIRMED_SECTION))
        contents->sections[contents->count++] = &UNCONFIRMED_SECTION;
}

void contents_draw(const Contents *contents, Document *document) {
    for (size_t i = 0; i < contents->count; i++) {
        if (!section_applies(contents->sections[i], document->result))
            continue;
        /* The verdict has its page to itself, unless it ran over. */
        if (i > 0 && contents->sections[i - 1] == &VERDICT_SECTION &&
            canvas_page_count(document->canvas) == 1)
            flow_break(&document->flow);
        contents->sections[i]->draw(document);
    }
    contents_section_fill(document);
}
