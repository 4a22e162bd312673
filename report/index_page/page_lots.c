/* The table of lots. Of a job too large for a browser, it holds those that need most attention. */
#include "base/number.h"
#include "report/document/phrases.h"
#include "report/index_page/page_parts.h"
#include "report/site_drawings/lot_look.h"
#include "report/summary/row_phrases.h"

enum { MOST_ROWS = 5000, PL_STEPS = 101, URGENCIES = 2 * LOT_SEVERITIES * PL_STEPS };

static const MarkupHeading HEADINGS[] = {
    {"column.lot_id", false},  {"column.rank", false},         {"overview.next", false},
    {"overview.cost", true},   {"column.h1_m", true},          {"column.pl", true},
    {"column.dcy_cm", true},   {"column.water_depth_m", true}, {"column.firmness", false},
    {"column.address", false}, {"column.owner", false}};
static const ColumnId FIGURES[] = {COLUMN_H1, COLUMN_PL, COLUMN_DCY, COLUMN_WATER};

typedef struct {
    const IndexPage *page;
    size_t
        *room; /* for each urgency: first how many lots have it, then how many of them may still be listed */
    size_t lots, left_out[GROUP_COUNT];
} Listing;

/* A tilted house or lateral flow first, then by rank, then by PL. */
static size_t urgency_of(const SummaryRow *row) {
    LotLook look = lot_look_of(row);
    int tier = lot_look_severity(look) + (row_needs_repair(row) || look.lateral_flow ? LOT_SEVERITIES : 0);
    return (size_t)tier * PL_STEPS + (size_t)fmin(fmax(row->number[COLUMN_PL], 0.0), PL_STEPS - 1);
}

static void count_lot(const SummaryRow *row, void *context) {
    Listing *listing = context;
    listing->room[urgency_of(row)]++;
    listing->lots++;
}

static void write_rank(const IndexPage *page, const SummaryRow *row, Arena *arena) {
    LotLook look = lot_look_of(row);
    bool open = lot_look_is_open(look) || look.group >= RANK_COUNT;
    g_string_append_printf(page->out, "<td data-order=\"%d\">", lot_look_severity(look));
    markup_element(page->out, "span",
                   arena_printf(arena, "class=\"rank group%d%s\"", look.group, open ? " open" : ""),
                   row_rank_text(row, page->words, arena));
    g_string_append(page->out, "</td>");
}

static void write_lot(const SummaryRow *row, void *context) {
    Listing *listing = context;
    size_t *room = &listing->room[urgency_of(row)];
    if (*room == 0) {
        listing->left_out[row_group(row)]++;
        return;
    }
    --*room;
    const IndexPage *page = listing->page;
    GString *out = page->out;
    g_autoptr(Arena) arena = arena_new();
    bool linked = page->linked && *row->text[COLUMN_REPORT];
    g_string_append_printf(out, "<tr data-group=\"%d\"><td>", row_group(row));
    if (linked)
        markup_open_link(out, row->text[COLUMN_REPORT]);
    markup_text(out, row->text[COLUMN_LOT_ID]);
    g_string_append(out, linked ? "</a></td>" : "</td>");
    write_rank(page, row, arena);
    markup_cell(out, row_next_step(row, page->words, arena));
    Range yen = row_next_cost(row);
    markup_number_cell(out, known(yen.low) ? phrase_yen(page->words, arena, yen) : "", range_middle(yen));
    for (const ColumnId *column = FIGURES; column < FIGURES + COUNT_OF(FIGURES); column++)
        markup_number_cell(out, number_fixed(arena, row->number[*column], 2), row->number[*column]);
    const char *firmness = row->text[COLUMN_FIRMNESS];
    markup_cell(out, *firmness ? words_of(page->words, "firmness", firmness) : "");
    markup_cell(out, row->text[COLUMN_ADDRESS]);
    markup_cell(out, row->text[COLUMN_OWNER]);
    g_string_append(out, "</tr>\n");
}

static void open_control(const IndexPage *page, const char *key, const char *element) {
    g_string_append(page->out, "<label>");
    markup_element(page->out, "span", "", words_get(page->words, key));
    g_string_append(page->out, element);
}

/* The page's script adds the next steps, and shows the controls. */
static void write_filters(const IndexPage *page) {
    GString *out = page->out;
    const char *all = words_get(page->words, "index_page.all");
    g_string_append(out, "<p class=\"controls\" hidden>");
    open_control(page, "index_page.search", "<input type=\"search\" id=\"search\"></label>");
    open_control(page, "column.rank", "<select id=\"rank\">");
    markup_element(out, "option", "value=\"\"", all);
    for (int group = GROUP_COUNT; group-- > 0;)
        markup_element(out, "option", arena_printf(page->arena, "value=\"%d\"", group),
                       group_text(page->words, group));
    g_string_append(out, "</select></label>");
    open_control(page, "overview.next", "<select id=\"next\">");
    markup_element(out, "option", "value=\"\"", all);
    g_string_append(out, "</select></label>");
    open_control(page, "index_page.shown", "<output id=\"shown\"></output></label></p>\n");
}

static const char *left_out_text(const IndexPage *page, const Listing *listing) {
    const char *list = "";
    for (int group = GROUP_COUNT; group-- > 0;)
        if (listing->left_out[group] > 0)
            list = phrase_listed(
                page->words, page->arena, list,
                words_fill(page->words, page->arena, "phrase.aside", "text", group_text(page->words, group),
                           "aside", number_grouped(page->arena, (double)listing->left_out[group]), NULL));
    return !*list ? ""
                  : words_fill(page->words, page->arena, "index_page.capped", "most",
                               number_grouped(page->arena, MOST_ROWS), "lots",
                               number_grouped(page->arena, (double)listing->lots), "ranks", list, NULL);
}

void page_lots_write(const IndexPage *page) {
    Listing listing = {page, ARENA_NEW(page->arena, size_t, URGENCIES), .lots = 0};
    page->rows->each_lot(page->rows, count_lot, &listing);
    for (size_t urgency = URGENCIES, left = MOST_ROWS; urgency-- > 0; left -= listing.room[urgency])
        listing.room[urgency] = MIN(listing.room[urgency], left);
    page_heading(page, "index_page.lots");
    gssize under_heading = (gssize)page->out->len;
    write_filters(page);
    markup_open_table(page->out, "lots", page->words, HEADINGS, COUNT_OF(HEADINGS));
    page->rows->each_lot(page->rows, write_lot, &listing);
    markup_close_table(page->out);
    page_note(page, words_get(page->words, "index_page.lots_note"));
    g_autoptr(GString) warning = g_string_new(NULL);
    markup_element(warning, "p", "id=\"capped\" class=\"warning\"", left_out_text(page, &listing));
    g_string_insert(page->out, under_heading, warning->str);
}
