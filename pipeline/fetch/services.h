/* What is particular to each outside service: the URL of a question, and what of a reply is an answer. A new
 * service is a row in services.c. */
#pragma once

#include "calc/geo/mesh.h"
#include "pipeline/geodata/cache.h"

typedef struct {
    const char *setting; /* its base URL; an empty one turns the service off */
    char *(*url)(const char *base, const char *question);
    /* What to cache: no bytes when the service has nothing, NULL for a reply that is no answer. */
    GBytes *(*answer)(const Job *job, const char *question, const Input *reply);
    bool may_lack;    /* a 404 is its way to say that it has nothing */
    const char *list; /* the member of an answer that is an empty array when it has nothing; or NULL */
} ServiceRow;

extern const ServiceRow SERVICES[SERVICE_COUNT];

/* A page, from 1, of the borings in a 1 km cell, which is named by its south-west 250 m cell. The answer is
 * {"pages": n, "borings": [{"id", "lat", "lon"}]}, of those that have XML. */
char *boring_search_question(Mesh corner, int page);

/* Whether a cached answer says "nothing here". */
bool answer_is_nothing(Service service, GBytes *answer);

bool reply_is_web_page(const Input *reply);
