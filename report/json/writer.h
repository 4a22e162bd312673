/* JSON written straight into a string. A lot's result holds a thousand numbers; building and dumping a tree
 * of them would cost more than reading and judging the lot. */
#pragma once

#include "calc/geo/geodesy.h"
#include "calc/numbers/value.h"

#include <glib.h>

/* `key` is NULL inside an array and at the top. It is never escaped. */
void put_object(GString *out, const char *key);
void put_array(GString *out, const char *key);
void end_object(GString *out);
void end_array(GString *out);

/* For a key that comes from a user; the value follows with a NULL key. */
void put_key(GString *out, const char *key);

/* NULL, "", NAN and an unknown answer are all null. */
void put_text(GString *out, const char *key, const char *text);
void put_number(GString *out, const char *key, double value, int decimals);
void put_answer(GString *out, const char *key, Answer answer);
void put_flag(GString *out, const char *key, bool flag);
void put_null(GString *out, const char *key);

/* NAME_low_yen and NAME_high_yen. */
void put_yen(GString *out, const char *name, Range yen);

/* A GeoJSON point, to the centimetre; null where the position is unknown. */
void put_point(GString *out, const char *key, Position position);
