#include "pipeline/ingest/parcels/parcel_builder.h"

#include "base/number.h"
#include "calc/numbers/value.h"
#include "calc/site/parcel_shape.h"
#include "pipeline/ingest/limits.h"

/* No lot is this wide; a slip in one coordinate makes it so. */
static const double WIDEST_PARCEL_M = 2000.0;

ParcelBuilder parcel_builder_new(const Input *input, Arena *kept) {
    return (ParcelBuilder){.input = input,
                           .kept = kept,
                           .parcels = g_array_new(FALSE, FALSE, sizeof(Parcel)),
                           .corners = g_array_new(FALSE, FALSE, sizeof(Offset)),
                           .rings = g_array_new(FALSE, FALSE, sizeof(ParcelRing))};
}

void parcel_builder_clear(ParcelBuilder *builder) {
    g_array_unref(builder->parcels);
    g_array_unref(builder->corners);
    g_array_unref(builder->rings);
}

bool parcel_builder_is_full(const ParcelBuilder *builder) {
    return builder->parcels->len > MAX_PARCELS || builder->corners_read > MAX_CORNERS_OF_FILE;
}

void parcel_begin(ParcelBuilder *builder, Place place) {
    builder->parcel = (Parcel){.place = place,
                               .id = "",
                               .block = "",
                               .label = "",
                               .number = "",
                               .municipality = "",
                               .town = "",
                               .land_use = "",
                               .detail = "",
                               .position = {NAN, NAN},
                               .area_m2 = NAN};
    g_array_set_size(builder->corners, 0);
    g_array_set_size(builder->rings, 0);
    builder->ring_start = builder->corners_of_parcel = 0;
}

bool parcel_refuse(ParcelBuilder *builder, const char *code, const char *detail) {
    if (!builder->parcel.fault) {
        builder->parcel.fault = code;
        builder->parcel.detail = detail;
    }
    return false;
}

bool parcel_corners_meet(const ParcelBuilder *builder, Offset a, Offset b) {
    static const double MEETING_M = 0.002, MEETING_DEGREES = 2e-8;
    return hypot(a.east_m - b.east_m, a.north_m - b.north_m) <=
           (builder->frame == FRAME_DEGREES ? MEETING_DEGREES : MEETING_M);
}

static Position position_of(int frame, Offset corner) {
    return frame == FRAME_DEGREES ? (Position){corner.north_m, corner.east_m}
                                  : position_from_plane(frame, corner.north_m, corner.east_m);
}

bool plane_is_in_zone(int zone, Offset point) {
    /* The zones are laid out to reach about 130 km east and west, and islands lie far to the south. */
    static const double MOST_EAST_M = 200e3, MOST_NORTH_M = 800e3;
    return fabs(point.east_m) <= MOST_EAST_M && fabs(point.north_m) <= MOST_NORTH_M &&
           position_in_japan(position_of(zone, point));
}

static Offset *corner_at(const ParcelBuilder *builder, size_t index) {
    return &g_array_index(builder->corners, Offset, index);
}

bool parcel_add_corner(ParcelBuilder *builder, Offset corner) {
    if (builder->parcel.fault)
        return false;
    builder->corners_read++;
    if (++builder->corners_of_parcel > MAX_PARCEL_CORNERS)
        return parcel_refuse(builder, "parcel_too_detailed",
                             number_grouped(builder->kept, MAX_PARCEL_CORNERS));
    if (!isfinite(corner.east_m + corner.north_m))
        return parcel_refuse(builder, "parcel_point_missing",
                             number_short(builder->kept, (double)builder->corners_of_parcel));
    size_t count = builder->corners->len;
    if (count == builder->ring_start || !parcel_corners_meet(builder, *corner_at(builder, count - 1), corner))
        g_array_append_val(builder->corners, corner);
    return true;
}

bool parcel_end_ring(ParcelBuilder *builder, bool is_hole, bool must_close) {
    if (builder->parcel.fault)
        return false;
    size_t start = builder->ring_start, end = builder->corners->len;
    if (end - start < 2)
        return parcel_refuse(builder, "parcel_no_area", "");
    if (parcel_corners_meet(builder, *corner_at(builder, start), *corner_at(builder, end - 1)))
        g_array_set_size(builder->corners, (guint)--end);
    else if (must_close)
        return parcel_refuse(builder, "parcel_open", "");
    g_array_append_val(builder->rings, ((ParcelRing){NULL, end - start, is_hole}));
    builder->ring_start = end;
    return true;
}

static bool is_on_the_map(const ParcelBuilder *builder) {
    for (guint i = 0; builder->frame != FRAME_LOCAL && i < builder->corners->len; i++)
        if (builder->frame == FRAME_DEGREES
                ? !position_in_japan(position_of(FRAME_DEGREES, *corner_at(builder, i)))
                : !plane_is_in_zone(builder->frame, *corner_at(builder, i)))
            return false;
    return true;
}

/* Metres from the first corner. In a zone they are the zone's own, in which areas are registered. */
static Offset *corners_in_metres(const ParcelBuilder *builder) {
    Offset *metres = g_new(Offset, builder->corners->len), first = *corner_at(builder, 0);
    for (guint i = 0; i < builder->corners->len; i++) {
        Offset corner = *corner_at(builder, i);
        metres[i] =
            builder->frame == FRAME_DEGREES
                ? position_offset(position_of(FRAME_DEGREES, first), position_of(FRAME_DEGREES, corner))
                : (Offset){corner.east_m - first.east_m, corner.north_m - first.north_m};
    }
    return metres;
}

/* The way back, to the file's coordinates. */
static Offset point_in_frame(const ParcelBuilder *builder, Offset metres) {
    static const double STEP_DEGREES = 1e-4;
    Offset first = *corner_at(builder, 0), unit_m = {1.0, 1.0};
    if (builder->frame == FRAME_DEGREES) {
        Position from = position_of(FRAME_DEGREES, first);
        Offset step = position_offset(from, (Position){from.lat + STEP_DEGREES, from.lon + STEP_DEGREES});
        unit_m = (Offset){step.east_m / STEP_DEGREES, step.north_m / STEP_DEGREES};
    }
    return (Offset){first.east_m + metres.east_m / unit_m.east_m,
                    first.north_m + metres.north_m / unit_m.north_m};
}

static Outline outline_of(const ParcelBuilder *builder, const Offset *corners, size_t count) {
    if (builder->frame == FRAME_LOCAL)
        return (Outline){.local = arena_copy(builder->kept, corners, count * sizeof *corners),
                         .count = count};
    Position *placed = ARENA_NEW(builder->kept, Position, count);
    for (size_t i = 0; i < count; i++)
        placed[i] = position_of(builder->frame, corners[i]);
    return (Outline){.placed = placed, .count = count};
}

static bool measure(ParcelBuilder *builder) {
    if (builder->rings->len == 0)
        return parcel_refuse(builder, "parcel_no_area", "");
    if (!is_on_the_map(builder))
        return parcel_refuse(builder, "parcel_off_the_map", "");
    g_autofree Offset *metres = corners_in_metres(builder);
    for (guint i = 0; i < builder->corners->len; i++)
        if (!(hypot(metres[i].east_m, metres[i].north_m) <= WIDEST_PARCEL_M))
            return parcel_refuse(builder, "parcel_too_wide", number_grouped(builder->kept, WIDEST_PARCEL_M));
    ParcelRing *rings = &g_array_index(builder->rings, ParcelRing, 0);
    for (guint i = 0; i < builder->rings->len; i++)
        rings[i].corners = i ? rings[i - 1].corners + rings[i - 1].count : metres;
    ParcelShape shape = parcel_shape(rings, builder->rings->len);
    if (shape.fault != SHAPE_SOUND)
        return parcel_refuse(builder, shape.fault == SHAPE_CROSSING ? "parcel_crossing" : "parcel_no_area",
                             "");
    const ParcelRing *largest = &rings[shape.largest];
    Parcel *parcel = &builder->parcel;
    parcel->outline =
        outline_of(builder, corner_at(builder, (size_t)(largest->corners - metres)), largest->count);
    parcel->has_holes = shape.largest + 1 < builder->rings->len && largest[1].is_hole;
    parcel->area_m2 = round(100.0 * shape.area_m2) / 100.0;
    if (builder->frame != FRAME_LOCAL)
        parcel->position = position_of(builder->frame, point_in_frame(builder, shape.centre));
    return true;
}

void parcel_end(ParcelBuilder *builder) {
    enum { LONGEST_NAME = 100 };
    Parcel *parcel = &builder->parcel;
    if (!parcel->fault && !parcel->unsettled)
        measure(builder);
    const char **texts[] = {&parcel->id,           &parcel->block, &parcel->label,    &parcel->number,
                            &parcel->municipality, &parcel->town,  &parcel->land_use, &parcel->detail};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const char *text = *texts[i], *end = text;
        for (int length = 0; *end && length < LONGEST_NAME; length++)
            end = g_utf8_next_char(end);
        *texts[i] =
            *text ? g_strdelimit(arena_text_n(builder->kept, text, (size_t)(end - text)), "\t\r\n", ' ') : "";
    }
    g_array_append_val(builder->parcels, *parcel);
}
