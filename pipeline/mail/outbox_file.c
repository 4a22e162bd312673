#include "pipeline/mail/outbox_file.h"

#include "base/files.h"
#include "pipeline/mail/outbox_memory.h"
#include "pipeline/run/lock.h"

#include <string.h>

#define OUTBOX_NAME "outbox.sqlite"

static bool exists(const char *path) {
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static gint64 size_of(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? status.st_size : 0;
}

static bool is_same_file(const char *path, const char *other) {
    struct stat a, b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* What database_open() says of any database has another remedy here. */
static void reword_last(Problems *problems) {
    Problem *last = &problems->items[problems->count - 1];
    last->code = strcmp(last->code, "store_missing") == 0   ? "outbox_empty"
                 : strcmp(last->code, "store_damaged") == 0 ? "outbox_damaged"
                 : strcmp(last->code, "store_foreign") == 0 ? "outbox_foreign"
                                                            : last->code;
}

/* SQLite reads the missing end of a last page as zeros, which may pass its own check. */
static Database *open_sound(const char *path, Access access, Problems *problems) {
    g_autoptr(Database) records = database_open(path, &OUTBOX_SCHEMA, access, problems);
    const char *damage = "";
    gint64 page_bytes = 0;
    if (records) {
        damage = outbox_damage(records, problems->arena);
        page_bytes = database_integer(records, database_query(records, "PRAGMA page_size", ""));
    }
    if (!records || !database_good(records)) {
        reword_last(problems);
        return NULL;
    }
    if (!*damage && size_of(path) % page_bytes == 0)
        return g_steal_pointer(&records);
    problem_error(problems, (Place){path, NULL, 0}, "outbox_damaged", "cause", *damage ? damage : "truncated",
                  NULL);
    return NULL;
}

/* A file that was moved without its log lacks the records in it. */
static bool check_no_orphan_log(const char *path, Problems *problems) {
    static const char *const SUFFIXES[] = {"-wal", "-journal"};
    for (size_t i = 0; i < COUNT_OF(SUFFIXES) && size_of(path) == 0; i++) {
        const char *log = arena_printf(problems->arena, "%s%s", path, SUFFIXES[i]);
        if (size_of(log) > 0)
            return problem_error(problems, (Place){log, NULL, 0}, "outbox_log_alone", "outbox", path, NULL);
    }
    return true;
}

/* Before any outbox is opened: that would change one that has yet to be joined with its log. */
static bool check_no_orphan_logs(const Job *job, const char *path, Problems *problems) {
    const char *places[] = {path, job_out_path(job, problems->arena, OUTBOX_NAME),
                            job_path(job, problems->arena, OUTBOX_NAME),
                            job_path(job, problems->arena, "out/" OUTBOX_NAME)};
    /* Without the setting, each output folder has its own. */
    size_t count = COUNT_OF(places) - (*settings_text(job->settings, "mail.outbox") ? 0 : 1);
    for (size_t i = 0; i < count; i++)
        if (!check_no_orphan_log(places[i], problems))
            return false;
    return true;
}

/* Whether `other`, a place where the job may have kept its outbox, has no record that `records` lack. Opening
 * it folds a log into it, so that it can be moved as one file. `records` is NULL where there is no file yet.
 */
static bool check_nothing_left_at(const char *other, const char *path, Database *records,
                                  Problems *problems) {
    if (is_same_file(other, path) || size_of(other) == 0)
        return true;
    g_autoptr(Database) left = open_sound(other, ACCESS_WRITE, problems);
    if (!left)
        return false;
    OutboxMark mark = outbox_mark(left, problems->arena);
    return mark.count == 0 || (records && outbox_reaches(records, mark)) ||
           problem_error(problems, (Place){other, NULL, 0}, records ? "outbox_twice" : "outbox_elsewhere",
                         "outbox", path, NULL);
}

static bool check_nothing_left(const Job *job, const char *path, Database *records, Problems *problems) {
    Arena *arena = problems->arena;
    /* A job whose setting was lost has its outbox where `init` puts it. */
    if (!*settings_text(job->settings, "mail.outbox"))
        return records || check_nothing_left_at(job_path(job, arena, OUTBOX_NAME), path, NULL, problems);
    return check_nothing_left_at(job_out_path(job, arena, OUTBOX_NAME), path, records, problems) &&
           check_nothing_left_at(job_path(job, arena, "out/" OUTBOX_NAME), path, records, problems);
}

static bool check_as_remembered(const OutboxFile *file, bool creating, Problems *problems) {
    Place place = {file->path, NULL, 0};
    if (!outbox_memory_check(file->job, file->store, file->records, file->path, problems))
        return false;
    if (file->records)
        return true;
    if (g_file_test(file->path, G_FILE_TEST_IS_SYMLINK))
        return problem_error(problems, place, "outbox_lost", NULL);
    if (!creating)
        return true;
    /* The marks may have gone with it, as in a job that was put back from its inputs alone. */
    if (*settings_text(file->job->settings, "mail.outbox"))
        return problem_error(problems, place, "outbox_missing", NULL);
    return !outbox_memory_is_lost(file->job, file->store, problems->arena) ||
           problem_error(problems, place, "outbox_forgotten", NULL);
}

/* It appears whole, so that an empty file is never the program's own doing. */
static bool create_file(const char *path, Problems *problems) {
    const char *draft = arena_keep(problems->arena, temp_file_path(path));
    Database *records = database_open(draft, &OUTBOX_SCHEMA, ACCESS_CREATE, problems);
    bool made = records != NULL;
    database_close(records);
    return made && temp_file_finish(path, true, problems);
}

bool outbox_file_start(const char *job_dir, Problems *problems) {
    const char *path = arena_keep(problems->arena, g_build_filename(job_dir, OUTBOX_NAME, NULL));
    if (exists(path) || g_file_test(path, G_FILE_TEST_IS_SYMLINK) ||
        exists(arena_printf(problems->arena, "%s/out", job_dir)))
        return true;
    return create_file(path, problems) && puts(path) >= 0;
}

/* Output folders may share an outbox, so it has a lock of its own. */
static int lock_beside(const char *path, Problems *problems) {
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(real ? real : path),
                    *name = g_path_get_basename(real ? real : path);
    return lock_take_at(arena_printf(problems->arena, "%s/.%s.lock", folder, name), false, problems);
}

bool outbox_file_open(OutboxFile *file, const Job *job, Database *store, OutboxAccess access,
                      Problems *problems) {
    const char *setting = settings_text(job->settings, "mail.outbox");
    const char *path =
        *setting ? job_path(job, problems->arena, setting) : job_out_path(job, problems->arena, OUTBOX_NAME);
    bool accepting = access == OUTBOX_ACCEPT, creating = accepting || access == OUTBOX_CREATE;
    *file = (OutboxFile){.job = job, .store = store, .path = path, .lock = NOT_LOCKED};
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return problem_error(problems, (Place){path, NULL, 0}, "outbox_foreign", NULL);
    if (creating && *setting && !exists(arena_keep(problems->arena, g_path_get_dirname(path))))
        return problem_error(problems, (Place){path, NULL, 0}, "outbox_no_folder", NULL);
    if (creating || (access == OUTBOX_USE && exists(path))) {
        file->lock = lock_beside(path, problems);
        if (file->lock == NOT_LOCKED)
            return false;
    }
    if (!check_no_orphan_logs(job, path, problems))
        return false;
    if (exists(path)) {
        file->records = open_sound(path, accepting ? ACCESS_CREATE : ACCESS_WRITE, problems);
        if (!file->records)
            return false;
    }
    if (!check_nothing_left(job, path, file->records, problems) ||
        (!accepting && !check_as_remembered(file, creating, problems)))
        return false;
    if (!file->records && !creating)
        file->records = database_open(":memory:", &OUTBOX_SCHEMA, ACCESS_CREATE, problems);
    else if (!file->records && create_file(path, problems))
        file->records = open_sound(path, ACCESS_WRITE, problems);
    return file->records && outbox_file_remember(file, problems) && database_good(store);
}

void outbox_file_close(OutboxFile *file) {
    database_close(file->records);
    lock_release(file->lock);
}

bool outbox_file_remember(const OutboxFile *file, Problems *problems) {
    if (file->lock == NOT_LOCKED)
        return true;
    g_autoptr(Arena) arena = arena_new();
    OutboxMark mark = outbox_mark(file->records, arena);
    return database_good(file->records) && outbox_memory_keep(file->job, file->store, mark, problems);
}
