#include "report/sections/pricing.h"

#include "report/document/phrases.h"

Tabular *bill_table(Document *document) {
    return document_table(document, "Lrlrrr", "bill", "item", "quantity", "unit", "price", "low", "high",
                          NULL);
}

static void add_yen(const Document *document, Tabular *table, Range yen, bool bold) {
    tabular_cell(table, number_grouped(document->arena, yen.low))->bold = bold;
    tabular_cell(table, number_grouped(document->arena, yen.high))->bold = bold;
}

static void add_sum(const Document *document, Tabular *table, const char *label, Range yen, bool bold) {
    tabular_span(table, label, 4)->bold = bold;
    add_yen(document, table, yen, bold);
}

static const char *unit_price(const Document *document, double yen) {
    return yen == floor(yen) ? number_grouped(document->arena, yen) : number_short(document->arena, yen);
}

void bill_rows(const Document *document, Tabular *table, const char *title, const Bill *bill) {
    if (bill->count == 0)
        return;
    if (title)
        tabular_span(table, title, 6)->ink = document->style->theme.accent;
    for (size_t i = 0; i < bill->count; i++) {
        const BillLine *line = &bill->lines[i];
        tabular_cell(table, say_of(document, "price_item", line->price->item));
        tabular_cell(table, number_short(document->arena, line->quantity));
        tabular_cell(table, say_of(document, "unit", line->price->unit));
        tabular_cell(table, say_range(document, unit_price(document, line->unit_yen.low),
                                      unit_price(document, line->unit_yen.high)));
        add_yen(document, table, line->yen, false);
    }
    if (bill->count > 1)
        add_sum(document, table, say(document, "bill.subtotal"), bill->subtotal_yen, false);
    add_sum(document, table,
            say_with(document, "bill.tax", "percent",
                     number_short(document->arena, document->result->basis->prices.tax_rate * 100.0)),
            bill->tax_yen, false);
    add_sum(document, table, say(document, "heading.total"), bill->total_yen, true);
    tabular_shade_row(table, colour_tint(document->style->theme.tint, 0.6));
}

void workings_figures(Document *document, const Workings *workings) {
    Tabular *table = tabular_new(&document->flow, "hrhr", 7.4);
    for (size_t i = 0; i < workings->figure_count; i++) {
        const Figure *figure = &workings->figures[i];
        tabular_cell(table, say_of(document, "figure", figure->id));
        tabular_number(table, figure->value, figure->decimals);
    }
    tabular_draw(table);
}

const char *workings_caveats(const Document *document, const Workings *workings) {
    const char *text = "";
    for (size_t i = 0; i < workings->caveat_count; i++)
        text = phrase_continued(document->words, document->arena, text,
                                say_of(document, "caveat", workings->caveats[i]));
    return text;
}

const char *option_outline(const Document *document, const Option *option) {
    const char *depth = number_short(document->arena, option->depth_m);
    switch (option->method->shape) {
    case SHAPE_COLUMNS:
        return say_with(document, "spec.columns", "diameter",
                        number_short(document->arena, option->diameter_m), "depth", depth, "count",
                        say_count(document, (size_t)layout_count(&option->layout)), "pitch",
                        number_short(document->arena, option->pitch_m));
    case SHAPE_BLOCK:
        return say_with(document, "spec.block", "depth", depth, "margin",
                        say_number(document, option->margin_m, 2));
    case SHAPE_WALL:
        return say_with(document, "spec.wall", "depth", depth, "margin",
                        say_number(document, option->margin_m, 2));
    case SHAPE_WATER:
        return say_with(document, "spec.water", "depth", depth);
    default:
        return say(document, "spec.nothing");
    }
}

static const char *column_quantities(const Document *document, const Option *option) {
    const Layout *layout = &option->layout;
    const char *text = say_with(
        document, "quantity.columns", "count", say_count(document, (size_t)layout_count(layout)), "depth",
        number_short(document->arena, option->depth_m), "rows", say_count(document, (size_t)layout->rows),
        "across", say_number(document, layout->spacing_x_m, 2), "along",
        say_number(document, layout->spacing_y_m, 2));
    if (option->method != &GRAVEL_DRAIN)
        return text;
    return phrase_continued(
        document->words, document->arena, text,
        say_with(document, "quantity.spoil", "diameter", number_short(document->arena, option->diameter_m)));
}

void option_quantities(Document *document, const Option *option) {
    const House *house = &document->result->lot->house;
    const char *text = NULL;
    if (option->method->shape == SHAPE_COLUMNS)
        text = column_quantities(document, option);
    else if (option->method->shape == SHAPE_BLOCK || option->method->shape == SHAPE_WALL)
        text = say_with(document, option->method->shape == SHAPE_BLOCK ? "quantity.block" : "quantity.wall",
                        "width", say_number(document, house->width_m, 4), "length",
                        say_number(document, house->length_m, 4), "margin",
                        number_short(document->arena, option->margin_m), "depth",
                        number_short(document->arena, option->depth_m));
    if (text)
        flow_note(&document->flow, phrase_continued(document->words, document->arena, text,
                                                    say(document, "quantity.rounding")));
}
