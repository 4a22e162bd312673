#include "pipeline/run/report_files.h"

#include "base/files.h"

#include <zlib.h>

#define UNSYNCED "report_bytes > 0 AND report_synced IS NULL"

/* Unlike the time of modification, that of change cannot be set back. */
ReportStamp report_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return (ReportStamp){0};
    return (ReportStamp){.bytes = status.st_size,
                         .time_ns =
                             status.st_ctim.tv_sec * G_GINT64_CONSTANT(1000000000) + status.st_ctim.tv_nsec};
}

static bool is_as_stored(const char *path, ReportStamp found, const ReportStamp *stored) {
    if (found.bytes != stored->bytes)
        return false;
    if (found.time_ns == stored->time_ns && (stored->synced || stored->bytes == 0))
        return true;
    g_autofree char *data = NULL;
    gsize size = 0;
    return stored->bytes > 0 && g_file_get_contents(path, &data, &size, NULL) &&
           (gint64)crc32_z(0, (const Bytef *)data, size) == stored->crc32;
}

bool report_is_as_stored(const char *path, const ReportStamp *stored) {
    return is_as_stored(path, report_stamp(path), stored);
}

bool run_check_report(Run *run, const LotEntry *entry, const ReportStamp *stored) {
    g_autoptr(Arena) arena = arena_new();
    const char *path = run_report_path(run, arena, entry->report);
    ReportStamp found = report_stamp(path);
    if (!is_as_stored(path, found, stored))
        return false;
    if (found.time_ns != stored->time_ns)
        DATABASE_RUN(run->store, "UPDATE lots SET report_time = ?, report_synced = NULL WHERE lot_id = ?",
                     "ik", found.time_ns, entry->lot.id);
    return true;
}

bool run_sync_reports(Run *run) {
    if (!database_integer(run->store, database_query(run->store, "SELECT 1 FROM lots WHERE " UNSYNCED, "")))
        return true;
    return file_system_sync(job_out_path(run->job, run->problems->arena, REPORTS_FOLDER), run->problems) &&
           database_script(run->store, "UPDATE lots SET report_synced = 1 WHERE " UNSYNCED);
}
