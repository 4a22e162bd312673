#include "calc/ground/soil.h"

const char *soil_class_id(SoilClass soil) {
    static const char *const IDS[SOIL_CLASS_COUNT] = {
        "sand", "sand_some", "sand_rich", "gravel", "gravel_some", "gravel_rich", "silt",
        "clay", "organic",   "topsoil",   "fill",   "unknown",     "rock"};
    return IDS[soil];
}

bool soil_is_gravel(SoilClass soil) {
    return soil == SOIL_GRAVEL || soil == SOIL_GRAVEL_SOME || soil == SOIL_GRAVEL_RICH;
}

bool soil_is_cohesive(SoilClass soil) {
    return soil == SOIL_SILT || soil == SOIL_CLAY || soil == SOIL_ORGANIC || soil == SOIL_TOPSOIL;
}

static bool soil_is_sand(SoilClass soil) {
    return soil == SOIL_SAND || soil == SOIL_SAND_SOME || soil == SOIL_SAND_RICH;
}

bool soils_are_alike(SoilClass a, SoilClass b) {
    return a == b || (soil_is_sand(a) && soil_is_sand(b)) || (soil_is_gravel(a) && soil_is_gravel(b)) ||
           (soil_is_cohesive(a) && soil_is_cohesive(b));
}
