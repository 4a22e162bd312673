#include "pipeline/run/run.h"

#include "base/files.h"

#include <string.h>

bool run_open_pdf_context(Run *run) {
    ReportOptions report_options = run->job->report_options;
    report_options.tiles = run->tiles;
    if (run->with_pdf && !run->pdf_context)
        run->pdf_context = pdf_context_open(&report_options, run->problems);
    return !run->with_pdf || run->pdf_context;
}

const char *run_report_path(const Run *run, Arena *arena, const char *name) {
    return arena_printf(arena, "%s/" REPORTS_FOLDER "/%s", run->job->out_dir, name);
}

void run_remove_report(Run *run, const char *name) {
    g_autoptr(Arena) arena = arena_new();
    if (strchr(name, '/') || file_remove(run_report_path(run, arena, name), run->problems))
        DATABASE_RUN(run->store, "DELETE FROM reports WHERE name = ?", "k", name);
}

const char *shard_store_name(Shard shard, Arena *arena) {
    return arena_printf(arena, SHARDS_FOLDER "/%d-of-%d.sqlite", shard.index, shard.count);
}
