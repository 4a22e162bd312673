/* The planned holes of a site. */
#include "base/number.h"
#include "report/document/phrases.h"
#include "report/index_page/page_parts.h"
#include "report/summary/row_phrases.h"

static const MarkupHeading HEADINGS[] = {{"index_page.hole", false},
                                         {"index_page.host", false},
                                         {"index_page.depth", true},
                                         {"overview.cost", true},
                                         {"index_page.served", false}};

static void write_hole(const IndexPage *page, const PlannedHole *hole) {
    const SubdivisionLot *lots = page->rows->subdivision->lots;
    g_autoptr(Arena) arena = arena_new();
    g_string_append(page->out, "<tr>");
    markup_cell(page->out, hole->name);
    markup_cell(page->out, lots[hole->host].lot->id);
    markup_number_cell(page->out, number_short(arena, hole->depth_m), hole->depth_m);
    markup_number_cell(page->out, phrase_yen(page->words, arena, hole->yen), range_middle(hole->yen));
    markup_cell(page->out, hole_lots_text(page->words, arena, page->rows->subdivision, hole));
    g_string_append(page->out, "</tr>\n");
}

void page_holes_write(const IndexPage *page) {
    const DrillingPlan *drilling = &page->rows->subdivision->drilling;
    if (drilling->total.lots == 0)
        return;
    page_heading(page, "index_page.surveys");
    markup_element(page->out, "p", "id=\"survey-total\"",
                   words_fill(page->words, page->arena, "index_page.survey_total", "lots",
                              number_grouped(page->arena, (double)drilling->total.lots), "holes",
                              number_grouped(page->arena, (double)drilling->hole_count), "cost",
                              phrase_about_yen(page->words, page->arena, drilling->total.yen), NULL));
    if (drilling->hole_count == 0)
        return;
    markup_open_table(page->out, "holes", page->words, HEADINGS, COUNT_OF(HEADINGS));
    for (size_t i = 0; i < drilling->hole_count; i++)
        write_hole(page, &drilling->holes[i]);
    markup_close_table(page->out);
    page_note(page, words_get(page->words, "index_page.holes_note"));
}
