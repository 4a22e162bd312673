/* 地図XML of the Ministry of Justice (登記所備付地図). A 筆 names a surface, whose rings name curves, which
 * hold or name points. The file gives each before it is named. */
#include "pipeline/ingest/parcels/parcel_readers.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/xml.h"

#include <math.h>
#include <string.h>

typedef struct {
    Offset *points;
    size_t count;
    const char *missing; /* the id of a point that is not given, or NULL */
} BoundaryLine;

/* A surface is a list of these. */
typedef struct SurfaceRing SurfaceRing;
struct SurfaceRing {
    const char **curves;
    size_t count;
    bool is_hole;
    SurfaceRing *next;
};

typedef struct {
    ParcelBuilder *builder;
    Arena *arena;
    GHashTable *points, *curves, *surfaces;
    GHashTable *turned; /* the id of a curve, by that of the same curve the other way round */
    const char *municipality;
    bool has_frame;
} MapReader;

static bool is_named(const XmlNode *node, const char *name) {
    return strcmp(node->name, name) == 0;
}

static const char *child_text(const Xml *xml, const XmlNode *node, const char *name) {
    const XmlNode *child = node->child;
    while (child && !is_named(child, name))
        child = child->next;
    return xml_text(xml, child);
}

static const char *reference_in(const XmlNode *node) {
    return node ? xml_attribute(node, "idref") : "";
}

static void find_all(GPtrArray *found, const XmlNode *node, const char *names) {
    for (const XmlNode *child = node->child; child; child = child->next)
        if (text_is_one_of(child->name, names))
            g_ptr_array_add(found, (gpointer)child);
        else
            find_all(found, child, names);
}

static void file_under_id(const MapReader *reader, GHashTable *table, const XmlNode *node,
                          const void *value) {
    g_hash_table_insert(table, arena_text(reader->arena, xml_attribute(node, "id")), (gpointer)value);
}

static Offset coordinates_in(const Xml *xml, const XmlNode *node) {
    return (Offset){xml_plain_number(xml, xml_find(node, "Y")), xml_plain_number(xml, xml_find(node, "X"))};
}

static void read_curve(const MapReader *reader, const Xml *xml, const XmlNode *node) {
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    find_all(columns, node, "GM_PointArray.column");
    BoundaryLine *line = ARENA_NEW(reader->arena, BoundaryLine, 1);
    *line = (BoundaryLine){ARENA_NEW(reader->arena, Offset, columns->len), columns->len, NULL};
    for (guint i = 0; i < columns->len && !line->missing; i++) {
        const char *id = reference_in(xml_find(columns->pdata[i], "GM_PointRef.point"));
        const Offset *named = *id ? g_hash_table_lookup(reader->points, id) : NULL;
        line->points[i] = named ? *named : coordinates_in(xml, columns->pdata[i]);
        if (isnan(line->points[i].east_m + line->points[i].north_m))
            line->missing = arena_text(reader->arena, *id ? id : xml_attribute(node, "id"));
    }
    file_under_id(reader, reader->curves, node, line);
}

static void read_surface(const MapReader *reader, const XmlNode *node) {
    g_autoptr(GPtrArray) boundaries = g_ptr_array_new();
    find_all(boundaries, node, "GM_SurfaceBoundary.exterior|GM_SurfaceBoundary.interior");
    SurfaceRing *first = NULL, **link = &first;
    for (guint i = 0; i < boundaries->len; i++) {
        g_autoptr(GPtrArray) curves = g_ptr_array_new();
        find_all(curves, boundaries->pdata[i], "GM_CompositeCurve.generator");
        SurfaceRing *ring = *link = ARENA_NEW(reader->arena, SurfaceRing, 1);
        *ring = (SurfaceRing){ARENA_NEW(reader->arena, const char *, curves->len), curves->len,
                              is_named(boundaries->pdata[i], "GM_SurfaceBoundary.interior"), NULL};
        for (guint j = 0; j < curves->len; j++)
            ring->curves[j] = arena_text(reader->arena, reference_in(curves->pdata[j]));
        link = &ring->next;
    }
    file_under_id(reader, reader->surfaces, node, first);
}

/* NULL, and a fault of the parcel, unless it is there with all its points. */
static const BoundaryLine *line_of(const MapReader *reader, const char *id) {
    const char *other = g_hash_table_lookup(reader->turned, id);
    const BoundaryLine *line = g_hash_table_lookup(reader->curves, other ? other : id);
    if (line && !line->missing && line->count >= 2)
        return line;
    parcel_refuse(reader->builder, "parcel_point_missing", line && line->missing ? line->missing : id);
    return NULL;
}

static bool ends_at(const ParcelBuilder *builder, const BoundaryLine *line, Offset point) {
    return parcel_corners_meet(builder, line->points[0], point) ||
           parcel_corners_meet(builder, line->points[line->count - 1], point);
}

/* Two parcels share a curve, so each is followed from whichever end the last one reached. */
static bool add_ring(const MapReader *reader, const SurfaceRing *ring) {
    ParcelBuilder *builder = reader->builder;
    Offset reached = {NAN, NAN};
    for (size_t i = 0; i < ring->count; i++) {
        const BoundaryLine *line = line_of(reader, ring->curves[i]);
        const BoundaryLine *next = line_of(reader, ring->curves[(i + 1) % ring->count]);
        if (!line || !next)
            return false;
        if (i > 0 && !ends_at(builder, line, reached))
            return parcel_refuse(builder, "parcel_open", "");
        bool forward = i > 0 ? parcel_corners_meet(builder, line->points[0], reached)
                             : ends_at(builder, next, line->points[line->count - 1]);
        for (size_t j = i > 0 ? 1 : 0; j < line->count; j++) {
            reached = line->points[forward ? j : line->count - 1 - j];
            if (!parcel_add_corner(builder, reached))
                return false;
        }
    }
    return parcel_end_ring(builder, ring->is_hole, true);
}

static void begin_named(const MapReader *reader, const Xml *xml, const XmlNode *node) {
    parcel_begin(reader->builder, xml_place(xml, node));
    Parcel *parcel = &reader->builder->parcel;
    parcel->number = child_text(xml, node, "地番");
    parcel->municipality = reader->municipality;
    parcel->town = arena_printf(xml->input->arena, "%s%s%s", child_text(xml, node, "大字名"),
                                child_text(xml, node, "丁目名"), child_text(xml, node, "小字名"));
    parcel->registered = true;
}

static void read_parcel(const MapReader *reader, const Xml *xml, const XmlNode *node) {
    ParcelBuilder *builder = reader->builder;
    begin_named(reader, xml, node);
    const char *id = reference_in(xml_find(node, "形状"));
    const SurfaceRing *ring = g_hash_table_lookup(reader->surfaces, id);
    if (!ring && *id)
        parcel_refuse(builder, "parcel_point_missing", id);
    while (ring && add_ring(reader, ring))
        ring = ring->next;
    parcel_end(builder);
    for (const XmlNode *child = node->child; child; child = child->next) {
        if (!is_named(child, "筆界未定構成筆"))
            continue;
        begin_named(reader, xml, child);
        builder->parcel.unsettled = true;
        parcel_end(builder);
    }
}

/* 公共座標9系, or 任意座標系. */
static bool read_frame(MapReader *reader, const Xml *xml, const XmlNode *node) {
    const char *name = xml_folded(xml, node);
    reader->has_frame = strcmp(name, "任意座標系") == 0;
    reader->builder->frame = FRAME_LOCAL;
    for (int zone = 1; zone <= PLANE_ZONES && !reader->has_frame; zone++) {
        reader->has_frame = strcmp(name, arena_printf(xml->input->arena, "公共座標%d系", zone)) == 0;
        reader->builder->frame = zone;
    }
    return reader->has_frame || problem_error(xml->input->problems, xml_place(xml, node),
                                              "parcels_system_unknown", "name", xml_text(xml, node), NULL);
}

static bool visit(const Xml *xml, const XmlNode *node, void *context) {
    MapReader *reader = context;
    if (is_named(node, "座標系"))
        return read_frame(reader, xml, node);
    if (is_named(node, "筆") && !reader->has_frame)
        return problem_error(xml->input->problems, xml_place(xml, node), "parcels_system_unknown", "name", "",
                             NULL);
    if (is_named(node, "GM_Point")) {
        Offset point = coordinates_in(xml, node);
        file_under_id(reader, reader->points, node, arena_copy(reader->arena, &point, sizeof point));
    } else if (is_named(node, "GM_Curve")) {
        read_curve(reader, xml, node);
    } else if (is_named(node, "GM_OrientableCurve")) {
        file_under_id(
            reader, reader->turned, node,
            arena_text(reader->arena, reference_in(xml_find(node, "GM_OrientablePrimitive.primitive"))));
    } else if (is_named(node, "GM_Surface")) {
        read_surface(reader, node);
    } else if (is_named(node, "筆")) {
        read_parcel(reader, xml, node);
    } else {
        reader->municipality = arena_text(reader->arena, xml_text(xml, node));
    }
    return !parcel_builder_is_full(reader->builder);
}

void parcels_xml_read(ParcelBuilder *builder) {
    g_autoptr(GHashTable) points = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) curves = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) surfaces = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) turned = g_hash_table_new(g_str_hash, g_str_equal);
    MapReader reader = {builder, builder->input->arena, points, curves, surfaces, turned, "", false};
    xml_each(builder->input, "座標系|市区町村名|GM_Point|GM_Curve|GM_OrientableCurve|GM_Surface|筆", visit,
             &reader);
}
