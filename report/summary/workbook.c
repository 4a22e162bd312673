#include "report/summary/workbook.h"

#include "base/files.h"
#include "report/document/style.h"
#include "report/summary/xlsx_verify.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <xlsxwriter.h>

enum { MAX_DECIMALS = 9, MAX_CELL_BYTES = 32000 };

typedef struct {
    const Rows *rows;
    const Words *words;
    Arena *arena;
    lxw_workbook *book;
    lxw_worksheet *sheet;
    lxw_format *heading, *ranks[RANK_COUNT], *unranked, *numbers[MAX_DECIMALS + 1];
    lxw_col_t columns;
    lxw_row_t row; /* the last one written */
    int sheets;
    size_t lots;
} Writer;

static lxw_format *coloured(const Writer *writer, const Style *style, Colour colour) {
    lxw_format *format = workbook_add_format(writer->book);
    /* The library takes colour 0 for none, and has a code of its own for black: the same as ours. */
    G_STATIC_ASSERT(RGB(0) == LXW_COLOR_BLACK);
    format_set_bg_color(format, colour);
    format_set_font_color(format, style_ink_on(style, colour));
    format_set_bold(format);
    format_set_align(format, LXW_ALIGN_CENTER);
    return format;
}

static void make_formats(Writer *writer) {
    Style style;
    Problems problems = {.arena = writer->arena};
    style_read(&style, writer->words, &problems); /* a colour that is refused is left out */
    writer->heading = coloured(writer, &style, style.theme.accent);
    format_set_text_wrap(writer->heading);
    format_set_align(writer->heading, LXW_ALIGN_VERTICAL_TOP);
    for (Rank rank = RANK_A; rank < RANK_COUNT; rank++)
        writer->ranks[rank] = coloured(writer, &style, style.ranks[rank]);
    writer->unranked = coloured(writer, &style, style.unranked);
    for (int decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
        writer->numbers[decimals] = workbook_add_format(writer->book);
        format_set_num_format(writer->numbers[decimals],
                              decimals ? arena_printf(writer->arena, "0.%0*d", decimals, 0) : "#,##0");
    }
}

static void write_text(const Writer *writer, lxw_col_t column, const char *text, lxw_format *format) {
    if (!*text)
        return;
    g_autofree char *cut = strlen(text) > MAX_CELL_BYTES ? g_utf8_make_valid(text, MAX_CELL_BYTES) : NULL;
    worksheet_write_string(writer->sheet, writer->row, column, cut ? cut : text, format);
}

/* Rounded as in the CSV, so that a filter finds what the cell shows. */
static void write_number(const Writer *writer, lxw_col_t column, double value, int decimals) {
    double scale = pow(10.0, decimals);
    worksheet_write_number(writer->sheet, writer->row, column, round(value * scale) / scale,
                           writer->numbers[decimals]);
}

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

static void begin_sheet(Writer *writer) {
    /* The name is the program's, since Excel refuses many that a template could give. */
    writer->sheets++;
    writer->sheet = workbook_add_worksheet(
        writer->book,
        writer->sheets == 1 ? "summary" : arena_printf(writer->arena, "summary %d", writer->sheets));
    writer->row = 0;
    if (!writer->sheet)
        return;
    worksheet_freeze_panes(writer->sheet, 1, 1);
    worksheet_set_row(writer->sheet, 0, 48.0, NULL);
    for (lxw_col_t i = 0; i < writer->columns; i++) {
        worksheet_set_column(writer->sheet, i, i, width_of((ColumnId)MIN(i, COLUMN_COUNT)), NULL);
        write_text(writer, i,
                   i < COLUMN_COUNT ? words_of(writer->words, "column", SUMMARY_COLUMNS[i].name)
                                    : writer->rows->extra_headings[i - COLUMN_COUNT],
                   writer->heading);
    }
}

static void end_sheet(const Writer *writer) {
    if (writer->sheet)
        worksheet_autofilter(writer->sheet, 0, 0, writer->row, (lxw_col_t)(writer->columns - 1));
}

static lxw_format *format_of(const Writer *writer, const SummaryRow *row, ColumnId column) {
    if (column == COLUMN_STATUS)
        return *row->text[COLUMN_RANK] ? NULL : writer->unranked;
    Rank rank =
        column == COLUMN_RANK || column == COLUMN_RANK_BEST ? rank_named(row->text[column]) : RANK_COUNT;
    return rank < RANK_COUNT ? writer->ranks[rank] : NULL;
}

static void write_row(const SummaryRow *row, void *context) {
    Writer *writer = context;
    if (writer->row + 1 == LXW_ROW_MAX) {
        end_sheet(writer);
        begin_sheet(writer);
    }
    if (!writer->sheet)
        return;
    writer->row++;
    writer->lots++;
    for (lxw_col_t i = 0; i < writer->columns; i++) {
        if (i >= COLUMN_COUNT)
            write_text(writer, i, row->extras[i - COLUMN_COUNT], NULL);
        else if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN)
            write_text(writer, i, row->text[i], format_of(writer, row, (ColumnId)i));
        else if (isfinite(row->number[i]))
            write_number(writer, i, row->number[i], SUMMARY_COLUMNS[i].decimals);
    }
}

static bool write_book(const char *path, const char *scratch, const Rows *rows, const Words *words,
                       gint64 time_s) {
    g_autoptr(Arena) arena = arena_new();
    lxw_workbook_options options = {
        .constant_memory = LXW_TRUE, .tmpdir = arena_text(arena, scratch), .use_zip64 = LXW_FALSE};
    Writer writer = {.rows = rows, .words = words, .arena = arena, .book = workbook_new_opt(path, &options)};
    if (!writer.book)
        return false;
    writer.columns = (lxw_col_t)MIN(COLUMN_COUNT + g_strv_length((char **)rows->extra_headings), LXW_COL_MAX);
    /* The library reads a time of 0 as now. */
    workbook_set_properties(writer.book, &(lxw_doc_properties){.created = (time_t)MAX(time_s, 1)});
    make_formats(&writer);
    begin_sheet(&writer);
    rows->each_lot(rows, write_row, &writer);
    end_sheet(&writer);
    bool whole = writer.sheet != NULL;
    whole = workbook_close(writer.book) == LXW_NO_ERROR && whole;
    if (!whole || xlsx_verify(path, writer.lots + (size_t)writer.sheets))
        return whole;
    errno = ENOSPC;
    return false;
}

/* The library unlinks each file just after making it, so only a kill in between leaves one. */
void workbook_remove_scratch(const char *scratch) {
    if (!g_file_test(scratch, G_FILE_TEST_IS_SYMLINK))
        folder_remove_files(scratch, "tmp.??????????");
    rmdir(scratch);
}

bool workbook_write(const char *path, const char *scratch, const Rows *rows, const Words *words,
                    gint64 time_s) {
    bool whole = g_mkdir_with_parents(scratch, 0750) == 0 && write_book(path, scratch, rows, words, time_s);
    int cause = errno;
    workbook_remove_scratch(scratch);
    errno = cause;
    return whole;
}
