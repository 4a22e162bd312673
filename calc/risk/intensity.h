/* The JMA seismic intensity (震度) that goes with a peak acceleration on soft ground. */
#pragma once

typedef struct {
    double at_1_cm_s, per_decade; /* of the intensity against PGV */
    double pga_per_pgv;           /* gal for each cm/s */
    double scatter;               /* β: the standard deviation of ln PGA at one intensity */
} IntensityModel;

/* Instrumental intensity I (計測震度), and its inverse.
 *
 *     I = 2.68 + 1.72·log10(PGV)     翠川ほか 1999; PGV in cm/s
 *     PGA = 7.6·PGV                  in gal: the median of 159 soft-site records of six earthquakes (ours)
 *
 * So 5弱 starts at 87 gal, 5強 at 170, 6弱 at 331 and 6強 at 647. */
double intensity_of_gal(const IntensityModel *model, double pga_gal);
double gal_of_intensity(const IntensityModel *model, double intensity);

/* The class as JMA writes it: "0" to "4", "5弱", "5強", "6弱", "6強" or "7". "" for an unknown intensity. */
const char *intensity_class(double intensity);
