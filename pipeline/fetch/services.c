#include "pipeline/fetch/services.h"

#include "base/number.h"
#include "pipeline/fetch/address_match.h"
#include "pipeline/geodata/json_values.h"
#include "pipeline/geodata/mesh_table.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/geodata/shaking_csv.h"
#include "pipeline/ingest/survey/formats.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/xml.h"
#include "report/pdf/picture.h"

#include <string.h>

/* 3,000 borings in a square kilometre: more means that the box was ignored. */
enum { MOST_PAGES = 100 };

static GBytes *nothing(void) {
    return g_bytes_new(NULL, 0);
}

static GBytes *as_it_came(const Input *reply) {
    return g_bytes_new(reply->data, reply->size);
}

/* Takes over the value. */
static GBytes *bytes_of(json_t *value) {
    size_t size = json_dumpb(value, NULL, 0, JSON_COMPACT);
    char *text = g_malloc(size);
    json_dumpb(value, text, size, JSON_COMPACT);
    json_decref(value);
    return g_bytes_new_take(text, size);
}

static json_t *json_in(const Input *reply) {
    size_t mark = g_str_has_prefix(reply->data, "\xEF\xBB\xBF") ? 3 : 0;
    return json_loadb(reply->data + mark, reply->size - mark, 0, NULL);
}

static bool is_whole(double number, double least, double most) {
    return number >= least && number <= most && number == floor(number);
}

static bool is_empty_array(const json_t *value) {
    return json_is_array(value) && json_array_size(value) == 0;
}

bool reply_is_web_page(const Input *reply) {
    enum { SAMPLED = 1024 };
    g_autofree char *start = g_ascii_strdown(reply->data, (gssize)MIN(reply->size, SAMPLED));
    return strstr(start, "<html") || strstr(start, "<!doctype html");
}

bool answer_is_nothing(Service service, GBytes *answer) {
    enum { LONGEST_EMPTY_LIST_BYTES = 4096 };
    size_t size = g_bytes_get_size(answer);
    if (!SERVICES[service].list || size == 0 || size > LONGEST_EMPTY_LIST_BYTES)
        return size == 0;
    json_auto_t *root = json_of_bytes(answer);
    return is_empty_array(json_object_get(root, SERVICES[service].list));
}

/* Whether the items of an array are of the kind asked for: there are none, or one has this member. */
static bool is_list_of(const json_t *items, const char *member) {
    for (size_t i = 0; i < json_array_size(items); i++)
        if (json_object_get(json_array_get(items, i), member))
            return true;
    return is_empty_array(items);
}

static char *address_url(const char *base, const char *address) {
    g_autoptr(Arena) arena = arena_new();
    g_autofree char *query = g_uri_escape_string(address_query(arena, address), NULL, FALSE);
    return g_strdup_printf("%s?q=%s", base, query);
}

static GBytes *address_answer(const Job *job G_GNUC_UNUSED, const char *address, const Input *reply) {
    json_auto_t *hits = json_in(reply);
    if (!is_list_of(hits, "geometry"))
        return NULL;
    AddressMatch match = address_best_hit(reply->arena, address, hits);
    if (match.precision == PRECISION_NONE)
        return nothing();
    return bytes_of(json_pack("{s:s, s:s, s:f, s:f}", "title", match.title, "precision",
                              precision_id(match.precision), "lat", match.position.lat, "lon",
                              match.position.lon));
}

static char *natural_url(const char *base, const char *tile) {
    return g_strdup_printf("%s/experimental_landformclassification1/%s.geojson", base, tile);
}

static char *artificial_url(const char *base, const char *tile) {
    return g_strdup_printf("%s/experimental_landformclassification2/%s.geojson", base, tile);
}

static GBytes *polygons_answer(const Job *job, const char *tile G_GNUC_UNUSED, const Input *reply) {
    PolygonIndex *shapes = polygon_index_new();
    polygons_read(shapes, &job->tables.landforms, reply);
    polygon_index_free(shapes);
    return reply->problems->errors == 0 ? as_it_came(reply) : NULL;
}

static char *jshis_url(const char *base, const char *code) {
    return g_strdup_printf("%s?meshcode=%s", base, code);
}

/* What a J-SHIS reply says of the cell that was asked for; NULL if it is no such reply. A cell's code may end
 * in N. */
static const json_t *jshis_cell(const json_t *root, const char *code) {
    const json_t *cell = json_object_get(json_array_get(json_object_get(root, "features"), 0), "properties");
    g_autofree char *marked = g_strconcat(code, "N", NULL);
    bool same = json_figure_at(cell, "meshcode") == value_number(code) ||
                strcmp(json_text(cell, "meshcode"), marked) == 0;
    return same && strcmp(json_text(root, "status"), "Success") == 0 ? cell : NULL;
}

static bool jshis_has_no_cell(const json_t *root) {
    return strcmp(json_text(root, "status"), "Success") == 0 &&
           is_empty_array(json_object_get(root, "features"));
}

static GBytes *jshis_answer(const Job *job G_GNUC_UNUSED, const char *code, const Input *reply) {
    json_auto_t *root = json_in(reply);
    double jcode = json_figure_at(jshis_cell(root, code), "JCODE");
    if (jshis_has_no_cell(root))
        return nothing();
    return is_whole(jcode, 0, MAX_JCODE) ? bytes_of(json_pack("{s:i}", "jcode", (int)jcode)) : NULL;
}

/* The service is told the middle of the cell, not where in it a lot lies. */
static char *shaking_url(const char *base, const char *code) {
    g_autoptr(Arena) arena = arena_new();
    Mesh mesh = {0, 0};
    mesh_of_code(g_ascii_strtoll(code, NULL, 10), &mesh);
    Position centre = mesh_centre(mesh);
    return g_strdup_printf("%s?position=%s,%s&epsg=4326", base, number_fixed(arena, centre.lon, 6),
                           number_fixed(arena, centre.lat, 6));
}

/* An array of the four chances. */
static GBytes *shaking_answer(const Job *job G_GNUC_UNUSED, const char *code, const Input *reply) {
    static const char *const NAMES[SHAKING_LEVELS] = {JSHIS_CHANCE_NAMES};
    json_auto_t *root = json_in(reply);
    const json_t *cell = jshis_cell(root, code);
    ShakingChances chances;
    double *figures = chances.at_least;
    for (int i = 0; i < SHAKING_LEVELS; i++)
        figures[i] = json_is_string(json_object_get(cell, NAMES[i]))
                         ? value_number(text_fold(reply->arena, json_text(cell, NAMES[i])))
                         : json_figure_at(cell, NAMES[i]);
    if (jshis_has_no_cell(root) || jshis_figures(&chances) == FIGURES_MISSING)
        return nothing();
    return jshis_figures(&chances) == FIGURES_SOUND
               ? bytes_of(json_pack("[f, f, f, f]", figures[0], figures[1], figures[2], figures[3]))
               : NULL;
}

char *boring_search_question(Mesh corner, int page) {
    g_autoptr(Arena) arena = arena_new();
    Position low = mesh_corner(corner), high = mesh_corner((Mesh){corner.i + 4, corner.j + 4});
    return g_strdup_printf("bbox=%s,%s,%s,%s&page=%d", number_fixed(arena, high.lat, 6),
                           number_fixed(arena, low.lon, 6), number_fixed(arena, low.lat, 6),
                           number_fixed(arena, high.lon, 6), page);
}

static char *search_url(const char *base, const char *question) {
    return g_strdup_printf("%s/server/search.php?%s", base, question);
}

/* No reply to an empty search is on record, so any will do that lists no boring and has a sign of having
 * worked: an empty list, a count of 0, or its word for it. */
static bool search_found_none(const json_t *root) {
    const json_t *data = json_object_get(root, "data"), *meta = json_object_get(data, "meta");
    const json_t *values = json_object_get(data, "values");
    double total = json_figure_at(meta, "total"), pages = json_figure_at(meta, "pages");
    if (json_array_size(values) + json_object_size(values) + json_string_length(values) +
                json_array_size(data) + json_string_length(data) >
            0 ||
        (json_object_size(data) > 0 && !meta && !values) || total > 0 || pages > 1)
        return false;
    return json_is_array(values) || total == 0 || pages == 0 ||
           json_is_true(json_object_get(json_object_get(root, "header"), "success"));
}

static GBytes *search_answer(const Job *job G_GNUC_UNUSED, const char *question, const Input *reply) {
    json_auto_t *root = json_in(reply);
    const json_t *data = json_object_get(root, "data"), *values = json_object_get(data, "values");
    double asked = value_number(strrchr(question, '=') + 1);
    double pages = json_figure_at(json_object_get(data, "meta"), "pages");
    double page = known_or(json_figure_at(json_object_get(data, "meta"), "page"), asked);
    if (json_is_false(json_object_get(json_object_get(root, "header"), "success")))
        return NULL;
    if (search_found_none(root) && page <= asked)
        return nothing();
    /* A first page that counts borings and lists none is faulty; a later one may have been emptied since. */
    if (!is_list_of(values, "id") || (asked == 1 && is_empty_array(values)) ||
        !is_whole(pages, 0, MOST_PAGES) || page != asked)
        return NULL;
    json_t *borings = json_array();
    for (size_t i = 0; i < json_array_size(values); i++) {
        const json_t *value = json_array_get(values, i);
        double id = json_figure_at(value, "id");
        if (is_whole(id, 0, 1e15) && json_figure_at(value, "boring_xml_url") > 0)
            json_array_append_new(borings, json_pack("{s:I, s:o?, s:o?}", "id", (json_int_t)id, "lat",
                                                     json_real(json_figure_at(value, "latitude")), "lon",
                                                     json_real(json_figure_at(value, "longitude"))));
    }
    return bytes_of(json_pack("{s:i, s:o}", "pages", (int)pages, "borings", borings));
}

static char *boring_url(const char *base, const char *id) {
    return g_strdup_printf("%s/refer/?data=boring&type=xml&id=%s", base, id);
}

/* Whole XML is kept even if its log is faulty: asking again would bring the same. KuniJiban sends a web page
 * for a record that it lacks, but that cannot be told from a notice of maintenance, so it is no answer. */
static GBytes *boring_answer(const Job *job G_GNUC_UNUSED, const char *id G_GNUC_UNUSED, const Input *reply) {
    Xml xml;
    return xml_is_likely(reply) && file_kind(reply) == FILE_BORING && xml_read(&xml, reply, "標題情報")
               ? as_it_came(reply)
               : NULL;
}

static char *base_map_url(const char *base, const char *tile) {
    return g_strdup_printf("%s/%s.png", base, tile);
}

static GBytes *picture_answer(const Job *job G_GNUC_UNUSED, const char *tile G_GNUC_UNUSED,
                              const Input *reply) {
    g_autoptr(GBytes) file = as_it_came(reply);
    g_autoptr(Picture) picture =
        g_str_has_prefix(reply->data, "\x89PNG") ? picture_load(file, PICTURE_IN_FULL) : NULL;
    return picture ? g_steal_pointer(&file) : NULL;
}

const ServiceRow SERVICES[SERVICE_COUNT] = {
    [SERVICE_ADDRESS] = {"fetch.address_url", address_url, address_answer, false, NULL},
    [SERVICE_NATURAL] = {"fetch.landform_url", natural_url, polygons_answer, true, "features"},
    [SERVICE_ARTIFICIAL] = {"fetch.landform_url", artificial_url, polygons_answer, true, "features"},
    [SERVICE_JSHIS] = {"fetch.jshis_url", jshis_url, jshis_answer, true, NULL},
    [SERVICE_SHAKING] = {"fetch.hazard_url", shaking_url, shaking_answer, true, NULL},
    [SERVICE_BORING_SEARCH] = {"fetch.boring_url", search_url, search_answer, false, "borings"},
    [SERVICE_BORING] = {"fetch.boring_url", boring_url, boring_answer, true, NULL},
    [SERVICE_BASE_MAP] = {"fetch.base_map_url", base_map_url, picture_answer, true, NULL},
};
