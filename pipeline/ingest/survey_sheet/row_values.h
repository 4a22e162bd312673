/* The cells of a row of data as depths, numbers and samples. What is faulty gives NAN and an error. */
#pragma once

#include "calc/ground/survey.h"
#include "pipeline/ingest/survey_sheet/part.h"
#include "pipeline/ingest/water_text.h"

Place row_place(const DataRow *row);

/* "" where the cell or its column is missing. */
const char *row_text(const DataRow *row, Meaning meaning);
const char *row_folded(const DataRow *row, Meaning meaning);

double row_number(const DataRow *row, Meaning meaning);

/* The same for a part of the cell. */
double row_number_in(const DataRow *row, Meaning meaning, const char *text);

/* Adds an error whose message has the {column} and the {value}. */
void row_refuse(const DataRow *row, Meaning meaning, const char *code);

/* Metres below the ground; each is NAN where the row does not say. A range in the column of depths gives
 * `from_m` and `to_m` in place of `depth_m`. */
typedef struct {
    double depth_m, from_m, to_m;
    double top_m, bottom_m, thickness_m;
} RowDepths;

RowDepths row_depths(const DataRow *row, Elevation collar);

/* Adds the error that the row gives no depth, unless its cell has been refused already. */
void row_require_depth(const DataRow *row, RowDepths depths);

/* Adds the row's laboratory values, if it has any, to an array of Sample. */
void row_add_sample(const DataRow *row, double depth_m, GArray *samples);
