/* One kind of tree serves twice: over the polygons, sorted along a Z curve, and over each polygon's edges,
 * which are near their neighbours as they come. Everything is packed, so that the index of any GeoJSON
 * takes less than four times its text. */
#include "pipeline/geodata/polygon_index.h"

#include <math.h>

enum { LEAF_ITEMS = 16, STEPS_PER_DEGREE = 10000000, RING_END = G_MININT32 };

/* In steps. One with the latitude RING_END stands after each ring. */
typedef struct {
    gint32 lat, lon;
} Corner;

typedef struct {
    gint32 south, west, north, east;
} Bounds;

static const Bounds NO_BOX = {G_MAXINT32, G_MAXINT32, G_MININT32, G_MININT32};

/* A binary heap of boxes over items in a row: node 1 is the root, and leaf `leaves + k` bounds the k-th run
 * of LEAF_ITEMS. */
typedef struct {
    Bounds *nodes;
    size_t leaves, count;
} Tree;

typedef struct {
    gconstpointer label;
    guint32 first, edges; /* its first corner, and one less than their number */
    guint32 first_node;   /* of the tree over its edges; it has none if they fit one leaf */
    guint32 order;
} Polygon;

struct PolygonIndex {
    GArray *corners, *polygons, *nodes;
    guint ring_start; /* the first corner of the ring being added */
    Tree tree;
};

static Bounds joined(Bounds a, Bounds b) {
    return (Bounds){MIN(a.south, b.south), MIN(a.west, b.west), MAX(a.north, b.north), MAX(a.east, b.east)};
}

typedef Bounds (*BoxOf)(const void *items, size_t index);

static Bounds leaf_box(size_t first, size_t count, BoxOf box_of, const void *items) {
    Bounds box = NO_BOX;
    for (size_t i = first; i < MIN(first + LEAF_ITEMS, count); i++)
        box = joined(box, box_of(items, i));
    return box;
}

static size_t leaves_for(size_t count) {
    size_t leaves = 1;
    while (leaves * LEAF_ITEMS < count)
        leaves *= 2;
    return leaves;
}

/* `nodes` has room for twice its leaves. */
static void tree_fill(Tree tree, BoxOf box_of, const void *items) {
    for (size_t leaf = 0; leaf < tree.leaves; leaf++)
        tree.nodes[tree.leaves + leaf] = leaf_box(leaf * LEAF_ITEMS, tree.count, box_of, items);
    for (size_t node = tree.leaves; node-- > 1;)
        tree.nodes[node] = joined(tree.nodes[2 * node], tree.nodes[2 * node + 1]);
}

typedef struct Search Search;
struct Search {
    Position from; /* in whole steps */
    double east;   /* the search is for what may touch the line from `from` to this longitude */
    const void *items;
    void (*test)(Search *search, size_t index);
    void *context;
};

static void tree_search(const Tree *tree, size_t node, Search *search) {
    const Bounds *box = tree->nodes ? &tree->nodes[node] : NULL;
    if (box && !(search->from.lat >= box->south && search->from.lat <= box->north &&
                 search->from.lon <= box->east && search->east >= box->west))
        return;
    if (node < tree->leaves) {
        tree_search(tree, 2 * node, search);
        tree_search(tree, 2 * node + 1, search);
        return;
    }
    size_t first = (node - tree->leaves) * LEAF_ITEMS;
    for (size_t i = first; i < MIN(first + LEAF_ITEMS, tree->count); i++)
        search->test(search, i);
}

PolygonIndex *polygon_index_new(void) {
    PolygonIndex *polygon_index = g_new0(PolygonIndex, 1);
    polygon_index->corners = g_array_new(FALSE, FALSE, sizeof(Corner));
    polygon_index->polygons = g_array_new(FALSE, FALSE, sizeof(Polygon));
    polygon_index->nodes = g_array_new(FALSE, FALSE, sizeof(Bounds));
    return polygon_index;
}

void polygon_index_free(PolygonIndex *polygon_index) {
    if (!polygon_index)
        return;
    g_free(polygon_index->tree.nodes);
    g_array_unref(polygon_index->nodes);
    g_array_unref(polygon_index->polygons);
    g_array_unref(polygon_index->corners);
    g_free(polygon_index);
}

static Polygon *polygon_at(const PolygonIndex *polygon_index, size_t index) {
    return &g_array_index(polygon_index->polygons, Polygon, index);
}

static void drop_last_if_empty(PolygonIndex *polygon_index) {
    guint count = polygon_index->polygons->len;
    if (count > 0 && polygon_at(polygon_index, count - 1)->edges == 0)
        g_array_set_size(polygon_index->polygons, count - 1);
}

void polygon_index_begin(PolygonIndex *polygon_index, gconstpointer label) {
    drop_last_if_empty(polygon_index);
    Polygon polygon = {.label = label, .first = polygon_index->corners->len};
    g_array_append_val(polygon_index->polygons, polygon);
}

static Position in_steps(Position position) {
    return (Position){round(position.lat * STEPS_PER_DEGREE), round(position.lon * STEPS_PER_DEGREE)};
}

void polygon_index_add_corner(PolygonIndex *polygon_index, Position position) {
    Position steps = in_steps(position);
    Corner corner = {(gint32)steps.lat, (gint32)steps.lon};
    g_array_append_val(polygon_index->corners, corner);
}

void polygon_index_end_ring(PolygonIndex *polygon_index) {
    GArray *corners = polygon_index->corners;
    /* Two corners enclose nothing. */
    if (corners->len < polygon_index->ring_start + 3) {
        g_array_set_size(corners, polygon_index->ring_start);
        return;
    }
    Corner first = g_array_index(corners, Corner, polygon_index->ring_start);
    Corner last = g_array_index(corners, Corner, corners->len - 1), end = {RING_END, 0};
    if (first.lat != last.lat || first.lon != last.lon)
        g_array_append_val(corners, first);
    g_array_append_val(corners, end);
    polygon_index->ring_start = corners->len;
    Polygon *polygon = polygon_at(polygon_index, polygon_index->polygons->len - 1);
    polygon->edges = corners->len - polygon->first - 1;
}

/* False for the gap between two rings. */
static bool is_edge(const Corner *from) {
    return from[0].lat != RING_END && from[1].lat != RING_END;
}

static Bounds edge_box(const void *corners, size_t index) {
    const Corner *a = (const Corner *)corners + index, *b = a + 1;
    return is_edge(a)
               ? joined((Bounds){a->lat, a->lon, a->lat, a->lon}, (Bounds){b->lat, b->lon, b->lat, b->lon})
               : NO_BOX;
}

static const Corner *corners_of(const PolygonIndex *polygon_index, const Polygon *polygon) {
    return &g_array_index(polygon_index->corners, Corner, polygon->first);
}

static Tree edges_of(const PolygonIndex *polygon_index, const Polygon *polygon) {
    size_t leaves = leaves_for(polygon->edges);
    return (Tree){leaves > 1 ? &g_array_index(polygon_index->nodes, Bounds, polygon->first_node) : NULL,
                  leaves, polygon->edges};
}

static Bounds polygon_box(const void *polygon_index, size_t index) {
    const Polygon *polygon = polygon_at(polygon_index, index);
    Tree edges = edges_of(polygon_index, polygon);
    return edges.nodes ? edges.nodes[1]
                       : leaf_box(0, edges.count, edge_box, corners_of(polygon_index, polygon));
}

/* Of the box's centre, on a grid of 2¹⁶ by 2¹⁶ over `all`. */
static guint32 z_order(Bounds box, Bounds all) {
    double north =
        (((double)box.south + box.north) / 2.0 - all.south) / ((double)all.north - all.south + 1.0);
    double east = (((double)box.west + box.east) / 2.0 - all.west) / ((double)all.east - all.west + 1.0);
    guint32 y = (guint32)ldexp(north, 16), x = (guint32)ldexp(east, 16), order = 0;
    for (int bit = 15; bit >= 0; bit--)
        order = order << 2 | (y >> bit & 1) << 1 | (x >> bit & 1);
    return order;
}

static int by_order(gconstpointer a, gconstpointer b) {
    guint32 first = ((const Polygon *)a)->order, second = ((const Polygon *)b)->order;
    return (first > second) - (first < second);
}

static void index_edges(PolygonIndex *polygon_index, Polygon *polygon) {
    size_t leaves = leaves_for(polygon->edges);
    if (leaves == 1)
        return;
    polygon->first_node = polygon_index->nodes->len;
    g_array_set_size(polygon_index->nodes, polygon->first_node + 2 * (guint)leaves);
    tree_fill(
        (Tree){&g_array_index(polygon_index->nodes, Bounds, polygon->first_node), leaves, polygon->edges},
        edge_box, corners_of(polygon_index, polygon));
}

void polygon_index_finish(PolygonIndex *polygon_index) {
    drop_last_if_empty(polygon_index);
    size_t count = polygon_index->polygons->len, leaves = leaves_for(count);
    Bounds all = NO_BOX;
    for (size_t i = 0; i < count; i++) {
        index_edges(polygon_index, polygon_at(polygon_index, i));
        all = joined(all, polygon_box(polygon_index, i));
    }
    for (size_t i = 0; i < count; i++)
        polygon_at(polygon_index, i)->order = z_order(polygon_box(polygon_index, i), all);
    g_array_sort(polygon_index->polygons, by_order);
    polygon_index->tree = (Tree){g_new(Bounds, 2 * leaves), leaves, count};
    tree_fill(polygon_index->tree, polygon_box, polygon_index);
}

/* A line drawn east from inside crosses an odd number of edges. Each edge is taken from south to north, so
 * that two polygons round the one they share alike. */
static void test_edge(Search *search, size_t index) {
    const Corner *ends = (const Corner *)search->items + index;
    if (!is_edge(ends))
        return;
    Position a = {ends[0].lat, ends[0].lon}, b = {ends[1].lat, ends[1].lon};
    Position low = a.lat < b.lat ? a : b, high = a.lat < b.lat ? b : a, from = search->from;
    bool *inside = search->context;
    if (low.lat <= from.lat && from.lat < high.lat &&
        from.lon < low.lon + (high.lon - low.lon) * ((from.lat - low.lat) / (high.lat - low.lat)))
        *inside = !*inside;
}

typedef struct {
    void (*visit)(gconstpointer label, void *context);
    void *context;
} Visitor;

static void test_polygon(Search *search, size_t index) {
    const PolygonIndex *polygon_index = search->items;
    const Visitor *visitor = search->context;
    const Polygon *polygon = polygon_at(polygon_index, index);
    Tree edges = edges_of(polygon_index, polygon);
    bool inside = false;
    tree_search(&edges, 1,
                &(Search){search->from, INFINITY, corners_of(polygon_index, polygon), test_edge, &inside});
    if (inside)
        visitor->visit(polygon->label, visitor->context);
}

void polygon_index_at(const PolygonIndex *polygon_index, Position position,
                      void (*visit)(gconstpointer label, void *context), void *context) {
    Position from = in_steps(position);
    tree_search(&polygon_index->tree, 1,
                &(Search){from, from.lon, polygon_index, test_polygon, &(Visitor){visit, context}});
}
