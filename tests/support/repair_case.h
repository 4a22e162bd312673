/* A tilted two-storey house of 10 m × 6 m on a raft, which weighs (7 + 5) × 60 = 720 kN, on made-up ground.
 */
#pragma once

#include "calc/repair/repair.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"

enum { PIPES, PLATES, GROUT, SILL };

/* A layer of one soil and one N. */
typedef struct {
    double bottom_m;
    SoilClass soil;
    double n;
} Bed;

typedef struct {
    Basis basis; /* for the repair; the defaults */
    Specimen *ground;
    FloorPoint points[6];
    TiltedHouse tilted;
    Repair repair;
} Case;

/* Its floor falls 80 mm along its length, and it shows two symptoms. It has no survey yet. */
Case *case_new(void);

void case_free(Case *c);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Case, case_free)

/* `beds` ends with a bottom of 0. */
void case_bore(Case *c, double water_m, const Bed *beds);

#define BORE(c, water_m, ...) case_bore(c, water_m, (const Bed[]){__VA_ARGS__, {.bottom_m = 0}})

/* Plans the repair again. */
const RepairOption *case_option(Case *c, int method);

#define ASSERT_FIT(c, method, expected, why)                                                                 \
    do {                                                                                                     \
        g_assert_cmpstr(case_option(c, method)->reason, ==, why);                                            \
        g_assert_cmpint((c)->repair.options[method].fit, ==, expected);                                      \
    } while (0)
#define ASSERT_FIGURE(c, method, id, expected)                                                               \
    ASSERT_NEAR(workings_value(&case_option(c, method)->workings, id), expected, 0.006)
