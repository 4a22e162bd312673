#include "pipeline/fetch/client.h"

#include "pipeline/fetch/services.h"
#include "pipeline/run/progress.h"

#include <string.h>

/* After so many outages in a row a service is left alone until the next fetch. */
enum { OUTAGES_BORNE = 3 };

typedef struct {
    const char *question;
    gint64 failures;
} Pending;

bool service_is_on(const Job *job, Service service) {
    return *settings_text(job->settings, SERVICES[service].setting) != '\0';
}

GHashTable *questions_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

/* Those that failed before go last, or three that always fail would keep the rest from ever being asked. */
static int in_turn(gconstpointer a, gconstpointer b) {
    const Pending *first = a, *second = b;
    if (first->failures != second->failures)
        return first->failures < second->failures ? -1 : 1;
    return strcmp(first->question, second->question);
}

/* Data is kept for good. "Nothing here" may have been a service's bad day, and surveys are added. */
static bool is_known(const Client *client, Service service, const char *question) {
    g_autoptr(GBytes) answer = cache_get(client->cache, service, question);
    if (!answer || !answer_is_nothing(service, answer))
        return answer != NULL;
    double age_days = cache_age_days(client->cache, service, question, client->job->report_options.date);
    return !client->retry_empty && age_days >= 0.0 &&
           age_days < settings_number(client->job->settings, "fetch.empty_days");
}

/* Leaves the answer in `body`, or makes the reply a failure. */
static void read_reply(const Job *job, Service service, const char *question, Reply *reply, Arena *arena) {
    if (reply->kind == REPLY_NOT_FOUND && SERVICES[service].may_lack) {
        reply->body = g_bytes_new(NULL, 0);
    } else if (reply->kind == REPLY_NOT_FOUND) {
        reply->kind = REPLY_OUTAGE;
    } else if (reply->kind == REPLY_BODY) {
        g_autoptr(GBytes) body = reply->body;
        Problems found = {.arena = arena};
        Input input = {
            .file = "reply.xml", .size = g_bytes_get_size(body), .arena = arena, .problems = &found};
        /* Readers expect a NUL after the data, as a loaded file has. */
        char *data = arena_alloc(arena, input.size + 1);
        input.data = input.size ? memcpy(data, g_bytes_get_data(body, NULL), input.size) : data;
        reply->body = SERVICES[service].answer(job, question, &input);
        if (reply->body)
            return;
        /* A web page in place of data is a notice of maintenance, or a proxy's. */
        reply->kind = reply_is_web_page(&input) ? REPLY_OUTAGE : REPLY_FAULTY;
        reply->cause =
            words_get(job->terminal, reply->kind == REPLY_OUTAGE ? "fetch.web_page" : "fetch.not_understood");
    }
}

/* Whether the question now has its answer. */
static bool ask(Client *client, Service service, const char *question) {
    ServiceCounts *counts = &client->counts_by_service[service];
    g_autoptr(Arena) arena = arena_new();
    char *base = arena_text(arena, settings_text(client->job->settings, SERVICES[service].setting));
    if (g_str_has_suffix(base, "/"))
        base[strlen(base) - 1] = '\0';
    Reply reply = http_get(client->http, arena_keep(arena, SERVICES[service].url(base, question)), arena);
    read_reply(client->job, service, question, &reply, arena);
    g_autoptr(GBytes) answer = reply.body;
    if (answer) {
        client->halted =
            !cache_put(client->cache, service, question, answer, client->job->report_options.date);
        counts->outages = 0;
        *(answer_is_nothing(service, answer) ? &counts->empty : &counts->found) += client->halted ? 0 : 1;
        return !client->halted;
    }
    client->halted = reply.kind == REPLY_STOPPED || !cache_note_failure(client->cache, service, question);
    if (!counts->cause && !client->halted)
        counts->cause = arena_text(client->arena, reply.cause);
    counts->outages = reply.kind == REPLY_GO_AWAY  ? OUTAGES_BORNE
                      : reply.kind == REPLY_OUTAGE ? counts->outages + 1
                                                   : 0;
    return false;
}

void client_ask(Client *client, Service service, GHashTable *questions) {
    ServiceCounts *counts = &client->counts_by_service[service];
    if (!service_is_on(client->job, service) || client->halted)
        return;
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(Pending));
    GHashTableIter each;
    g_hash_table_iter_init(&each, questions);
    for (gpointer question; g_hash_table_iter_next(&each, &question, NULL);) {
        if (is_known(client, service, question))
            counts->known++;
        else
            g_array_append_vals(pending,
                                &(Pending){question, cache_failures(client->cache, service, question)}, 1);
    }
    g_array_sort(pending, in_turn);
    Progress progress = progress_start(pending->len, client->job->terminal);
    progress.key = "fetch.progress";
    counts->missing += pending->len;
    for (guint i = 0; i < pending->len && counts->outages < OUTAGES_BORNE && !client->halted; i++) {
        counts->missing -= ask(client, service, g_array_index(pending, Pending, i).question) ? 1 : 0;
        progress_step(&progress);
    }
    progress_end(&progress);
}
