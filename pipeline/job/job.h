/* A job: its folder, and the settings, tables and words that hold for all its lots. Read-only once open,
 * so threads share it. */
#pragma once

#include "pipeline/job/settings.h"
#include "pipeline/job/tables.h"

/* What every command takes. Each may be NULL. */
typedef struct {
    const char *dir; /* NULL for the defaults alone */
    const char *out_dir;
    const char *language;
    char **assignments; /* --set */
} JobOptions;

typedef struct {
    Arena *arena;
    const char *dir, *out_dir;
    Settings *settings;
    Tables tables;
    const Basis *basis;
    ShakingFinding shaking; /* by the settings, for lots that have no other */
    Words *words;           /* for reports and other outputs */
    Words *terminal;        /* the same object when the languages agree */
    ReportOptions report_options;
    const char *basis_digest;  /* of all that bears on results, lots and surveys aside */
    const char *output_digest; /* of all else that bears on outputs, the program included */
} Job;

/* "ja" or "en": `asked` if given, else by the locale. */
const char *terminal_language(const char *asked);

/* Always returns a job that can tell its problems. With errors in `problems` it is fit for nothing else. */
Job *job_open(const JobOptions *options, Problems *problems);
void job_close(Job *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Job, job_close)

/* A path inside the job's folder, or an absolute one as it is; and one inside the output folder. */
const char *job_path(const Job *job, Arena *arena, const char *path);
const char *job_out_path(const Job *job, Arena *arena, const char *path);

/* Prints problems on stderr, one to a line. */
void job_print_problems(const Job *job, const Problems *problems);

/* Adds a text, which may be NULL, so that it cannot run into the next. */
void digest_text(GChecksum *digest, const char *text);
