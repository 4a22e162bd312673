/* Every figure of the built-in tables in data/, against the tables that they were drawn from.
 * docs/development.md credits those. */
#include "tests/support/check.h"
#include "tests/support/fixture.h"

static void test_strain_chart(void) {
    /* L, then the Na between the strains 8|4, 4|2, 2|1 and 1|0.5 %. */
    static const double ROWS[][5] = {{0.05, 0, 0, 0, 0},
                                     {0.08, 3.2, 4.25, 4.75, 5.25},
                                     {0.1, 4.5, 5.75, 6.95, 7.7},
                                     {0.15, 5.85, 8.5, 11.25, 13},
                                     {0.2, 6.5, 10, 13.85, 16.6},
                                     {0.3, 6.55, 11.05, 16.5, 20.75},
                                     {0.4, 6.25, 11.2, 17.25, 22.25},
                                     {0.5, 6, 11.1, 17.5, 22.75},
                                     {0.6, 5.7, 10.75, 17, 22.5}};
    for (size_t step = 0; step < STRAIN_STEPS; step++) {
        const Curve *curve = &fixture_basis()->rules.strain_na[step];
        g_assert_cmpuint(curve->count, ==, COUNT_OF(ROWS));
        for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
            ASSERT_NEAR(curve->x[i], ROWS[i][0], 1e-12);
            ASSERT_NEAR(curve->y[i], ROWS[i][1 + step], 1e-12);
        }
    }
}

/* `points` are H1 and H2. The curve starts at the origin before them. */
static void check_surface_curve(SurfaceCurve which, const double points[][2], size_t count) {
    const Curve *curve = &fixture_basis()->rules.surface_h1_m[which];
    g_assert_cmpuint(curve->count, ==, 1 + count);
    for (size_t i = 0; i < count; i++) {
        ASSERT_NEAR(curve->y[1 + i], points[i][0], 1e-12);
        ASSERT_NEAR(curve->x[1 + i], points[i][1], 1e-12);
    }
}

static void test_ishihara_curves(void) {
    static const double GAL_200[][2] = {{0.833, 0.781}, {1.077, 1.022}, {1.313, 1.263}, {1.6, 1.572},
                                        {1.881, 1.871}, {2.213, 2.276}, {2.449, 2.605}, {2.59, 2.856},
                                        {2.738, 3.146}, {2.908, 3.563}, {2.983, 3.951}, {3.0, 4.212},
                                        {3.0, 8.009}};
    static const double GAL_300[][2] = {{1.245, 0.826}, {1.776, 1.172}, {2.218, 1.461}, {2.814, 1.845},
                                        {3.537, 2.325}, {4.111, 2.72},  {4.789, 3.259}, {5.158, 3.615},
                                        {5.306, 3.789}, {5.498, 4.079}, {5.72, 4.485},  {5.883, 4.911},
                                        {5.994, 5.338}, {6.091, 5.832}, {6.159, 6.269}, {6.219, 6.715},
                                        {6.25, 7.084},  {6.287, 7.433}, {6.318, 7.928}};
    static const double GAL_450[][2] = {
        {0.994, 0.382}, {1.09, 0.42},   {1.237, 0.477}, {1.436, 0.553}, {1.737, 0.658},
        {2.179, 0.83},  {2.68, 1.021},  {3.003, 1.135}, {3.563, 1.354}, {4.078, 1.545},
        {4.91, 1.879},  {5.536, 2.079}, {6.169, 2.269}, {6.949, 2.574}, {7.244, 2.727},
        {7.583, 3.007}, {7.834, 3.306}, {8.085, 3.654}, {8.292, 4.002}, {8.477, 4.428},
        {8.662, 4.912}, {8.825, 5.377}, {8.989, 5.919}, {9.145, 6.52},  {9.272, 7.053}};
    check_surface_curve(CURVE_200_GAL, GAL_200, COUNT_OF(GAL_200));
    check_surface_curve(CURVE_300_GAL, GAL_300, COUNT_OF(GAL_300));
    check_surface_curve(CURVE_450_GAL, GAL_450, COUNT_OF(GAL_450));
}

static void test_soil_defaults(void) {
    /* Fc with its 10th and 90th percentiles, D50, and the unit weights above and below the water. */
    static const struct {
        SoilClass soil;
        bool assessed;
        double values[6];
    } ROWS[SOIL_CLASS_COUNT] = {{SOIL_SAND, true, {6.5, 4.9, 24.8, 0.35, 17.5, 19.5}},
                                {SOIL_SAND_SOME, true, {11.3, 7.6, 46.3, 0.3, 16.5, 18.5}},
                                {SOIL_SAND_RICH, true, {26.0, 17.6, 61.6, 0.1, 16.0, 18.0}},
                                {SOIL_GRAVEL, true, {5.7, 4.1, 18.6, 2.0, 19.0, 21.0}},
                                {SOIL_GRAVEL_SOME, true, {8.4, 6.5, 22.0, 2.0, 19.0, 21.0}},
                                {SOIL_GRAVEL_RICH, true, {13.5, 9.4, 46.7, 2.0, 18.0, 20.0}},
                                {SOIL_SILT, false, {61.7, 48.6, 98.7, 0.025, 15.5, 17.5}},
                                {SOIL_CLAY, false, {74.9, 55.4, 99.5, 0.007, 15.0, 16.5}},
                                {SOIL_ORGANIC, false, {NAN, NAN, NAN, NAN, 11.0, 12.0}},
                                {SOIL_TOPSOIL, false, {NAN, NAN, NAN, 0.02, 15.0, 17.0}},
                                {SOIL_FILL, true, {17.5, 11.3, 52.3, 0.3, 16.0, 18.0}},
                                {SOIL_UNKNOWN, true, {6.5, NAN, NAN, 0.35, 16.0, 18.0}},
                                {SOIL_ROCK, false, {NAN, NAN, NAN, NAN, 21.0, 21.0}}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        SoilDefaults soil = fixture_basis()->soils[ROWS[i].soil];
        const double found[] = {soil.fc_pct, soil.fc_p10_pct,        soil.fc_p90_pct,
                                soil.d50_mm, soil.gamma_above_kn_m3, soil.gamma_below_kn_m3};
        g_assert_true(soil.assessed == ROWS[i].assessed);
        for (size_t j = 0; j < COUNT_OF(found); j++)
            ASSERT_NEAR(known_or(found[j], -1), known_or(ROWS[i].values[j], -1), 1e-12);
    }
}

/* Table 1 of 積算資料ポケット版 2026 gives mv × 98 kPa. Which of its figures a class takes is our choice. */
static void test_compressibility(void) {
    static const double MV_98[SOIL_CLASS_COUNT] = {
        [SOIL_SAND] = 0.005,   [SOIL_SAND_SOME] = 0.005,   [SOIL_SAND_RICH] = 0.01,
        [SOIL_GRAVEL] = 0.001, [SOIL_GRAVEL_SOME] = 0.001, [SOIL_GRAVEL_RICH] = 0.005,
        [SOIL_SILT] = 0.01,    [SOIL_CLAY] = 0.01,         [SOIL_FILL] = 0.01,
        [SOIL_UNKNOWN] = 0.005};
    for (size_t i = 0; i < SOIL_CLASS_COUNT; i++) {
        char two_digits[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(two_digits, sizeof two_digits, "%.1e", MV_98[i] / 98.0);
        ASSERT_NEAR(known_or(fixture_basis()->soils[i].mv_m2_kn, 0.0), g_ascii_strtod(two_digits, NULL),
                    1e-12);
    }
}

/* The vendors' figures, and those that docs/countermeasures.md derives from them. No copy of the source of
 * the `crack_` rows is kept, so those four only guard against a change. */
static void test_prices(void) {
    static const struct {
        const char *item;
        Range yen;
    } ROWS[] = {{"gravel_column", {6667, 7077}},
                {"gravel_fixed", {370600, 370600}},
                {"spoil_disposal", {6000, 6000}},
                {"compaction_pile", {6667, 7077}},
                {"shallow_mixing", {6000, 7000}},
                {"removal_mixed_soil", {6000, 6000}},
                {"cement_column", {4000, 8000}},
                {"removal_cement_column", {70000, 160000}},
                {"sheet_pile", {6500, 6500}},
                {"removal_sheet_pile", {9e5, 9e5}},
                {"dewatering", {5e6, 9e6}},
                {"dewatering_upkeep", {86000, 86000}},
                {"steel_pile", {5600, 11100}},
                {"removal_steel_pile", {38000, 38000}},
                {"removal_transport", {40000, 40000}},
                {"earthwork_fill", {7700, 7700}},
                {"earthwork_levelling", {800, 800}},
                {"retaining_wall", {81500, 81500}},
                {"repair_after_damage", {2e6, 10e6}},
                {"repair_underpinning", {6e6, 10e6}},
                {"repair_pressure_plate", {5e6, 7e6}},
                {"repair_grouting", {3e6, 6e6}},
                {"repair_sill_jacking", {2e6, 3e6}},
                {"repair_ancillary", {1.5e6, 2.5e6}},
                {"crack_seal", {700, 1000}},
                {"crack_resin", {2000, 3500}},
                {"crack_u_cut", {2000, 3000}},
                {"crack_reinforce", {20000, 20000}},
                {"survey_sws", {30000, 100000}},
                {"survey_boring", {150000, 300000}},
                {"survey_plasticity", {7500, 7500}}, /* (4,800 + 3,450) ÷ 1.1 */
                {"survey_grading", {6900, 12100}}};
    const PriceList *prices = &fixture_basis()->prices;
    g_assert_cmpuint(prices->count, ==, COUNT_OF(ROWS));
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        /* The rows are the sources' figures. A range under ±30 % is widened about its middle, to whole yen.
         */
        double middle = range_middle(ROWS[i].yen);
        ASSERT_NEAR(price_find(prices, ROWS[i].item)->yen.low, fmin(ROWS[i].yen.low, floor(middle * 7 / 10)),
                    0.0);
        ASSERT_NEAR(price_find(prices, ROWS[i].item)->yen.high,
                    fmax(ROWS[i].yen.high, ceil(middle * 13 / 10)), 0.0);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/data-tables/strain-chart", test_strain_chart);
    g_test_add_func("/data-tables/ishihara-curves", test_ishihara_curves);
    g_test_add_func("/data-tables/soil-defaults", test_soil_defaults);
    g_test_add_func("/data-tables/compressibility", test_compressibility);
    g_test_add_func("/data-tables/prices", test_prices);
    return g_test_run();
}
