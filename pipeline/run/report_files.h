/* Whether the PDFs on disk are those that the store describes. They are not flushed one by one: the file
 * system is synced once at the end of a run. Until then a power cut may leave a file with the right size and
 * time but other bytes, so size and time vouch only for a report that has been synced. */
#pragma once

#include "pipeline/run/run.h"

/* Size and time of last change of the file, or zeros. */
ReportStamp report_stamp(const char *path);

/* Reads the file unless its stamp vouches for it. True also if none is `stored` and none is there. */
bool report_is_as_stored(const char *path, const ReportStamp *stored);

/* The same for a lot of the run. A file that was only touched or copied gets a new stamp in the store. */
bool run_check_report(Run *run, const LotEntry *entry, const ReportStamp *stored);

/* Puts on disk the reports that are not known to be, and records that. */
bool run_sync_reports(Run *run);
