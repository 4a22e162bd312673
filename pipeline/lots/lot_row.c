#include "pipeline/lots/lot_row.h"

#include "pipeline/ingest/damage_columns.h"
#include "pipeline/ingest/position_text.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/water_text.h"
#include "pipeline/lots/lot_list.h"

enum {
    ID,
    ADDRESS,
    OWNER,
    EMAIL,
    LAT,
    LON,
    PLANE_X,
    PLANE_Y,
    BORING,
    SWS,
    WATER,
    FILL,
    LANDFORM,
    HISTORY,
    LATERAL_FLOW,
    LOT_AREA,
    FOOTPRINT,
    WIDTH,
    LENGTH,
    STOREYS,
    SNOW,
    FOUNDATION,
    EXISTING,
    CLEARANCE,
    DRAIN_PITCH,
    COMPACTION_PITCH,
    LEVELS,
    SYMPTOMS,
    CAUSE,
    STILL_SETTLING,
    CRACK,
    COLUMN_TILT,
};

static const Column COLUMNS[] = {
    [ID] = {"lot_id", NULL, NULL, 0, 0},
    [ADDRESS] = {"address", NULL, NULL, 0, 0},
    [OWNER] = {"owner", NULL, NULL, 0, 0},
    [EMAIL] = {"email", NULL, NULL, 0, 0},
    [LAT] = {"lat", NULL, NULL, 0, 0},
    [LON] = {"lon", NULL, NULL, 0, 0},
    [PLANE_X] = {"x", NULL, METRES, -2e6, 2e6},
    [PLANE_Y] = {"y", NULL, METRES, -2e6, 2e6},
    [BORING] = {"boring", NULL, NULL, 0, 0},
    [SWS] = {"sws", NULL, NULL, 0, 0},
    [WATER] = {"water_depth_m", NULL, METRES, 0, 0},
    [FILL] = {"fill_m", NULL, METRES, -15, 15},
    [LANDFORM] = {"landform", NULL, NULL, 0, 0},
    [HISTORY] = {"history", NULL, NULL, 0, 0},
    [LATERAL_FLOW] = {"lateral_flow", NULL, NULL, 0, 0},
    [LOT_AREA] = {"lot_area_m2", NULL, SQUARE_METRES, 4, 1e6},
    [FOOTPRINT] = {"footprint_m2", NULL, SQUARE_METRES, 4, 10000},
    [WIDTH] = {"width_m", NULL, METRES, 1, 200},
    [LENGTH] = {"length_m", NULL, METRES, 1, 200},
    [STOREYS] = {"storeys", NULL, COUNTS, 1, 3},
    [SNOW] = {"heavy_snow", NULL, NULL, 0, 0},
    [FOUNDATION] = {"foundation", NULL, NULL, 0, 0},
    [EXISTING] = {"existing", NULL, NULL, 0, 0},
    [CLEARANCE] = {"clearance_m", NULL, METRES, 0, 1000},
    [DRAIN_PITCH] = {"drain_pitch_m", NULL, METRES, 0.3, 10},
    [COMPACTION_PITCH] = {"compaction_pitch_m", NULL, METRES, 0.3, 10},
    [LEVELS] = {"levels", NULL, NULL, 0, 0},
    [SYMPTOMS] = {"symptoms", NULL, NULL, 0, 0},
    [CAUSE] = {"cause", NULL, NULL, 0, 0},
    [STILL_SETTLING] = {"still_settling", NULL, NULL, 0, 0},
    [CRACK] = {"crack_mm", NULL, MILLIMETRES, 0, 200},
    [COLUMN_TILT] = {"column_tilt_per_mille", NULL, PER_MILLE, 0, 300},
};

const TableKind LOT_TABLE = {.name = "lots",
                             .columns = COLUMNS,
                             .count = COUNT_OF(COLUMNS),
                             .marks = COLUMN_BIT(ID),
                             .required = COLUMN_BIT(ID)};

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
    double area_m2 = table_number(table, row, FOOTPRINT);
    double width_m = table_number(table, row, WIDTH), length_m = table_number(table, row, LENGTH);
    if (known(area_m2) || known(width_m * length_m))
        house->size_origin = ORIGIN_GIVEN;
    /* 間口 and 奥行 are as often the lot's as the house's. */
    if (fabs(width_m * length_m / area_m2 - 1.0) > 0.3)
        problem_warning(table->input->problems, table_place(table, row), "size_disagrees", NULL);
    area_m2 = known_or(area_m2, house_area_m2(house));
    house->width_m = known_or(width_m, known_or(area_m2 / length_m, sqrt(area_m2)));
    house->length_m = known_or(length_m, area_m2 / house->width_m);
    house->lot_area_m2 = table_number(table, row, LOT_AREA);
    if (fmin(house->width_m, house->length_m) < 1.0 || fmax(house->width_m, house->length_m) > 200.0)
        problem_error(table->input->problems, table_place(table, row), "size_impossible", NULL);
    if (house->lot_area_m2 < house_area_m2(house) - 0.01)
        problem_warning(table->input->problems, table_place(table, row), "house_exceeds_lot", NULL);
}

static void read_house(House *house, const Table *table, const Row *row) {
    read_size(house, table, row);
    bool bungalow = text_is_one_of(table_folded(table, row, STOREYS), "平屋|平屋建て");
    double storeys = bungalow ? 1.0 : known_or(table_number(table, row, STOREYS), house->storeys);
    house->storeys = (int)ceil(storeys);
    house->clearance_m = table_number(table, row, CLEARANCE);
    house->heavy_snow = table_answer(table, row, SNOW) == ANSWER_YES;
    house->existing = table_answer(table, row, EXISTING) == ANSWER_YES;
    const char *foundation = table_folded(table, row, FOUNDATION);
    if (text_is_one_of(foundation, "strip|布基礎|布"))
        house->foundation = FOUNDATION_STRIP;
    else if (!value_is_missing(foundation) && !text_is_one_of(foundation, "raft|べた基礎|ベタ基礎|べた|ベタ"))
        table_refuse(table, row, FOUNDATION, "not_a_foundation");
}

static LandformFinding landform_in(const Job *job, const Table *table, const Row *row) {
    const char *name = table_folded(table, row, LANDFORM);
    while (name[0] == '0' && g_ascii_isdigit(name[1]))
        name++;
    const LandformName *found = value_is_missing(name) ? NULL : landforms_find(&job->tables.landforms, name);
    /* Screening never overrules a survey, so a lot is still judged without it. */
    if (!found && !value_is_missing(name))
        problem_warning(table->input->problems, table_place(table, row), "landform_unknown", "column",
                        table_heading(table, table->index[LANDFORM]), "value",
                        table_text(table, row, LANDFORM), NULL);
    return found && found->landform ? (LandformFinding){found->landform, found->other, "row"}
                                    : (LandformFinding){NULL, NULL, NULL};
}

/* Latitude and longitude go before x and y, which may be a site's own drawing coordinates. */
static Position plane_position_in(const Job *job, const Table *table, const Row *row) {
    Position unknown = {NAN, NAN};
    if (value_is_missing(table_folded(table, row, PLANE_X)) &&
        value_is_missing(table_folded(table, row, PLANE_Y)))
        return unknown;
    double zone = settings_number(job->settings, "job.plane_zone");
    if (!known(zone)) {
        problem_warning(table->input->problems, table_place(table, row), "plane_zone_missing", NULL);
        return unknown;
    }
    double x_m = table_number(table, row, PLANE_X), y_m = table_number(table, row, PLANE_Y);
    /* An empty cell that a program filled with 0 is not the zone's origin. */
    if (known(x_m + y_m) && (x_m != 0.0 || y_m != 0.0))
        return position_checked(position_from_plane((int)zone, x_m, y_m), table_place(table, row),
                                table->input->problems);
    problem_warning(table->input->problems, table_place(table, row), "plane_incomplete", NULL);
    return unknown;
}

static Position position_in(const Job *job, const Table *table, const Row *row) {
    Position position = {
        degrees_in(table->input, table_place(table, row), COLUMNS[LAT].id, table_text(table, row, LAT)),
        degrees_in(table->input, table_place(table, row), COLUMNS[LON].id, table_text(table, row, LON))};
    if (!known(position.lat) && !known(position.lon))
        return plane_position_in(job, table, row);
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

Lot lot_of_row(const Job *job, const Table *table, const Row *row, Arena *arena) {
    Lot lot = lot_without_row(job, kept(arena, table, row, ID));
    lot.place = table_place(table, row);
    lot.address = kept(arena, table, row, ADDRESS);
    lot.owner = kept(arena, table, row, OWNER);
    lot.email = kept(arena, table, row, EMAIL);
    lot.position = position_in(job, table, row);
    lot.boring_paths = paths_in(arena, table, row, BORING);
    lot.sws_paths = paths_in(arena, table, row, SWS);
    lot.levels_path = paths_in(arena, table, row, LEVELS);
    lot.damage =
        damage_read(table, row, (DamageColumns){SYMPTOMS, CAUSE, STILL_SETTLING, CRACK, COLUMN_TILT});
    WaterContext water = {table->input, lot.place, table->unit[WATER], table->sheet->decimal_comma,
                          NO_ELEVATION};
    lot.water_m = round_mm(water_in_cell(&water, table_text(table, row, WATER)));
    if (lot.water_m < 0.0) {
        problem_warning(table->input->problems, lot.place, "water_at_surface", NULL);
        lot.water_m = 0.0;
    }
    /* GL+0.5 is half a metre of fill, not a depth. */
    double fill_m = round_mm(known_or(table_number(table, row, FILL), 0.0));
    lot.fill_m = text_starts_with_one_of(table_folded(table, row, FILL), "gl+|gl-") ? -fill_m : fill_m;
    lot.landform = landform_in(job, table, row);
    lot.history = table_answer(table, row, HISTORY);
    lot.lateral_flow = table_answer(table, row, LATERAL_FLOW) == ANSWER_YES;
    lot.drain_pitch_m = table_number(table, row, DRAIN_PITCH);
    lot.compaction_pitch_m = table_number(table, row, COMPACTION_PITCH);
    read_house(&lot.house, table, row);
    return lot;
}
