/* A house lot as the lot list describes it, with its position and landform wherever those came from. */
#pragma once

#include "base/problem.h"
#include "calc/design/house.h"
#include "calc/ground/screening.h"
#include "calc/repair/damage.h"
#include "calc/risk/shaking_chances.h"
#include "calc/site/outline.h"

/* The landform of a lot, and who says so. */
typedef struct {
    const Landform *landform; /* NULL when unknown */
    const Landform *other;    /* the second landform that the same code covers, or NULL */
    const char *source;       /* an id of `landform_source` in templates/: "row" … */
} LandformFinding;

/* The id of `credit` in templates/ that a source of landforms is owed, or NULL. */
static inline const char *landform_credit(const char *source) {
    return !source                             ? NULL
           : g_str_has_prefix(source, "gsi")   ? "gsi"
           : g_str_has_prefix(source, "jshis") ? "jshis"
                                               : NULL;
}

/* The chances of shaking at a lot, and who says so. */
typedef struct {
    const char *source; /* "row", "jshis_file", "jshis_api" or "settings"; NULL when they are unknown */
    ShakingChances chances;
} ShakingFinding;

/* The id of `credit` in templates/ that a source of chances is owed, or NULL. */
static inline const char *shaking_credit(const char *source) {
    return source && g_str_has_prefix(source, "jshis") ? "jshis_hazard" : NULL;
}

/* How closely the address search matched an address: not at all, to a town or 丁目, to its 番, to its 号. */
typedef enum {
    PRECISION_UNASKED,
    PRECISION_NONE,
    PRECISION_AREA,
    PRECISION_BLOCK,
    PRECISION_HOUSE
} Precision;

static inline const char *precision_id(Precision precision) {
    static const char *const IDS[] = {"", "none", "area", "block", "house"};
    return IDS[precision];
}

typedef struct {
    Precision precision;
    const char *title; /* the address that was found; this and the position hold from PRECISION_AREA up */
    Position position;
} AddressMatch;

typedef enum { PLACED_BY_ROW, PLACED_BY_SURVEY, PLACED_BY_ADDRESS, PLACED_BY_PARCEL } PlacedBy;

/* A row of the lot list. Text that is missing is "", a number NAN. */
typedef struct {
    const char *id, *address, *owner, *email;
    Place place; /* its row or its parcel; no file for a lot that is just a survey file */
    Position position;
    PlacedBy placed_by; /* if the position is known */
    AddressMatch found;
    Outline outline;
    double water_m, fill_m; /* fill_m is 0 when missing */
    double ground_level_m;  /* its present elevation, unless that is on a datum of the site's own */
    LandformFinding landform;
    ShakingFinding shaking;
    Answer history;
    bool lateral_flow;
    House house;
    double drain_pitch_m, compaction_pitch_m; /* a contractor's proposals */
    const char *boring_paths, *sws_paths;     /* as written, with ; between */
    const char *levels_path;
    Damage damage;
    const char *const *extras; /* the unknown columns, in the order of the list's headings */
} Lot;
