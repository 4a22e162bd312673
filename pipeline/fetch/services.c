#include "pipeline/fetch/services.h"

#include "base/number.h"
#include "pipeline/fetch/address_match.h"
#include "pipeline/geodata/json_values.h"
#include "pipeline/geodata/mesh_table.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/ingest/survey/formats.h"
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
    return json_loadb(reply->data, reply->size, 0, NULL);
}

static bool is_whole(double number, double least, double most) {
    return number >= least && number <= most && number == floor(number);
}

bool reply_is_web_page(const Input *reply) {
    enum { SAMPLED = 1024 };
    g_autofree char *start = g_ascii_strdown(reply->data, (gssize)MIN(reply->size, SAMPLED));
    return strstr(start, "<html") || strstr(start, "<!doctype html");
}

static char *address_url(const char *base, const char *address) {
    g_autoptr(Arena) arena = arena_new();
    g_autofree char *query = g_uri_escape_string(address_query(arena, address), NULL, FALSE);
    return g_strdup_printf("%s?q=%s", base, query);
}

static GBytes *address_answer(const Job *job G_GNUC_UNUSED, const char *address, const Input *reply) {
    json_auto_t *hits = json_in(reply);
    if (!json_is_array(hits))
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

static GBytes *jshis_answer(const Job *job G_GNUC_UNUSED, const char *code, const Input *reply) {
    json_auto_t *root = json_in(reply);
    const json_t *cell = json_object_get(json_array_get(json_object_get(root, "features"), 0), "properties");
    double jcode = json_figure_at(cell, "JCODE");
    bool good = strcmp(json_text(root, "status"), "Success") == 0 &&
                json_figure_at(cell, "meshcode") == value_number(code) && is_whole(jcode, 0, MAX_JCODE);
    return good ? bytes_of(json_pack("{s:i}", "jcode", (int)jcode)) : NULL;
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

static GBytes *search_answer(const Job *job G_GNUC_UNUSED, const char *question, const Input *reply) {
    json_auto_t *root = json_in(reply);
    const json_t *data = json_object_get(root, "data"), *values = json_object_get(data, "values");
    double asked = value_number(strrchr(question, '=') + 1);
    double pages = json_figure_at(json_object_get(data, "meta"), "pages");
    if (!json_is_array(values) || !is_whole(pages, 0, MOST_PAGES) ||
        known_or(json_figure_at(json_object_get(data, "meta"), "page"), asked) != asked ||
        json_is_false(json_object_get(json_object_get(root, "header"), "success")))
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

/* Whole XML is kept even if its log is faulty: asking again would bring the same. */
static GBytes *boring_answer(const Job *job G_GNUC_UNUSED, const char *id G_GNUC_UNUSED, const Input *reply) {
    Xml xml;
    if (reply_is_web_page(reply))
        return nothing();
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
    [SERVICE_ADDRESS] = {"fetch.address_url", address_url, address_answer, false},
    [SERVICE_NATURAL] = {"fetch.landform_url", natural_url, polygons_answer, true},
    [SERVICE_ARTIFICIAL] = {"fetch.landform_url", artificial_url, polygons_answer, true},
    [SERVICE_JSHIS] = {"fetch.jshis_url", jshis_url, jshis_answer, true},
    [SERVICE_BORING_SEARCH] = {"fetch.boring_url", search_url, search_answer, false},
    [SERVICE_BORING] = {"fetch.boring_url", boring_url, boring_answer, true},
    [SERVICE_BASE_MAP] = {"fetch.base_map_url", base_map_url, picture_answer, true},
};
