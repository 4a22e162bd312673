#include "report/summary/overview.h"

#include "report/document/phrases.h"
#include "report/drawing/paints.h"
#include "report/site_drawings/cross_sections.h"
#include "report/site_drawings/plan_sheets.h"
#include "report/summary/lot_plan.h"
#include "report/summary/row_phrases.h"

#include <string.h>

enum { MOST_PROBLEMS = 60 };

static const JobTotals *totals_in(const Document *document) {
    return document->subject;
}

static void draw_counts(Document *document, const Basis *basis) {
    const JobTotals *job_totals = totals_in(document);
    Flow *flow = &document->flow;
    const Scenario *medium = &basis->scenarios[SCENARIO_MEDIUM];
    document_text(document,
                  say_with(document, "overview.intro", "count", say_count(document, job_totals->lots), "gal",
                           number_short(document->arena, medium->amax_gal), "magnitude",
                           number_short(document->arena, medium->magnitude), "standard",
                           say_of(document, "standard", basis->rules.standard->id)));
    if (job_totals->changed > 0)
        document_text(document, say_with(document, "overview.changed", "count",
                                         say_count(document, job_totals->changed)));
    flow_heading(flow, say(document, "overview.counts"), 70.0);
    size_t ranges = 0;
    for (int group = 0; group < GROUP_COUNT; group++)
        ranges += job_totals->ranges[group];
    Box row = flow_take(flow, ranges > 0 ? 62.0 : 50.0);
    double pitch = (row.width + 5.0) / GROUP_COUNT;
    for (int group = 0; group < GROUP_COUNT; group++) {
        Box box = {row.x + group * pitch, row.y, pitch - 5.0, row.height},
            head = {box.x, box.y, box.width, 17.0};
        Colour colour = group_colour(document->style, group);
        canvas_box(flow->canvas, box, 0, (Pen){colour, 0.8, DASH_NONE});
        canvas_box(flow->canvas, head, colour, NO_PEN);
        paragraph_fit(flow->canvas, flow->arena, group_name(document, group),
                      (Type){group < RANK_COUNT ? 11.0 : 9.0, style_ink_on(document->style, colour), true},
                      box_inset(head, 1.5), ALIGN_CENTRE);
        paragraph_fit(flow->canvas, flow->arena, say_count(document, job_totals->groups[group]),
                      flow_bold(flow, job_totals->lots < 10000 ? 17.0 : 12.0),
                      (Box){box.x + 2.0, box.y + 22.0, box.width - 4.0, 22.0}, ALIGN_CENTRE);
        if (job_totals->ranges[group] > 0)
            paragraph_fit(flow->canvas, flow->arena,
                          say_with(document, "overview.of_which_ranges", "count",
                                   say_count(document, job_totals->ranges[group])),
                          flow_muted(flow, 7.0), (Box){box.x + 2.0, box.y + 47.0, box.width - 4.0, 10.0},
                          ALIGN_CENTRE);
    }
    flow_note(flow, say(document, "overview.counts_note"));
}

static void add_tally(const Document *document, Tabular *table, const char *label, Tally tally, bool bold) {
    tabular_cell(table, label)->bold = bold;
    tabular_cell(table, say_count(document, tally.lots))->bold = bold;
    tabular_cell(table, number_grouped(document->arena, yen_rounded(tally.yen.low)))->bold = bold;
    tabular_cell(table, number_grouped(document->arena, yen_rounded(tally.yen.high)))->bold = bold;
}

static void add_subtotals(const Document *document, Tabular *table, const Subtotals *subtotals,
                          const char *section) {
    for (size_t i = 0; i < subtotals->count; i++)
        add_tally(document, table, say_of(document, section, subtotals->subtotals[i].id),
                  subtotals->subtotals[i].tally, false);
}

static Tabular *tally_table(Document *document) {
    return document_table(document, "Lrrr", "overview", "item", "lots", "low", "high", NULL);
}

static void note_tally(Document *document, const char *key, Tally tally) {
    if (tally.lots > 0)
        document_bullet(document, say_with(document, key, "count", say_count(document, tally.lots), "cost",
                                           say_about_yen(document, tally.yen)));
}

static void note_count(Document *document, const char *key, size_t count) {
    if (count > 0)
        document_bullet(document, say_with(document, key, "count", say_count(document, count)));
}

static void draw_budget(Document *document) {
    const JobTotals *job_totals = totals_in(document);
    flow_heading(&document->flow, say(document, "overview.budget"), 0.0);
    Tally total = tally_sum(job_totals->works.total, job_totals->surveys.total);
    if (total.lots == 0) {
        document_text(document, say(document, "overview.no_budget"));
    } else {
        Tabular *table = tally_table(document);
        add_subtotals(document, table, &job_totals->works, "method");
        add_subtotals(document, table, &job_totals->surveys, "need");
        add_tally(document, table,
                  say_with(document, "overview.total", "cost", say_about_yen(document, total.yen)), total,
                  true);
        tabular_shade_row(table, document->style->theme.tint);
        tabular_draw(table);
    }
    flow_space(&document->flow, 5.0);
    note_count(document, "overview.to_repair", job_totals->to_repair);
    note_tally(document, "overview.repairs", job_totals->repairs);
    note_tally(document, "overview.contingent", job_totals->contingent);
    note_tally(document, "overview.conditional", job_totals->conditional);
    note_tally(document, "overview.advisable", job_totals->advisable.total);
    note_count(document, "overview.unpriced",
               job_totals->groups[GROUP_UNDETERMINED] + job_totals->groups[GROUP_ERROR]);
    note_count(document, "overview.for_engineer", job_totals->for_engineer);
    if (job_totals->works.count > 0)
        flow_note(&document->flow, say(document, "overview.budget_note"));
}

static void draw_district(Document *document) {
    const District *district = &totals_in(document)->district;
    flow_heading(&document->flow, say(document, "overview.district"), 0.0);
    document_text(document, say_of(document, "district", district_verdict_id(district_verdict(district))));
    flow_space(&document->flow, 4.0);
    if (district->dewatering.lots > 0) {
        Tabular *table = tally_table(document);
        add_tally(document, table, say(document, "overview.own_works"), district->own_works, false);
        add_tally(document, table, say(document, "overview.dewatering"), district->dewatering, false);
        tabular_draw(table);
        flow_space(&document->flow, 5.0);
    }
    note_tally(document, "overview.only_dewatering", district->only_dewatering);
    note_count(document, "overview.soft_clay", district->on_soft_clay);
    if (district_verdict(district) == DISTRICT_NOT_SERVED)
        return;
    note_count(document, "overview.unserved", district->unserved);
    document_bullet(document, say(document, "overview.district_note"));
}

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

static void note_left_out(Document *document, size_t count, const char *file) {
    if (count > 0)
        flow_note(&document->flow,
                  say_with(document, "overview.left_out", "count", say_count(document, count), "file", file));
}

static void draw_attention(Document *document) {
    const Shortlist *list = &totals_in(document)->attention;
    flow_heading(&document->flow, say(document, "overview.attention"), 90.0);
    Tabular *table =
        document_table(document, "lcrrLr", "overview", "lot", "rank", "h1", "pl", "next", "cost", NULL);
    for (size_t i = 0; i < list->count; i++) {
        const SummaryRow *row = list->lots[i].row;
        add_lot(document, table, row);
        tabular_number(table, row->number[COLUMN_H1], 2);
        tabular_number(table, row->number[COLUMN_PL], 2);
        tabular_cell(table, row_next_step(row, document->words, document->arena));
        add_cost(document, table,
                 row_range(row, row_needs_repair(row) ? COLUMN_REPAIR_LOW : COLUMN_COST_LOW));
    }
    tabular_draw(table);
    flow_note(&document->flow, say(document, "overview.attention_note"));
    note_left_out(document, list->total - list->count, "summary.csv");
}

static void draw_surveys(Document *document) {
    const Shortlist *list = &totals_in(document)->to_survey;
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

static void draw_problems(Document *document, const Rows *rows) {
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

void overview_draw(Document *document, const Basis *basis, const Rows *rows) {
    g_autoptr(JobTotals) job_totals = job_totals_of(rows);
    document->subject = job_totals;
    document_title_block(document, say(document, "overview.title"));
    draw_counts(document, basis);
    if (subdivision_has_plan(rows)) {
        flow_heading(&document->flow, say(document, "overview.plan"), LOT_PLAN_HEIGHT);
        subdivision_plan_draw(document, rows, LOT_PLAN_HEIGHT);
    } else if (job_totals->placed > 0) {
        flow_heading(&document->flow, say(document, "overview.plan"), LOT_PLAN_HEIGHT);
        lot_plan_draw(document, job_totals, rows);
    }
    document_keep(document, draw_budget);
    const District *district = &job_totals->district;
    if (district->unserved > 0 || district_verdict(district) != DISTRICT_NOT_SERVED)
        document_keep(document, draw_district);
    cross_sections_draw(document, rows);
    if (job_totals->attention.count > 0)
        draw_attention(document);
    if (job_totals->to_survey.count > 0)
        draw_surveys(document);
    draw_problems(document, rows);
    subdivision_sheets_draw(document, rows, LOT_PLAN_HEIGHT);
    document->subject = NULL;
}
