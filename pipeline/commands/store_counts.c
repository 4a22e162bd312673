#include "pipeline/commands/store_counts.h"

#include "base/number.h"

static const char *counted(const Invocation *invocation, sqlite3_stmt *row, int column) {
    return number_grouped(invocation->arena, sqlite3_column_double(row, column));
}

gint64 store_counts_print(const Invocation *invocation, Database *store) {
    sqlite3_stmt *row = database_query(
        store,
        "SELECT count(*), total(status = 'ok'), total(status = 'partial'), total(status = 'undetermined'),"
        " total(status = 'error'), total(rank = 'A'), total(rank = 'B1'), total(rank = 'B2'), total(rank = 'B3'),"
        " total(rank = 'C'), count(rank_before), (SELECT count(*) FROM problems WHERE severity = 'error'),"
        " (SELECT count(*) FROM problems WHERE severity = 'warning') FROM lots",
        "");
    if (!database_row(store, row))
        return 1;
    print_line(invocation, "run.statuses", "lots", counted(invocation, row, 0), "ok",
               counted(invocation, row, 1), "partial", counted(invocation, row, 2), "undetermined",
               counted(invocation, row, 3), "error", counted(invocation, row, 4), NULL);
    print_line(invocation, "run.ranks", "a", counted(invocation, row, 5), "b1", counted(invocation, row, 6),
               "b2", counted(invocation, row, 7), "b3", counted(invocation, row, 8), "c",
               counted(invocation, row, 9), NULL);
    print_line(invocation, "run.problems", "errors", counted(invocation, row, 11), "warnings",
               counted(invocation, row, 12), NULL);
    if (sqlite3_column_int64(row, 10) > 0)
        print_line(invocation, "run.changed", "count", counted(invocation, row, 10), NULL);
    gint64 errors = sqlite3_column_int64(row, 11);
    database_done(store, row);
    return errors;
}
