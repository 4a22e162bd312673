#include "pipeline/geodata/polygons.h"

#include "base/number.h"
#include "pipeline/geodata/json_scan.h"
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
    size_t added;
    Faults misshapen, unnamed;
} Reader;

static void note(Faults *faults, size_t index, const char *value) {
    if (faults->count++ == 0)
        *faults = (Faults){1, index + 1, value};
}

enum { STATED, CODE, NAME, PROPERTY_COUNT };

/* The folded text of the first property of each kind; "" where there is none. */
static void read_properties(const char *texts[PROPERTY_COUNT], const char *properties, Arena *arena) {
    static const char *const KEYS[PROPERTY_COUNT] = {"landform|微地形|微地形区分|jcode", "code",
                                                     "name|jname|名称|地形分類"};
    for (const char *key = scan_first_key(properties); key; key = scan_next_key(key)) {
        g_autoptr(Arena) scratch = arena_new();
        const char *folded = text_fold(scratch, scan_text(key, scratch)), *value = scan_value_of(key);
        for (int i = 0; i < PROPERTY_COUNT; i++) {
            if (*texts[i] || !text_is_one_of(folded, KEYS[i]))
                continue;
            double figure = scan_figure(value);
            const char *text = isfinite(figure) ? number_short(scratch, figure)
                                                : text_fold(scratch, scan_text(value, scratch));
            texts[i] = *text ? arena_text(arena, text) : "";
        }
    }
}

/* A small `code`, or a number for a `name`, may be the file's own numbering, so anything else goes first. */
static const LandformName *label_of(Reader *reader, const char *properties, size_t index) {
    g_autoptr(Arena) arena = arena_new();
    const char *texts[PROPERTY_COUNT] = {"", "", ""};
    read_properties(texts, properties, arena);
    const char *stated = texts[STATED], *code = texts[CODE], *name = texts[NAME];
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

/* A geometry is gone through twice: to check it, and then, once it has a label, to add it to the index. */
typedef struct {
    PolygonIndex *polygon_index; /* NULL while checking */
    const LandformName *label;
    size_t polygons;
} Pass;

static bool take_ring(const Pass *pass, const char *ring) {
    for (const char *pair = scan_first(ring); pair; pair = scan_next(pair)) {
        const char *first = scan_first(pair);
        Position corner = {scan_figure(scan_next(first)), scan_figure(first)};
        if (!(fabs(corner.lat) <= 90.0 && fabs(corner.lon) <= 180.0))
            return false;
        if (pass->polygon_index)
            polygon_index_add_corner(pass->polygon_index, corner);
    }
    if (pass->polygon_index)
        polygon_index_end_ring(pass->polygon_index);
    return scan_is_array(ring);
}

static bool take_polygon(Pass *pass, const char *rings) {
    pass->polygons++;
    if (pass->polygon_index)
        polygon_index_begin(pass->polygon_index, pass->label);
    for (const char *ring = scan_first(rings); ring; ring = scan_next(ring))
        if (!take_ring(pass, ring))
            return false;
    return scan_is_array(rings);
}

/* Points and lines hold no ground. False if the geometry is faulty. */
static bool take_geometry(Pass *pass, const char *geometry) {
    const char *type = scan_member(geometry, "type");
    bool collection = scan_equals(type, "GeometryCollection");
    const char *parts = scan_member(geometry, collection ? "geometries" : "coordinates");
    if (scan_equals(type, "Polygon"))
        return take_polygon(pass, parts);
    if (!collection && !scan_equals(type, "MultiPolygon"))
        return true;
    for (const char *part = scan_first(parts); part; part = scan_next(part))
        if (!(collection ? take_geometry(pass, part) : take_polygon(pass, part)))
            return false;
    return scan_is_array(parts);
}

static void read_feature(Reader *reader, const char *feature, size_t index) {
    const char *geometry = scan_member(feature, "geometry");
    Pass check = {.polygon_index = NULL};
    if (!take_geometry(&check, geometry)) {
        note(&reader->misshapen, index, "");
        return;
    }
    const LandformName *label =
        check.polygons ? label_of(reader, scan_member(feature, "properties"), index) : NULL;
    if (label)
        take_geometry(&(Pass){reader->polygon_index, label, 0}, geometry);
    reader->added += label ? 1 : 0;
}

/* The Tokyo datum would put every polygon some 400 m off. */
static bool check_datum(const char *root, const Input *input) {
    const char *name =
        scan_text(scan_member(scan_member(scan_member(root, "crs"), "properties"), "name"), input->arena);
    return !*name || text_has_one_of(name, "CRS84|4326|4612|6668|4979|6667|6697") ||
           problem_error(input->problems, input_place(input, 0), "polygons_datum", "name", name, NULL);
}

size_t polygons_read(PolygonIndex *polygon_index, const Landforms *landforms, const Input *input) {
    const char *text = text_decode(input);
    return text ? polygons_read_text(polygon_index, landforms, input, text) : 0;
}

size_t polygons_read_text(PolygonIndex *polygon_index, const Landforms *landforms, const Input *input,
                          const char *text) {
    Arena *arena = input->arena;
    Place place = input_place(input, 0);
    const char *root = scan_input(input, text);
    if (!root || !check_datum(root, input))
        return 0;

    Reader reader = {.polygon_index = polygon_index, .landforms = landforms, .arena = arena};
    const char *features = scan_member(root, "features");
    if (scan_equals(scan_member(root, "type"), "Feature"))
        read_feature(&reader, root, 0);
    else if (!scan_is_array(features))
        problem_error(input->problems, place, "polygons_not_features", NULL);
    size_t index = 0;
    for (const char *feature = scan_first(features); feature; feature = scan_next(feature))
        read_feature(&reader, feature, index++);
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
