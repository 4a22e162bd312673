/* Values of JSON from outside, where anything may be missing and a number may arrive as a string. */
#pragma once

#include "pipeline/ingest/values.h"

#include <jansson.h>

/* NAN for anything but a number, or a string that is one. */
static inline double json_figure(const json_t *value) {
    return json_is_number(value)   ? json_number_value(value)
           : json_is_string(value) ? value_number(json_string_value(value))
                                   : NAN;
}

static inline double json_figure_at(const json_t *object, const char *key) {
    return json_figure(json_object_get(object, key));
}

/* "" for anything but a string. */
static inline const char *json_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

/* NULL for no bytes, or bytes that are not JSON. */
static inline json_t *json_of_bytes(GBytes *bytes) {
    gsize size = 0;
    const char *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;
    return size ? json_loadb(data, size, 0, NULL) : NULL;
}
