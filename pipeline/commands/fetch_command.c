/* `ekijo fetch`. */
#include "pipeline/commands/command.h"

#include "base/number.h"
#include "base/workers.h"
#include "pipeline/fetch/fetch.h"
#include "pipeline/fetch/services.h"
#include "pipeline/lots/lot_set_build.h"
#include "pipeline/lots/scan.h"
#include "pipeline/run/lock.h"

#include <string.h>

#define FETCH_LOCK ".fetch.lock"

static const char *url_of(const Job *job, Service service) {
    return settings_text(job->settings, SERVICES[service].setting);
}

/* Some services share a setting with the one before them. */
static bool is_first_at_its_url(const Job *job, Service service) {
    return service_is_on(job, service) &&
           (service == 0 || strcmp(SERVICES[service].setting, SERVICES[service - 1].setting) != 0);
}

static bool check_urls(const Invocation *invocation) {
    for (Service service = 0; service < SERVICE_COUNT; service++) {
        const char *url = url_of(invocation->job, service);
        if (is_first_at_its_url(invocation->job, service) &&
            (!url_host(invocation->arena, url) || strpbrk(url, "?# ")))
            problem_error(invocation->problems, (Place){NULL, NULL, 0}, "fetch_url", "key",
                          SERVICES[service].setting, "value", url, NULL);
    }
    return invocation->problems->errors == 0;
}

static void give_notice(const Invocation *invocation) {
    const Job *job = invocation->job;
    Arena *arena = invocation->arena;
    print_line(invocation, "fetch.notice", NULL);
    for (Service service = 0; service < SERVICE_COUNT; service++)
        if (is_first_at_its_url(job, service))
            print_line(invocation, arena_printf(arena, "fetch_notice.%s", service_id(service)), "host",
                       url_host(arena, url_of(job, service)), NULL);
    print_line(invocation, "fetch.terms", NULL);
    fflush(stdout);
}

static ExitStatus conclude(const Invocation *invocation, const Client *client) {
    Arena *arena = invocation->arena;
    Problems *problems = invocation->problems;
    for (Service service = 0; service < SERVICE_COUNT; service++) {
        const ServiceCounts *counts = &client->counts_by_service[service];
        const char *name = words_of(invocation->job->terminal, "service", service_id(service));
        const char *missing = number_grouped(arena, (double)counts->missing);
        if (counts->found + counts->empty + counts->known + counts->missing > 0)
            print_line(invocation, "fetch.tally", "service", name, "found",
                       number_grouped(arena, (double)counts->found), "empty",
                       number_grouped(arena, (double)counts->empty), "known",
                       number_grouped(arena, (double)counts->known), "missing", missing, NULL);
        if (counts->cause)
            problem_error(problems, (Place){NULL, NULL, 0}, "fetch_failed", "service", name, "count", missing,
                          "cause", counts->cause, "key", SERVICES[service].setting, NULL);
    }
    if (!cache_check(client->cache, problems))
        return EXIT_COULD_NOT_RUN;
    if (client->halted) {
        problem_error(problems, (Place){NULL, NULL, 0}, "stopped", NULL);
        return EXIT_COULD_NOT_RUN;
    }
    print_line(invocation, "fetch.done", NULL);
    return problems->errors > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

/* The faults of single files and rows are for `check` and `run` to tell. */
static ExitStatus fetch_for_lots(const Invocation *invocation, Client *client, int workers) {
    const Job *job = invocation->job;
    Problems unowned = {.arena = invocation->arena};
    g_autoptr(Catalog) catalog = catalog_of_job(job, NULL, workers, &unowned);
    LotSet lot_set;
    client->halted = stop_requested();
    if (client->halted)
        return conclude(invocation, client);
    bool built = lot_set_build(&lot_set, catalog, &unowned) && lot_set_require_lots(&lot_set, &unowned);
    if (!built) {
        problems_add_all(invocation->problems, &unowned);
        return EXIT_COULD_NOT_RUN;
    }
    client->halted = stop_requested();
    client->http = http_open(job);
    fetch_positions(client, &lot_set);
    fetch_landforms(client, &lot_set);
    fetch_shaking(client, &lot_set);
    fetch_borings(client, &lot_set);
    fetch_base_map(client, &lot_set);
    http_close(client->http);
    size_t unplaced = 0;
    for (size_t i = 0; i < lot_set.count; i++)
        unplaced += position_known(entry_position(&lot_set.entries[i])) ? 0 : 1;
    if (unplaced > 0 && !client->halted)
        problem_warning(invocation->problems, (Place){NULL, NULL, 0}, "fetch_unplaced", "count",
                        number_grouped(invocation->arena, (double)unplaced), NULL);
    return conclude(invocation, client);
}

static ExitStatus fetch_job(const Invocation *invocation) {
    const Job *job = invocation->job;
    int workers = option_workers(invocation);
    if (!workers || !check_urls(invocation))
        return EXIT_COULD_NOT_RUN;
    give_notice(invocation);
    if (option_flag(invocation, "dry-run"))
        return EXIT_DONE;
    int lock = lock_take(job, FETCH_LOCK, false, invocation->problems);
    Client client = {
        .job = job, .arena = invocation->arena, .retry_empty = option_flag(invocation, "retry-empty")};
    client.cache = lock == NOT_LOCKED ? NULL : cache_open(job, true, invocation->problems);
    stop_on_signals();
    ExitStatus status = client.cache ? fetch_for_lots(invocation, &client, workers) : EXIT_COULD_NOT_RUN;
    cache_close(client.cache);
    lock_release(lock);
    return status;
}

const Command COMMAND_FETCH = {
    "fetch",
    1,
    true,
    {{"out", OPTION_VALUE}, {"jobs", OPTION_VALUE}, {"dry-run", OPTION_FLAG}, {"retry-empty", OPTION_FLAG}},
    fetch_job};
