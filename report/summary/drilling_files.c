#include "report/summary/drilling_files.h"

#include "report/json/writer.h"
#include "report/summary/csv_line.h"

typedef struct {
    const char *name, *text; /* no text for a number */
    double number;
    int decimals;
} HoleField;

enum { HOLE_FIELDS = 15 };

typedef struct {
    HoleField fields[HOLE_FIELDS];
} HoleRow;

/* The ids of the hole's lots; with a `need`, only of those that have it besides. */
static const char *lot_ids(const Subdivision *subdivision, const PlannedHole *hole, Need need, Arena *arena) {
    GString *ids = g_string_new(NULL);
    for (size_t i = 0; i < hole->lot_count; i++)
        if (need == NEED_NOTHING || subdivision->drilling.lots[hole->lots[i]].own == need)
            g_string_append_printf(ids, "%s%s", ids->len ? ";" : "",
                                   subdivision->lots[hole->lots[i]].lot->id);
    return arena_keep(arena, g_string_free(ids, FALSE));
}

static HoleRow hole_row(const Subdivision *subdivision, const PlannedHole *hole, Arena *arena) {
    Offset local = position_known(subdivision->origin) ? (Offset){NAN, NAN} : hole->at;
    return (HoleRow){{
        {"hole", .text = hole->name},
        {"lat", NULL, hole->position.lat, 7},
        {"lon", NULL, hole->position.lon, 7},
        {"depth_m", NULL, hole->depth_m, 0},
        {"lots", .text = lot_ids(subdivision, hole, NEED_NOTHING, arena)},
        {"cost_low_yen", NULL, hole->yen.low, 0},
        {"cost_high_yen", NULL, hole->yen.high, 0},
        {"on_lot", .text = subdivision->lots[hole->host].lot->id},
        {"beside_house", .text = hole->beside_house ? "yes" : ""},
        {"grading_tests", NULL, (double)hole->grading_tests, 0},
        {"plasticity_tests", NULL, (double)hole->plasticity_tests, 0},
        {"also_sounding", .text = lot_ids(subdivision, hole, NEED_OWN_SOUNDING, arena)},
        {"also_water_level", .text = lot_ids(subdivision, hole, NEED_WATER_LEVEL, arena)},
        {"x_north_m", NULL, local.north_m, 2},
        {"y_east_m", NULL, local.east_m, 2},
    }};
}

void drilling_csv_write(FILE *stream, const Rows *rows) {
    const Subdivision *subdivision = rows->subdivision;
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GString) line = g_string_new(BYTE_ORDER_MARK);
    HoleRow row = hole_row(subdivision, &(PlannedHole){.name = ""}, arena);
    for (size_t i = 0; i < HOLE_FIELDS; i++)
        csv_line_text(line, row.fields[i].name);
    csv_line_end(line, stream);
    for (size_t hole = 0; hole < subdivision->drilling.hole_count; hole++) {
        row = hole_row(subdivision, &subdivision->drilling.holes[hole], arena);
        for (const HoleField *field = row.fields; field < row.fields + HOLE_FIELDS; field++)
            if (field->text)
                csv_line_text(line, field->text);
            else
                csv_line_number(line, field->number, field->decimals);
        csv_line_end(line, stream);
    }
}

static void put_hole(GString *out, const Subdivision *subdivision, const PlannedHole *hole) {
    g_autoptr(Arena) arena = arena_new();
    HoleRow row = hole_row(subdivision, hole, arena);
    put_object(out, NULL);
    put_text(out, "type", "Feature");
    put_point(out, "geometry", hole->position);
    put_object(out, "properties");
    for (const HoleField *field = row.fields; field < row.fields + HOLE_FIELDS; field++)
        if (field->text)
            put_text(out, field->name, field->text);
        else
            put_number(out, field->name, field->number, field->decimals);
    end_object(out);
    end_object(out);
}

void drilling_geojson_write(FILE *stream, const Rows *rows) {
    const DrillingPlan *plan = &rows->subdivision->drilling;
    fputs("{\"type\":\"FeatureCollection\",\"features\":[", stream);
    for (size_t i = 0; i < plan->hole_count; i++) {
        g_autoptr(GString) feature = g_string_new(NULL);
        put_hole(feature, rows->subdivision, &plan->holes[i]);
        fprintf(stream, "%s\n%s", i ? "," : "", feature->str);
    }
    fputs("\n]}\n", stream);
}
