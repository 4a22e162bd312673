/* Lines, tables, axes and amounts. Kanji are one em wide, so at 5 pt a line of 20 pt holds four. */
#include "pipeline/job/templates.h"
#include "report/document/phrases.h"
#include "report/pdf/chart.h"
#include "report/pdf/tabular.h"
#include "tests/support/check.h"
#include "tests/support/fixture.h"

static const Type SMALL = {5.0, RGB(0), false};
static const Theme THEME = {RGB(0), RGB(0), RGB(0), WHITE, RGB(0)};

typedef struct {
    Fonts fonts;
    Flow flow;
} Desk;

static void desk_open(Desk *desk, const void *unused) {
    (void)unused;
    const ReportOptions *report_options = &fixture_job()->report_options;
    desk->fonts =
        (Fonts){font_open(report_options->font_path, "砂"), font_open(report_options->bold_path, ""), 1.0};
    desk->flow =
        (Flow){canvas_new(&desk->fonts, PAPER_A4), arena_new(), &THEME, 0.0, 200.0, 0.0, 100.0, 0.0, 0.0};
}

static void desk_close(Desk *desk, const void *unused) {
    (void)unused;
    canvas_free(desk->flow.canvas);
    arena_free(desk->flow.arena);
    font_close(desk->fonts.regular);
    font_close(desk->fonts.bold);
}

/* The lines with | between, at a width of so many ems. */
static const char *lines_of(const Desk *desk, const char *text, Type type, double ems, size_t max_lines) {
    Paragraph paragraph =
        paragraph_set(desk->flow.canvas, desk->flow.arena, text, type, ems * type.size, max_lines);
    const char *joined = "";
    for (size_t i = 0; i < paragraph.count; i++) {
        g_assert_cmpfloat(paragraph.lines[i].width, <=, ems * type.size + 0.011);
        joined = arena_printf(desk->flow.arena, "%s%s%.*s", joined, i ? "|" : "",
                              (int)paragraph.lines[i].length, paragraph.lines[i].text);
    }
    return joined;
}

static void test_lines(Desk *desk, const void *unused) {
    (void)unused;
    static const struct {
        const char *text;
        double ems;
        const char *lines;
    } CASES[] = {
        {"地盤調査結果報告", 4, "地盤調査|結果報告"},
        {"地盤調査。結果", 4, "地盤調|査。結果"},
        {"地盤調査）結果", 4, "地盤調|査）結果"},
        {"地盤調「結果」", 3.7, "地盤調|「結果」"},
        {"地盤調査ー結", 4, "地盤調|査ー結"},
        {"地盤調査ッ結", 4, "地盤調|査ッ結"},
        {"費用総額約330万円", 6, "費用総額|約330万円"},
        {"loose wet sand", 6, "loose wet|sand"},
        {"at 1.5 m deep", 4, "at|1.5 m|deep"},
        {"0000000000", 4, "00000|00000"},
        {"一\n\n二", 4, "一||二"},
        {"", 4, ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++)
        g_assert_cmpstr(lines_of(desk, CASES[i].text, SMALL, CASES[i].ems, 0), ==, CASES[i].lines);
    g_assert_cmpstr(lines_of(desk, "地盤調査結果報告書", SMALL, 4, 2), ==, "地盤調査|結果報…");
    g_assert_cmpstr(lines_of(desk, "地盤調査の結果報告", (Type){12.0, RGB(0), false}, 6.5, 0), ==,
                    "地盤調査の|結果報告");
    g_assert_cmpstr(lines_of(desk, "地盤調査結果報告。安全の意味", (Type){12.0, RGB(0), false}, 13, 0), ==,
                    "地盤調査結果報告。|安全の意味");
}

static void test_characters(void) {
    static const struct {
        const char *text;
        gunichar drawn;
    } CASES[] = {{"𠮟", 0x20B9F},  {"か\u3099", 0x304C}, {"\t", ' '},  {"\U000E0100", 0},
                 {"\xFF", 0xFFFD}, {"≤", 0x2266},        {"≥", 0x2267}};
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        const char *text = CASES[i].text;
        g_assert_cmpuint(text_next(&text), ==, CASES[i].drawn);
        g_assert_cmpstr(text, ==, "");
    }
}

static void test_missing_glyph(Desk *desk, const void *unused) {
    (void)unused;
    canvas_text(desk->flow.canvas, (Point){0, 0}, ALIGN_LEFT, SMALL, "砂髙﨑𠮟");
    g_assert_cmpstr(canvas_missing(desk->flow.canvas), ==, "");
    canvas_text(desk->flow.canvas, (Point){0, 0}, ALIGN_LEFT, SMALL, "𠮷田𠮷");
    g_assert_cmpstr(canvas_missing(desk->flow.canvas), ==, "𠮷");
}

/* A row of 8 pt type is 15.8 pt high, so a page of 100 pt holds the heading and five more. Sixteen rows would
 * leave one alone on a fourth page, which takes another along. */
static void test_table_repeats_its_heading(Desk *desk, const void *unused) {
    (void)unused;
    Tabular *table = tabular_new(&desk->flow, "lr", 8.0);
    tabular_cell(table, "heading");
    tabular_end_head(table);
    for (int i = 0; i < 2 * 16; i++)
        tabular_number(table, i, 1);
    tabular_draw(table);
    g_assert_cmpuint(canvas_page_count(desk->flow.canvas), ==, 4);
    ASSERT_NEAR(desk->flow.y, 3 * 15.8, 0.01);
}

static void test_axis(void) {
    Axis axis = axis_to(23.0, 5, NULL);
    ASSERT_NEAR(axis.to, 25.0, 1e-9);
    ASSERT_NEAR(axis.step, 5.0, 1e-9);
    Chart chart = {{10.0, 20.0, 100.0, 50.0}, axis, {10.0, 0.0, 2.0, NULL}};
    ASSERT_NEAR(chart_x(&chart, 5.0), 30.0, 1e-9);
    ASSERT_NEAR(chart_x(&chart, 99.0), 110.0, 1e-9);
    ASSERT_NEAR(chart_y(&chart, 2.0), 60.0, 1e-9);
}

static void test_money(void) {
    static const struct {
        Range yen;
        const char *ja, *en;
    } CASES[] = {
        {{3304000, 3304000}, "約330万円", "about ¥3.3M"},
        {{3296000, 3340000}, "約330万円", "about ¥3.3M"},
        {{40590, 123310}, "約4.1万〜12万円", "about ¥41,000–¥120,000"},
        {{7590, 11000000}, "約7,600〜1,100万円", "about ¥7,600–¥11M"},
        {{99600000, 1234000000}, "約1億〜12億円", "about ¥100M–¥1,200M"},
    };
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(Words) ja = templates_built_in("ja");
    g_autoptr(Words) en = templates_built_in("en");
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_assert_cmpstr(phrase_about_yen(ja, arena, CASES[i].yen), ==, CASES[i].ja);
        g_assert_cmpstr(phrase_about_yen(en, arena, CASES[i].yen), ==, CASES[i].en);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add("/typesetting/lines", Desk, NULL, desk_open, test_lines, desk_close);
    g_test_add("/typesetting/missing-glyph", Desk, NULL, desk_open, test_missing_glyph, desk_close);
    g_test_add("/typesetting/table", Desk, NULL, desk_open, test_table_repeats_its_heading, desk_close);
    g_test_add_func("/typesetting/characters", test_characters);
    g_test_add_func("/typesetting/axis", test_axis);
    g_test_add_func("/typesetting/money", test_money);
    return g_test_run();
}
