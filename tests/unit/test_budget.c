#include "calc/countermeasure/budget.h"
#include "calc/design/bill.h"
#include "tests/support/check.h"

static const Range NONE = {NAN, NAN};

static void test_an_unknown_cost_is_not_counted(void) {
    Tally tally = {0};
    tally_add(&tally, (Range){1200000, 1500000});
    tally_add(&tally, NONE);
    tally_add(&tally, (Range){300000, 450000});
    Tally sum = tally_sum(tally, (Tally){3, {10, 20}});
    g_assert_cmpuint(sum.lots, ==, 5);
    ASSERT_NEAR(sum.yen.low, 1500010, 0);
    ASSERT_NEAR(sum.yen.high, 1950020, 0);
    ASSERT_NEAR(range_middle(sum.yen), 1725015, 0);
}

static void test_dewatering_is_weighed_on_the_lots_that_either_way_serves(void) {
    District district = {0};
    g_assert_cmpint(district_verdict(&district), ==, DISTRICT_NOT_SERVED);
    district_add(&district, (Range){90e6, 99e6}, NONE, NAN);
    g_assert_cmpint(district_verdict(&district), ==, DISTRICT_NOT_SERVED);
    district_add(&district, NONE, (Range){8e6, 12e6}, 0.0);
    g_assert_cmpint(district_verdict(&district), ==, DISTRICT_ONLY_WAY);

    /* 10 million against 3; the first lot's 94 million would turn that round if it were counted. */
    district_add(&district, (Range){2e6, 4e6}, (Range){8e6, 12e6}, 3.5);
    g_assert_cmpint(district_verdict(&district), ==, DISTRICT_DEARER);
    /* 20 against 21; the second lot's 10 would turn that round. */
    district_add(&district, (Range){15e6, 21e6}, (Range){8e6, 12e6}, 0.0);
    g_assert_cmpint(district_verdict(&district), ==, DISTRICT_CHEAPER);

    ASSERT_NEAR(district.own_works.yen.low, 17e6, 0);
    ASSERT_NEAR(district.dewatering.yen.high, 24e6, 0);
    g_assert_cmpuint(district.own_works.lots, ==, 2);
    g_assert_cmpuint(district.only_dewatering.lots, ==, 1);
    g_assert_cmpuint(district.unserved, ==, 1);
    g_assert_cmpuint(district.on_soft_clay, ==, 1);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/budget/unknown-cost", test_an_unknown_cost_is_not_counted);
    g_test_add_func("/budget/district", test_dewatering_is_weighed_on_the_lots_that_either_way_serves);
    return g_test_run();
}
