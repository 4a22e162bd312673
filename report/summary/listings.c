#include "report/summary/listings.h"

#include "base/number.h"
#include "report/json/writer.h"

#include <string.h>

/* Without it Japanese Excel reads UTF-8 as CP932. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    FILE *stream;
    GString *line;
    size_t count;
} Listing;

static void flush(Listing *listing) {
    fwrite(listing->line->str, 1, listing->line->len, listing->stream);
    g_string_truncate(listing->line, 0);
}

static bool is_number(const char *text) {
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return *end == '\0' && g_ascii_isdigit(end[-1]);
}

/* A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
static void put_cell(GString *line, const char *text) {
    bool formula = *text && strchr("=+-@\t\r", *text) && !(*text == '-' && is_number(text));
    bool quoted = strpbrk(text, ",\"\r\n;\t") != NULL;
    g_string_append(line, quoted ? (formula ? "\"'" : "\"") : (formula ? "'" : ""));
    for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
        g_string_append_len(line, text, quote + 1 - text);
        g_string_append_c(line, '"');
    }
    g_string_append(line, text);
    g_string_append(line, quoted ? "\"," : ",");
}

static void end_line(Listing *listing) {
    g_string_truncate(listing->line, listing->line->len - 1);
    g_string_append(listing->line, "\r\n");
    flush(listing);
}

static void put_lot(const SummaryRow *row, void *context) {
    Listing *listing = context;
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN) {
            put_cell(listing->line, row->text[i]);
        } else {
            number_append(listing->line, row->number[i], SUMMARY_COLUMNS[i].decimals);
            g_string_append_c(listing->line, ',');
        }
    }
    for (const char *const *extra = row->extras; *extra; extra++)
        put_cell(listing->line, *extra);
    end_line(listing);
}

void summary_csv_write(FILE *stream, const Rows *rows) {
    g_autoptr(GString) line = g_string_new(BYTE_ORDER_MARK);
    Listing listing = {stream, line, 0};
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        put_cell(line, SUMMARY_COLUMNS[i].name);
    for (const char *const *heading = rows->extra_headings; *heading; heading++)
        put_cell(line, *heading);
    end_line(&listing);
    rows->each_lot(rows, put_lot, &listing);
}

static void put_problem(const ProblemRow *row, void *context) {
    Listing *listing = context;
    char line[NUMBER_MAX_BYTES];
    number_write(line, row->line ? (double)row->line : NAN, 0);
    const char *const cells[] = {row->severity, row->code, row->lot_id, row->file, line, row->message};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        put_cell(listing->line, cells[i]);
    end_line(listing);
}

void problems_csv_write(FILE *stream, const Rows *rows) {
    g_autoptr(GString) line = g_string_new(NULL);
    fputs(BYTE_ORDER_MARK "severity,code,lot_id,file,line,message\r\n", stream);
    rows->each_problem(rows, put_problem, &(Listing){stream, line, 0});
}

static void put_feature(const SummaryRow *row, void *context) {
    Listing *listing = context;
    GString *out = listing->line;
    fputs(listing->count++ ? ",\n" : "\n", listing->stream);
    put_object(out, NULL);
    put_text(out, "type", "Feature");
    if (known(row->number[COLUMN_LAT])) {
        put_object(out, "geometry");
        put_text(out, "type", "Point");
        put_array(out, "coordinates");
        put_number(out, NULL, row->number[COLUMN_LON], SUMMARY_COLUMNS[COLUMN_LON].decimals);
        put_number(out, NULL, row->number[COLUMN_LAT], SUMMARY_COLUMNS[COLUMN_LAT].decimals);
        end_array(out);
        end_object(out);
    } else {
        put_null(out, "geometry");
    }
    put_object(out, "properties");
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        if (i == COLUMN_ADDRESS || i == COLUMN_OWNER || i == COLUMN_EMAIL)
            continue;
        if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN)
            put_text(out, SUMMARY_COLUMNS[i].name, row->text[i]);
        else
            put_number(out, SUMMARY_COLUMNS[i].name, row->number[i], SUMMARY_COLUMNS[i].decimals);
    }
    end_object(out);
    end_object(out);
    flush(listing);
}

void lots_geojson_write(FILE *stream, const Rows *rows) {
    g_autoptr(GString) line = g_string_new(NULL);
    fputs("{\"type\":\"FeatureCollection\",\"features\":[", stream);
    rows->each_lot(rows, put_feature, &(Listing){stream, line, 0});
    fputs("\n]}\n", stream);
}
