/* Puts questions to the services, each once: what the cache holds is not asked again, and each answer is
 * committed as it arrives, so a fetch may be killed at any moment. */
#pragma once

#include "pipeline/fetch/http.h"
#include "pipeline/geodata/cache.h"

typedef struct {
    size_t found, empty, known,
        missing;       /* questions: answered now with data and without; before; not at all */
    int outages;       /* in a row */
    const char *cause; /* of the first failure */
} ServiceCounts;

typedef struct {
    const Job *job;
    Arena *arena;
    Cache *cache;
    Http *http;
    bool retry_empty; /* ask again where the service had nothing, however lately */
    bool halted;      /* by a signal, or because the cache cannot be written */
    ServiceCounts counts_by_service[SERVICE_COUNT];
} Client;

bool service_is_on(const Job *job, Service service);

/* A set of questions, which owns them. */
GHashTable *questions_new(void);

void client_ask(Client *client, Service service, GHashTable *questions);
