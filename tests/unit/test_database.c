#include "pipeline/store/database.h"

#include <glib/gstdio.h>

static const char *const SCRIPTS[] = {"CREATE TABLE t (a)", "ALTER TABLE t ADD b DEFAULT 7",
                                      "DROP TABLE t; nonsense"};

static Database *open_at(const char *path, int version, Access access, Problems *problems) {
    return database_open(path, &(Schema){1, SCRIPTS, version, .one_file = false}, access, problems);
}

static void test_migration_keeps_the_rows_or_changes_nothing(void) {
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    g_autofree char *folder = g_dir_make_tmp("ekijo-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "t.sqlite", NULL);

    Database *database = open_at(path, 1, ACCESS_CREATE, &problems);
    g_assert_true(DATABASE_RUN(database, "INSERT INTO t VALUES (?)", "i", (gint64)35));
    database_close(database);

    g_assert_null(open_at(path, 3, ACCESS_WRITE, &problems));
    g_assert_nonnull(problems_find(&problems, "store_failed"));

    database = open_at(path, 2, ACCESS_READ, &problems);
    g_assert_cmpint(database_integer(database, database_query(database, "SELECT a + b FROM t", "")), ==, 42);
    g_assert_false(DATABASE_RUN(database, "DELETE FROM t", ""));
    g_assert_false(database_script(database, "SELECT 1"));
    database_close(database);

    g_assert_null(open_at(path, 1, ACCESS_WRITE, &problems));
    g_assert_nonnull(problems_find(&problems, "store_newer"));
    g_assert_cmpint(g_remove(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/database/migration", test_migration_keeps_the_rows_or_changes_nothing);
    return g_test_run();
}
