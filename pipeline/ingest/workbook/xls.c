/* Excel 97–2003 (.xls): a stream of BIFF8 records, as [MS-XLS] describes them. FreeXL is not used because it
 * gives a cell with a formula as empty, and survey sheets compute their depths and Nsw. */
#include "pipeline/ingest/workbook/book_builder.h"
#include "pipeline/ingest/workbook/compound.h"

#include <string.h>

enum {
    RECORD_FORMULA = 0x06,
    RECORD_EOF = 0x0A,
    RECORD_DATE_MODE = 0x22,
    RECORD_FILE_PASS = 0x2F,
    RECORD_CONTINUE = 0x3C,
    RECORD_SHEET = 0x85,
    RECORD_MUL_RK = 0xBD,
    RECORD_RICH_LABEL = 0xD6,
    RECORD_XF = 0xE0,
    RECORD_MERGES = 0xE5,
    RECORD_STRINGS = 0xFC,
    RECORD_SHARED_LABEL = 0xFD,
    RECORD_NUMBER = 0x203,
    RECORD_LABEL = 0x204,
    RECORD_BOOL_OR_ERROR = 0x205,
    RECORD_FORMULA_TEXT = 0x207,
    RECORD_RK = 0x27E,
    RECORD_FORMAT = 0x41E,
    RECORD_BOF = 0x809,
    BIFF8 = 0x600,
};

typedef struct {
    BookBuilder builder;
    Bytes stream, record; /* what is left of each */
    size_t unread_bytes;  /* sheets that overlap would read the stream many times */
    GString *text;
} Xls;

typedef struct {
    size_t offset;
    bool hidden;
    const char *name;
} SheetEntry;

static unsigned field(Xls *xls, size_t size) {
    return (unsigned)bytes_number(&xls->record, size);
}

static unsigned next_record(Xls *xls) {
    unsigned type = (unsigned)bytes_number(&xls->stream, 2);
    Bytes record = bytes_take(&xls->stream, bytes_number(&xls->stream, 2));
    if (xls->record.overrun || record.overrun || 4 + record.left > xls->unread_bytes)
        book_builder_refuse(&xls->builder, "Workbook");
    else
        xls->unread_bytes -= 4 + record.left;
    xls->record = record;
    return xls->builder.good ? type : RECORD_EOF;
}

/* Moves on to the record's continuation if it has run out. */
static bool go_on(Xls *xls) {
    if (xls->record.left > 0)
        return false;
    if (next_record(xls) != RECORD_CONTINUE)
        book_builder_refuse(&xls->builder, "Workbook");
    return true;
}

/* The count of characters takes `count_size` bytes. Runs and the reading aid (ふりがな) follow them. */
static const char *read_text(Xls *xls, size_t count_size) {
    enum { WIDE = 1, PHONETIC = 4, RICH = 8 };
    size_t count = field(xls, count_size);
    unsigned flags = count > 0 || xls->record.left > 0 ? field(xls, 1) : 0;
    size_t extra = flags & RICH ? 4 * field(xls, 2) : 0;
    extra += flags & PHONETIC ? field(xls, 4) : 0;
    g_string_truncate(xls->text, 0);
    for (gunichar high = 0; count > 0 && xls->builder.good; count--) {
        flags = go_on(xls) ? field(xls, 1) : flags;
        gunichar unit = field(xls, flags & WIDE ? 2 : 1);
        if (high && (unit & 0xFC00) == 0xDC00)
            unit = 0x10000 + ((high & 0x3FF) << 10) + (unit & 0x3FF);
        high = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
        if (unit != 0 && g_unichar_validate(unit))
            g_string_append_unichar(xls->text, unit);
    }
    while (extra > 0 && xls->builder.good) {
        go_on(xls);
        extra -= bytes_take(&xls->record, MIN(extra, xls->record.left)).left;
    }
    return xls->text->str;
}

static void read_strings(Xls *xls) {
    field(xls, 4);
    for (size_t count = field(xls, 4); count > 0 && xls->builder.good; count--) {
        go_on(xls);
        book_builder_add_string(&xls->builder, read_text(xls, 2));
    }
}

static void read_globals(Xls *xls, GArray *sheets) {
    BookBuilder *builder = &xls->builder;
    for (unsigned type; (type = next_record(xls)) != RECORD_EOF;) {
        if (type == RECORD_FILE_PASS) {
            builder->good =
                problem_error(builder->input->problems, input_place(builder->input, 0), "encrypted", NULL);
        } else if (type == RECORD_DATE_MODE) {
            builder->days_from_1904 = field(xls, 2) != 0;
        } else if (type == RECORD_FORMAT) {
            unsigned id = field(xls, 2);
            book_builder_add_format(builder, id, read_text(xls, 2));
        } else if (type == RECORD_XF) {
            book_builder_add_style(builder, field(xls, 4) >> 16);
        } else if (type == RECORD_STRINGS) {
            read_strings(xls);
        } else if (type == RECORD_SHEET) {
            SheetEntry sheet = {.offset = field(xls, 4)};
            sheet.hidden = (field(xls, 1) & 3) != 0;
            bool has_cells = field(xls, 1) == 0;
            sheet.name = arena_text(builder->input->arena, read_text(xls, 1));
            if (has_cells)
                g_array_append_val(sheets, sheet);
        }
    }
}

static double double_of(guint64 bits) {
    double value = 0.0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* 30 bits of an integer or of a double, perhaps in hundredths. */
static double rk_value(guint32 rk) {
    double value = rk & 2 ? (gint32)(rk & ~3U) / 4.0 : double_of((guint64)(rk & ~3U) << 32);
    return rk & 1 ? value / 100.0 : value;
}

static const char *bool_or_error(unsigned value, bool error) {
    static const char *const ERRORS[] = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"};
    return error ? ERRORS[MIN(value / 7, 6)] : value ? "TRUE" : "FALSE";
}

static void read_formula(Xls *xls, CellAddress cell) {
    enum { TEXT, BOOLEAN, ERROR };
    guint64 result = bytes_number(&xls->record, 8);
    unsigned kind = result & 0xFF;
    if (result >> 48 != 0xFFFF) {
        book_builder_put_number(&xls->builder, cell, double_of(result));
    } else if (kind == BOOLEAN || kind == ERROR) {
        book_builder_put_text(&xls->builder, cell, bool_or_error(result >> 16 & 0xFF, kind == ERROR));
    } else if (kind == TEXT) {
        /* The definition of a shared formula may stand between. */
        unsigned type = next_record(xls);
        if (type != RECORD_FORMULA_TEXT && next_record(xls) != RECORD_FORMULA_TEXT)
            book_builder_refuse(&xls->builder, "Workbook");
        book_builder_put_text(&xls->builder, cell, read_text(xls, 2));
    }
}

static CellAddress read_place(Xls *xls) {
    CellAddress cell = {.row = field(xls, 2)};
    cell.column = field(xls, 2);
    cell.style = field(xls, 2);
    return cell;
}

static void read_cells(Xls *xls, unsigned type) {
    BookBuilder *builder = &xls->builder;
    CellAddress cell = read_place(xls);
    if (type == RECORD_FORMULA) {
        read_formula(xls, cell);
    } else if (type == RECORD_NUMBER) {
        book_builder_put_number(builder, cell, double_of(bytes_number(&xls->record, 8)));
    } else if (type == RECORD_SHARED_LABEL) {
        book_builder_put_shared(builder, cell, field(xls, 4));
    } else if (type == RECORD_LABEL || type == RECORD_RICH_LABEL) {
        book_builder_put_text(builder, cell, read_text(xls, 2));
    } else if (type == RECORD_BOOL_OR_ERROR) {
        unsigned value = field(xls, 2);
        book_builder_put_text(builder, cell, bool_or_error(value & 0xFF, value >> 8));
    } else {
        book_builder_put_number(builder, cell, rk_value(field(xls, 4)));
        while (type == RECORD_MUL_RK && xls->record.left > 6) {
            cell = (CellAddress){cell.row, cell.column + 1, field(xls, 2)};
            book_builder_put_number(builder, cell, rk_value(field(xls, 4)));
        }
    }
}

static void read_merges(Xls *xls) {
    for (unsigned count = field(xls, 2); count > 0 && !xls->record.overrun; count--) {
        unsigned rows = field(xls, 4), columns = field(xls, 4);
        book_builder_merge(&xls->builder, (CellAddress){rows & 0xFFFF, columns & 0xFFFF, 0}, rows >> 16);
    }
}

static bool holds_cells(unsigned type) {
    return type == RECORD_FORMULA || type == RECORD_NUMBER || type == RECORD_SHARED_LABEL ||
           type == RECORD_LABEL || type == RECORD_RICH_LABEL || type == RECORD_BOOL_OR_ERROR ||
           type == RECORD_RK || type == RECORD_MUL_RK;
}

static void read_sheet(Xls *xls, const SheetEntry *sheet) {
    bytes_take(&xls->stream, sheet->offset);
    if (next_record(xls) != RECORD_BOF)
        book_builder_refuse(&xls->builder, sheet->name);
    /* A chart on the sheet is a stream within it, with cells of its own. */
    for (int depth = 1; depth > 0 && xls->builder.good;) {
        unsigned type = next_record(xls);
        depth += type == RECORD_BOF ? 1 : type == RECORD_EOF ? -1 : 0;
        if (depth == 1 && type == RECORD_MERGES)
            read_merges(xls);
        else if (depth == 1 && holds_cells(type))
            read_cells(xls, type);
    }
    book_builder_end_sheet(&xls->builder, sheet->name, sheet->hidden);
}

bool xls_read(const Input *input, SheetFill fill, Book *book) {
    Bytes stream = compound_stream(input, "Workbook");
    if (stream.overrun && !compound_stream(input, "EncryptedPackage").overrun)
        return problem_error(input->problems, input_place(input, 0), "encrypted", NULL);
    /* Excel 5 and 95 */
    if (stream.overrun && !compound_stream(input, "Book").overrun)
        return problem_error(input->problems, input_place(input, 0), "format_unsupported", NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) sheets = g_array_new(FALSE, FALSE, sizeof(SheetEntry));
    Xls xls = {.builder = book_builder_new(input, fill),
               .stream = stream,
               .unread_bytes = stream.left,
               .text = text};
    if (next_record(&xls) != RECORD_BOF || field(&xls, 2) != BIFF8)
        book_builder_refuse(&xls.builder, "Workbook");
    read_globals(&xls, sheets);
    for (guint i = 0; i < sheets->len && xls.builder.good; i++) {
        xls.stream = stream;
        read_sheet(&xls, &g_array_index(sheets, SheetEntry, i));
    }
    return book_builder_finish(&xls.builder, book);
}
