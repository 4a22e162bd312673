/* GeoJSON (RFC 7946), with the `crs` member that QGIS and GDAL still write for other systems than WGS 84. */
#include "base/number.h"
#include "pipeline/geodata/json_scan.h"
#include "pipeline/ingest/parcels/parcel_readers.h"
#include "pipeline/ingest/table/heading.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

typedef enum {
    PROPERTY_NUMBER,
    PROPERTY_ID,
    PROPERTY_SPARE_ID,
    PROPERTY_BLOCK,
    PROPERTY_NAME,
    PROPERTY_SERIAL,
    PROPERTY_MUNICIPALITY,
    PROPERTY_OAZA,
    PROPERTY_CHOME,
    PROPERTY_KOAZA,
    PROPERTY_LAND_USE,
    PROPERTY_UNUSED
} FeatureProperty;

static bool is_term(const Input *input, const char *key, const char *table, const char *meaning) {
    return text_is_one_of(key, vocabulary_find(input->vocabulary, table, meaning)->names);
}

/* A lot's number goes by the headings of a lot list; the rest are named as converters of 地図XML name them.
 */
static FeatureProperty meaning_of(const Input *input, const char *name, Arena *arena) {
    static const char *const KEYS[PROPERTY_UNUSED] = {[PROPERTY_NUMBER] = PARCEL_NUMBER_HEADINGS,
                                                      [PROPERTY_NAME] = "name|名称|名前|label",
                                                      [PROPERTY_SERIAL] = "id|no|番号",
                                                      [PROPERTY_MUNICIPALITY] = "市区町村名",
                                                      [PROPERTY_OAZA] = "大字名",
                                                      [PROPERTY_CHOME] = "丁目名",
                                                      [PROPERTY_KOAZA] = "小字名",
                                                      [PROPERTY_LAND_USE] = "地目|用途"};
    const char *own = vocabulary_own_meaning(input->vocabulary, "lots", name, arena);
    if (own)
        return strcmp(own, "lot_id") == 0     ? PROPERTY_ID
               : strcmp(own, "block_id") == 0 ? PROPERTY_BLOCK
                                              : PROPERTY_UNUSED;
    const char *key = heading_key(arena, name);
    for (FeatureProperty property = 0; *key && property < PROPERTY_UNUSED; property++)
        if (KEYS[property] && text_is_one_of(key, KEYS[property]))
            return property;
    if (is_term(input, key, "lots", "block_id") || is_term(input, key, "lots_spare", "block_id"))
        return PROPERTY_BLOCK;
    return is_term(input, key, "lots", "lot_id")         ? PROPERTY_ID
           : is_term(input, key, "lots_spare", "lot_id") ? PROPERTY_SPARE_ID
                                                         : PROPERTY_UNUSED;
}

static const char *text_of(const char *value, Arena *arena) {
    return value && *value != '"' ? number_short(arena, scan_figure(value))
                                  : text_trim(arena_text(arena, scan_text(value, arena)));
}

static void read_names(ParcelBuilder *builder, const char *feature, GHashTable *meanings, Arena *arena) {
    const char *texts[PROPERTY_UNUSED];
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        texts[i] = "";
    for (const char *key = scan_first_key(scan_member(feature, "properties")); key;
         key = scan_next_key(key)) {
        const char *name = scan_text(key, arena);
        if (!g_hash_table_contains(meanings, name))
            g_hash_table_insert(meanings, g_strdup(name),
                                GUINT_TO_POINTER(meaning_of(builder->input, name, arena)));
        FeatureProperty property = GPOINTER_TO_UINT(g_hash_table_lookup(meanings, name));
        if (property != PROPERTY_UNUSED && !*texts[property])
            texts[property] = text_of(scan_value_of(key), arena);
    }
    Parcel *parcel = &builder->parcel;
    parcel->id = *texts[PROPERTY_ID] ? texts[PROPERTY_ID] : texts[PROPERTY_SPARE_ID];
    parcel->block = texts[PROPERTY_BLOCK];
    parcel->number = texts[PROPERTY_NUMBER];
    parcel->label =
        *texts[PROPERTY_SERIAL] ? texts[PROPERTY_SERIAL] : text_of(scan_member(feature, "id"), arena);
    if (!*parcel->id && !*parcel->number)
        parcel->number = texts[PROPERTY_NAME];
    else if (*texts[PROPERTY_NAME])
        parcel->label = texts[PROPERTY_NAME];
    parcel->municipality = texts[PROPERTY_MUNICIPALITY];
    parcel->town =
        arena_printf(arena, "%s%s%s", texts[PROPERTY_OAZA], texts[PROPERTY_CHOME], texts[PROPERTY_KOAZA]);
    parcel->land_use = texts[PROPERTY_LAND_USE];
    parcel->registered = *texts[PROPERTY_OAZA] != '\0';
}

static bool read_ring(ParcelBuilder *builder, const char *ring, bool is_hole) {
    for (const char *pair = scan_first(ring); pair; pair = scan_next(pair)) {
        const char *east = scan_first(pair);
        if (!parcel_add_corner(builder, (Offset){scan_figure(east), scan_figure(scan_next(east))}))
            return false;
    }
    return parcel_end_ring(builder, is_hole, true);
}

static bool read_polygon(ParcelBuilder *builder, const char *rings) {
    const char *first = scan_first(rings);
    bool good = read_ring(builder, first, false);
    for (const char *ring = scan_next(first); good && ring; ring = scan_next(ring))
        good = read_ring(builder, ring, true);
    return good;
}

static bool is_point(const char *geometry) {
    const char *type = scan_member(geometry, "type");
    return scan_equals(type, "Point") || scan_equals(type, "MultiPoint");
}

/* A boundary that comes from CAD is a closed line. */
static bool read_geometry(ParcelBuilder *builder, const char *geometry) {
    const char *type = scan_member(geometry, "type"), *coordinates = scan_member(geometry, "coordinates");
    if (scan_equals(type, "Polygon"))
        return read_polygon(builder, coordinates);
    if (scan_equals(type, "LineString"))
        return read_ring(builder, coordinates, false);
    bool polygons = scan_equals(type, "MultiPolygon"), lines = scan_equals(type, "MultiLineString"),
         good = true;
    const char *parts = polygons || lines ? coordinates : scan_member(geometry, "geometries");
    for (const char *part = scan_first(parts); good && part; part = scan_next(part))
        good = polygons ? read_polygon(builder, part)
               : lines  ? read_ring(builder, part, false)
                        : read_geometry(builder, part);
    return good;
}

/* EPSG numbers the zones from 6669 on JGD2011 and from 2443 on JGD2000. */
static bool read_frame(ParcelBuilder *builder, const char *root) {
    static const int FIRST_ZONES[] = {6669, 2443};
    const Input *input = builder->input;
    const char *crs = scan_member(root, "crs");
    const char *name = scan_text(scan_member(scan_member(crs, "properties"), "name"), input->arena);
    const char *code = name + strlen(name);
    while (code > name && g_ascii_isalnum(code[-1]))
        code--;
    builder->frame = FRAME_DEGREES;
    if (!scan_first_key(crs) || text_is_one_of(code, "CRS84|4326|4612|6668|4979|6667|6697"))
        return true;
    guint64 number = g_ascii_strtoull(code, NULL, 10);
    for (size_t i = 0; i < COUNT_OF(FIRST_ZONES); i++)
        for (int zone = 1; zone <= PLANE_ZONES; zone++)
            builder->frame = number == (guint64)(FIRST_ZONES[i] + zone - 1) ? zone : builder->frame;
    return builder->frame != FRAME_DEGREES || problem_error(input->problems, input_place(input, 0),
                                                            "parcels_system_unknown", "name", name, NULL);
}

void parcels_geojson_read(ParcelBuilder *builder) {
    const Input *input = builder->input;
    const char *text = text_decode(input), *root = text ? scan_input(input, text) : NULL;
    if (!root || !read_frame(builder, root))
        return;
    g_autoptr(GHashTable) meanings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    bool alone = scan_equals(scan_member(root, "type"), "Feature");
    int line = 1;
    for (const char *feature = alone ? root : scan_first(scan_member(root, "features"));
         feature && !parcel_builder_is_full(builder); feature = scan_next(feature)) {
        for (; text < feature; text++)
            line += *text == '\n' ? 1 : 0;
        const char *geometry = scan_member(feature, "geometry");
        if (is_point(geometry)) {
            explain(input->explainer, input_place(input, line), "parcel_is_point", NULL);
            continue;
        }
        g_autoptr(Arena) arena = arena_new();
        parcel_begin(builder, input_place(input, line));
        read_names(builder, feature, meanings, arena);
        read_geometry(builder, geometry);
        parcel_end(builder);
    }
}
