#include "pipeline/geodata/cache.h"

#include "pipeline/store/database.h"

#include <sys/stat.h>

static const char *const MIGRATIONS[] = {
    "CREATE TABLE answers (service TEXT NOT NULL, question TEXT NOT NULL, fetched_on TEXT NOT NULL,"
    " answer BLOB NOT NULL, PRIMARY KEY (service, question))",
};

static const Schema SCHEMA = {0x656B6764 /* "ekgd" */, MIGRATIONS, COUNT_OF(MIGRATIONS)};

struct Cache {
    Database *database;
    GMutex mutex;
};

const char *service_id(Service service) {
    static const char *const IDS[SERVICE_COUNT] = {"address",       "natural", "artificial", "jshis",
                                                   "boring_search", "boring",  "base_map"};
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
    Database *database = database_open(path, &SCHEMA, writing ? ACCESS_CREATE : ACCESS_READ, problems);
    if (!database)
        return NULL;
    Cache *cache = g_new0(Cache, 1);
    cache->database = database;
    g_mutex_init(&cache->mutex);
    return cache;
}

void cache_close(Cache *cache) {
    if (!cache)
        return;
    database_close(cache->database);
    g_mutex_clear(&cache->mutex);
    g_free(cache);
}

GBytes *cache_get(Cache *cache, Service service, const char *question) {
    if (!cache)
        return NULL;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->mutex);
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
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->mutex);
    return database_integer(cache->database,
                            database_query(cache->database,
                                           "SELECT 1 FROM answers WHERE service = ? AND question = ?", "kk",
                                           service_id(service), question)) != 0;
}

bool cache_put(Cache *cache, Service service, const char *question, GBytes *answer, const char *date) {
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *insert = database_query(cache->database, "REPLACE INTO answers VALUES (?, ?, ?, ?)", "kkk",
                                          service_id(service), question, date);
    gsize size = 0;
    const void *data = g_bytes_get_data(answer, &size);
    if (insert)
        sqlite3_bind_blob64(insert, 4, size ? data : "", size, SQLITE_STATIC);
    return database_done(cache->database, insert);
}

GPtrArray *cache_questions(Cache *cache, Service service) {
    GPtrArray *questions = g_ptr_array_new_with_free_func(g_free);
    if (!cache)
        return questions;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->mutex);
    sqlite3_stmt *row = database_query(
        cache->database, "SELECT question FROM answers WHERE service = ? AND length(answer) > 0 ORDER BY 1",
        "k", service_id(service));
    while (database_row(cache->database, row))
        g_ptr_array_add(questions, g_strdup(column_text(row, 0)));
    return questions;
}
