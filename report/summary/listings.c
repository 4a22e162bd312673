#include "report/summary/listings.h"

#include "base/number.h"
#include "report/json/writer.h"
#include "report/summary/csv_line.h"

typedef struct {
    FILE *stream;
    GString *line;
    size_t count;
} Listing;

static void put_lot(const SummaryRow *row, void *context) {
    Listing *listing = context;
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN) {
            csv_line_text(listing->line, row->text[i]);
        } else {
            csv_line_number(listing->line, row->number[i], SUMMARY_COLUMNS[i].decimals);
        }
    }
    for (const char *const *extra = row->extras; *extra; extra++)
        csv_line_text(listing->line, *extra);
    csv_line_end(listing->line, listing->stream);
}

void summary_csv_write(FILE *stream, const Rows *rows) {
    g_autoptr(GString) line = g_string_new(BYTE_ORDER_MARK);
    Listing listing = {stream, line, 0};
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        csv_line_text(line, SUMMARY_COLUMNS[i].name);
    for (const char *const *heading = rows->extra_headings; *heading; heading++)
        csv_line_text(line, *heading);
    csv_line_end(line, stream);
    rows->each_lot(rows, put_lot, &listing);
}

static void put_problem(const ProblemRow *row, void *context) {
    Listing *listing = context;
    char line[NUMBER_MAX_BYTES];
    number_write(line, row->line ? (double)row->line : NAN, 0);
    const char *const cells[] = {row->severity, row->code, row->lot_id, row->file, line, row->message};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        csv_line_text(listing->line, cells[i]);
    csv_line_end(listing->line, listing->stream);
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
    put_point(out, "geometry", (Position){row->number[COLUMN_LAT], row->number[COLUMN_LON]});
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
    fputs(out->str, listing->stream);
    g_string_truncate(out, 0);
}

void lots_geojson_write(FILE *stream, const Rows *rows) {
    g_autoptr(GString) line = g_string_new(NULL);
    fputs("{\"type\":\"FeatureCollection\",\"features\":[", stream);
    rows->each_lot(rows, put_feature, &(Listing){stream, line, 0});
    fputs("\n]}\n", stream);
}
