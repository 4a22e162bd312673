#include "report/press.h"

#include "report/sections/section.h"
#include "report/summary/overview.h"

#include <string.h>

struct Press {
    Stationery stationery;
    Contents contents;
};

/* The sections and keys of the templates whose characters every report embeds, ready compressed. Any other
 * text prints just as well, but its characters are subset for each document. */
static const char *const REGULAR_WORDS[] = {
    "about",      "appendix", "calculation", "caveat",   "course",   "figure",   "formula", "front",
    "glossary",   "ground",   "judgement",   "method",   "money",    "note",     "options", "origin",
    "page",       "phrase",   "reason",      "role",     "site",     "soil",     "spec",    "support",
    "price_item", "unit",     "variation",   "need",     "scenario", "standard", "verdict", "works",
    "answer",     "effect",   "limit",       "pl_class", "quantity", NULL};
static const char *const BOLD_WORDS[] = {"course",
                                         "firmness",
                                         "heading",
                                         "headline",
                                         "method",
                                         "money",
                                         "need",
                                         "phrase",
                                         "scenario",
                                         "status",
                                         "survey_kind",
                                         "front.medium_intensity",
                                         "front.large_intensity",
                                         "front.before_signing",
                                         "front.before_design",
                                         "front.before_relying",
                                         "front.another_boring",
                                         "front.firm_nearby",
                                         "options.recommended",
                                         "options.cheapest",
                                         NULL};

static const char *text_of(const Words *words, Arena *arena, const char *const *sections) {
    GString *text = g_string_new("…–≦≧");
    for (const char **key = words_keys(words, arena); *key; key++)
        if (g_strv_contains(sections, *key) ||
            g_strv_contains(sections, arena_text_n(arena, *key, strcspn(*key, "."))))
            g_string_append(text, words_get(words, *key));
    return arena_keep(arena, g_string_free(text, FALSE));
}

static Face *open_face(const char *path, const Words *words, const char *const *sections,
                       Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Face *face = face_open(path, text_of(words, arena, sections));
    if (!face)
        problem_error(problems, (Place){.file = path}, "font_unusable", NULL);
    return face;
}

Press *press_open(const Edition *edition, Problems *problems) {
    size_t errors = problems->errors;
    Press *press = g_new0(Press, 1);
    Stationery *stationery = &press->stationery;
    stationery->edition = *edition;
    style_read(&stationery->style, edition->words, problems);
    contents_read(&press->contents, edition->words, problems);
    stationery->fonts = (Fonts){open_face(edition->font_path, edition->words, REGULAR_WORDS, problems), NULL,
                                stationery->style.type_width};
    stationery->fonts.bold = open_face(edition->bold_path, edition->words, BOLD_WORDS, problems);
    stationery->logo = edition->logo ? picture_load(edition->logo) : NULL;
    if (edition->logo && !stationery->logo)
        problem_error(problems, (Place){.file = edition->logo_path}, "logo_unusable", NULL);
    if (problems->errors > errors)
        g_clear_pointer(&press, press_close);
    return press;
}

void press_close(Press *press) {
    if (!press)
        return;
    face_close(press->stationery.fonts.regular);
    face_close(press->stationery.fonts.bold);
    picture_free(press->stationery.logo);
    g_free(press);
}

const Stationery *press_stationery(const Press *press) {
    return &press->stationery;
}

GBytes *press_lot_report(const Press *press, const LotResult *result, Problems *problems) {
    Document *document = document_begin(&press->stationery, PAPER_A4);
    document->result = result;
    document->subject = &press->contents;
    contents_draw(&press->contents, document);
    return document_end(document, say(document, "heading.report"),
                        say_with(document, "page.lot", "lot", result->lot->id), result->lot->place, problems);
}

GBytes *press_summary(const Press *press, const Basis *basis, const Rows *rows, Problems *problems) {
    Document *document = document_begin(&press->stationery, PAPER_A4);
    overview_draw(document, basis, rows);
    return document_end(document, say(document, "overview.title"), press->stationery.edition.title,
                        (Place){.file = "summary.pdf"}, problems);
}
