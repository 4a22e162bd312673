#include "base/bundle.h"
#include "base/number.h"
#include "pipeline/ingest/ini.h"
#include "pipeline/job/templates.h"
#include "report/summary/row.h"
#include "tests/support/check.h"

static void test_numbers(void) {
    g_autoptr(Arena) arena = arena_new();
    g_assert_cmpstr(number_fixed(arena, 9.996, 2), ==, "10.00");
    g_assert_cmpstr(number_fixed(arena, -0.004, 2), ==, "0.00");
    g_assert_cmpstr(number_fixed(arena, -0.05, 3), ==, "-0.050");
    g_assert_cmpstr(number_fixed(arena, NAN, 1), ==, "");
    g_assert_cmpstr(number_fixed(arena, 1e30, 1), ==, "1.000000e+30");
    g_assert_cmpstr(number_short(arena, 200.0), ==, "200");
    g_assert_cmpstr(number_short(arena, 0.0051), ==, "0.0051");
    g_assert_cmpstr(number_exact(arena, 0.1), ==, "0.1");
    g_assert_cmpstr(number_exact(arena, 1.4e-6), ==, "0.0000014");
    g_assert_cmpstr(number_exact(arena, -1e-9), ==, "-0.000000001");
    g_assert_cmpfloat(g_ascii_strtod(number_exact(arena, 1.4e-30), NULL), ==, 1.4e-30);
    g_assert_cmpstr(number_exact(arena, NAN), ==, "");
    g_assert_cmpstr(number_grouped(arena, 1330400.0), ==, "1,330,400");
    g_assert_cmpstr(number_grouped(arena, -100000.0), ==, "-100,000");
}

static void test_values_are_never_read_as_placeholders(void) {
    g_autoptr(Arena) arena = arena_new();
    const char *const pairs[] = {"a", "{b} %s", "b", "2", NULL};
    g_assert_cmpstr(template_fill(arena, "{a}{{b}}{b}", pairs), ==, "{b} %s{b}2");
    g_assert_null(template_unknown_placeholder(arena, "{{x}} {a}", "{a} {b}"));
    g_assert_cmpstr(template_unknown_placeholder(arena, "{a} {c}", "{a} {b}"), ==, "{c}");
    g_assert_cmpstr(template_unknown_placeholder(arena, "{名前}様", "{a}"), ==, "{名前}");
}

static void test_both_languages_have_the_same_entries(void) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(Words) japanese = templates_built_in("ja");
    g_autoptr(Words) english = templates_built_in("en");
    const char **ours = words_keys(japanese, arena), **theirs = words_keys(english, arena);
    for (; *ours || *theirs; ours++, theirs++) {
        g_assert_cmpstr(*ours, ==, *theirs);
        const char *first = words_get(japanese, *ours), *second = words_get(english, *ours);
        const char *stray = template_unknown_placeholder(arena, first, second);
        stray = stray ? stray : template_unknown_placeholder(arena, second, first);
        if (stray)
            g_test_fail_printf("%s has %s in one language only", *ours, stray);
    }
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        g_assert_cmpstr(words_of(english, "column", SUMMARY_COLUMNS[i].name), !=, "");
}

/* The compiler checks the list of methods; this checks that each has its words. */
static void test_every_method_has_its_words(void) {
    static const Method *const METHODS[] = {EACH_METHOD(LIST_POINTER)};
    static const RepairMethod *const REPAIRS[] = {EACH_REPAIR_METHOD(LIST_POINTER)};
    static const Standard *const STANDARDS[] = {EACH_STANDARD(LIST_POINTER)};
    g_autoptr(Words) words = templates_built_in("en");
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        g_assert_cmpstr(words_of(words, "method", METHODS[i]->id), !=, "");
        g_assert_cmpstr(words_of(words, "about", METHODS[i]->id), !=, "");
    }
    for (size_t i = 0; i < COUNT_OF(REPAIRS); i++)
        g_assert_cmpstr(words_of(words, "repair_method", REPAIRS[i]->id), !=, "");
    for (size_t i = 0; i < COUNT_OF(STANDARDS); i++)
        g_assert_cmpstr(words_of(words, "standard", STANDARDS[i]->id), !=, "");
}

static void compare_entry(const IniEntry *entry, void *words) {
    g_assert_cmpstr(words_get(words, entry->key), ==, entry->value);
}

/* So a copy of a built-in file in a job changes nothing, and no key has two texts. */
static void test_built_in_files_read_alike_as_a_job_s(void) {
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    for (const Bundled *file = BUNDLE; file->path; file++) {
        if (!g_str_has_suffix(file->path, ".ini") || strstr(file->path, "/starter/"))
            continue;
        g_autoptr(Words) words = templates_built_in(strstr(file->path, "/ja/") ? "ja" : "en");
        ini_read(&(Input){.file = file->path,
                          .data = file->text,
                          .size = file->size,
                          .arena = arena,
                          .problems = &problems},
                 compare_entry, words);
    }
    g_assert_cmpuint(problems.count, ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/words/numbers", test_numbers);
    g_test_add_func("/words/placeholders", test_values_are_never_read_as_placeholders);
    g_test_add_func("/words/languages", test_both_languages_have_the_same_entries);
    g_test_add_func("/words/methods", test_every_method_has_its_words);
    g_test_add_func("/words/built_in", test_built_in_files_read_alike_as_a_job_s);
    return g_test_run();
}
