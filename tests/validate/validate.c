/* `make validate`: each method's FL against what was seen at real sites after real earthquakes.
 *
 *     validate FIELD_CASES_CSV
 *
 * A case is one critical layer with its stresses, so this checks the formulas and not the ground model. */
#include "calc/liquefaction/boulanger_idriss.h"
#include "calc/liquefaction/standard.h"
#include "tests/support/worked.h"

#include <stdio.h>

typedef struct {
    Element element;
    Shaking shaking;
    double rod_factor, csr; /* as published with the case; CSR is at M 7.5 and one atmosphere */
} Case;

typedef enum { SECOND_NONE, SECOND_OURS, SECOND_PUBLISHED_CSR } Second;

/* Liquefaction is predicted where the standard or the second opinion predicts it. */
typedef struct {
    const char *name;
    const Standard *standard;
    Second second;
} Predictor;

static const Predictor PREDICTORS[] = {
    {"aij2019", &STANDARD_AIJ_2019, SECOND_NONE},
    {"aij2001", &STANDARD_AIJ_2001, SECOND_NONE},
    {"jra2017", &STANDARD_JRA_2017, SECOND_NONE},
    {"jra2012", &STANDARD_JRA_2012, SECOND_NONE},
    {"bi2014", NULL, SECOND_OURS},
    {"aij2019+bi2014", &STANDARD_AIJ_2019, SECOND_OURS},
    {"bi_published_csr", NULL, SECOND_PUBLISHED_CSR},
    {"aij2019+bi_published_csr", &STANDARD_AIJ_2019, SECOND_PUBLISHED_CSR},
};

static Case case_at(const Worked *table, size_t row) {
    double n60 = worked_number(table, row, "n_measured") * worked_number(table, row, "ce") *
                 worked_number(table, row, "cb") * worked_number(table, row, "cs");
    double amax_g = worked_number(table, row, "amax_g");
    Stress stress = {worked_number(table, row, "sigma_kpa"), worked_number(table, row, "sigma_eff_kpa")};
    return (Case){
        .element = {.depth_m = worked_number(table, row, "depth_m"),
                    .n = n60 / JAPANESE_HAMMER,
                    .fc_pct = worked_number(table, row, "fc_pct"),
                    .d50_mm = NAN,
                    .stress = stress,
                    .tested_effective_kpa = stress.effective_kpa},
        .shaking = {amax_g * GRAVITY_GAL, worked_number(table, row, "magnitude"), amax_g, MOTION_TYPE_I},
        .rod_factor = worked_number(table, row, "cr"),
        .csr = worked_number(table, row, "csr_75")};
}

static bool predicts(const Standard *standard, Case site) {
    return standard && standard->resistance(site.element, site.shaking).r <=
                           standard->stress_ratio(site.element, site.shaking);
}

static bool second_predicts(Second second, Case site) {
    if (second != SECOND_PUBLISHED_CSR)
        return second == SECOND_OURS && predicts(&STANDARD_BOULANGER_IDRISS, site);
    double ncs = boulanger_idriss_ncs(JAPANESE_HAMMER * site.element.n, site.rod_factor, site.element.fc_pct,
                                      site.element.tested_effective_kpa);
    return boulanger_idriss_resistance(ncs, 7.5, ATMOSPHERE_KPA) <= site.csr;
}

static void print_score(const Worked *table, const Predictor *predictor) {
    int count[2][2] = {{0}}; /* by what was seen, then by what was predicted */
    for (size_t row = 0; row < worked_rows(table); row++) {
        Case site = case_at(table, row);
        count[worked_number(table, row, "liquefied") == 1.0]
             [predicts(predictor->standard, site) || second_predicts(predictor->second, site)]++;
    }
    printf("%-25s %5d %7d %13d %12d %10.1f\n", predictor->name, count[1][1], count[1][0], count[0][1],
           count[0][0], 100.0 * (count[1][1] + count[0][0]) / (double)worked_rows(table));
}

static void print_misses_by_fines(const Worked *table) {
    static const char *const BANDS[] = {"to 15", "over 15, to 35", "over 35"};
    int missed[COUNT_OF(BANDS)] = {0}, liquefied[COUNT_OF(BANDS)] = {0};
    for (size_t row = 0; row < worked_rows(table); row++) {
        Case site = case_at(table, row);
        if (worked_number(table, row, "liquefied") != 1.0)
            continue;
        int band = (site.element.fc_pct > 15.0) + (site.element.fc_pct > 35.0);
        liquefied[band]++;
        missed[band] += !predicts(&STANDARD_AIJ_2019, site);
    }
    putchar('\n');
    for (size_t i = 0; i < COUNT_OF(BANDS); i++)
        printf("Fc %s: aij2019 misses %d of %d\n", BANDS[i], missed[i], liquefied[i]);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: validate FIELD_CASES_CSV\n", stderr);
        return 2;
    }
    g_autoptr(Worked) table = worked_read(argv[1]);
    if (!table) {
        printf("Skipped: the field cases are not distributed with ekijo, and %s is absent.\n", argv[1]);
        return 0;
    }
    puts("method                     hits  misses  false_alarms  true_clears  right_pct");
    for (size_t i = 0; i < COUNT_OF(PREDICTORS); i++)
        print_score(table, &PREDICTORS[i]);
    print_misses_by_fines(table);
    return 0;
}
