/* SIMA (測量データ共通フォーマット), as public writers and readers have it:
 *
 *     A01,number,name,X,Y,Z,      a point; X is north and Y east, in metres
 *     D00,number,地番,1,          opens a closed parcel
 *     B01,point number,name,      a corner
 *     D99,                        ends the parcel */
#include "pipeline/ingest/parcels/parcel_readers.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

#include <string.h>

enum { FIELD_CODE, FIELD_NUMBER, FIELD_NAME, FIELD_X, FIELD_Y, FIELD_COUNT, FIELD_CLOSED = FIELD_X };

typedef struct {
    ParcelBuilder *builder;
    GHashTable *by_number, *by_name; /* of Offset */
    size_t corners, far_corners, corners_in_zone;
    int zone;
    bool in_parcel;
    bool must_close; /* the parcel is not marked as closed, so its corners have to show it */
} Sima;

typedef void (*Visit)(Sima *sima, char *const *fields, int line, Arena *arena);

static char *unquoted(char *field) {
    field = text_trim(field);
    size_t length = strlen(field);
    if (length < 2 || *field != '"' || field[length - 1] != '"')
        return field;
    field[length - 1] = '\0';
    return text_trim(field + 1);
}

static void each_record(Sima *sima, const char *text, Visit visit) {
    for (int line = 1; *text && !parcel_builder_is_full(sima->builder); line++) {
        size_t length = strcspn(text, "\r\n");
        if (length > 0) {
            g_autoptr(Arena) arena = arena_new();
            char *fields[FIELD_COUNT], *rest = arena_text_n(arena, text, length);
            for (size_t i = 0; i < FIELD_COUNT; i++)
                fields[i] = rest ? unquoted(strsep(&rest, ",")) : "";
            visit(sima, fields, line, arena);
        }
        text += length;
        text += text[0] == '\r' && text[1] == '\n' ? 2 : *text ? 1 : 0;
    }
}

static bool is_record(char *const *fields, const char *code) {
    return g_ascii_strcasecmp(fields[FIELD_CODE], code) == 0;
}

static const char *key_of(const char *field, Arena *arena) {
    const char *key = text_fold(arena, field);
    while (key[0] == '0' && g_ascii_isdigit(key[1]))
        key++;
    return key;
}

/* A point that is given twice, in two places, is in neither. */
static void file_point(const Sima *sima, GHashTable *points, const char *key, Offset point) {
    Arena *arena = sima->builder->input->arena;
    Offset *held = g_hash_table_lookup(points, key);
    if (held && !parcel_corners_meet(sima->builder, *held, point))
        *held = (Offset){NAN, NAN};
    else if (!held && *key)
        g_hash_table_insert(points, arena_text(arena, key), arena_copy(arena, &point, sizeof point));
}

static void read_point(Sima *sima, char *const *fields, int line G_GNUC_UNUSED, Arena *arena) {
    if (!is_record(fields, "A01"))
        return;
    Offset point = {value_number(text_fold(arena, fields[FIELD_Y])),
                    value_number(text_fold(arena, fields[FIELD_X]))};
    file_point(sima, sima->by_number, key_of(fields[FIELD_NUMBER], arena), point);
    file_point(sima, sima->by_name, key_of(fields[FIELD_NAME], arena), point);
}

/* NULL for a point that is not given. */
static const Offset *corner_of(const Sima *sima, char *const *fields, Arena *arena) {
    const Offset *point = *fields[FIELD_NUMBER]
                              ? g_hash_table_lookup(sima->by_number, key_of(fields[FIELD_NUMBER], arena))
                              : g_hash_table_lookup(sima->by_name, key_of(fields[FIELD_NAME], arena));
    return point && known(point->east_m + point->north_m) ? point : NULL;
}

/* A drawing of its own counts from a point on the site, which is called (0, 0), (1000, 1000), (10000, 10000)
 * or the like. */
static bool is_like_a_drawing(Offset point) {
    static const double ROUND_M = 5000.0, NEAR_ZERO_M = 3000.0, NEAR_ROUND_M = 1000.0;
    double start_m = fmax(0.0, ROUND_M * round(point.north_m / ROUND_M));
    return fmax(fabs(point.north_m - start_m), fabs(point.east_m - start_m)) <
           (start_m > 0.0 ? NEAR_ROUND_M : NEAR_ZERO_M);
}

static void count_corner(Sima *sima, char *const *fields, int line G_GNUC_UNUSED, Arena *arena) {
    const Offset *corner = is_record(fields, "B01") ? corner_of(sima, fields, arena) : NULL;
    if (!corner)
        return;
    sima->corners++;
    if (is_like_a_drawing(*corner))
        return;
    sima->far_corners++;
    sima->corners_in_zone += sima->zone != FRAME_LOCAL && plane_is_in_zone(sima->zone, *corner) ? 1 : 0;
}

/* The file does not say what its coordinates are. Most corners decide, so that one slip fails one parcel. */
static void choose_frame(const Sima *sima) {
    const Input *input = sima->builder->input;
    if (2 * sima->corners_in_zone > sima->corners)
        sima->builder->frame = sima->zone;
    else if (sima->zone != FRAME_LOCAL && sima->corners > 0)
        problem_warning(input->problems, input_place(input, 0), "parcels_not_in_zone", NULL);
    else if (2 * sima->far_corners > sima->corners)
        problem_warning(input->problems, input_place(input, 0), "parcels_zone_missing", NULL);
}

static void end_parcel(Sima *sima, bool by_record) {
    if (!sima->in_parcel)
        return;
    if (!by_record)
        parcel_refuse(sima->builder, "parcel_open", "");
    parcel_end_ring(sima->builder, false, sima->must_close);
    parcel_end(sima->builder);
    sima->in_parcel = false;
}

static void read_parcel(Sima *sima, char *const *fields, int line, Arena *arena) {
    ParcelBuilder *builder = sima->builder;
    const Input *input = builder->input;
    if (is_record(fields, "D00")) {
        end_parcel(sima, false);
        parcel_begin(builder, input_place(input, line));
        builder->parcel.number = arena_text(input->arena, fields[FIELD_NAME]);
        sima->in_parcel = true;
        sima->must_close =
            *fields[FIELD_CLOSED] && value_number(text_fold(arena, fields[FIELD_CLOSED])) != 1.0;
    } else if (is_record(fields, "D99")) {
        if (!sima->in_parcel)
            problem_warning(input->problems, input_place(input, line), "parcel_not_begun", NULL);
        end_parcel(sima, true);
    } else if (is_record(fields, "B01") && sima->in_parcel && !builder->parcel.fault) {
        const Offset *corner = corner_of(sima, fields, arena);
        if (corner)
            parcel_add_corner(builder, *corner);
        else
            parcel_refuse(
                builder, "parcel_point_missing",
                g_strstrip(arena_printf(input->arena, "%s %s", fields[FIELD_NUMBER], fields[FIELD_NAME])));
    }
}

void parcels_sima_read(ParcelBuilder *builder, int zone) {
    const char *text = text_decode(builder->input);
    if (!text)
        return;
    g_autoptr(GHashTable) by_number = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    Sima sima = {builder, by_number, by_name, .zone = zone};
    each_record(&sima, text, read_point);
    each_record(&sima, text, count_corner);
    choose_frame(&sima);
    each_record(&sima, text, read_parcel);
    end_parcel(&sima, false);
}
