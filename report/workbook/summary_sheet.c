#include "report/document/style.h"
#include "report/workbook/sheets.h"

typedef struct {
    SheetWriter *writer;
    lxw_col_t columns;
    int sheets;
} Listing;

static double width_of(ColumnId column) {
    switch (column) {
    case COLUMN_ADDRESS:
    case COLUMN_SOURCE:
    case COLUMN_REPORT:
    case COLUMN_EMAIL:
        return 30.0;
    case COLUMN_LOT_ID:
    case COLUMN_LANDFORM:
    case COLUMN_RECOMMENDED:
    case COLUMN_OPTION:
    case COLUMN_REPAIR_METHOD:
    case COLUMN_OWNER:
        return 18.0;
    default:
        return 13.0;
    }
}

static void begin_sheet(Listing *listing) {
    SheetWriter *writer = listing->writer;
    listing->sheets++;
    sheet_begin(writer, listing->sheets == 1 ? "summary"
                                             : arena_printf(writer->arena, "summary %d", listing->sheets));
    if (!writer->sheet)
        return;
    worksheet_freeze_panes(writer->sheet, 1, 1);
    worksheet_set_row(writer->sheet, 0, 48.0, NULL);
    for (lxw_col_t i = 0; i < listing->columns; i++) {
        worksheet_set_column(writer->sheet, i, i, width_of((ColumnId)MIN(i, COLUMN_COUNT)), NULL);
        sheet_text(writer,
                   i < COLUMN_COUNT ? words_of(writer->words, "column", SUMMARY_COLUMNS[i].name)
                                    : writer->rows->extra_headings[i - COLUMN_COUNT],
                   writer->heading);
    }
    sheet_end_row(writer);
}

static void end_sheet(const Listing *listing) {
    const SheetWriter *writer = listing->writer;
    if (writer->sheet)
        worksheet_autofilter(writer->sheet, 0, 0, writer->row - 1, (lxw_col_t)(listing->columns - 1));
}

static lxw_format *format_of(const SheetWriter *writer, const SummaryRow *row, ColumnId column) {
    if (column == COLUMN_STATUS)
        return *row->text[COLUMN_RANK] ? NULL : writer->unranked;
    Rank rank =
        column == COLUMN_RANK || column == COLUMN_RANK_BEST ? rank_named(row->text[column]) : RANK_COUNT;
    return rank < RANK_COUNT ? writer->ranks[rank] : NULL;
}

static void write_row(const SummaryRow *row, void *context) {
    Listing *listing = context;
    SheetWriter *writer = listing->writer;
    if (writer->row == LXW_ROW_MAX) {
        end_sheet(listing);
        begin_sheet(listing);
    }
    for (lxw_col_t i = 0; i < listing->columns; i++) {
        if (i >= COLUMN_COUNT)
            sheet_text(writer, row->extras[i - COLUMN_COUNT], NULL);
        else if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN)
            sheet_text(writer, row->text[i], format_of(writer, row, (ColumnId)i));
        else
            sheet_number(writer, row->number[i], SUMMARY_COLUMNS[i].decimals);
    }
    sheet_end_row(writer);
}

void summary_sheet_write(SheetWriter *writer) {
    const Rows *rows = writer->rows;
    Listing listing = {
        writer, (lxw_col_t)MIN(COLUMN_COUNT + g_strv_length((char **)rows->extra_headings), LXW_COL_MAX), 0};
    begin_sheet(&listing);
    rows->each_lot(rows, write_row, &listing);
    end_sheet(&listing);
}
