#include "base/number.h"
#include "report/workbook/sheets.h"

#include <string.h>

static const SheetColumn COLUMNS[] = {{"overview.severity", 10},     {"column.lot_id", 14},
                                      {"sheet_column.file", 30},     {"sheet_column.line", 7},
                                      {"sheet_column.problem", 100}, {NULL, 0}};

typedef struct {
    SheetWriter *writer;
    Severity wanted;
    size_t count;
} Listing;

static void write_problem(const ProblemRow *row, void *context) {
    Listing *listing = context;
    SheetWriter *writer = listing->writer;
    if (strcmp(row->severity, severity_id(listing->wanted)) != 0 || listing->count++ >= MOST_SHEET_ROWS)
        return;
    sheet_text(writer, words_of(writer->words, "severity", row->severity), writer->wrapped);
    sheet_text(writer, row->lot_id, writer->wrapped);
    sheet_text(writer, row->file, writer->wrapped);
    sheet_number(writer, row->line > 0 ? (double)row->line : NAN, 0);
    sheet_text(writer, row->message, writer->wrapped);
    sheet_end_row(writer);
}

void problems_sheet_write(SheetWriter *writer) {
    sheet_begin_for_people(writer, "problems", COLUMNS);
    lxw_row_t headings = sheet_headings(writer, COLUMNS);
    Listing listing = {writer, SEVERITY_ERROR, 0};
    writer->rows->each_problem(writer->rows, write_problem, &listing);
    listing.wanted = SEVERITY_WARNING;
    writer->rows->each_problem(writer->rows, write_problem, &listing);
    sheet_filter(writer, headings, COLUMNS);
    if (listing.count == 0)
        sheet_note(writer, words_get(writer->words, "sheet_note.no_problems"));
    if (listing.count > MOST_SHEET_ROWS)
        sheet_note(writer,
                   words_fill(writer->words, writer->arena, "overview.left_out", "count",
                              number_grouped(writer->arena, (double)(listing.count - MOST_SHEET_ROWS)),
                              "file", "problems.csv", NULL));
}
