#include "pipeline/geodata/cache.h"

#include "pipeline/store/database.h"

#include <sys/stat.h>

static const char *const MIGRATIONS[] = {
    "CREATE TABLE answers (service TEXT NOT NULL, question TEXT NOT NULL, fetched_on TEXT NOT NULL,"
    " answer BLOB NOT NULL, PRIMARY KEY (service, question));"
    "CREATE TABLE failures (service TEXT NOT NULL, question TEXT NOT NULL, count INTEGER NOT NULL,"
    " PRIMARY KEY (service, question)) WITHOUT ROWID",
};

static const Schema SCHEMA = {0x656B6764 /* "ekgd" */, MIGRATIONS, COUNT_OF(MIGRATIONS), .one_file = false};

struct Cache {
    Database *database;
    Problems problems; /* its own, because any thread may meet one */
    bool writing;
    GMutex mutex;
};

const char *service_id(Service service) {
    static const char *const IDS[SERVICE_COUNT] = {"address", "natural",       "artificial", "jshis",
                                                   "shaking", "boring_search", "boring",     "base_map"};
    return IDS[service];
}

char *tile_question(int z, int x, int y) {
    return g_strdup_printf("%d/%d/%d", z, x, y);
}

Cache *cache_open(const Job *job, bool writing, Problems *problems) {
    g_autofree char *path = g_build_filename(job->out_dir, CACHE_NAME, NULL);
    struct stat status;
    if (!writing && (stat(path, &status) != 0 || status.st_size == 0))
        return NULL;
    Cache *cache = g_new0(Cache, 1);
    cache->problems.arena = arena_new();
    cache->writing = writing;
    g_mutex_init(&cache->mutex);
    cache->database = database_open(path, &SCHEMA, writing ? ACCESS_CREATE : ACCESS_READ, &cache->problems);
    if (cache->database)
        return cache;
    /* A fetch that is just starting, or was killed then, has left a file with nothing in it. */
    if (!problems_find(&cache->problems, "store_missing"))
        cache_check(cache, problems);
    cache_close(cache);
    return NULL;
}

bool cache_check(Cache *cache, Problems *problems) {
    if (cache)
        problems_add_all(problems, &cache->problems);
    return !cache || cache->problems.errors == 0;
}

void cache_close(Cache *cache) {
    if (!cache)
        return;
    /* Without a write-ahead log, shards on several machines can read it, and reading writes nothing. While a
     * run has it open this fails, which is harmless. */
    if (cache->writing && cache->database)
        database_script(cache->database, "PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE");
    database_close(cache->database);
    arena_free(cache->problems.arena);
    g_mutex_clear(&cache->mutex);
    g_free(cache);
}

GBytes *cache_get(Cache *cache, Service service, const char *question) {
    if (!cache)
        return NULL;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *row =
        database_query(cache->database, "SELECT answer FROM answers WHERE service = ? AND question = ?", "kk",
                       service_id(service), question);
    if (!database_row(cache->database, row))
        return NULL;
    const void *data = sqlite3_column_blob(row, 0);
    GBytes *answer = g_bytes_new(data, (gsize)sqlite3_column_bytes(row, 0));
    sqlite3_reset(row);
    return answer;
}

bool cache_has(Cache *cache, Service service, const char *question) {
    if (!cache)
        return false;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    return database_integer(cache->database,
                            database_query(cache->database,
                                           "SELECT 1 FROM answers WHERE service = ? AND question = ?", "kk",
                                           service_id(service), question)) != 0;
}

double cache_age_days(Cache *cache, Service service, const char *question, const char *date) {
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *row = database_query(
        cache->database,
        "SELECT julianday(?) - julianday(fetched_on) FROM answers WHERE service = ? AND question = ?", "kkk",
        date, service_id(service), question);
    if (!database_row(cache->database, row))
        return NAN;
    double days = sqlite3_column_type(row, 0) == SQLITE_NULL ? NAN : sqlite3_column_double(row, 0);
    sqlite3_reset(row);
    return days;
}

bool cache_put(Cache *cache, Service service, const char *question, GBytes *answer, const char *date) {
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *insert = database_query(cache->database, "REPLACE INTO answers VALUES (?, ?, ?, ?)", "kkk",
                                          service_id(service), question, date);
    gsize size = 0;
    const void *data = g_bytes_get_data(answer, &size);
    if (insert)
        sqlite3_bind_blob64(insert, 4, size ? data : "", size, SQLITE_STATIC);
    return database_done(cache->database, insert) &&
           DATABASE_RUN(cache->database, "DELETE FROM failures WHERE service = ? AND question = ?", "kk",
                        service_id(service), question);
}

gint64 cache_failures(Cache *cache, Service service, const char *question) {
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    return database_integer(cache->database,
                            database_query(cache->database,
                                           "SELECT count FROM failures WHERE service = ? AND question = ?",
                                           "kk", service_id(service), question));
}

bool cache_note_failure(Cache *cache, Service service, const char *question) {
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    return DATABASE_RUN(cache->database,
                        "INSERT INTO failures VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET count = count + 1",
                        "kk", service_id(service), question);
}

GPtrArray *cache_questions(Cache *cache, Service service) {
    GPtrArray *questions = g_ptr_array_new_with_free_func(g_free);
    if (!cache)
        return questions;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *row = database_query(
        cache->database, "SELECT question FROM answers WHERE service = ? AND length(answer) > 0 ORDER BY 1",
        "k", service_id(service));
    while (database_row(cache->database, row))
        g_ptr_array_add(questions, g_strdup(column_text(row, 0)));
    return questions;
}
