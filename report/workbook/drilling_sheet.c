#include "report/summary/row_phrases.h"
#include "report/workbook/sheets.h"

enum { LOTS_COLUMN = 7, COST_COLUMN, COLUMN_TOTAL = 10 };

typedef struct {
    SheetColumn columns[COLUMN_TOTAL + 1];
} Columns;

static Columns columns_of(bool on_the_map) {
    return (Columns){{{"drilling.survey", 34},
                      {"drilling.on_lot", 16},
                      {on_the_map ? "column.lat" : "sheet_column.north", 13},
                      {on_the_map ? "column.lon" : "sheet_column.east", 13},
                      {"drilling.depth", 8},
                      {"sheet_column.grading_tests", 10},
                      {"sheet_column.plasticity_tests", 10},
                      {"drilling.serves", 60},
                      {"sheet_column.cost_low", 14},
                      {"sheet_column.cost_high", 14}}};
}

static void write_hole(SheetWriter *writer, const Subdivision *site, const PlannedHole *hole) {
    const Words *words = writer->words;
    g_autoptr(Arena) arena = arena_new();
    const char *host = site->lots[hole->host].lot->id;
    sheet_text(writer, words_fill(words, arena, "drilling.next", "hole", hole->name, NULL), writer->wrapped);
    sheet_text(writer,
               hole->beside_house ? words_fill(words, arena, "drilling.beside_house", "lot", host, NULL)
                                  : host,
               writer->wrapped);
    bool on_the_map = position_known(site->origin);
    sheet_number(writer, on_the_map ? hole->position.lat : hole->at.north_m, on_the_map ? 7 : 2);
    sheet_number(writer, on_the_map ? hole->position.lon : hole->at.east_m, on_the_map ? 7 : 2);
    sheet_number(writer, hole->depth_m, 0);
    sheet_number(writer, (double)hole->grading_tests, 0);
    sheet_number(writer, (double)hole->plasticity_tests, 0);
    sheet_text(writer, hole_lots_text(words, arena, site, hole), writer->wrapped);
    sheet_yen(writer, hole->yen, NULL);
    sheet_end_row(writer);
}

static void write_own_survey(SheetWriter *writer, const char *lot_id, const LotSurveys *surveys) {
    sheet_text(writer, words_of(writer->words, "need", need_id(surveys->own)), writer->wrapped);
    sheet_text(writer, lot_id, writer->wrapped);
    writer->column = LOTS_COLUMN;
    sheet_text(writer, lot_id, writer->wrapped);
    sheet_yen(writer, surveys->own_yen, NULL);
    sheet_end_row(writer);
}

void drilling_sheet_write(SheetWriter *writer, const Subdivision *site) {
    const DrillingPlan *plan = &site->drilling;
    Columns table = columns_of(position_known(site->origin));
    sheet_begin_for_people(writer, "drilling", table.columns);
    if (plan->total.lots == 0) {
        sheet_note(writer, words_get(writer->words, "answer.no_surveys"));
        return;
    }
    sheet_note(writer, words_get(writer->words, "sheet_note.drilling"));
    sheet_text(writer, words_get(writer->words, "sheet_note.total"), writer->total);
    writer->column = COST_COLUMN;
    sheet_yen(writer, plan->total.yen, writer->total);
    sheet_end_row(writer);
    lxw_row_t headings = sheet_headings(writer, table.columns);
    for (size_t i = 0; i < plan->hole_count; i++)
        write_hole(writer, site, &plan->holes[i]);
    for (size_t i = 0; i < site->lot_count; i++)
        if (plan->lots[i].own != NEED_NOTHING)
            write_own_survey(writer, site->lots[i].lot->id, &plan->lots[i]);
    sheet_filter(writer, headings, table.columns);
}
