/* geodata.sqlite in the output folder: the answers of outside services, each with its date. An answer is
 * stored whole or not at all, and a failure is never stored. Safe from any thread. */
#pragma once

#include "pipeline/job/job.h"

#define CACHE_NAME "geodata.sqlite"

typedef enum {
    SERVICE_ADDRESS,
    SERVICE_NATURAL,
    SERVICE_ARTIFICIAL,
    SERVICE_JSHIS,
    SERVICE_SHAKING,
    SERVICE_BORING_SEARCH,
    SERVICE_BORING,
    SERVICE_BASE_MAP,
    SERVICE_COUNT
} Service;

const char *service_id(Service service);

typedef struct Cache Cache;

/* NULL when there is no file to read, and with an error when it cannot be used. The functions that read take
 * NULL for an empty cache. */
Cache *cache_open(const Job *job, bool writing, Problems *problems);
void cache_close(Cache *cache);

/* False, with the error, if the file has failed since it was opened. From then on it holds nothing. */
bool cache_check(Cache *cache, Problems *problems);

/* NULL if the question has no answer yet; no bytes if the service said that it has nothing. */
GBytes *cache_get(Cache *cache, Service service, const char *question);
bool cache_has(Cache *cache, Service service, const char *question);

/* How many days before `date` the question was answered; NAN if it was not, or a date is faulty. */
double cache_age_days(Cache *cache, Service service, const char *question, const char *date);

bool cache_put(Cache *cache, Service service, const char *question, GBytes *answer, const char *date);

/* How often a question has been asked in vain since it was last answered. */
gint64 cache_failures(Cache *cache, Service service, const char *question);
bool cache_note_failure(Cache *cache, Service service, const char *question);

/* The questions that have an answer with some bytes, in order. */
GPtrArray *cache_questions(Cache *cache, Service service);

/* The question for a tile: "z/x/y". */
char *tile_question(int z, int x, int y);
