/* One cell as a number with a unit and a range. */
#pragma once

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/table/heading.h"

typedef struct {
    const Input *input;
    Place place;
    const Column *column;
    const char *heading; /* for messages */
    const char *unit;    /* holds where the text has none; may be "" */
    bool decimal_comma;
} Quantity;

/* The number in the column's first unit. NAN when blank; NAN with an error when faulty or out of range. */
double quantity_read(const Quantity *quantity, const char *text);

/* The number that folded text starts with, unchecked and unscaled; `rest` is set to what follows it. */
double quantity_leading(const Column *column, const char *folded, bool decimal_comma, const char **rest);

/* Adds the error that its unit is none of its column's. Returns false. */
bool quantity_refuse_unit(const Quantity *quantity);

/* A column as a message names it: 深度 (depth_m). */
const char *column_title(Arena *arena, const Column *column);
