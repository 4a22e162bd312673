/* `ekijo check`: reads all that a run would, lists every problem, and writes nothing. */
#include "pipeline/commands/command.h"

#include "base/number.h"
#include "base/workers.h"
#include "pipeline/ingest/levels.h"
#include "pipeline/lots/lot_set_build.h"
#include "pipeline/lots/scan.h"
#include "pipeline/run/assess_lot.h"
#include "report/pdf_context.h"

#include <stdio.h>

typedef struct {
    const LotSet *lot_set;
    BoringCache *boring_caches[MAX_WORKERS];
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
    if (!check->boring_caches[worker])
        check->boring_caches[worker] = boring_cache_new();
    g_autoptr(Arena) arena = arena_new();
    LotResult result;
    assess_lot(&result, check->lot_set, &check->lot_set->entries[index], check->boring_caches[worker], arena);
    check->lots[index].text = lines_of(check->lot_set->catalog->job, result.lot->id, &result.problems);
    check->lots[index].errors = result.problems.errors;
    check->lots[index].count = result.problems.count;
    return true;
}

/* With no lot list to give them to lots, the surveys are still read. */
static void check_files(const Catalog *catalog, Problems *problems) {
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        g_autoptr(Arena) arena = arena_new();
        g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
        if (source->kind == FILE_BORING || source->kind == FILE_SOUNDING ||
            (source->kind == FILE_BROKEN && !source->is_attached))
            source_read_surveys(catalog->job, source, arena, problems, records);
    }
}

static void print_account(Explainer *explainer) {
    fputs(explainer->text->str, stdout);
    g_string_truncate(explainer->text, 0);
}

/* The readers' own account of each file. Their problems are listed with the lots. */
static void explain_files(const Catalog *catalog) {
    print_account(catalog->explainer);
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        g_autoptr(Arena) arena = arena_new();
        g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
        Problems told_elsewhere = {.arena = arena, .limit = 1};
        Input input = {.arena = arena, .problems = &told_elsewhere, .explainer = catalog->explainer};
        Book book;
        Floor floor;
        if (source->kind == FILE_LEVELS && source_load(catalog->job, source, &input) &&
            book_read(&input, &book))
            levels_read(&input, &book, &floor);
        else if (!source->credit && (source_has_surveys(source) || source->kind == FILE_UNRECOGNISED))
            source_explain_surveys(catalog->job, source, input, records);
        print_account(catalog->explainer);
    }
}

/* `unowned` holds the problems of the job's settings, tables and templates. */
static ExitStatus check_inputs(const Invocation *invocation, const Job *job, int workers, Problems unowned) {
    Arena *arena = invocation->arena;
    PdfContext *pdf_context = pdf_context_open(&job->report_options, &unowned);
    if (pdf_context)
        pdf_context_close(pdf_context);
    bool can_run = unowned.errors == 0;
    g_autoptr(Catalog) catalog = catalog_of_job(job, NULL, workers, &unowned);
    g_autoptr(GString) account = g_string_new(NULL);
    Explainer explainer = {job->terminal, account};
    catalog->explainer = option_flag(invocation, "explain") ? &explainer : NULL;
    LotSet lot_set;
    if (!lot_set_build(&lot_set, catalog, &unowned)) {
        can_run = false;
        check_files(catalog, &unowned);
    } else if (!lot_set_require_lots(&lot_set, &unowned)) {
        can_run = false;
    }
    if (catalog->explainer)
        explain_files(catalog);
    fputs(arena_keep(arena, lines_of(job, "", &unowned)), stdout);

    Check check = {.lot_set = &lot_set};
    check.lots = arena_alloc(arena, lot_set.count * sizeof *check.lots);
    workers_run(lot_set.count, workers, check_lot, &check);
    size_t errors = unowned.errors, count = unowned.count;
    for (size_t i = 0; i < lot_set.count; i++) {
        fputs(arena_keep(arena, check.lots[i].text), stdout);
        errors += check.lots[i].errors;
        count += check.lots[i].count;
    }
    for (size_t i = 0; i < MAX_WORKERS; i++)
        boring_cache_free(check.boring_caches[i]);
    print_line(invocation, "run.checked", "lots", number_grouped(arena, (double)lot_set.count), "errors",
               number_grouped(arena, (double)errors), "warnings",
               number_grouped(arena, (double)(count - errors)), NULL);
    return !can_run ? EXIT_COULD_NOT_RUN : errors > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

static ExitStatus check_job(const Invocation *invocation) {
    Job job = *invocation->job;
    int workers = option_workers(invocation);
    if (!workers || !g_file_test(job.dir, G_FILE_TEST_IS_DIR))
        return EXIT_COULD_NOT_RUN;
    Problems found = *invocation->problems;
    *invocation->problems = (Problems){.arena = found.arena};
    /* Faulty settings or tables are not fit to judge by, so the built-in ones stand in. */
    g_autoptr(Job) sound = found.errors > 0 ? job_open(&(JobOptions){.dir = NULL}, &found) : NULL;
    if (sound) {
        job.tables = sound->tables;
        job.basis = sound->basis;
    }
    return check_inputs(invocation, &job, workers, found);
}

const Command COMMAND_CHECK = {
    "check", 1, true, {{"out", OPTION_VALUE}, {"jobs", OPTION_VALUE}, {"explain", OPTION_FLAG}}, check_job};
