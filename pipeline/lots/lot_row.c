#include "pipeline/lots/lot_row.h"

#include "pipeline/ingest/chances.h"
#include "pipeline/ingest/damage_columns.h"
#include "pipeline/ingest/position_text.h"
#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_fill.h"
#include "pipeline/lots/list_water.h"

#include <string.h>

/* A site's own drawing counts from a point on it, often called (1000, 1000). */
static const double WIDEST_DRAWING_M = 2000.0;

Lot lot_without_row(const Job *job, const char *id) {
    static const char *const NO_EXTRAS[] = {NULL};
    double side_m = sqrt(settings_number(job->settings, "house.footprint_m2"));
    return (Lot){
        .id = id,
        .address = "",
        .owner = "",
        .email = "",
        .position = {NAN, NAN},
        .water_m = NAN,
        .ground_level_m = NAN,
        .shaking = job->shaking,
        .house = {side_m, side_m, ORIGIN_ASSUMED, .lot_area_m2 = NAN, .clearance_m = NAN, .storeys = 2},
        .drain_pitch_m = NAN,
        .compaction_pitch_m = NAN,
        .boring_paths = "",
        .sws_paths = "",
        .levels_path = "",
        .damage = {.crack_mm = NAN, .column_tilt_per_mille = NAN},
        .extras = NO_EXTRAS};
}

static void read_size(House *house, const Table *table, const Row *row) {
    double area_m2 = table_number(table, row, LIST_FOOTPRINT);
    double width_m = table_number(table, row, LIST_WIDTH), length_m = table_number(table, row, LIST_LENGTH);
    if (known(area_m2) || known(width_m * length_m))
        house->size_origin = ORIGIN_GIVEN;
    /* 間口 and 奥行 are as often the lot's as the house's. */
    if (fabs(width_m * length_m / area_m2 - 1.0) > 0.3)
        problem_warning(table->input->problems, table_place(table, row), "size_disagrees", NULL);
    area_m2 = known_or(area_m2, house_area_m2(house));
    house->width_m = known_or(width_m, known_or(area_m2 / length_m, sqrt(area_m2)));
    house->length_m = known_or(length_m, area_m2 / house->width_m);
    house->lot_area_m2 = table_number(table, row, LIST_LOT_AREA);
    if (fmin(house->width_m, house->length_m) < 1.0 || fmax(house->width_m, house->length_m) > 200.0)
        problem_error(table->input->problems, table_place(table, row), "size_impossible", NULL);
    if (house->lot_area_m2 < house_area_m2(house) - 0.01)
        problem_warning(table->input->problems, table_place(table, row), "house_exceeds_lot", NULL);
}

static void read_house(House *house, const Table *table, const Row *row) {
    read_size(house, table, row);
    bool bungalow = text_is_one_of(table_folded(table, row, LIST_STOREYS), "平屋|平屋建て");
    double storeys = bungalow ? 1.0 : known_or(table_number(table, row, LIST_STOREYS), house->storeys);
    house->storeys = (int)ceil(storeys);
    house->clearance_m = table_number(table, row, LIST_CLEARANCE);
    house->heavy_snow = table_answer(table, row, LIST_SNOW) == ANSWER_YES;
    house->existing = table_answer(table, row, LIST_EXISTING) == ANSWER_YES;
    const char *foundation = table_folded(table, row, LIST_FOUNDATION);
    if (text_is_one_of(foundation, "strip|布基礎|布"))
        house->foundation = FOUNDATION_STRIP;
    else if (!value_is_missing(foundation) && !text_is_one_of(foundation, "raft|べた基礎|ベタ基礎|べた|ベタ"))
        table_refuse(table, row, LIST_FOUNDATION, "not_a_foundation");
}

static LandformFinding landform_in(const Job *job, const Table *table, const Row *row) {
    const char *name = table_folded(table, row, LIST_LANDFORM);
    while (name[0] == '0' && g_ascii_isdigit(name[1]))
        name++;
    const LandformName *found = value_is_missing(name) ? NULL : landforms_find(&job->tables.landforms, name);
    /* Screening never overrules a survey, so a lot is still judged without it. */
    if (!found && !value_is_missing(name))
        problem_warning(table->input->problems, table_place(table, row), "landform_unknown", "column",
                        table_heading(table, table->index[LIST_LANDFORM]), "value",
                        table_text(table, row, LIST_LANDFORM), NULL);
    return found && found->landform ? (LandformFinding){found->landform, found->other, "row"}
                                    : (LandformFinding){NULL, NULL, NULL};
}

static void read_shaking(ShakingFinding *shaking, const Table *table, const Row *row) {
    WrittenChance written[SHAKING_LEVELS];
    for (int i = 0; i < SHAKING_LEVELS; i++) {
        int column = LIST_P30_I45 + i;
        written[i] =
            (WrittenChance){table_has(table, column) ? table_full_heading(table, table->index[column])
                                                     : table->kind->columns[column].id,
                            table_text(table, row, column), table->unit[column], table->sheet->decimal_comma,
                            table_place(table, row)};
    }
    if (chances_read(&shaking->chances, written, table->input->arena, table->input->problems))
        shaking->source = "row";
}

/* Latitude and longitude go before x and y, which may be a site's own drawing coordinates. */
static Position plane_position_in(const Job *job, const Table *table, const Row *row, const char *datum) {
    Position unknown = {NAN, NAN};
    if (value_is_missing(table_folded(table, row, LIST_PLANE_X)) &&
        value_is_missing(table_folded(table, row, LIST_PLANE_Y)))
        return unknown;
    double zone = settings_number(job->settings, "job.plane_zone");
    if (!known(zone)) {
        problem_warning(table->input->problems, table_place(table, row), "plane_zone_missing", NULL);
        return unknown;
    }
    double x_m = table_number(table, row, LIST_PLANE_X), y_m = table_number(table, row, LIST_PLANE_Y);
    /* An empty cell that a program filled with 0 is not the zone's origin. */
    if (!known(x_m + y_m) || (x_m == 0.0 && y_m == 0.0)) {
        problem_warning(table->input->problems, table_place(table, row), "plane_incomplete", NULL);
        return unknown;
    }
    if (fmax(fabs(x_m), fabs(y_m)) < WIDEST_DRAWING_M)
        problem_warning(table->input->problems, table_place(table, row), "plane_at_origin", NULL);
    Position position = datum_is_tokyo(table->input->arena, datum)
                            ? position_from_tokyo_plane((int)zone, x_m, y_m)
                            : position_from_plane((int)zone, x_m, y_m);
    return position_checked(position, table_place(table, row), table->input->problems);
}

/* Degrees, minutes and seconds may each have a column. */
static const char *angle_in(const Table *table, const Row *row, int column) {
    const char *text = table_text(table, row, column);
    int index = table->index[column];
    if (!*text || !list_is_angle_part(table, index + 1, 1))
        return text;
    return arena_printf(table->input->arena, "%s:%s:%s", text, row_cell(row, index + 1),
                        list_is_angle_part(table, index + 2, 2) ? row_cell(row, index + 2) : "");
}

static Position position_in(const Job *job, const Table *table, const Row *row, const char *datum) {
    Position position = {
        degrees_in(table->input, table_place(table, row), "lat", angle_in(table, row, LIST_LAT)),
        degrees_in(table->input, table_place(table, row), "lon", angle_in(table, row, LIST_LON))};
    if (!known(position.lat) && !known(position.lon))
        return plane_position_in(job, table, row, datum);
    return position_checked(position, table_place(table, row), table->input->problems);
}

static const char *kept(Arena *arena, const Table *table, const Row *row, int column) {
    const char *text = table_text(table, row, column);
    return *text ? arena_text(arena, text) : "";
}

static const char *paths_in(Arena *arena, const Table *table, const Row *row, int column) {
    const char *folded = table_folded(table, row, column);
    return value_is_missing(folded) || text_is_one_of(folded, "なし|無|無し")
               ? ""
               : kept(arena, table, row, column);
}

/* A column that was not read may hold what the result depends on. */
static void warn_of_unread_cells(const ListTable *list, const Row *row) {
    const Table *table = &list->table;
    for (int i = 0; i < MIN(table_width(table), (int)row->count); i++) {
        if (list->resembles[i] == NO_COLUMN)
            continue;
        const char *text = text_fold(table->input->arena, row->cells[i]), *rest = NULL;
        double value = value_leading_depth(text, table->sheet->decimal_comma, &rest);
        bool is_length = known(value) && (!*rest || known(unit_factor(METRES, rest)));
        /* FH=5.2, T.P.+5.2 or 切0.3. */
        is_length |= list->resembles[i] == LIST_FILL && !known(value) && strpbrk(text, "123456789");
        bool is_chance = known(value) && list->resembles[i] == LIST_P30_I45;
        if (is_chance || (is_length && (value != 0.0 || list->resembles[i] == LIST_WATER)) ||
            value_answer(text) == ANSWER_YES)
            problem_warning(table->input->problems, table_place(table, row), "column_not_used", "column",
                            table_full_heading(table, i), "value", row->cells[i], "nearest",
                            table->kind->columns[list->resembles[i]].id, NULL);
    }
}

Lot lot_of_row(const Job *job, const ListTable *list, const Row *row, Arena *arena) {
    const Table *table = &list->table;
    Lot lot = lot_without_row(job, kept(arena, table, row, LIST_ID));
    lot.place = table_place(table, row);
    lot.address = kept(arena, table, row, LIST_ADDRESS);
    lot.owner = kept(arena, table, row, LIST_OWNER);
    lot.email = kept(arena, table, row, LIST_EMAIL);
    const char *datum = table_text(table, row, LIST_DATUM);
    datum = *datum ? datum : list->datum;
    lot.position =
        position_on_world_datum(table->input, lot.place, position_in(job, table, row, datum), datum);
    lot.boring_paths = paths_in(arena, table, row, LIST_BORING);
    lot.sws_paths = paths_in(arena, table, row, LIST_SWS);
    lot.levels_path = paths_in(arena, table, row, LIST_LEVELS);
    lot.damage = damage_read(
        table, row,
        (DamageColumns){LIST_SYMPTOMS, LIST_CAUSE, LIST_STILL_SETTLING, LIST_CRACK, LIST_COLUMN_TILT});
    lot.water_m = list_water_depth_m(list, row);
    lot.fill_m = list_fill_m(list, row);
    lot.ground_level_m = elevation_above_sea_m(list_level_in(table, row, LIST_GROUND_LEVEL));
    lot.landform = landform_in(job, table, row);
    read_shaking(&lot.shaking, table, row);
    lot.history = table_answer(table, row, LIST_HISTORY);
    lot.lateral_flow = table_answer(table, row, LIST_LATERAL_FLOW) == ANSWER_YES;
    lot.drain_pitch_m = table_number(table, row, LIST_DRAIN_PITCH);
    lot.compaction_pitch_m = table_number(table, row, LIST_COMPACTION_PITCH);
    read_house(&lot.house, table, row);
    warn_of_unread_cells(list, row);
    return lot;
}
