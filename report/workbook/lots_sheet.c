#include "base/number.h"
#include "report/document/style.h"
#include "report/owner/owner_chance.h"
#include "report/summary/job_totals.h"
#include "report/summary/row_phrases.h"
#include "report/workbook/sheets.h"

static const SheetColumn COLUMNS[] = {
    {"column.lot_id", 12},
    {"column.address", 22},
    {"column.rank", 16},
    {"column.firmness", 24},
    {"column.h1_m", 8},
    {"column.pl", 8},
    {"column.dcy_cm", 8},
    {"column.damage_intensity", 16},
    {"column.p30_shaking", 11},
    {"overview.next", 36},
    {"sheet_column.method", 24},
    {"sheet_column.survey_low", 13},
    {"sheet_column.survey_high", 13},
    {"sheet_column.works_low", 14},
    {"sheet_column.works_high", 14},
    {"sheet_column.repair_low", 13},
    {"sheet_column.repair_high", 13},
    {"sheet_column.report", 9},
    {NULL, 0},
};
static const ColumnId COSTS[] = {COLUMN_SURVEY_LOW, COLUMN_OPTION_LOW, COLUMN_REPAIR_LOW};
enum { FIRST_COST_COLUMN = 11 };

typedef struct {
    size_t lots, groups[GROUP_COUNT];
    Tally costs[COUNT_OF(COSTS)];
} Totals;

static void add_to_totals(const SummaryRow *row, void *context) {
    Totals *totals = context;
    totals->lots++;
    totals->groups[row_group(row)]++;
    for (size_t i = 0; i < COUNT_OF(COSTS); i++)
        tally_add(&totals->costs[i], row_range(row, COSTS[i]));
}

static const char *count_text(const SheetWriter *writer, size_t count) {
    return number_grouped(writer->arena, (double)count);
}

/* They stand above the list, where sorting leaves them alone. */
static void write_totals(SheetWriter *writer, const Totals *totals) {
    const size_t *groups = totals->groups;
    sheet_note(writer,
               words_fill(writer->words, writer->arena, "sheet_note.counts", "lots",
                          count_text(writer, totals->lots), "a", count_text(writer, groups[RANK_A]), "b",
                          count_text(writer, groups[RANK_B1] + groups[RANK_B2] + groups[RANK_B3]), "c",
                          count_text(writer, groups[RANK_C]), "unjudged",
                          count_text(writer, groups[GROUP_UNDETERMINED] + groups[GROUP_ERROR]), NULL));
    sheet_note(writer, words_get(writer->words, "sheet_note.costs"));
    if (totals->lots > MOST_SHEET_ROWS)
        sheet_note(writer, words_fill(writer->words, writer->arena, "overview.left_out", "count",
                                      count_text(writer, totals->lots - MOST_SHEET_ROWS), "file",
                                      "summary.csv", NULL));
    sheet_text(writer, words_get(writer->words, "sheet_note.total"), writer->total);
    writer->column = FIRST_COST_COLUMN;
    for (size_t i = 0; i < COUNT_OF(COSTS); i++)
        sheet_yen(writer, tally_yen(totals->costs[i]), writer->total);
    sheet_end_row(writer);
}

typedef struct {
    SheetWriter *writer;
    size_t listed;
} Listing;

static const char *named(const Words *words, const char *section, const char *id) {
    return *id ? words_of(words, section, id) : "";
}

static void write_lot(const SummaryRow *row, void *context) {
    Listing *listing = context;
    if (listing->listed++ >= MOST_SHEET_ROWS)
        return;
    SheetWriter *writer = listing->writer;
    const Words *words = writer->words;
    g_autoptr(Arena) arena = arena_new();
    const char *intensity = row->text[COLUMN_INTENSITY];
    int group = row_group(row);
    sheet_text(writer, row->text[COLUMN_LOT_ID], writer->wrapped);
    sheet_text(writer, row->text[COLUMN_ADDRESS], writer->wrapped);
    sheet_text(writer, row_rank_text(row, words, arena),
               group < RANK_COUNT ? writer->ranks[group] : writer->unranked);
    sheet_text(writer, named(words, "firmness", row->text[COLUMN_FIRMNESS]), writer->wrapped);
    sheet_number(writer, row->number[COLUMN_H1], 1);
    sheet_number(writer, row->number[COLUMN_PL], 1);
    sheet_number(writer, row->number[COLUMN_DCY], 0);
    sheet_text(writer, *intensity ? phrase_intensity(words, arena, intensity) : "", writer->wrapped);
    sheet_formatted(writer, row->number[COLUMN_P30], writer->percent);
    sheet_text(writer, row_next_step(row, words, arena), writer->wrapped);
    sheet_text(writer, named(words, "method", row->text[COLUMN_OPTION]), writer->wrapped);
    for (size_t i = 0; i < COUNT_OF(COSTS); i++)
        sheet_yen(writer, row_range(row, COSTS[i]), NULL);
    sheet_link(writer, row->text[COLUMN_REPORT], "PDF");
    sheet_end_row(writer);
}

void lots_sheet_write(SheetWriter *writer) {
    Totals totals = {.lots = 0};
    writer->rows->each_lot(writer->rows, add_to_totals, &totals);
    sheet_begin_for_people(writer, "lots", COLUMNS);
    if (writer->sheet)
        worksheet_activate(writer->sheet);
    write_totals(writer, &totals);
    lxw_row_t headings = sheet_headings(writer, COLUMNS);
    writer->rows->each_lot(writer->rows, write_lot, &(Listing){writer, 0});
    sheet_filter(writer, headings, COLUMNS);
}
