#include "pipeline/ingest/survey_sheet/meaning.h"

#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/vocabulary.h"

static const Unit PER_METRE[] = {{"回/m|半回転/m|/m|1/m|turns/m|回|半回転|turns|-", 1}, {NULL, 0}};
static const Unit PER_STEP[] = {{"回|半回転|turns|回/25cm|-", 1}, {NULL, 0}};
/* The second unit is that of the penetration in 12/30. */
static const Unit BLOWS[] = {{"回|blows|-|回/30cm|回/cm|回/mm|cm|mm", 1}, {NULL, 0}};
static const Unit PERMEABILITY[] = {{"cm/s|cms|cm/sec", 1}, {"m/s|m/sec", 100}, {NULL, 0}};

#define NUMBER(id, units, min, max)                                                                          \
    { id, NULL, units, min, max }
#define TEXT(id)                                                                                             \
    { id, NULL, NULL, 0, 0 }

const Column MEANINGS[MEANING_COUNT] = {
    [MEANS_DEPTH] = NUMBER("depth_m", METRES, 0, 300),
    [MEANS_TOP] = NUMBER("top_m", METRES, 0, 300),
    [MEANS_BOTTOM] = NUMBER("bottom_m", METRES, 0, 300),
    [MEANS_THICKNESS] = NUMBER("thickness_m", METRES, 0, 300),
    [MEANS_ELEVATION] = NUMBER("elevation_m", METRES, -400, 4000),
    [MEANS_N] = NUMBER("n", COUNTS, 0, 1500),
    [MEANS_MEAN_N] = NUMBER("mean_n", COUNTS, 0, 1500),
    [MEANS_CONVERTED_N] = NUMBER("converted_n", COUNTS, 0, 1500),
    [MEANS_BLOWS] = NUMBER("blows", BLOWS, 0, 300),
    [MEANS_BLOWS_1] = NUMBER("blows_1", COUNTS, 0, 100),
    [MEANS_BLOWS_2] = NUMBER("blows_2", COUNTS, 0, 100),
    [MEANS_BLOWS_3] = NUMBER("blows_3", COUNTS, 0, 100),
    [MEANS_WSW] = NUMBER("wsw", KILONEWTONS, 0, HEAVIEST_KN),
    [MEANS_NA] = NUMBER("na", PER_STEP, 0, 2000),
    [MEANS_NSW] = NUMBER("nsw", PER_METRE, 0, 20000),
    [MEANS_SOIL] = TEXT("soil"),
    [MEANS_STRATUM] = TEXT("stratum"),
    [MEANS_SYMBOL] = TEXT("symbol"),
    [MEANS_AGE] = TEXT("age"),
    [MEANS_R] = NUMBER("r", NULL, 0.01, 10),
    [MEANS_L] = NUMBER("l", NULL, 0.01, 5),
    [MEANS_FL] = TEXT("fl"),
    [MEANS_LENGTH] = NUMBER("length_cm", CENTIMETRES, 0, 1000),
    [MEANS_WATER] = {"water_depth_m", NULL, METRES, 0, 0},
    [MEANS_POINT] = TEXT("point"),
    [MEANS_NUMBER] = TEXT("number"),
    [MEANS_COLLAR] = {"collar_m", NULL, METRES, 0, 0},
    [MEANS_LAT] = TEXT("lat"),
    [MEANS_LON] = TEXT("lon"),
    [MEANS_DATUM] = TEXT("datum"),
    [MEANS_DATE] = TEXT("date"),
    [MEANS_LOT] = TEXT("lot"),
    [MEANS_SURVEYOR] = TEXT("surveyor"),
    [MEANS_FC] = NUMBER("fc", PERCENT, 0, 100),
    [MEANS_CLAY] = NUMBER("clay_pct", PERCENT, 0, 100),
    [MEANS_SILT] = NUMBER("silt_pct", PERCENT, 0, 100),
    [MEANS_SAND] = NUMBER("sand_pct", PERCENT, 0, 100),
    [MEANS_GRAVEL] = NUMBER("gravel_pct", PERCENT, 0, 100),
    [MEANS_STONE] = NUMBER("stone_pct", PERCENT, 0, 100),
    [MEANS_D10] = NUMBER("d10", MILLIMETRES, 1e-5, 300),
    [MEANS_D20] = NUMBER("d20", MILLIMETRES, 1e-5, 300),
    [MEANS_D50] = NUMBER("d50", MILLIMETRES, 1e-5, 300),
    [MEANS_D85] = NUMBER("d85", MILLIMETRES, 1e-5, 300),
    [MEANS_IP] = NUMBER("ip", PERCENT, 0, 500),
    [MEANS_WL] = NUMBER("wl", PERCENT, 0, 1000),
    [MEANS_WP] = NUMBER("wp", PERCENT, 0, 1000),
    [MEANS_GAMMA] = NUMBER("gamma_kn_m3", UNIT_WEIGHTS, 8, 30),
    [MEANS_KS] = NUMBER("ks_cm_s", PERMEABILITY, 1e-9, 100),
    [MEANS_REMARK] = TEXT("remark"),
    [MEANS_TOTAL] = TEXT("total"),
    [MEANS_IGNORED] = TEXT(IGNORED),
};

Meaning meanings_first(Meanings set) {
    Meaning meaning = 0;
    while (meaning < MEANING_COUNT && !meanings_have(set, meaning))
        meaning++;
    return meaning;
}

bool meaning_is_numeric(Meaning meaning) {
    return meaning < MEANING_COUNT && MEANINGS[meaning].min < MEANINGS[meaning].max;
}
