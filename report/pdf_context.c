#include "report/pdf_context.h"

#include "report/sections/contents.h"
#include "report/summary/overview.h"

#include <string.h>

struct PdfContext {
    PdfResources resources;
    Contents contents;
};

/* The sections and keys of the templates whose characters every report embeds, ready compressed. Any other
 * text prints just as well, but its characters are subset for each document. */
static const char *const REGULAR_WORDS[] = {
    "appendix", "calculation", "course",  "formula", "front",       "glossary", "ground",   "judgement",
    "method",   "money",       "options", "origin",  "page",        "phrase",   "role",     "site",
    "soil",     "spec",        "support", "unit",    "variation",   "need",     "scenario", "standard",
    "verdict",  "works",       "answer",  "effect",  "limit",       "pl_class", "quantity", "crust",
    "tried",    "reading",     "records", "signing", "unconfirmed", "chance",   "living",   "choice",
    "contact",  "risk_basis",  NULL};
static const char *const BOLD_WORDS[] = {"firmness",
                                         "heading",
                                         "headline",
                                         "method",
                                         "money",
                                         "need",
                                         "phrase",
                                         "scenario",
                                         "status",
                                         "survey_kind",
                                         "intensity",
                                         "verdict.by_sand",
                                         "front.unproven",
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

static Font *open_font(const char *path, const Words *words, const char *const *sections,
                       Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Font *font = font_open(path, text_of(words, arena, sections));
    if (!font)
        problem_error(problems, (Place){.file = path}, "font_unusable", NULL);
    return font;
}

PdfContext *pdf_context_open(const ReportOptions *report_options, Problems *problems) {
    size_t errors = problems->errors;
    PdfContext *pdf_context = g_new0(PdfContext, 1);
    PdfResources *resources = &pdf_context->resources;
    resources->report_options = *report_options;
    style_read(&resources->style, report_options->words, problems);
    contents_read(&pdf_context->contents, report_options->words, problems);
    resources->fonts =
        (Fonts){open_font(report_options->font_path, report_options->words, REGULAR_WORDS, problems), NULL,
                resources->style.type_width};
    resources->fonts.bold = open_font(report_options->bold_path, report_options->words, BOLD_WORDS, problems);
    resources->logo = report_options->logo ? picture_load(report_options->logo, PICTURE_IN_FULL) : NULL;
    if (report_options->logo && !resources->logo)
        problem_error(problems, (Place){.file = report_options->logo_path}, "logo_unusable", NULL);
    if (problems->errors > errors)
        g_clear_pointer(&pdf_context, pdf_context_close);
    return pdf_context;
}

void pdf_context_close(PdfContext *pdf_context) {
    if (!pdf_context)
        return;
    font_close(pdf_context->resources.fonts.regular);
    font_close(pdf_context->resources.fonts.bold);
    picture_free(pdf_context->resources.logo);
    g_free(pdf_context);
}

const PdfResources *pdf_context_resources(const PdfContext *pdf_context) {
    return &pdf_context->resources;
}

GBytes *pdf_lot_report(const PdfContext *pdf_context, const LotResult *result, Problems *problems) {
    Document *document = document_begin(&pdf_context->resources, PAPER_A4);
    document_set_lot(document, result);
    document->subject = &pdf_context->contents;
    contents_draw(&pdf_context->contents, document);
    return document_end(document, say(document, "heading.report"),
                        say_with(document, "page.lot", "lot", result->lot->id), result->lot->place, problems);
}

GBytes *pdf_summary(const PdfContext *pdf_context, const Basis *basis, const Rows *rows, Problems *problems) {
    Document *document = document_begin(&pdf_context->resources, PAPER_A4);
    overview_draw(document, basis, rows);
    return document_end(document, say(document, "overview.title"),
                        pdf_context->resources.report_options.title, (Place){.file = "summary.pdf"},
                        problems);
}
