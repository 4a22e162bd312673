#include "pipeline/store/recovery.h"

#include "base/files.h"
#include "pipeline/store/lot_tables.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#define ASIDE ".damaged"
#define NOTE_NOTES_LOST "notes_lost"

static const char *stamp_path(const char *path, Arena *arena) {
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    return arena_printf(arena, "%s/.%s.stamp", folder, name);
}

/* NULL while it has a log, which a kill or a power cut may have left. */
static const char *stamp_of(const char *path, Arena *arena) {
    struct stat status;
    if (stat(path, &status) != 0 || access(arena_printf(arena, "%s-wal", path), F_OK) == 0)
        return NULL;
    return arena_printf(arena, "%jd %ju %jd.%09ld\n", (intmax_t)status.st_size, (uintmax_t)status.st_ino,
                        (intmax_t)status.st_ctim.tv_sec, status.st_ctim.tv_nsec);
}

void store_stamp_as_sound(const char *path) {
    g_autoptr(Arena) arena = arena_new();
    Problems ignored = {.arena = arena}; /* without a stamp the next run checks, which costs only time */
    const char *stamp = stamp_of(path, arena);
    if (stamp)
        file_write(stamp_path(path, arena), stamp, strlen(stamp), &ignored);
}

bool store_is_damaged(const char *path) {
    /* SQLite checks its trees, but not the text in them. */
    static const char UNSOUND[] =
        "SELECT (SELECT * FROM pragma_integrity_check(1)) != 'ok' OR EXISTS"
        " (SELECT 1 FROM lots LEFT JOIN results USING (lot_id) WHERE NOT json_valid(coalesce(json, '')))";
    g_autoptr(Arena) arena = arena_new();
    g_autofree char *stamp = NULL;
    if (g_file_get_contents(stamp_path(path, arena), &stamp, NULL, NULL) &&
        g_strcmp0(stamp, stamp_of(path, arena)) == 0)
        return false;
    Problems found = {.arena = arena};
    g_autoptr(Database) store = store_open_file(path, ACCESS_READ, &found);
    return (store && database_integer(store, database_query(store, UNSOUND, ""))) ||
           problems_find(&found, "store_damaged");
}

bool store_remove_file(const char *path, Problems *problems) {
    static const char *const SUFFIXES[] = {"-wal", "-shm", "-journal", ""};
    unlink(stamp_path(path, problems->arena));
    bool good = true;
    for (size_t i = 0; i < COUNT_OF(SUFFIXES) && good; i++)
        good = file_remove(arena_printf(problems->arena, "%s%s", path, SUFFIXES[i]), problems);
    return good;
}

bool store_set_aside(const char *path, Problems *problems) {
    Arena *arena = problems->arena;
    const char *aside = arena_printf(arena, "%s" ASIDE, path);
    store_remove_file(aside, problems);
    if (rename(path, aside) != 0 ||
        (rename(arena_printf(arena, "%s-wal", path), arena_printf(arena, "%s-wal", aside)) != 0 &&
         errno != ENOENT))
        return write_failed(aside, problems);
    store_remove_file(path, problems);
    return true;
}

/* All of the tables or none: verdicts mean nothing without their runs. */
static void salvage_tables(Database *store, const char *aside, const char *const *tables, Arena *arena) {
    Problems found = {.arena = arena};
    g_autoptr(Database) damaged = store_open_file(aside, ACCESS_READ, &found);
    for (const char *const *table = tables; damaged && *table; table++) {
        const char *check = arena_printf(arena, "PRAGMA integrity_check(%s)", *table);
        if (strcmp(database_text(damaged, database_query(damaged, check, ""), arena), "ok") != 0)
            return;
    }
    for (const char *const *table = tables; damaged && *table; table++)
        store_copy_table(damaged, store, *table);
}

void store_salvage(Database *store, const char *path) {
    static const char *const GROUPS[][3] = {
        {"notes"}, {"runs", "verdict_changes"}, {"format_1_lots"}, {"previews"}};
    g_autoptr(Arena) arena = arena_new();
    const char *aside = arena_printf(arena, "%s" ASIDE, path);
    if (access(aside, F_OK) != 0 ||
        database_integer(store, database_query(store, "SELECT count(*) FROM runs", "")) > 0)
        return;
    database_script(store, "BEGIN IMMEDIATE; DELETE FROM format_1_lots");
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++)
        salvage_tables(store, aside, GROUPS[i], arena);
    if (!database_integer(store, database_query(store, "SELECT count(*) FROM notes", "")))
        store_set_note(store, NOTE_NOTES_LOST, "1");
    database_script(store, "COMMIT");
}

bool store_lost_its_notes(Database *store, Arena *arena) {
    return *store_note(store, NOTE_NOTES_LOST, arena);
}

void store_warn_of_damaged(const char *path, Problems *problems) {
    const char *aside = arena_printf(problems->arena, "%s" ASIDE, path);
    if (access(aside, F_OK) == 0)
        problem_warning(problems, (Place){aside, NULL, 0}, "store_set_aside", NULL);
}
