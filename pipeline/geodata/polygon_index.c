/* One kind of tree serves twice: over the polygons, sorted along a Z curve, and over each polygon's edges,
 * which are near their neighbours as they come. */
#include "pipeline/geodata/polygon_index.h"

#include <math.h>

enum { LEAF_ITEMS = 16 };

typedef struct {
    double south, west, north, east;
} Bounds;

static const Bounds NO_BOX = {INFINITY, INFINITY, -INFINITY, -INFINITY};

/* A binary heap of boxes over items in a row: node 1 is the root, and leaf `leaves + k` bounds the k-th run
 * of LEAF_ITEMS. */
typedef struct {
    Bounds *nodes;
    size_t leaves, count;
} Tree;

typedef struct {
    gconstpointer label;
    size_t first, count; /* its corners; an unknown position stands after each ring */
    guint64 order;
    Tree edges;
} Polygon;

struct PolygonIndex {
    GArray *corners, *polygons;
    Tree tree;
};

/* fmin and fmax pass over the NAN between rings. */
static Bounds joined(Bounds a, Bounds b) {
    return (Bounds){fmin(a.south, b.south), fmin(a.west, b.west), fmax(a.north, b.north),
                    fmax(a.east, b.east)};
}

static Tree tree_build(size_t count, Bounds (*box_of)(const void *items, size_t index), const void *items) {
    Tree tree = {NULL, 1, count};
    while (tree.leaves * LEAF_ITEMS < count)
        tree.leaves *= 2;
    tree.nodes = g_new(Bounds, 2 * tree.leaves);
    for (size_t node = 2 * tree.leaves; node-- > tree.leaves;) {
        size_t first = (node - tree.leaves) * LEAF_ITEMS;
        tree.nodes[node] = NO_BOX;
        for (size_t i = first; i < MIN(first + LEAF_ITEMS, count); i++)
            tree.nodes[node] = joined(tree.nodes[node], box_of(items, i));
    }
    for (size_t node = tree.leaves; node-- > 1;)
        tree.nodes[node] = joined(tree.nodes[2 * node], tree.nodes[2 * node + 1]);
    return tree;
}

typedef struct Search Search;
struct Search {
    Position from;
    double east; /* the search is for what may touch the line from `from` to this longitude */
    const void *items;
    void (*test)(Search *search, size_t index);
    void *context;
};

static void tree_search(const Tree *tree, size_t node, Search *search) {
    const Bounds *box = &tree->nodes[node];
    if (!(search->from.lat >= box->south && search->from.lat <= box->north && search->from.lon <= box->east &&
          search->east >= box->west))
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
    polygon_index->corners = g_array_new(FALSE, FALSE, sizeof(Position));
    polygon_index->polygons = g_array_new(FALSE, FALSE, sizeof(Polygon));
    return polygon_index;
}

void polygon_index_free(PolygonIndex *polygon_index) {
    if (!polygon_index)
        return;
    for (guint i = 0; i < polygon_index->polygons->len; i++)
        g_free(g_array_index(polygon_index->polygons, Polygon, i).edges.nodes);
    g_free(polygon_index->tree.nodes);
    g_array_unref(polygon_index->polygons);
    g_array_unref(polygon_index->corners);
    g_free(polygon_index);
}

void polygon_index_begin(PolygonIndex *polygon_index, gconstpointer label) {
    Polygon polygon = {.label = label, .first = polygon_index->corners->len};
    g_array_append_val(polygon_index->polygons, polygon);
}

void polygon_index_add_ring(PolygonIndex *polygon_index, const Position *corners, size_t count) {
    if (count == 0)
        return;
    const Position ending[] = {corners[0], {NAN, NAN}};
    g_array_append_vals(polygon_index->corners, corners, (guint)count);
    g_array_append_vals(polygon_index->corners, ending, 2);
    g_array_index(polygon_index->polygons, Polygon, polygon_index->polygons->len - 1).count += count + 2;
}

static Bounds edge_box(const void *corners, size_t index) {
    Position a = ((const Position *)corners)[index], b = ((const Position *)corners)[index + 1];
    return joined((Bounds){a.lat, a.lon, a.lat, a.lon}, (Bounds){b.lat, b.lon, b.lat, b.lon});
}

static Bounds polygon_box(const void *polygons, size_t index) {
    return ((const Polygon *)polygons)[index].edges.nodes[1];
}

static guint64 z_order(Bounds box) {
    if (box.south > box.north)
        return 0;
    guint64 y = (guint64)(((box.south + box.north) / 2.0 + 90.0) * 1e6);
    guint64 x = (guint64)(((box.west + box.east) / 2.0 + 180.0) * 1e6), order = 0;
    for (int bit = 29; bit >= 0; bit--)
        order = order << 2 | (y >> bit & 1) << 1 | (x >> bit & 1);
    return order;
}

static int by_order(gconstpointer a, gconstpointer b) {
    guint64 first = ((const Polygon *)a)->order, second = ((const Polygon *)b)->order;
    return (first > second) - (first < second);
}

static const Position *corners_of(const PolygonIndex *polygon_index, const Polygon *polygon) {
    return polygon->count ? &g_array_index(polygon_index->corners, Position, polygon->first) : NULL;
}

void polygon_index_finish(PolygonIndex *polygon_index) {
    for (guint i = 0; i < polygon_index->polygons->len; i++) {
        Polygon *polygon = &g_array_index(polygon_index->polygons, Polygon, i);
        polygon->edges = tree_build(MAX(polygon->count, 1) - 1, edge_box, corners_of(polygon_index, polygon));
        polygon->order = z_order(polygon->edges.nodes[1]);
    }
    g_array_sort(polygon_index->polygons, by_order);
    polygon_index->tree =
        tree_build(polygon_index->polygons->len, polygon_box, polygon_index->polygons->data);
}

/* A line drawn east from inside crosses an odd number of edges. Each edge is taken from south to north, so
 * that two polygons round the one they share alike. */
static void test_edge(Search *search, size_t index) {
    Position a = ((const Position *)search->items)[index], b = ((const Position *)search->items)[index + 1];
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
    const Polygon *polygon = &g_array_index(polygon_index->polygons, Polygon, index);
    bool inside = false;
    tree_search(&polygon->edges, 1,
                &(Search){search->from, INFINITY, corners_of(polygon_index, polygon), test_edge, &inside});
    if (inside)
        visitor->visit(polygon->label, visitor->context);
}

void polygon_index_at(const PolygonIndex *polygon_index, Position position,
                      void (*visit)(gconstpointer label, void *context), void *context) {
    tree_search(&polygon_index->tree, 1,
                &(Search){position, position.lon, polygon_index, test_polygon, &(Visitor){visit, context}});
}
