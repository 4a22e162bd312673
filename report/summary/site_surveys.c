#include "report/summary/site_surveys.h"

#include "report/document/phrases.h"
#include "report/summary/summary_lists.h"

/* About what one line of a table's widest column holds. */
enum { MOST_ID_CHARACTERS = 30 };

/* The ids of some lots, as many as fit on a line. */
typedef struct {
    const char *text;
    size_t left_out;
} IdList;

static void id_list_add(IdList *list, const Document *document, size_t lot) {
    const char *longer = list->left_out > 0 ? NULL
                                            : phrase_listed(document->words, document->arena, list->text,
                                                            summary_site(document)->lots[lot].lot->id);
    if (longer && g_utf8_strlen(longer, -1) <= MOST_ID_CHARACTERS)
        list->text = longer;
    else
        list->left_out++;
}

static const char *id_list_text(IdList list, const Document *document) {
    return list.left_out == 0 ? list.text
                              : say_with(document, *list.text ? "drilling.and_more" : "drilling.only_count",
                                         "lots", list.text, "count", say_count(document, list.left_out));
}

static void add_hole(const Document *document, Tabular *table, const PlannedHole *hole) {
    IdList lots = {"", 0};
    for (size_t i = 0; i < hole->lot_count; i++)
        id_list_add(&lots, document, hole->lots[i]);
    const char *host = summary_site(document)->lots[hole->host].lot->id;
    tabular_cell(table, hole->name)->bold = true;
    tabular_cell(table, hole->beside_house ? say_with(document, "drilling.beside_house", "lot", host) : host);
    tabular_number(table, hole->depth_m, 0);
    tabular_cell(table,
                 arena_printf(document->arena, "%zu / %zu", hole->grading_tests, hole->plasticity_tests));
    tabular_cell(table, id_list_text(lots, document));
    tabular_cell(table, say_yen(document, hole->yen));
}

static void draw_holes(Document *document, const DrillingPlan *plan) {
    size_t shown = MIN(plan->hole_count, summary_of(document)->most_rows);
    flow_heading(&document->flow, say(document, "drilling.heading"), 60.0);
    document_text(document,
                  say_with(document, "drilling.intro", "holes", say_count(document, plan->hole_count),
                           "count", say_count(document, plan->served.lots), "reach",
                           number_short(document->arena, plan->reach_m)));
    flow_space(&document->flow, 4.0);
    Tabular *table = document_table(document, "llrcLr", "drilling", "hole", "on_lot", "depth", "tests",
                                    "serves", "cost", NULL);
    tabular_set_size(table, SIZE_SMALL);
    for (size_t i = 0; i < shown; i++)
        add_hole(document, table, &plan->holes[i]);
    tabular_draw(table);
    note_left_out(document, plan->hole_count - shown, "drilling.csv");
    flow_note(&document->flow, say(document, "drilling.note"));
}

static void add_item(const Document *document, Tabular *table, const char *label, const char *which,
                     Tally tally, bool bold) {
    const char *const cells[] = {label, say_count(document, tally.lots), which, say_yen(document, tally.yen)};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        tabular_cell(table, cells[i])->bold = bold;
}

static void draw_budget(Document *document, const Subdivision *site) {
    const DrillingPlan *plan = &site->drilling;
    flow_heading(&document->flow, say(document, "drilling.budget"), 60.0);
    Tabular *table = document_table(document, "lrLr", "drilling", "survey", "lots", "which", "cost", NULL);
    tabular_set_size(table, SIZE_SMALL);
    if (plan->hole_count > 0)
        add_item(document, table,
                 say_with(document, "drilling.all_holes", "holes", say_count(document, plan->hole_count)),
                 say(document, "drilling.as_above"), plan->served, false);
    for (Need need = NEED_WATER_LEVEL; need <= NEED_FIRST_SURVEY; need++) {
        IdList lots = {"", 0};
        for (size_t i = 0; i < site->lot_count; i++)
            if (plan->lots[i].own == need)
                id_list_add(&lots, document, i);
        if (plan->own[need].lots > 0)
            add_item(document, table, say_of(document, "need", need_id(need)), id_list_text(lots, document),
                     plan->own[need], false);
    }
    add_item(document, table, say(document, "drilling.total"), "", plan->total, true);
    tabular_shade_row(table, document->style->theme.tint);
    tabular_draw(table);
    const char *note = say(document, "drilling.budget_note");
    if (plan->separately_yen.low > plan->total.yen.low)
        note = phrase_continued(
            document->words, document->arena, note,
            say_with(document, "drilling.separately", "cost", say_about_yen(document, plan->separately_yen)));
    flow_note(&document->flow, note);
}

void site_surveys_draw(Document *document) {
    const Subdivision *site = summary_site(document);
    if (site->drilling.hole_count > 0)
        draw_holes(document, &site->drilling);
    if (site->drilling.total.lots > 0)
        draw_budget(document, site);
}
