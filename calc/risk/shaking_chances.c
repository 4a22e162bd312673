#include "calc/risk/shaking_chances.h"

#include <math.h>

ShakingBand shaking_band(const ShakingChances *chances, const IntensityModel *model, int band,
                         double damage_gal) {
    double from = band > 0 ? chances->at_least[band - 1] : 1.0;
    double beyond = band < SHAKING_LEVELS ? chances->at_least[band] : 0.0;
    double intensity = 4.25 + 0.5 * band, gal = gal_of_intensity(model, intensity);
    return (ShakingBand){.chance = from - beyond,
                         .intensity = intensity,
                         .gal = gal,
                         .exceeds = 0.5 * erfc(-log(gal / damage_gal) / (model->scatter * sqrt(2.0)))};
}

double chance_of_shaking(const ShakingChances *chances, const IntensityModel *model, double damage_gal) {
    double sum = 0.0;
    for (int i = 0; i < SHAKING_BANDS; i++) {
        ShakingBand band = shaking_band(chances, model, i, damage_gal);
        sum += band.chance * band.exceeds;
    }
    return sum;
}
