#include "report/workbook/workbook.h"
#include "tests/support/fixture.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static const char *const NO_EXTRAS[] = {NULL};

static void many_lots(const Rows *rows, void (*visit)(const SummaryRow *row, void *context), void *context) {
    (void)rows;
    SummaryRow row;
    summary_row(
        &row, &(LotResult){.status = STATUS_ERROR, .lot = &(Lot){"1", "", "", "", .extras = NO_EXTRAS}}, "");
    for (int i = 0; i < 2000; i++)
        visit(&row, context);
}

static void no_problems(const Rows *rows, void (*visit)(const ProblemRow *row, void *context),
                        void *context) {
    (void)rows, (void)visit, (void)context;
}

/* The limit lets the zipped workbook through, but not the sheet that it is made from. */
static void test_a_sheet_cut_short_is_a_failure(void) {
    g_autofree char *folder = g_dir_make_tmp("ekijo-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "summary.xlsx", NULL);
    g_autofree char *scratch = g_build_filename(folder, "scratch", NULL);
    Rows rows = {NO_EXTRAS, many_lots, no_problems, NULL, &(Subdivision){.kind = SUBDIVISION_TOO_MANY}};
    const Words *words = fixture_job()->words;
    g_assert_true(workbook_write(path, scratch, &rows, words, 1));

    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, before.rlim_max});
    bool whole = workbook_write(path, scratch, &rows, words, 1);
    setrlimit(RLIMIT_FSIZE, &before);
    g_assert_false(whole);
    g_remove(path);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/workbook/cut_short", test_a_sheet_cut_short_is_a_failure);
    return g_test_run();
}
