#include "pipeline/store/lot_tables.h"

#include "calc/numbers/value.h"
#include "pipeline/store/erasure.h"

static const char *const LOT_TABLES[] = {"lots", "results", "surveys", "problems"};

void store_remove_lot(Database *store, const char *lot_id) {
    store_note_erasure(store);
    for (size_t i = 0; i < COUNT_OF(LOT_TABLES); i++) {
        g_autofree char *sql = g_strdup_printf("DELETE FROM %s WHERE lot_id = ?", LOT_TABLES[i]);
        DATABASE_RUN(store, sql, "k", lot_id);
    }
}

void store_remove_all_lots(Database *store) {
    for (size_t i = 0; i < COUNT_OF(LOT_TABLES); i++) {
        g_autofree char *sql = g_strdup_printf("DELETE FROM %s", LOT_TABLES[i]);
        database_script(store, sql);
    }
}

/* One transaction cannot attach a thousand files, so the rows are carried over one by one. Columns go by
 * name, since two stores may have gained theirs in different orders. */
void store_copy_table(Database *from, Database *to, const char *table) {
    g_autofree char *select = g_strdup_printf("SELECT * FROM %s", table);
    sqlite3_stmt *row = database_query(from, select, "");
    int count = sqlite3_column_count(row);
    g_autoptr(GString) sql = g_string_new(NULL);
    g_string_printf(sql, "REPLACE INTO %s (", table);
    for (int i = 0; i < count; i++)
        g_string_append_printf(sql, "%s%s", i ? "," : "", sqlite3_column_name(row, i));
    for (int i = 0; i < count; i++)
        g_string_append(sql, i ? ",?" : ") VALUES (?");
    g_string_append_c(sql, ')');
    while (database_row(from, row)) {
        sqlite3_stmt *insert = database_query(to, sql->str, "");
        for (int i = 0; insert && i < count; i++)
            sqlite3_bind_value(insert, i + 1, sqlite3_column_value(row, i));
        database_done(to, insert);
    }
}

void store_copy_lots(Database *from, Database *to) {
    for (size_t i = 0; i < COUNT_OF(LOT_TABLES); i++)
        store_copy_table(from, to, LOT_TABLES[i]);
    store_copy_table(from, to, "reports");
}
