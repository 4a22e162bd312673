#include "report/workbook/sheet_writer.h"

#include "report/document/style.h"

#include <string.h>

enum { MAX_CELL_BYTES = 32000, PAPER_CODE_A4 = 9 };

static lxw_format *at_top(const SheetWriter *writer) {
    lxw_format *format = workbook_add_format(writer->book);
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    return format;
}

static lxw_format *coloured(const SheetWriter *writer, const Style *style, Colour colour) {
    lxw_format *format = at_top(writer);
    /* The library takes colour 0 for none, and has a code of its own for black: the same as ours. */
    G_STATIC_ASSERT(RGB(0) == LXW_COLOR_BLACK);
    format_set_bg_color(format, colour);
    format_set_font_color(format, style_ink_on(style, colour));
    format_set_bold(format);
    format_set_align(format, LXW_ALIGN_CENTER);
    return format;
}

static lxw_format *numeric(const SheetWriter *writer, const char *pattern) {
    lxw_format *format = at_top(writer);
    format_set_num_format(format, pattern);
    return format;
}

void sheet_writer_make_formats(SheetWriter *writer) {
    Style style;
    Problems problems = {.arena = writer->arena};
    style_read(&style, writer->words, &problems); /* a colour that is refused is left out */
    writer->heading = coloured(writer, &style, style.theme.accent);
    format_set_text_wrap(writer->heading);
    for (Rank rank = RANK_A; rank < RANK_COUNT; rank++)
        writer->ranks[rank] = coloured(writer, &style, style.ranks[rank]);
    writer->unranked = coloured(writer, &style, style.unranked);
    for (int decimals = 0; decimals <= MAX_DECIMALS; decimals++)
        writer->numbers[decimals] =
            numeric(writer, decimals ? arena_printf(writer->arena, "0.%0*d", decimals, 0) : "#,##0");
    writer->percent = numeric(writer, "0%");
    writer->total = numeric(writer, "#,##0");
    format_set_bold(writer->total);
    writer->title = at_top(writer);
    format_set_bold(writer->title);
    format_set_font_size(writer->title, 14.0);
    writer->wrapped = at_top(writer);
    format_set_text_wrap(writer->wrapped);
}

void sheet_begin(SheetWriter *writer, const char *name) {
    writer->sheet = workbook_add_worksheet(writer->book, name);
    writer->failed = writer->failed || !writer->sheet;
    writer->row = writer->column = 0;
    writer->row_is_empty = true;
}

void sheet_begin_for_people(SheetWriter *writer, const char *id, const SheetColumn *columns) {
    /* Excel refuses many names that a template could give. */
    const char *name = words_of(writer->words, "sheet", id);
    sheet_begin(writer,
                *name && workbook_validate_sheet_name(writer->book, name) == LXW_NO_ERROR ? name : id);
    if (!writer->sheet)
        return;
    worksheet_set_landscape(writer->sheet);
    worksheet_set_paper(writer->sheet, PAPER_CODE_A4);
    worksheet_set_margins(writer->sheet, 0.4, 0.4, 0.5, 0.5);
    worksheet_fit_to_pages(writer->sheet, 1, 0);
    worksheet_gridlines(writer->sheet, LXW_SHOW_ALL_GRIDLINES);
    for (lxw_col_t i = 0; columns[i].key; i++)
        worksheet_set_column(writer->sheet, i, i, columns[i].width, NULL);
    sheet_text(writer, words_of(writer->words, "sheet_title", id), writer->title);
    sheet_end_row(writer);
}

lxw_row_t sheet_headings(SheetWriter *writer, const SheetColumn *columns) {
    lxw_row_t row = writer->row;
    if (writer->sheet) {
        worksheet_set_row(writer->sheet, row, 48.0, NULL);
        worksheet_freeze_panes(writer->sheet, row + 1, 1);
        worksheet_repeat_rows(writer->sheet, row, row);
    }
    for (; columns->key; columns++)
        sheet_text(writer, words_get(writer->words, columns->key), writer->heading);
    sheet_end_row(writer);
    return row;
}

void sheet_filter(const SheetWriter *writer, lxw_row_t headings, const SheetColumn *columns) {
    lxw_col_t last = 0;
    while (columns[last + 1].key)
        last++;
    if (writer->sheet)
        worksheet_autofilter(writer->sheet, headings, 0, writer->row - 1, last);
}

/* Moves on by one cell, and says whether the one just passed is to be written. */
static bool take_cell(SheetWriter *writer, bool filled) {
    writer->column++;
    if (!filled || !writer->sheet)
        return false;
    writer->filled_rows += writer->row_is_empty ? 1 : 0;
    writer->row_is_empty = false;
    return true;
}

void sheet_text(SheetWriter *writer, const char *text, lxw_format *format) {
    lxw_col_t column = writer->column;
    if (!take_cell(writer, *text != '\0'))
        return;
    g_autofree char *cut = strlen(text) > MAX_CELL_BYTES ? g_utf8_make_valid(text, MAX_CELL_BYTES) : NULL;
    worksheet_write_string(writer->sheet, writer->row, column, cut ? cut : text, format);
}

void sheet_formatted(SheetWriter *writer, double value, lxw_format *format) {
    lxw_col_t column = writer->column;
    if (take_cell(writer, isfinite(value)))
        worksheet_write_number(writer->sheet, writer->row, column, value, format);
}

/* Rounded as in the CSV, so that a filter finds what the cell shows. */
void sheet_number(SheetWriter *writer, double value, int decimals) {
    double scale = pow(10.0, decimals);
    sheet_formatted(writer, round(value * scale) / scale, writer->numbers[decimals]);
}

void sheet_link(SheetWriter *writer, const char *relative_path, const char *text) {
    lxw_col_t column = writer->column;
    if (!take_cell(writer, *relative_path != '\0'))
        return;
    g_autofree char *address = g_uri_escape_string(relative_path, "/", TRUE);
    if (worksheet_write_url_opt(writer->sheet, writer->row, column, address, NULL, text, NULL) !=
        LXW_NO_ERROR)
        worksheet_write_string(writer->sheet, writer->row, column, relative_path, NULL);
}

void sheet_yen(SheetWriter *writer, Range yen, lxw_format *format) {
    sheet_formatted(writer, round(yen.low), format ? format : writer->numbers[0]);
    sheet_formatted(writer, round(yen.high), format ? format : writer->numbers[0]);
}

void sheet_end_row(SheetWriter *writer) {
    writer->row++;
    writer->column = 0;
    writer->row_is_empty = true;
}

void sheet_note(SheetWriter *writer, const char *text) {
    sheet_text(writer, text, NULL);
    sheet_end_row(writer);
}

/* Excel does not fit a merged row to its text. A column's width is in digits, of which a kanji takes two. */
void sheet_paragraph(SheetWriter *writer, const char *text, const SheetColumn *columns) {
    static const double LINE_POINTS = 15.0;
    double width = 0.0, length = 0.0;
    lxw_col_t count = 0;
    for (; columns[count].key; count++)
        width += columns[count].width;
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        length += g_unichar_iswide(g_utf8_get_char(at)) ? 2.2 : 1.1;
    if (take_cell(writer, *text != '\0')) {
        worksheet_set_row(writer->sheet, writer->row, LINE_POINTS * ceil(length / width), NULL);
        worksheet_merge_range(writer->sheet, writer->row, 0, writer->row, count - 1, text, writer->wrapped);
    }
    sheet_end_row(writer);
}
