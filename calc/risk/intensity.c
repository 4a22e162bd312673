#include "calc/risk/intensity.h"

#include "calc/numbers/value.h"

double intensity_of_gal(const IntensityModel *model, double pga_gal) {
    return model->at_1_cm_s + model->per_decade * log10(pga_gal / model->pga_per_pgv);
}

double gal_of_intensity(const IntensityModel *model, double intensity) {
    return model->pga_per_pgv * pow(10.0, (intensity - model->at_1_cm_s) / model->per_decade);
}

const char *intensity_class(double intensity) {
    static const struct {
        double under;
        const char *name;
    } CLASSES[] = {{0.5, "0"},   {1.5, "1"},   {2.5, "2"},   {3.5, "3"},   {4.5, "4"},
                   {5.0, "5弱"}, {5.5, "5強"}, {6.0, "6弱"}, {6.5, "6強"}, {INFINITY, "7"}};
    for (size_t i = 0; i < COUNT_OF(CLASSES); i++)
        if (intensity < CLASSES[i].under)
            return CLASSES[i].name;
    return "";
}
