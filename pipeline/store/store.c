#include "pipeline/store/store.h"

#include "pipeline/store/erasure.h"
#include "report/json/writer.h"

#include <jansson.h>
#include <string.h>

/* The job's own problems come first; they have no lot to be joined to. */
#define PROBLEMS_IN_ORDER(columns, filter)                                                                   \
    "SELECT " columns " FROM problems LEFT JOIN lots USING (lot_id) " filter                                 \
    " ORDER BY lots.sequence, problems.sequence"

/* Sets `held[i]` for each column of the summary that the table `lots` has. */
static void find_columns(Database *store, bool held[COLUMN_COUNT]) {
    memset(held, 0, COLUMN_COUNT * sizeof *held);
    sqlite3_stmt *row = database_query(store, "SELECT name FROM pragma_table_info('lots')", "");
    while (database_row(store, row))
        for (size_t i = 0; i < COLUMN_COUNT; i++)
            held[i] = held[i] || strcmp(SUMMARY_COLUMNS[i].name, column_text(row, 0)) == 0;
}

static void add_missing_columns(Database *store) {
    bool held[COLUMN_COUNT];
    find_columns(store, held);
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        if (held[i])
            continue;
        int decimals = SUMMARY_COLUMNS[i].decimals;
        g_autofree char *sql = g_strdup_printf("ALTER TABLE lots ADD %s %s", SUMMARY_COLUMNS[i].name,
                                               decimals == TEXT_COLUMN ? "TEXT"
                                               : decimals == 0         ? "INTEGER"
                                                                       : "REAL");
        database_script(store, sql);
    }
}

Database *store_open_file(const char *path, Access access, Problems *problems) {
    Database *store = database_open(path, &STORE_SCHEMA, access, problems);
    if (store && access != ACCESS_READ) {
        database_script(store, "PRAGMA secure_delete = ON");
        add_missing_columns(store);
    }
    return store;
}

Database *store_open(const Job *job, Access access, Problems *problems) {
    return store_open_file(job_out_path(job, problems->arena, STORE_NAME), access, problems);
}

const char *store_note(Database *store, const char *key, Arena *arena) {
    return database_text(store, database_query(store, "SELECT value FROM notes WHERE key = ?", "k", key),
                         arena);
}

void store_set_note(Database *store, const char *key, const char *value) {
    DATABASE_RUN(
        store, "INSERT INTO notes VALUES (?1, ?2) ON CONFLICT DO UPDATE SET value = ?2 WHERE value IS NOT ?2",
        "ks", key, value);
}

/* A list of texts as a JSON array; NULL for an empty one. */
static const char *pack(const char *const *texts, Arena *arena) {
    if (!*texts)
        return NULL;
    GString *out = g_string_new(NULL);
    put_array(out, NULL);
    for (; *texts; texts++)
        put_text(out, NULL, *texts);
    end_array(out);
    return arena_keep(arena, g_string_free(out, FALSE));
}

static const char **unpack(const char *json, Arena *arena) {
    json_auto_t *list = *json ? json_loads(json, 0, NULL) : NULL;
    const char **texts = ARENA_NEW(arena, const char *, json_array_size(list) + 1);
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *text = json_string_value(json_array_get(list, i));
        texts[i] = text ? arena_text(arena, text) : "";
    }
    return texts;
}

bool store_lot_state(Database *store, const char *lot_id, LotState *state) {
    sqlite3_stmt *row = database_query(
        store,
        "SELECT fingerprint, candidates, sequence, report_bytes, report_time, report_crc32, lat, lon,"
        " report_tiles, report_synced FROM lots WHERE lot_id = ?",
        "k", lot_id);
    if (!database_row(store, row))
        return false;
    *state = (LotState){.candidates = (size_t)sqlite3_column_int64(row, 1),
                        .sequence = (size_t)sqlite3_column_int64(row, 2),
                        .position = {column_number(row, 6), column_number(row, 7)},
                        .tiles = sqlite3_column_int64(row, 8),
                        .report = {sqlite3_column_int64(row, 3), sqlite3_column_int64(row, 4),
                                   sqlite3_column_int64(row, 5), sqlite3_column_int(row, 9)}};
    g_strlcpy(state->fingerprint, column_text(row, 0), sizeof state->fingerprint);
    return database_done(store, row);
}

/* `before`, the summary's columns with commas between, and `after`. A column that is not `held` reads as
 * empty; NULL stands for all. */
static GString *with_columns(const char *before, const bool *held, const char *after) {
    GString *sql = g_string_sized_new(2048);
    g_string_append(sql, before);
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        g_string_append(g_string_append(sql, i ? "," : ""),
                        !held || held[i] ? SUMMARY_COLUMNS[i].name : "NULL");
    return g_string_append(sql, after);
}

static void put_row(Database *store, const StoredLot *lot, Arena *arena) {
    const LotState *state = &lot->state;
    const char *extras = pack(lot->row.extras, arena);
    store_note_replacement(store, &lot->row, extras);
    g_autoptr(GString) sql = with_columns(
        "REPLACE INTO lots (extras, sequence, fingerprint, candidates, report_bytes, report_time, report_crc32,"
        " report_tiles,",
        NULL, ") VALUES (?,?,?,?,?,?,?,?");
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        g_string_append_len(sql, ",?", 2);
    static const char STATE_TYPES[] = "sikiiiii";
    sqlite3_stmt *insert =
        database_query(store, g_string_append_c(sql, ')')->str, STATE_TYPES, extras, (gint64)state->sequence,
                       state->fingerprint, (gint64)state->candidates, state->report.bytes,
                       state->report.time_ns, state->report.crc32, state->tiles);
    for (int i = 0; insert && i < COLUMN_COUNT; i++) {
        if (SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN)
            bind_text(insert, (int)sizeof STATE_TYPES + i, lot->row.text[i]);
        else
            sqlite3_bind_double(insert, (int)sizeof STATE_TYPES + i, lot->row.number[i]);
    }
    database_done(store, insert);
}

void store_put_lot(Database *store, const StoredLot *lot, const Words *words, Arena *arena) {
    const char *id = lot->row.text[COLUMN_LOT_ID];
    put_row(store, lot, arena);
    DATABASE_RUN(store, "REPLACE INTO results VALUES (?, ?)", "kk", id, lot->json);
    surveys_put(store, id, lot->surveys);
    store_put_problems(store, id, lot->problems, words, arena);
}

void store_put_problems(Database *store, const char *lot_id, const Problems *problems, const Words *words,
                        Arena *arena) {
    DATABASE_RUN(store, "DELETE FROM problems WHERE lot_id = ?", "k", lot_id);
    for (size_t i = 0; i < problems->count; i++) {
        const Problem *problem = &problems->items[i];
        DATABASE_RUN(store, "INSERT INTO problems VALUES (?, ?, ?, ?, ?, ?, nullif(?, 0), ?, ?)", "kikkssiks",
                     lot_id, (gint64)i, severity_id(problem->severity), problem->code, problem->place.file,
                     problem->place.sheet, (gint64)problem->place.line,
                     problem_message(problem, words, arena), pack(problem->pairs, arena));
    }
}

static void add_problems(Database *store, sqlite3_stmt *row, Severity severity, Problems *problems) {
    while (database_row(store, row)) {
        Place place = {(const char *)sqlite3_column_text(row, 1), (const char *)sqlite3_column_text(row, 2),
                       sqlite3_column_int(row, 3)};
        problems_add(problems, (Problem){severity, column_text(row, 0), place,
                                         unpack(column_text(row, 4), problems->arena)});
    }
}

#define PROBLEMS_WHERE(filter)                                                                               \
    PROBLEMS_IN_ORDER("code, file, sheet, line, arguments", "WHERE " filter) " LIMIT ?"

void store_get_errors(Database *store, size_t most, Problems *errors) {
    add_problems(store, database_query(store, PROBLEMS_WHERE("severity = 'error'"), "i", (gint64)most),
                 SEVERITY_ERROR, errors);
}

void store_get_warnings(Database *store, const char *codes, size_t most, Problems *warnings) {
    const char *sql = PROBLEMS_WHERE("severity = 'warning' AND instr('|' || ? || '|', '|' || code || '|')");
    add_problems(store, database_query(store, sql, "ki", codes, (gint64)most), SEVERITY_WARNING, warnings);
}

static void each_lot(const Rows *rows, void (*visit)(const SummaryRow *row, void *context), void *context) {
    static const char *const NO_EXTRAS[] = {NULL};
    bool held[COLUMN_COUNT];
    find_columns(rows->source, held);
    g_autoptr(GString) sql = with_columns("SELECT ", held, ", extras FROM lots ORDER BY sequence");
    sqlite3_stmt *found = database_query(rows->source, sql->str, "");
    while (database_row(rows->source, found)) {
        SummaryRow row;
        for (int i = 0; i < COLUMN_COUNT; i++) {
            bool text = SUMMARY_COLUMNS[i].decimals == TEXT_COLUMN;
            row.text[i] = text ? column_text(found, i) : "";
            row.number[i] = text ? NAN : column_number(found, i);
        }
        const char *extras = column_text(found, COLUMN_COUNT);
        g_autoptr(Arena) arena = *extras ? arena_new() : NULL;
        row.extras = arena ? unpack(extras, arena) : NO_EXTRAS;
        visit(&row, context);
    }
}

static void each_problem(const Rows *rows, void (*visit)(const ProblemRow *row, void *context),
                         void *context) {
    sqlite3_stmt *row = database_query(
        rows->source, PROBLEMS_IN_ORDER("severity, code, lot_id, file, message, line", ""), "");
    while (database_row(rows->source, row))
        visit(&(ProblemRow){column_text(row, 0), column_text(row, 1), column_text(row, 2),
                            column_text(row, 3), column_text(row, 4), sqlite3_column_int(row, 5)},
              context);
}

Rows store_rows(Database *store, Arena *arena) {
    return (Rows){unpack(store_note(store, "extra_headings", arena), arena), each_lot, each_problem, store,
                  NULL};
}

void store_set_extra_headings(Database *store, const char *const *headings, Arena *arena) {
    store_set_note(store, "extra_headings", pack(headings, arena));
}
