#include "report/json/writer.h"

#include "base/number.h"

#include <string.h>

/* Starts a value, and leaves room for `more` bytes of it at the place returned. */
static char *begin(GString *out, const char *key, size_t more) {
    size_t start = out->len, length = key ? strlen(key) : 0;
    if (start + length + more + 8 >= out->allocated_len)
        g_string_set_size(out, start + length + more + 8);
    char *at = out->str + start;
    if (start > 0 && at[-1] != '{' && at[-1] != '[' && at[-1] != ':')
        *at++ = ',';
    if (key) {
        *at++ = '"';
        memcpy(at, key, length + 1);
        at += length;
        *at++ = '"';
        *at++ = ':';
    }
    return at;
}

static void end(GString *out, char *at) {
    *at = '\0';
    out->len = (gsize)(at - out->str);
}

static void put_literal(GString *out, const char *key, const char *literal) {
    end(out, g_stpcpy(begin(out, key, strlen(literal)), literal));
}

void put_object(GString *out, const char *key) {
    put_literal(out, key, "{");
}

void put_array(GString *out, const char *key) {
    put_literal(out, key, "[");
}

void end_object(GString *out) {
    g_string_append_c(out, '}');
}

void end_array(GString *out) {
    g_string_append_c(out, ']');
}

void put_null(GString *out, const char *key) {
    put_literal(out, key, "null");
}

static void put_string(GString *out, const char *key, const char *text) {
    enum { LONGEST_ESCAPE = 6 };
    char *at = begin(out, key, LONGEST_ESCAPE * strlen(text) + 2);
    *at++ = '"';
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            *at++ = '\\';
        if ((guchar)*text < ' ')
            at += g_snprintf(at, LONGEST_ESCAPE + 1, "\\u%04x", (unsigned)*text);
        else
            *at++ = *text;
    }
    *at++ = '"';
    end(out, at);
}

void put_key(GString *out, const char *key) {
    put_string(out, NULL, key);
    g_string_append_c(out, ':');
}

void put_text(GString *out, const char *key, const char *text) {
    if (text && *text)
        put_string(out, key, text);
    else
        put_null(out, key);
}

void put_number(GString *out, const char *key, double value, int decimals) {
    char *at = begin(out, key, NUMBER_MAX_BYTES);
    end(out, isfinite(value) ? at + number_write(at, value, decimals) : g_stpcpy(at, "null"));
}

void put_flag(GString *out, const char *key, bool flag) {
    put_literal(out, key, flag ? "true" : "false");
}

void put_answer(GString *out, const char *key, Answer answer) {
    put_literal(out, key, answer == ANSWER_UNKNOWN ? "null" : answer == ANSWER_YES ? "true" : "false");
}

void put_yen(GString *out, const char *name, Range yen) {
    char key[64];
    g_assert(strlen(name) < sizeof key - sizeof "_high_yen");
    g_stpcpy(g_stpcpy(key, name), "_low_yen");
    put_number(out, key, yen.low, 0);
    g_stpcpy(g_stpcpy(key, name), "_high_yen");
    put_number(out, key, yen.high, 0);
}

void put_point(GString *out, const char *key, Position position) {
    if (!position_known(position)) {
        put_null(out, key);
        return;
    }
    put_object(out, key);
    put_text(out, "type", "Point");
    put_array(out, "coordinates");
    put_number(out, NULL, position.lon, 7);
    put_number(out, NULL, position.lat, 7);
    end_array(out);
    end_object(out);
}
