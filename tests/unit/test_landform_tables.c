/* Every row of the built-in tables of landforms. The landforms of the codes are model-labelled. */
#include "pipeline/ingest/text.h"
#include "tests/support/fixture.h"

static const Landforms *landforms(void) {
    return &fixture_job()->tables.landforms;
}

static const char *name_of(const Landform *landform) {
    return landform ? landform->name : NULL;
}

/* Table 2 of 宅地耐震設計における地盤の液状化評価法に関する研究. Its second note raises a levee by one grade
 * and a dune by two where the water is shallow, names the three forms of the second row as such, and flags
 * terraces. */
static void test_grades(void) {
    static const struct {
        Landform grades;
        const char *names;
    } ROWS[] = {
        {{.medium = GRADE_HIGH, .large = GRADE_VERY_HIGH},
         "埋立地 盛土地 旧河道 旧池沼 ポイントバー 砂泥質の河原 人工海浜 砂丘間低地 堤間低地 湧水地"},
        {{.medium = GRADE_HIGH, .large = GRADE_VERY_HIGH},
         "自然堤防縁辺部 比高の小さい自然堤防 砂丘末端緩斜面"},
        {{.medium = GRADE_LOW, .large = GRADE_HIGH, .shallow_water_upgrade = 1}, "自然堤防"},
        {{.medium = GRADE_LOW, .large = GRADE_HIGH},
         "湿地 砂州 後背低地 三角州 干拓地 緩扇状地 デルタ型谷底平野"},
        {{.medium = GRADE_VERY_LOW, .large = GRADE_LOW, .shallow_water_upgrade = 2}, "砂丘"},
        {{.medium = GRADE_VERY_LOW, .large = GRADE_LOW}, "扇状地 砂礫質の河原 砂礫州 海浜 扇状地型谷底平野"},
        {{.medium = GRADE_NONE, .large = GRADE_NONE, .terrace = true}, "台地・段丘"},
        {{.medium = GRADE_NONE, .large = GRADE_NONE}, "丘陵地 山地"}};
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_auto(GStrv) names = g_strsplit(ROWS[i].names, " ", 0);
        for (char **name = names; *name; name++) {
            const Landform *found = landforms_find(landforms(), text_fold(arena, *name))->landform;
            g_assert_cmpstr(found->name, ==, *name);
            g_assert_cmpint(found->medium, ==, ROWS[i].grades.medium);
            g_assert_cmpint(found->large, ==, ROWS[i].grades.large);
            g_assert_cmpint(found->shallow_water_upgrade, ==, ROWS[i].grades.shallow_water_upgrade);
            g_assert_true(found->terrace == ROWS[i].grades.terrace);
        }
    }
}

static void test_jshis_codes(void) {
    /* From code 0: the landform, and a second that the code may mean. Water has neither. */
    static const char *const ROWS[][2] = {{NULL, NULL},
                                          {"山地", NULL},
                                          {"山地", NULL},
                                          {"丘陵地", NULL},
                                          {"山地", NULL},
                                          {"山地", NULL},
                                          {"丘陵地", NULL},
                                          {"台地・段丘", NULL},
                                          {"台地・段丘", NULL},
                                          {"台地・段丘", NULL},
                                          {"デルタ型谷底平野", "扇状地型谷底平野"},
                                          {"緩扇状地", "扇状地"},
                                          {"自然堤防", NULL},
                                          {"後背低地", NULL},
                                          {"旧河道", NULL},
                                          {"三角州", NULL},
                                          {"砂州", "砂礫州"},
                                          {"砂丘", "砂丘末端緩斜面"},
                                          {"砂丘間低地", NULL},
                                          {"干拓地", NULL},
                                          {"埋立地", NULL},
                                          {"山地", NULL},
                                          {"砂泥質の河原", "砂礫質の河原"},
                                          {NULL, NULL},
                                          {NULL, NULL}};
    for (int code = 0; code < (int)COUNT_OF(ROWS); code++) {
        const LandformName *found = landforms_find_jshis(landforms(), code);
        g_assert_cmpstr(name_of(found->landform), ==, ROWS[code][0]);
        g_assert_cmpstr(name_of(found->other), ==, ROWS[code][1]);
    }
    g_assert_null(landforms_find_jshis(landforms(), COUNT_OF(ROWS)));
}

static void test_gsi_codes(void) {
    static const struct {
        const char *landform, *codes;
    } ROWS[] = {{"山地", "1 3 11 12 13 31 32 34 10101 10205 10206 11201 "
                         "11202 11203 11204 1010101"},
                {"台地・段丘", "4 41 10202 10204 10301 10302 10303 10304 10305 10306 10307 10308 "
                               "10310 10312 10314 10508 2010101 2010201"},
                {"三角州", "5 51 10701 10702 10705 3030101"},
                {"砂丘", "6 61"},
                {NULL, "7 71 10805 10806 10901 10903 11001 11002 11003 11009 11010 11011 "
                       "4010301 5010201"},
                {"丘陵地", "21 33"},
                {"扇状地", "10401 10402 10403 10404 10406 10407 3010101"},
                {"緩扇状地", "10501 10502 3020101"},
                {"自然堤防", "10503 3040101"},
                {"砂州", "10504 10505 10512 3050101"},
                {"砂泥質の河原", "10506 10507 10801 10802 10803 10807 10808"},
                {"デルタ型谷底平野", "10601 2010301"},
                {"後背低地", "10703 10804 3030201"},
                {"旧河道", "10704 3040201 3040202"},
                {"旧池沼", "10904 3040301 5010301"},
                {"盛土地", "11004 11005 11006 11007 11014 4010201"},
                {"干拓地", "11008 4010101"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_auto(GStrv) codes = g_strsplit(ROWS[i].codes, " ", 0);
        for (char **code = codes; *code; code++)
            g_assert_cmpstr(name_of(landforms_find_gsi(landforms(), *code)->landform), ==, ROWS[i].landform);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/landform-tables/grades", test_grades);
    g_test_add_func("/landform-tables/jshis-codes", test_jshis_codes);
    g_test_add_func("/landform-tables/gsi-codes", test_gsi_codes);
    return g_test_run();
}
