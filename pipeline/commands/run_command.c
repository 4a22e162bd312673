/* `ekijo run` and `ekijo merge`. */
#include "pipeline/commands/command.h"

#include "base/files.h"
#include "base/workers.h"
#include "pipeline/commands/store_counts.h"
#include "pipeline/geodata/tiles.h"
#include "pipeline/lots/unused_files.h"
#include "pipeline/mail/previews.h"
#include "pipeline/run/lock.h"
#include "pipeline/run/merge.h"
#include "pipeline/run/run.h"
#include "pipeline/run/run_lots.h"
#include "pipeline/store/erasure.h"
#include "pipeline/store/recovery.h"

static bool read_shard(const char *text, Shard *shard) {
    g_auto(GStrv) parts = g_strsplit(text, "/", 2);
    guint64 index = 0, count = 0;
    bool good = parts[0] && parts[1] &&
                g_ascii_string_to_unsigned(parts[1], 10, 1, MAX_SHARDS, &count, NULL) &&
                g_ascii_string_to_unsigned(parts[0], 10, 1, count, &index, NULL);
    *shard = (Shard){(int)index, (int)count};
    return good;
}

static ExitStatus conclude(const Invocation *invocation, const Run *run) {
    enum { MOST_TOLD = 50 };
    previews_remove_outdated(&(Previews){run->job, run->store, invocation->problems});
    store_get_errors(run->store, MOST_TOLD, invocation->problems);
    store_get_warnings(run->store, UNUSED_SURVEY_CODES, MOST_TOLD, invocation->problems);
    print_line(invocation, "run.done", "redone", arena_printf(invocation->arena, "%zu", run->redone), "out",
               run->job->out_dir, NULL);
    if (run->why_no_site)
        puts(run->why_no_site);
    return store_counts_print(invocation, run->store) > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

/* A damaged store gives way to a new one, since nobody may be there to move it. A shard's holds nothing that
 * its run cannot make again. */
static void open_store(Run *run, const char *path) {
    if (store_is_damaged(path)) {
        if (!(run->shard.count ? store_remove_file(path, run->problems)
                               : store_set_aside(path, run->problems)))
            return;
    }
    run->store = store_open_file(path, ACCESS_CREATE, run->problems);
    if (run->store)
        store_salvage(run->store, path);
    store_warn_of_damaged(path, run->problems);
}

static void close_store(Run *run, const char *path, bool finished) {
    if (finished && !store_erase_deleted(run->store))
        problem_warning(run->problems, (Place){path, NULL, 0}, "store_not_erased", NULL);
    bool sound = finished && database_good(run->store);
    database_close(run->store);
    if (sound)
        store_stamp_as_sound(path);
}

/* Shards share the folder among themselves, and each holds its own store alone. */
static ExitStatus with_store(const Invocation *invocation, Run *run, bool (*work)(Run *run)) {
    const Job *job = run->job;
    Arena *arena = invocation->arena;
    bool sharded = run->shard.count > 0;
    const char *name = sharded ? shard_store_name(run->shard, arena) : STORE_NAME;
    const char *path = job_out_path(job, arena, name);
    int lock = lock_take(job, RUN_LOCK, sharded, run->problems), own_lock = NOT_LOCKED;
    if (lock != NOT_LOCKED && sharded && folder_make(job_out_path(job, arena, SHARDS_FOLDER), run->problems))
        own_lock = lock_take(job, arena_printf(arena, "%s.lock", name), false, run->problems);
    if (run->problems->errors == 0)
        open_store(run, path);
    Problems told_elsewhere = {.arena = arena}; /* a faulty cache is among the problems of the job */
    run->tiles = tiles_open(job, &told_elsewhere);
    stop_on_signals();
    ExitStatus status = run->store && work(run) ? conclude(invocation, run) : EXIT_COULD_NOT_RUN;
    if (status == EXIT_COULD_NOT_RUN && stop_requested())
        problem_error(run->problems, (Place){NULL, NULL, 0}, "stopped", NULL);
    if (run->pdf_context)
        pdf_context_close(run->pdf_context);
    tiles_close(&run->tiles);
    close_store(run, path, status != EXIT_COULD_NOT_RUN);
    lock_release(own_lock);
    lock_release(lock);
    return status;
}

static Run run_of(const Invocation *invocation) {
    return (Run){.job = invocation->job,
                 .workers = option_workers(invocation),
                 .with_pdf = !option_flag(invocation, "no-pdf"),
                 .force = option_flag(invocation, "force"),
                 .problems = invocation->problems};
}

static ExitStatus run_job(const Invocation *invocation) {
    Run run = run_of(invocation);
    const char *shard = option_value(invocation, "shard");
    if (shard && !read_shard(shard, &run.shard))
        return option_refuse(invocation, "shard", "I/N (1 ≤ I ≤ N)");
    return run.workers ? with_store(invocation, &run, run_lots) : EXIT_COULD_NOT_RUN;
}

static ExitStatus merge_shards(const Invocation *invocation) {
    Run run = run_of(invocation);
    return run.workers ? with_store(invocation, &run, run_merge) : EXIT_COULD_NOT_RUN;
}

const Command COMMAND_RUN = {"run",
                             1,
                             true,
                             {{"out", OPTION_VALUE},
                              {"jobs", OPTION_VALUE},
                              {"shard", OPTION_VALUE},
                              {"no-pdf", OPTION_FLAG},
                              {"force", OPTION_FLAG}},
                             run_job};
const Command COMMAND_MERGE = {
    "merge", 1, true, {{"out", OPTION_VALUE}, {"jobs", OPTION_VALUE}}, merge_shards};
