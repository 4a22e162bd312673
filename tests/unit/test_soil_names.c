/* Expected classes follow the naming rules of 地盤材料の工学的分類, and are model-labelled. */
#include "pipeline/ingest/survey/soil_names.h"
#include "tests/support/fixture.h"

static Layer classified(const char *name, const char *symbol) {
    g_autoptr(Arena) arena = arena_new();
    Layer layer = {.name = name};
    soil_classify(&layer, &fixture_job()->tables.soil_names, symbol, arena);
    return layer;
}

static void test_names(void) {
    static const char *const CASES[][2] = {
        {"細砂", "sand"},
        {"礫混り砂", "sand"},
        {"砂質土", "sand"},
        {"シルト混じり砂", "sand_some"},
        {"ｼﾙﾄまじり　細砂", "sand_some"},
        {"シルト質砂", "sand_rich"},
        {"礫混り粘土質砂", "sand_rich"},
        {"砂礫", "gravel"},
        {"玉石・シルト混り砂礫", "gravel_some"},
        {"粘土・玉石混り砂礫", "gravel_some"},
        {"粘土質砂礫", "gravel_rich"},
        {"砂質シルト", "silt"},
        {"砂礫混りシルト", "silt"},
        {"砂利・礫混り粘土", "clay"},
        {"有機質粘土", "clay"},
        {"有機質土混り粘土", "clay"},
        {"高有機質土(腐植土)", "organic"},
        {"表土", "topsoil"},
        {"表土(砂礫)", "gravel"},
        {"盛土", "fill"},
        {"盛土(砂質土)", "sand"},
        {"盛土(泥岩)", "fill"},
        {"盛土(砂利・礫混り粘土)・礫混り粘土互層", "clay"},
        {"砂・シルト互層", "sand"},
        {"砂シルト互層", "sand"},
        {"シルト質砂と砂質シルトの互層", "sand_rich"},
        {"砂~シルト", "sand"},
        {"砂岩", "rock"},
        {"シルト岩", "rock"},
        {"砂質泥岩", "rock"},
        {"砂岩頁岩互層", "rock"},
        {"凝灰角礫岩", "rock"},
        {"火山礫凝灰岩・火山礫凝灰岩互層", "rock"},
        {"含礫泥質砂岩", "rock"},
        {"強風化岩(シルト質砂)", "sand_rich"},
        {"砂礫(強風化岩)", "gravel"},
        {"崩積土(砂岩)", "unknown"},
        {"崖錐堆積物", "unknown"},
        {"マサ状風化岩", "sand"},
        {"土砂状強風化岩", "sand"},
        {"粘土混り玉石転石", "gravel_some"},
        {"改良土(フレコン)", "fill"},
        {"埋土(コンクリート片)", "fill"},
        {"岩ズリ", "fill"},
        {"トンネルずり", "fill"},
        {"岩砕盛土", "fill"},
        {"盛土・石積み", "fill"},
        {"rock muck", "fill"},
        {"土丹塊", "gravel"},
        {"結晶片岩", "rock"},
        {"盛土(砂質、ガラ・木片)", "sand"},
        {"盛土(木片混じり)", "fill"},
        {"埋土(木片)", "fill"},
        {"木片混り砂", "sand"},
        {"貝殻混りシルト", "silt"},
        {"木片", "organic"},
        {"砂(粘土塊を含む)", "sand"},
        {"盛土(粘土塊)", "fill"},
        {"シルト質土", "silt"},
        {"盛土(シルト質土)", "silt"},
        {"盛土(シルト質)", "fill"},
        {"Crushed rock", "gravel"},
        {"Sandstone", "rock"},
        {"Sandy silt", "silt"},
        {"粘質土", "clay"},
        {"礫質土", "gravel"},
        {"シルト(砂質)", "silt"},
        {"粘性土~砂質", "sand"},
        {"シルト質ホゲ", "unknown"},
        {"cobble", "unknown"},
        {"Silty sand", "sand_rich"},
        {"", "unknown"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        g_test_message("%s", CASES[i][0]);
        g_assert_cmpstr(soil_class_id(classified(CASES[i][0], "").soil), ==, CASES[i][1]);
    }
}

static void test_only_natural_rock_is_bedrock(void) {
    g_assert_true(classified("風化花崗岩", "").bedrock);
    g_assert_false(classified("コンクリート", "").bedrock);
    g_assert_false(classified("転石", "").bedrock);
    g_assert_false(classified("転石・火山礫凝灰岩", "").bedrock);
    g_assert_true(classified("埋土(砂)", "").made);
}

static void test_cobbles_and_rubble_are_stony(void) {
    g_assert_true(classified("玉石混り砂礫", "").stony);
    g_assert_true(classified("盛土(ガラ混じり粘土)", "").stony);
    g_assert_false(classified("礫混り砂", "").stony);
    g_assert_false(classified("貝ガラ混じり砂", "").stony);
}

static void test_symbol_serves_only_without_a_name(void) {
    g_assert_cmpint(classified("", "SM").soil, ==, SOIL_SAND_RICH);
    g_assert_cmpint(classified("", "S-M").soil, ==, SOIL_SAND_SOME);
    g_assert_cmpint(classified("崖錐堆積物", "GS").soil, ==, SOIL_GRAVEL);
    g_assert_cmpint(classified("", "CH").soil, ==, SOIL_CLAY);
    g_assert_cmpint(classified("", "Ss").soil, ==, SOIL_UNKNOWN);
    g_assert_cmpint(classified("砂", "CH").soil, ==, SOIL_SAND);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/soil_names/names", test_names);
    g_test_add_func("/soil_names/bedrock", test_only_natural_rock_is_bedrock);
    g_test_add_func("/soil_names/symbol", test_symbol_serves_only_without_a_name);
    g_test_add_func("/soil_names/stony", test_cobbles_and_rubble_are_stony);
    return g_test_run();
}
