/* From what shaking the ground gives way, how likely that is, and what it means in money. */
#include "report/owner/owner_chance.h"
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

static const ShakingChances OSAKA = {{0.90, 0.73, 0.30, 0.04}}, TOKYO = {{1.00, 0.93, 0.48, 0.09}},
                            KOCHI = {{0.92, 0.82, 0.76, 0.55}};

static const RiskSettings *defaults(void) {
    return &fixture_basis()->risk;
}

static const char *class_at(double gal) {
    return intensity_class(intensity_of_gal(&defaults()->intensity, gal));
}

static Range damage_gal(Specimen *const *surveys, size_t count) {
    Judged judged[2];
    for (size_t i = 0; i < count; i++) {
        specimen_evaluate(surveys[i]);
        judged[i] = evaluation_judged(&surveys[i]->evaluation);
    }
    const Basis *basis = &surveys[0]->basis;
    return damage_gal_of((JudgedLot){judged, count, 0}, &basis->rules, &basis->scenarios[SCENARIO_MEDIUM],
                         &basis->risk.damage);
}

static void test_where_each_intensity_starts(void) {
    static const struct {
        double intensity, gal;
        const char *below, *from;
    } STARTS[] = {
        {4.5, 87, "4", "5弱"}, {5.0, 170, "5弱", "5強"}, {5.5, 331, "5強", "6弱"}, {6.0, 647, "6弱", "6強"}};
    for (size_t i = 0; i < COUNT_OF(STARTS); i++) {
        ASSERT_NEAR(gal_of_intensity(&defaults()->intensity, STARTS[i].intensity), STARTS[i].gal, 0.5);
        g_assert_cmpstr(class_at(STARTS[i].gal - 1.0), ==, STARTS[i].below);
        g_assert_cmpstr(class_at(STARTS[i].gal + 1.0), ==, STARTS[i].from);
    }
    g_assert_cmpstr(class_at(2000.0), ==, "7");
    g_assert_cmpstr(class_at(NAN), ==, "");
}

static void test_worked_chances(void) {
    static const double BAND_GAL[] = {62, 121, 237, 463, 904}, BAND_CHANCE[] = {0.10, 0.17, 0.43, 0.26, 0.04};
    for (int i = 0; i < SHAKING_BANDS; i++) {
        ShakingBand band = shaking_band(&OSAKA, &defaults()->intensity, i, 200.0);
        ASSERT_NEAR(band.gal, BAND_GAL[i], 0.5);
        ASSERT_NEAR(band.chance, BAND_CHANCE[i], 1e-12);
    }
    static const double GAL[] = {100, 200, 350, 600};
    const struct {
        const ShakingChances *place;
        double p30[COUNT_OF(GAL)];
    } WORKED[] = {{&OSAKA, {0.829, 0.581, 0.329, 0.138}},
                  {&TOKYO, {0.944, 0.743, 0.468, 0.219}},
                  {&KOCHI, {0.895, 0.801, 0.686, 0.492}}};
    for (size_t i = 0; i < COUNT_OF(WORKED); i++)
        for (size_t j = 0; j < COUNT_OF(GAL); j++)
            ASSERT_NEAR(chance_of_shaking(WORKED[i].place, &defaults()->intensity, GAL[j]), WORKED[i].p30[j],
                        0.0005);
}

static void test_limit_of_h1(void) {
    static const double ROWS[][2] = {{50, 3}, {200, 3}, {275, 5}, {350, 7}, {1000, 7}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        ASSERT_NEAR(damage_h1_limit_m(&defaults()->damage, ROWS[i][0]), ROWS[i][1], 0.0);
}

/* Sand of a given FL under clay, with 10 m of clay below. */
static Specimen *sand_under(double crust_m, double clay_n, double fl) {
    Specimen *lot = specimen_new(0.0);
    lot->basis.rules.index = INDEX_PL;
    specimen_bed(lot, crust_m, SOIL_CLAY, clay_n);
    specimen_bed_at_fl(lot, crust_m + 4.0, fl);
    specimen_bed(lot, 21, SOIL_CLAY, 10);
    return lot;
}

static void test_pl_decides_under_a_thin_crust(void) {
    /* From 2 to 6 m, PL = 32·(1 − FL·200/a), which is 5 at a = 237.04·FL. */
    g_autoptr(Specimen) lot = sand_under(2, 10, 0.5);
    Range gal = damage_gal(&lot, 1);
    ASSERT_NEAR(gal.low, 119.0, 0.0);
    ASSERT_NEAR(gal.high, 119.0, 0.0);
    /* rn is 0.5 at M 6, against 0.65. */
    lot->basis.risk.damage.magnitude = 6.0;
    ASSERT_NEAR(damage_gal(&lot, 1).low, 155.0, 0.0);
    g_autoptr(Specimen) loosest = sand_under(2, 10, 0.1);
    ASSERT_NEAR(damage_gal(&loosest, 1).low, 50.0, 0.0);
    g_autoptr(Specimen) dense = sand_under(2, 10, 4.2);
    ASSERT_NEAR(damage_gal(&dense, 1).low, 996.0, 0.0);
    g_autoptr(Specimen) densest = sand_under(2, 10, 4.3);
    ASSERT_MISSING(damage_gal(&densest, 1).low);
}

static void test_a_thicker_crust_waits_for_stronger_shaking(void) {
    static const double ROWS[][2] = {{3, 122}, {5, 275}, {7, 350}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        /* From 3 to 7 m, PL = 30·(1 − 101/a). Soft clay counts as crust here. */
        g_autoptr(Specimen) lot = sand_under(ROWS[i][0], 1, 0.505);
        ASSERT_NEAR(damage_gal(&lot, 1).low, ROWS[i][1], 0.0);
    }
    g_autoptr(Specimen) lot = sand_under(7.1, 10, 0.505);
    ASSERT_MISSING(damage_gal(&lot, 1).low);
}

static void test_dcy_alone_is_enough(void) {
    /* 0.7 m at 8 % settles 5.6 cm once FL is 1, which is at 150 gal; PL is still 0. */
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_bed(lot, 2, SOIL_CLAY, 10);
    specimen_bed_at_fl(lot, 2.7, 0.749);
    lot->tests[lot->survey.test_count - 1].n = NAN;
    specimen_bed(lot, 21, SOIL_CLAY, 10);
    ASSERT_NEAR(damage_gal(&lot, 1).low, 150.0, 0.0);
}

static void test_unknown_ground_makes_a_range(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_bed(lot, 5, SOIL_CLAY, 10);
    Range gal = damage_gal(&lot, 1);
    ASSERT_NEAR(gal.low, 275.0, 0.0);
    ASSERT_MISSING(gal.high);
}

static void test_the_weakest_survey_decides(void) {
    g_autoptr(Specimen) firmer = sand_under(7, 10, 0.3);
    g_autoptr(Specimen) weaker = sand_under(2, 10, 1.2);
    ASSERT_NEAR(damage_gal((Specimen *[]){firmer, weaker}, 2).low, 285.0, 0.0);
}

static void test_money(void) {
    const Range repair_yen = {2e6, 10e6};
    Risk risk = risk_of((Range){200, 350}, &OSAKA, defaults());
    g_assert_cmpstr(risk.worst.intensity, ==, "5強");
    g_assert_cmpstr(risk.best.intensity, ==, "6弱");
    ASSERT_NEAR(risk.best.p30, 0.329, 1e-9);
    ASSERT_MISSING(risk.p30_at_most);
    risk_weigh(&risk, repair_yen, (Range){5.80e6, 9e6}, defaults());
    ASSERT_NEAR(risk.expected_repair_yen, 1359540.0, 0.0); /* 0.581 × 0.39 × 6,000,000 */
    g_assert_false(risk.works_unlikely_to_pay);
    risk_weigh(&risk, repair_yen, (Range){5.82e6, 9e6}, defaults());
    g_assert_true(risk.works_unlikely_to_pay);

    risk = risk_of((Range){200, 350}, NULL, defaults());
    risk_weigh(&risk, repair_yen, (Range){9e6, 9e6}, defaults());
    ASSERT_MISSING(risk.worst.p30);
    ASSERT_MISSING(risk.expected_repair_yen);
    g_assert_false(risk.works_unlikely_to_pay);
}

static void test_ground_that_holds_has_only_a_ceiling(void) {
    Risk risk = risk_of((Range){NAN, NAN}, &KOCHI, defaults());
    ASSERT_MISSING(risk.worst.p30);
    g_assert_cmpstr(risk.worst.intensity, ==, "");
    /* 0.55·Φ(−0.177) + 0.21·Φ(−1.351) + 0.06·Φ(−2.526) */
    ASSERT_NEAR(risk.p30_at_most, 0.255, 0.001);
}

static void test_chance_as_shown(void) {
    static const double ROWS[][2] = {{0, 5},      {0.099, 5}, {0.1, 10},   {0.149, 10}, {0.15, 20},
                                     {0.581, 60}, {0.9, 90},  {0.901, 95}, {1, 95}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        ASSERT_NEAR(chance_shown_pct(ROWS[i][0]), ROWS[i][1], 0.0);
    ASSERT_MISSING(chance_shown_pct(NAN));
}

/* Higher water is not among them: the standards read the same N under less stress as denser sand. */
typedef enum { AS_IT_IS, LOWER_N, FEWER_FINES, SAND_FOR_CLAY, SHORTER_LOG, WEAKENING_COUNT } Weakening;

static Specimen *random_ground(guint32 seed, Weakening weakening) {
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    double water_m = g_rand_int_range(random, 2, 12) / 2.0;
    Specimen *lot = specimen_new(water_m);
    SoilDefaults *soils = lot->basis.soils;
    soils[SOIL_CLAY].gamma_above_kn_m3 = soils[SOIL_SAND].gamma_above_kn_m3;
    soils[SOIL_CLAY].gamma_below_kn_m3 = soils[SOIL_SAND].gamma_below_kn_m3;
    lot->basis.rules.standard = seed % 3 ? &STANDARD_AIJ_2019 : &STANDARD_JRA_2017;
    for (int top_m = 0; top_m < (weakening == SHORTER_LOG ? 10 : 20); top_m += 2) {
        bool sand = g_rand_int_range(random, 0, 3) > 0;
        double n = g_rand_int_range(random, 3, 30), fc_pct = g_rand_int_range(random, 0, 35);
        specimen_bed(lot, top_m + 2.0, sand || weakening == SAND_FOR_CLAY ? SOIL_SAND : SOIL_CLAY,
                     weakening == LOWER_N ? n * 0.8 : n);
        if (sand)
            specimen_sample(lot, top_m + 1.0, weakening == FEWER_FINES ? fc_pct / 2.0 : fc_pct);
    }
    return lot;
}

static double chance_of(Range gal, const ShakingChances *chances) {
    Risk risk = risk_of(gal, chances, defaults());
    return known_or(risk.worst.p30, risk.p30_at_most);
}

static ShakingChances random_chances(GRand *random) {
    ShakingChances chances;
    for (int i = 0; i < SHAKING_LEVELS; i++)
        chances.at_least[i] = (i > 0 ? chances.at_least[i - 1] : 1.0) * sqrt(g_rand_double(random));
    return chances;
}

static void test_weaker_ground_or_higher_hazard_never_lowers_the_chance(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(30);
    int raised[WEAKENING_COUNT] = {0};
    for (guint32 seed = 0; seed < 400; seed++) {
        ShakingChances chances = random_chances(random), higher = random_chances(random);
        for (int i = 0; i < SHAKING_LEVELS; i++)
            higher.at_least[i] = fmax(higher.at_least[i], chances.at_least[i]);
        g_autoptr(Specimen) lot = random_ground(seed, AS_IT_IS);
        double chance = chance_of(damage_gal(&lot, 1), &chances);
        for (Weakening weakening = AS_IT_IS; weakening < WEAKENING_COUNT; weakening++) {
            g_autoptr(Specimen) other = random_ground(seed, weakening);
            double now = chance_of(damage_gal(&other, 1), weakening == AS_IT_IS ? &higher : &chances);
            if (!(now >= chance))
                g_test_fail_printf("seed %u, weakening %d: %g, from %g", seed, (int)weakening, now, chance);
            raised[weakening] += now > chance ? 1 : 0;
        }
    }
    for (int i = 0; i < WEAKENING_COUNT; i++)
        g_assert_cmpint(raised[i], >, 20);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/risk/where-each-intensity-starts", test_where_each_intensity_starts);
    g_test_add_func("/risk/worked-chances", test_worked_chances);
    g_test_add_func("/risk/limit-of-h1", test_limit_of_h1);
    g_test_add_func("/risk/pl-decides-under-a-thin-crust", test_pl_decides_under_a_thin_crust);
    g_test_add_func("/risk/a-thicker-crust-waits-for-stronger-shaking",
                    test_a_thicker_crust_waits_for_stronger_shaking);
    g_test_add_func("/risk/dcy-alone-is-enough", test_dcy_alone_is_enough);
    g_test_add_func("/risk/unknown-ground-makes-a-range", test_unknown_ground_makes_a_range);
    g_test_add_func("/risk/the-weakest-survey-decides", test_the_weakest_survey_decides);
    g_test_add_func("/risk/money", test_money);
    g_test_add_func("/risk/ground-that-holds-has-only-a-ceiling", test_ground_that_holds_has_only_a_ceiling);
    g_test_add_func("/risk/chance-as-shown", test_chance_as_shown);
    g_test_add_func("/risk/weaker-ground-or-higher-hazard-never-lowers-the-chance",
                    test_weaker_ground_or_higher_hazard_never_lowers_the_chance);
    return g_test_run();
}
