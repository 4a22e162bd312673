/* `ekijo check`: reads all that a run would, lists every problem, and writes nothing. */
#include "pipeline/commands/command.h"

#include "pipeline/lots/assess.h"
#include "pipeline/workers.h"
#include "report/common/number.h"

#include <stdio.h>

typedef struct {
    const Roster *roster;
    Shelf *shelves[MAX_WORKERS];
    struct {
        char *text; /* its problems, ready to print */
        size_t errors, count;
    } * lots;
} Check;

static char *lines_of(const Job *job, const char *lot_id, const Problems *problems) {
    GString *lines = g_string_new(NULL);
    for (size_t i = 0; i < problems->count; i++) {
        const Problem *problem = &problems->items[i];
        g_string_append_printf(lines, "%s [%s] %s%s%s\n",
                               words_of(job->terminal, "severity", severity_id(problem->severity)),
                               problem->code, lot_id, *lot_id ? ": " : "",
                               problem_text(problem, job->terminal, problems->arena));
    }
    return g_string_free(lines, FALSE);
}

static bool check_lot(size_t index, int worker, void *context) {
    Check *check = context;
    if (!check->shelves[worker])
        check->shelves[worker] = shelf_new();
    g_autoptr(Arena) arena = arena_new();
    LotResult result;
    assess_lot(&result, check->roster, &check->roster->entries[index], check->shelves[worker], arena);
    check->lots[index].text = lines_of(check->roster->catalog->job, result.lot->id, &result.problems);
    check->lots[index].errors = result.problems.errors;
    check->lots[index].count = result.problems.count;
    return true;
}

static ExitStatus check_job(const Invocation *invocation) {
    const Job *job = invocation->job;
    Arena *arena = invocation->arena;
    int workers = option_workers(invocation);
    if (!workers)
        return EXIT_COULD_NOT_RUN;
    Problems unowned = {.arena = arena};
    Press *press = press_open(&job->edition, &unowned);
    if (press)
        press_close(press);
    g_autoptr(Catalog) catalog = catalog_of_job(job, NULL, workers, &unowned);
    Roster roster;
    bool can_run = roster_build(&roster, catalog, &unowned) && press;
    if (can_run && roster.count == 0)
        can_run = problem_error(&unowned, (Place){job->dir, NULL, 0}, "no_lots", NULL);
    fputs(arena_keep(arena, lines_of(job, "", &unowned)), stdout);

    Check check = {.roster = &roster};
    check.lots = arena_alloc(arena, roster.count * sizeof *check.lots);
    workers_run(roster.count, workers, check_lot, &check);
    size_t errors = unowned.errors, count = unowned.count;
    for (size_t i = 0; i < roster.count; i++) {
        fputs(arena_keep(arena, check.lots[i].text), stdout);
        errors += check.lots[i].errors;
        count += check.lots[i].count;
    }
    for (size_t i = 0; i < MAX_WORKERS; i++)
        shelf_free(check.shelves[i]);
    announce(invocation, "run.checked", "lots", number_grouped(arena, (double)roster.count), "errors",
             number_grouped(arena, (double)errors), "warnings",
             number_grouped(arena, (double)(count - errors)), NULL);
    return !can_run ? EXIT_COULD_NOT_RUN : errors > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

const Command COMMAND_CHECK = {"check", 1, true, {{"out", OPTION_VALUE}, {"jobs", OPTION_VALUE}}, check_job};
