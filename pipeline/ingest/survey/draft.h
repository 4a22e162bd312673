/* A survey while it is being read, and the checks of sense that every reader ends with. */
#pragma once

#include "pipeline/ingest/survey/soil_names.h"
#include "pipeline/ingest/table/table.h"
#include "report/result.h"

typedef struct {
    const Input *input;
    const SoilNames *names;
    Place place; /* of the survey as a whole */
    Record record;
    GArray *layers, *tests, *samples, *readings;
    double drilled_m, elevation_m; /* as the header states them, or NAN */
} Draft;

Draft draft_new(const Input *input, const SoilNames *names, SurveyKind kind, Place place);

/* The bottom of the last layer. */
double draft_bottom_m(const Draft *draft);

/* Adds a layer from the last one down to `bottom_m`, unless that has no thickness. */
void draft_add_layer(Draft *draft, double bottom_m, const char *name, const char *symbol);

/* Adds the error that `depth_m` is not below `above_m`. Returns false. */
bool draft_refuse_depth(const Draft *draft, Place place, double depth_m, double above_m);

/* Takes the water level, point, date and position from the notes around a table. */
void draft_take_notes(Draft *draft, const Table *table);

/* Checks the survey, adds it to `records`, an array of Record, and frees the draft. */
void draft_finish_survey(Draft *draft, GArray *records);

/* The depth that a cell or a note gives for the water table; negative above the ground; NAN for none. */
double water_depth_in(const Table *table, const Row *row, const char *text, const char *unit);
extern const Column WATER_COLUMN;
#define WATER_NAMES "地下水位|孔内水位|水位|地下水位深さ|waterdepth|waterlevel|watertable|groundwater"

/* Degrees from a cell or a note; NAN when blank, and with an error when faulty. */
double degrees_in(const Table *table, const Row *row, const char *name, const char *text);

/* The position if it is in Japan. Swapped, it is turned round; otherwise it is dropped. Both are warned of.
 */
Position position_checked(Position position, Place place, Problems *problems);
