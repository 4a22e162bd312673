/* The soil classes, and the properties assumed for each where no laboratory measured them. */
#pragma once

#include <stdbool.h>

/* "some" is 〜混り (a few fines), "rich" is 〜質 (many). Each family runs clean, some, rich. */
typedef enum {
    SOIL_SAND,
    SOIL_SAND_SOME,
    SOIL_SAND_RICH,
    SOIL_GRAVEL,
    SOIL_GRAVEL_SOME,
    SOIL_GRAVEL_RICH,
    SOIL_SILT,
    SOIL_CLAY,
    SOIL_ORGANIC,
    SOIL_TOPSOIL,
    SOIL_FILL,
    SOIL_UNKNOWN,
    SOIL_ROCK,
    SOIL_CLASS_COUNT
} SoilClass;

/* One row of data/soil_defaults.csv. */
typedef struct {
    bool assessed; /* may liquefy, when Fc is not measured */
    double fc_pct, fc_p10_pct, fc_p90_pct;
    double d50_mm;
    double gamma_above_kn_m3, gamma_below_kn_m3; /* above and below the water table */
    double mv_m2_kn;                             /* compressibility, for drain design */
} SoilDefaults;

const char *soil_class_id(SoilClass soil);
bool soil_is_gravel(SoilClass soil);

/* Silt, clay, peat and topsoil: what the N and strength formulas call 粘性土. */
bool soil_is_cohesive(SoilClass soil);

/* Both sand, both gravel, both cohesive, or of one class. */
bool soils_are_alike(SoilClass a, SoilClass b);
