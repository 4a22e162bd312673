/* Text and values as people write them, and numbers as workbooks show them. */
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"
#include "pipeline/ingest/workbook/number_format.h"
#include "tests/support/check.h"

#include <string.h>

typedef struct {
    const char *text;
    double value;
} Case;

static void assert_cases(double (*read)(const char *folded), const Case *cases, size_t count) {
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < count; i++) {
        g_test_message("%s", cases[i].text);
        if (isnan(cases[i].value))
            ASSERT_MISSING(read(text_fold(arena, cases[i].text)));
        else
            ASSERT_NEAR(read(text_fold(arena, cases[i].text)), cases[i].value, 1e-7);
    }
}

static void test_numbers(void) {
    static const Case CASES[] = {{"１２．５", 12.5}, {"−0.3", -0.3},  {"▲2", -2},         {"+4", 4},
                                 {"08", 8},          {".5", 0.5},     {"1,200", 1200},    {"1 200", 1200},
                                 {"1,5", 1.5},       {"0,250", 0.25}, {"1.2E-3", 0.0012}, {"3 4", NAN},
                                 {"3\n4", NAN},      {"1.2.3", NAN},  {"1~2", NAN},       {"1e999", NAN},
                                 {"nan", NAN},       {"0x10", NAN},   {"", NAN}};
    assert_cases(value_number, CASES, COUNT_OF(CASES));
}

static double depth(const char *text) {
    return value_leading_depth(text, false, &text);
}

static void test_depths(void) {
    static const Case CASES[] = {{"GL-1.2m", 1.2}, {"Ｇ．Ｌ．－１．２", 1.2},
                                 {"GL 1.2", 1.2},  {"GL+0.3", -0.3},
                                 {"GL±0", 0},      {"TP+1", NAN}};
    assert_cases(depth, CASES, COUNT_OF(CASES));
}

static void test_degrees(void) {
    static const Case CASES[] = {{"36.075", 36.075},   {"36°04′30″N", 36.075}, {"北緯36度4分30秒", 36.075},
                                 {"36 04 30", 36.075}, {"36:04:30", 36.075},   {"36°04.5'", 36.075},
                                 {"36°61′", NAN},      {"36.1S", NAN},         {"360430.0", 36.075},
                                 {"E1361236", 136.21}, {"366130", NAN}};
    assert_cases(value_degrees, CASES, COUNT_OF(CASES));
}

static void test_dates(void) {
    static const char *const CASES[][2] = {{"2026/4/1", "2026-04-01"},
                                           {"2026/4/1 10:30", "2026-04-01"},
                                           {"令和８年４月１日", "2026-04-01"},
                                           {"R8.4.1", "2026-04-01"},
                                           {"令和元年5月1日", "2019-05-01"},
                                           {"H23.3.11", "2011-03-11"},
                                           {"46113", "2026-04-01"},
                                           {"2026/2/30", ""},
                                           {"4/1/2026", ""}};
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        g_assert_cmpstr(value_date(arena, text_fold(arena, CASES[i][0])), ==, CASES[i][1]);
}

static void test_number_formats(void) {
    static const struct {
        const char *code;
        double value;
        const char *shown;
    } CASES[] = {{"", 0.1 + 0.2, "0.3"},
                 {"000", 7, "007"},
                 {"000", 1234, "1234"},
                 {"0", 1.25, "1.25"},
                 {"0.00_ ", 1.1, "1.10"},
                 {"0.0", 36.066855, "36.066855"},
                 {"\"A-\"00", 3, "A-03"},
                 {"0\\-00", 1203, "12-03"},
                 {"0.0%", 0.07, "7.0%"},
                 {"0\"%\"", 35, "35%"},
                 {"#,##0\"坪\"", 1200, "1200坪"},
                 {"G/標準\"cm\"", 25, "25cm"},
                 {"[$¥-411]#,##0;[Red](#,##0)", -500, "-500"},
                 {"\"GL\"+0.0\"m\";\"GL\"-0.0\"m\"", -1.2, "GL-1.2m"},
                 {"\"GL-\"0.0", 1.2, "GL-1.2"},
                 {"#,##0,\"千円\"", 25000, "25000"},
                 {"0.00E+00", 0.0051, "0.0051"},
                 {"# ?/?", 0.25, "0.25"},
                 {"[$-411]ggge\"年\"m\"月\"d\"日\";@", 46113, "2026-04-01"},
                 {"[h]:mm:ss.0", 36.075 / 24.0, "36:04:30"},
                 {"yyyy", 1e9, "1000000000"},
                 {"\"unclosed", 2, "2"}};
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        g_assert_cmpstr(number_format_apply(arena, CASES[i].code, CASES[i].value, false), ==, CASES[i].shown);
    g_assert_cmpstr(number_format_apply(arena, number_format_built_in(14), 46113 - 1462, true), ==,
                    "2026-04-01");
}

static void test_damaged_utf8_is_not_taken_for_cp932(void) {
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    const char *bytes = "深度,土質名\n1,\xE7\xA0,\n";
    g_assert_null(text_decode(&(Input){
        .file = "a.csv", .data = bytes, .size = strlen(bytes), .arena = arena, .problems = &problems}));
    g_assert_cmpint(problems_find(&problems, "encoding")->place.line, ==, 2);
}

static void test_a_limited_list_keeps_errors_after_a_flood_of_warnings(void) {
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena, .limit = 2};
    for (int i = 0; i < 10; i++)
        problem_warning(&problems, (Place){"a", NULL, i}, "n_unknown", NULL);
    problem_error(&problems, (Place){"a", NULL, 11}, "depth_order", NULL);
    g_assert_cmpuint(problems.count, ==, 4);
    g_assert_cmpstr(problems.items[2].code, ==, "more_problems");
    g_assert_cmpstr(problems.items[3].code, ==, "depth_order");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/values/numbers", test_numbers);
    g_test_add_func("/values/depths", test_depths);
    g_test_add_func("/values/degrees", test_degrees);
    g_test_add_func("/values/dates", test_dates);
    g_test_add_func("/values/number_formats", test_number_formats);
    g_test_add_func("/values/damaged_utf8", test_damaged_utf8_is_not_taken_for_cp932);
    g_test_add_func("/values/limited_problems", test_a_limited_list_keeps_errors_after_a_flood_of_warnings);
    return g_test_run();
}
