/* What makes a report traceable, the words it uses, and its limits. */
#include "base/bundle.h"
#include "report/document/phrases.h"
#include "report/sections/section.h"

#include <string.h>

static const double FINE_PRINT = 6.4;

static void draw_glossary(Document *document) {
    static const char *const TERMS[] = {"liquefaction", "n", "sws", "fines", "fl", "pl", "dcy", "h1", "gal"};
    flow_heading(&document->flow, say(document, "heading.glossary"), 80.0);
    Tabular *table = tabular_new(&document->flow, "hL", SIZE_SMALL);
    for (size_t i = 0; i < COUNT_OF(TERMS); i++) {
        tabular_cell(table, say_of(document, "term", TERMS[i]));
        tabular_cell(table, say_of(document, "glossary", TERMS[i]));
    }
    tabular_draw(table);
}

static bool bill_uses(const Bill *bill, const Price *price) {
    for (size_t i = 0; i < bill->count; i++)
        if (bill->lines[i].price == price)
            return true;
    return false;
}

static bool repair_uses(const Repair *repair, const Price *price) {
    bool used = bill_uses(&repair->ancillary, price) || bill_uses(&repair->cracks.per_metre, price);
    for (size_t i = 0; i < REPAIR_METHOD_COUNT; i++)
        used = used || bill_uses(&repair->options[i].works, price);
    return used;
}

static bool is_quoted(const LotResult *result, const Price *price) {
    const Plan *plan = &result->plan;
    bool quoted = bill_uses(&result->survey_bill, price) ||
                  (plan->count > 0 && strcmp(price->item, "repair_after_damage") == 0);
    for (size_t i = 0; i < plan->count; i++)
        quoted =
            quoted || bill_uses(&plan->options[i].works, price) || bill_uses(&plan->options[i].later, price);
    return quoted || (result->repair && repair_uses(result->repair, price));
}

static void draw_prices(Document *document) {
    const PriceList *prices = &document->result->basis->prices;
    Tabular *table = NULL;
    for (const Price *price = prices->rows; price < prices->rows + prices->count; price++) {
        if (!is_quoted(document->result, price))
            continue;
        if (!table) {
            flow_heading(&document->flow, say(document, "heading.prices"), 50.0);
            table = document_table(document, "lllL", "appendix", "item", "year", "kind", "source", NULL);
            tabular_set_size(table, FINE_PRINT);
        }
        tabular_cell(table, say_of(document, "price_item", price->item));
        tabular_cell(table,
                     strcmp(price->year, "n.d.") == 0 ? say(document, "appendix.undated") : price->year);
        tabular_cell(table, say(document, price->derived ? "appendix.derived" : "appendix.quoted"));
        tabular_cell(table, price->source);
    }
    if (!table)
        return;
    tabular_draw(table);
    flow_note(&document->flow, say(document, "appendix.prices_note"));
}

/* An unconfirmed figure that does not bear on this lot has the mark without a number. */
static const char *marked_setting(const Document *document, const SettingLine *line) {
    const char *text = say_setting(document, line);
    for (size_t i = 0; i < document->unconfirmed.count; i++)
        if (g_strv_contains(document->unconfirmed.figures[i]->settings, line->key))
            return say_marked(document, text, i);
    for (size_t i = 0; i < UNCONFIRMED_COUNT; i++)
        if (g_strv_contains(UNCONFIRMED[i].settings, line->key))
            return arena_printf(document->arena, "%s %s", text,
                                say_with(document, "unconfirmed.mark", "number", ""));
    return text;
}

static void draw_settings(Document *document) {
    const ReportOptions *report_options = &document->resources->report_options;
    if (report_options->setting_count == 0)
        return;
    flow_heading(&document->flow, say(document, "heading.settings"), 60.0);
    Tabular *table = tabular_new(&document->flow, "lll", 6.0);
    size_t rows = (report_options->setting_count + 2) / 3;
    for (size_t i = 0; i < 3 * rows; i++) {
        size_t index = i % 3 * rows + i / 3; /* down the columns */
        const SettingLine *line =
            index < report_options->setting_count ? &report_options->settings[index] : NULL;
        tabular_cell(table, line ? marked_setting(document, line) : "")->bold = line && line->changed;
    }
    tabular_draw(table);
    flow_note(&document->flow,
              phrase_continued(document->words, document->arena, say(document, "appendix.settings_note"),
                               say(document, "unconfirmed.unused")));
}

/* Whether an earlier survey of the lot has the same text in the same field. */
static bool is_repeated(const LotResult *result, size_t index, bool credit) {
    const Record *record = result->findings[index].record;
    for (size_t i = 0; i < index; i++) {
        const Record *earlier = result->findings[i].record;
        if (credit ? g_strcmp0(earlier->credit, record->credit) == 0
                   : strcmp(earlier->file, record->file) == 0)
            return true;
    }
    return false;
}

static void draw_input(const Document *document, Tabular *table, const char *file, const char *fingerprint) {
    document_fact(document, table, "appendix.input",
                  arena_printf(document->arena, "%s\nSHA-256 %s", file, fingerprint));
}

static void draw_provenance(Document *document) {
    const LotResult *result = document->result;
    flow_heading(&document->flow, say(document, "heading.provenance"), 50.0);
    Tabular *table = tabular_new(&document->flow, "hL", FINE_PRINT);
    document_fact(document, table, "appendix.program",
                  arena_printf(document->arena, "ekijo %s (%s)", PROGRAM_VERSION, PROGRAM_BUILD));
    for (size_t i = 0; i < result->finding_count; i++) {
        const Record *record = result->findings[i].record;
        if (!is_repeated(result, i, false))
            draw_input(document, table, record->file, record->fingerprint);
        if (record->credit && !is_repeated(result, i, true))
            document_fact(document, table, "appendix.credit", say_of(document, "credit", record->credit));
    }
    if (result->levels)
        draw_input(document, table, result->levels->file, result->levels->fingerprint);
    const Lot *lot = result->lot;
    const char *credits[] = {lot->landform.landform ? landform_credit(lot->landform.source) : NULL,
                             shaking_credit(lot->shaking.source), lot->found.title ? "address" : NULL};
    for (size_t i = 0; i < COUNT_OF(credits); i++)
        if (credits[i])
            document_fact(document, table, "appendix.credit", say_of(document, "credit", credits[i]));
    tabular_draw(table);
}

static void draw_notice(Document *document) {
    flow_text(&document->flow, flow_bold(&document->flow, 8.5), say(document, "heading.notice"));
    flow_text(&document->flow, flow_type(&document->flow, 8.0), say(document, "appendix.notice"));
}

static void draw(Document *document) {
    const LotResult *result = document->result;
    document_chapter(document, say(document, "heading.appendix"), 120.0);
    flow_space(&document->flow, 10.0);
    document_panel(document, draw_notice, 0, document->style->theme.rule);
    if (result_has_ground(result))
        document_keep(document, draw_glossary);
    document_keep(document, draw_prices);
    draw_provenance(document);
    if (result_has_ground(result) || result->repair)
        document_keep(document, draw_settings);
}

const Section APPENDIX_SECTION = {"appendix", result_was_read, draw, NULL};
