#include "pipeline/geodata/polygons.h"

#include "base/number.h"
#include "pipeline/geodata/json_values.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* How many features share a fault, and the first of them. */
typedef struct {
    size_t count, first;
    const char *value;
} Faults;

typedef struct {
    PolygonIndex *polygon_index;
    const Landforms *landforms;
    Arena *arena;
    GArray *ring;
    size_t added;
    Faults misshapen, unnamed;
} Reader;

static void note(Faults *faults, size_t index, const char *value) {
    if (faults->count++ == 0)
        *faults = (Faults){1, index + 1, value};
}

/* The folded text of the property that has one of these names; "" if there is none. */
static const char *property(Arena *arena, json_t *properties, const char *names) {
    const char *key;
    json_t *value;
    json_object_foreach(properties, key, value) {
        if (!text_is_one_of(text_fold(arena, key), names))
            continue;
        if (known(json_figure(value)))
            return number_short(arena, json_figure(value));
        if (json_string_length(value) > 0)
            return text_fold(arena, json_string_value(value));
    }
    return "";
}

/* A small `code`, or a number for a `name`, may be the file's own numbering, so anything else goes first. */
static const LandformName *label_of(Reader *reader, json_t *properties, size_t index) {
    g_autoptr(Arena) arena = arena_new();
    const char *stated = property(arena, properties, "landform|微地形|微地形区分|jcode");
    const char *code = property(arena, properties, "code");
    const char *name = property(arena, properties, "name|jname|名称|地形分類");
    const LandformName *label = landforms_find(reader->landforms, stated);
    const LandformName *coded = label ? NULL : landforms_find_gsi(reader->landforms, code);
    if (coded && coded->layer != LAYER_COARSE)
        return coded;
    if (!label && !g_ascii_isdigit(*name))
        label = landforms_find(reader->landforms, name);
    if (!label && !*stated)
        label = coded;
    if (!label)
        note(&reader->unnamed, index,
             reader->unnamed.count ? ""
                                   : arena_text(reader->arena, *stated ? stated
                                                               : *code ? code
                                                                       : name));
    return label;
}

static Position corner_of(const json_t *pair) {
    return (Position){json_figure(json_array_get(pair, 1)), json_figure(json_array_get(pair, 0))};
}

static bool is_polygon(const json_t *rings) {
    for (size_t i = 0; i < json_array_size(rings); i++) {
        const json_t *ring = json_array_get(rings, i);
        for (size_t j = 0; j < json_array_size(ring); j++) {
            Position corner = corner_of(json_array_get(ring, j));
            if (!(fabs(corner.lat) <= 90.0 && fabs(corner.lon) <= 180.0))
                return false;
        }
        if (!json_is_array(ring))
            return false;
    }
    return json_is_array(rings);
}

static void add_polygon(Reader *reader, const json_t *rings, const LandformName *label) {
    polygon_index_begin(reader->polygon_index, label);
    for (size_t i = 0; i < json_array_size(rings); i++) {
        const json_t *ring = json_array_get(rings, i);
        g_array_set_size(reader->ring, (guint)json_array_size(ring));
        for (guint j = 0; j < reader->ring->len; j++)
            g_array_index(reader->ring, Position, j) = corner_of(json_array_get(ring, j));
        polygon_index_add_ring(reader->polygon_index, (const Position *)(void *)reader->ring->data,
                               reader->ring->len);
    }
}

/* Points and lines hold no ground. False if the geometry is faulty. */
static bool gather(GPtrArray *polygons, json_t *geometry) {
    const char *type = json_text(geometry, "type");
    bool collection = strcmp(type, "GeometryCollection") == 0, good = true;
    json_t *parts = json_object_get(geometry, collection ? "geometries" : "coordinates");
    if (strcmp(type, "Polygon") == 0) {
        g_ptr_array_add(polygons, parts);
        return is_polygon(parts);
    }
    if (!collection && strcmp(type, "MultiPolygon") != 0)
        return true;
    for (size_t i = 0; i < json_array_size(parts) && good; i++) {
        json_t *part = json_array_get(parts, i);
        if (!collection)
            g_ptr_array_add(polygons, part);
        good = collection ? gather(polygons, part) : is_polygon(part);
    }
    return good && json_is_array(parts);
}

static void read_feature(Reader *reader, json_t *feature, size_t index) {
    g_autoptr(GPtrArray) polygons = g_ptr_array_new();
    if (!gather(polygons, json_object_get(feature, "geometry"))) {
        note(&reader->misshapen, index, "");
        return;
    }
    const LandformName *label =
        polygons->len ? label_of(reader, json_object_get(feature, "properties"), index) : NULL;
    for (guint i = 0; label && i < polygons->len; i++)
        add_polygon(reader, polygons->pdata[i], label);
    reader->added += label ? 1 : 0;
}

/* The Tokyo datum would put every polygon some 400 m off. */
static bool check_datum(const json_t *root, const Input *input) {
    const char *name = json_text(json_object_get(json_object_get(root, "crs"), "properties"), "name");
    return !*name || text_has_one_of(name, "CRS84|4326|4612|6668|4979|6667|6697") ||
           problem_error(input->problems, input_place(input, 0), "polygons_datum", "name", name, NULL);
}

size_t polygons_read(PolygonIndex *polygon_index, const Landforms *landforms, const Input *input) {
    Arena *arena = input->arena;
    Place place = input_place(input, 0);
    const char *text = text_decode(input);
    json_error_t error;
    json_auto_t *root = text ? json_loads(text, JSON_DECODE_INT_AS_REAL, &error) : NULL;
    if (text && !root)
        problem_error(input->problems, input_place(input, MAX(error.line, 0)), "polygons_syntax", "cause",
                      arena_keep(arena, g_utf8_make_valid(error.text, -1)), NULL);
    if (!root || !check_datum(root, input))
        return 0;

    g_autoptr(GArray) ring = g_array_new(FALSE, FALSE, sizeof(Position));
    Reader reader = {.polygon_index = polygon_index, .landforms = landforms, .arena = arena, .ring = ring};
    json_t *features = json_object_get(root, "features");
    if (strcmp(json_text(root, "type"), "Feature") == 0)
        read_feature(&reader, root, 0);
    else if (!json_is_array(features))
        problem_error(input->problems, place, "polygons_not_features", NULL);
    for (size_t i = 0; i < json_array_size(features); i++)
        read_feature(&reader, json_array_get(features, i), i);
    if (reader.misshapen.count)
        problem_error(input->problems, place, "polygons_misshapen", "count",
                      number_grouped(arena, (double)reader.misshapen.count), "first",
                      number_grouped(arena, (double)reader.misshapen.first), NULL);
    if (reader.unnamed.count)
        problem_warning(input->problems, place, "polygons_unnamed", "count",
                        number_grouped(arena, (double)reader.unnamed.count), "first",
                        number_grouped(arena, (double)reader.unnamed.first), "value", reader.unnamed.value,
                        NULL);
    return reader.added;
}

/* Water ranks lowest: land drawn over it is the newer. */
static int hazard(const LandformName *name) {
    const Landform *landform = name ? name->landform : NULL;
    return !landform ? (name ? -1 : -2) : (int)landform->medium * GRADE_COUNT + (int)landform->large;
}

static const LandformName *worse(const LandformName *held, const LandformName *next) {
    return hazard(next) > hazard(held) ? next : held;
}

static void keep_worst(gconstpointer label, void *context) {
    const LandformName *name = label, **worst = context;
    bool cut = name->layer == LAYER_ARTIFICIAL && !name->landform;
    LandformLayer layer = name->layer == LAYER_NAMED ? LAYER_NATURAL : name->layer;
    if (!cut)
        worst[layer] = worse(worst[layer], name);
}

const LandformName *polygons_at(const PolygonIndex *polygon_index, Position position) {
    const LandformName *worst[LAYER_COUNT] = {NULL};
    polygon_index_at(polygon_index, position, keep_worst, worst);
    const LandformName *natural = worst[LAYER_NATURAL];
    bool upland = natural && natural->landform && natural->landform->large == GRADE_NONE;
    const LandformName *found = upland ? natural : worse(natural, worst[LAYER_ARTIFICIAL]);
    return found ? found : worst[LAYER_COARSE];
}
