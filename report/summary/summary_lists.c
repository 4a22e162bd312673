#include "report/summary/summary_lists.h"

#include "report/drawing/paints.h"
#include "report/summary/lot_plan.h"
#include "report/summary/row_phrases.h"

#include <string.h>

enum { MOST_PROBLEMS = 60 };

static void add_lot(const Document *document, Tabular *table, const SummaryRow *row) {
    int group = row_group(row);
    tabular_cell(table, row->text[COLUMN_LOT_ID]);
    const char *name = group_name(document, group);
    chip_cell(document, table,
              group < RANK_COUNT ? say_range(document, row->text[COLUMN_RANK_BEST], name) : name,
              group_colour(document->style, group));
}

static void add_cost(const Document *document, Tabular *table, Range yen) {
    tabular_cell(table, known(yen.low) ? say_yen(document, yen) : "–");
}

void note_left_out(Document *document, size_t count, const char *file) {
    if (count > 0)
        flow_note(&document->flow,
                  say_with(document, "overview.left_out", "count", say_count(document, count), "file", file));
}

/* On a site, a lot that waits for a hole is not shown the price of a boring of its own. */
static void add_next_step(const Document *document, Tabular *table, const struct Listed *lot) {
    const SummaryRow *row = lot->row;
    const Subdivision *site = summary_site(document);
    const LotSurveys *surveys = site ? &site->drilling.lots[lot->index] : NULL;
    if (surveys && surveys->hole && !row_needs_repair(row) && row_takes_course(row, COURSE_SURVEY_FIRST)) {
        tabular_cell(table,
                     say_with(document, surveys->own == NEED_NOTHING ? "drilling.next" : "drilling.next_and",
                              "hole", surveys->hole->name, "survey",
                              say_of(document, "need", need_id(surveys->own))));
        tabular_cell(table, say(document, "drilling.in_budget"));
        return;
    }
    tabular_cell(table, row_next_step(row, document->words, document->arena));
    add_cost(document, table, row_next_cost(row));
}

void attention_list_draw(Document *document) {
    const Shortlist *list = &summary_of(document)->totals->attention;
    if (list->count == 0)
        return;
    flow_heading(&document->flow, say(document, "overview.attention"), 90.0);
    Tabular *table =
        document_table(document, "lcrrLr", "overview", "lot", "rank", "h1", "pl", "next", "cost", NULL);
    for (size_t i = 0; i < list->count; i++) {
        const SummaryRow *row = list->lots[i].row;
        add_lot(document, table, row);
        tabular_number(table, row->number[COLUMN_H1], 2);
        tabular_number(table, row->number[COLUMN_PL], 2);
        add_next_step(document, table, &list->lots[i]);
    }
    tabular_draw(table);
    flow_note(&document->flow, say(document, "overview.attention_note"));
    if (summary_site(document))
        flow_note(&document->flow, say(document, "drilling.attention_note"));
    note_left_out(document, list->total - list->count, "summary.csv");
}

void survey_list_draw(Document *document) {
    const Shortlist *list = &summary_of(document)->totals->to_survey;
    if (list->count == 0)
        return;
    flow_heading(&document->flow, say(document, "overview.surveys"), 90.0);
    Tabular *table =
        document_table(document, "lclLr", "overview", "lot", "rank", "firmness", "survey", "cost", NULL);
    for (size_t i = 0; i < list->count; i++) {
        const SummaryRow *row = list->lots[i].row;
        add_lot(document, table, row);
        tabular_cell(table, say_of(document, "firmness", row->text[COLUMN_FIRMNESS]));
        tabular_cell(table, say_of(document, "need", row->text[COLUMN_SURVEY]));
        add_cost(document, table, row_range(row, COLUMN_SURVEY_LOW));
    }
    tabular_draw(table);
    note_left_out(document, list->total - list->count, "summary.csv");
}

typedef struct {
    Document *document;
    Tabular *table;
    Severity wanted;
    size_t counts[2], listed;
} ProblemList;

static void list_problem(const ProblemRow *row, void *context) {
    ProblemList *list = context;
    Document *document = list->document;
    if (strcmp(row->severity, severity_id(list->wanted)) != 0)
        return;
    list->counts[list->wanted]++;
    if (list->listed == MOST_PROBLEMS)
        return;
    list->listed++;
    tabular_cell(list->table, say_of(document, "severity", row->severity))->ink =
        list->wanted == SEVERITY_ERROR ? document->style->alarm : 0;
    tabular_cell(list->table, arena_text(document->arena, row->lot_id));
    const char *place =
        row->line > 0 ? arena_printf(document->arena, "%s:%d", row->file, row->line) : row->file;
    tabular_cell(list->table,
                 arena_printf(document->arena, "%s%s%s", place, *place ? "\n" : "", row->message));
}

void problem_list_draw(Document *document) {
    const Rows *rows = summary_of(document)->rows;
    ProblemList list = {document,
                        document_table(document, "clL", "overview", "severity", "lot", "problem", NULL),
                        SEVERITY_ERROR,
                        {0, 0},
                        0};
    tabular_set_size(list.table, SIZE_SMALL);
    rows->each_problem(rows, list_problem, &list);
    list.wanted = SEVERITY_WARNING;
    rows->each_problem(rows, list_problem, &list);
    flow_heading(&document->flow, say(document, "overview.problems"), list.listed ? 120.0 : 14.0);
    document_text(document, say_with(document, "overview.problem_counts", "errors",
                                     say_count(document, list.counts[SEVERITY_ERROR]), "warnings",
                                     say_count(document, list.counts[SEVERITY_WARNING])));
    flow_space(&document->flow, 4.0);
    if (list.listed > 0)
        tabular_draw(list.table);
    note_left_out(document, list.counts[0] + list.counts[1] - list.listed, "problems.csv");
}
