#include "pipeline/job/job.h"

#include "base/bundle.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/job/templates.h"

#include <stdio.h>
#include <string.h>

const char *terminal_language(const char *asked) {
    static const char *const VARIABLES[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < COUNT_OF(VARIABLES) && !(asked && *asked); i++)
        asked = g_getenv(VARIABLES[i]);
    return asked && g_str_has_prefix(asked, "ja") ? "ja" : "en";
}

const char *job_path(const Job *job, Arena *arena, const char *path) {
    return !job->dir || g_path_is_absolute(path) ? path
                                                 : arena_keep(arena, g_build_filename(job->dir, path, NULL));
}

const char *job_out_path(const Job *job, Arena *arena, const char *path) {
    return arena_keep(arena, g_build_filename(job->out_dir, path, NULL));
}

void digest_text(GChecksum *digest, const char *text) {
    text = text ? text : "";
    g_checksum_update(digest, (const guchar *)text, (gssize)strlen(text) + 1);
}

static void load_settings(Job *job, const JobOptions *options, Problems *problems) {
    job->settings = settings_new(&job->tables.basis);
    Input input = {.file = "ekijo.ini", .arena = job->arena, .problems = problems};
    const char *path = job_path(job, job->arena, input.file);
    if (job->dir && g_file_test(path, G_FILE_TEST_EXISTS) && input_load(&input, path, MAX_FILE_BYTES))
        settings_read(job->settings, &input);
    for (char **assignment = options->assignments; assignment && *assignment; assignment++)
        settings_assign(job->settings, *assignment, problems);
    if (options->language)
        settings_assign(job->settings, arena_printf(job->arena, "report.language=%s", options->language),
                        problems);
    settings_apply(job->settings, problems);
    job->shaking = settings_shaking(job->settings, problems);
}

/* SOURCE_DATE_EPOCH stands in for the clock, so that a run can be repeated to the byte. */
static void set_date(ReportOptions *report_options, Arena *arena) {
    const gint64 LAST_SECOND_OF_9999 = 253402214399;
    const char *fixed = g_getenv("SOURCE_DATE_EPOCH");
    bool is_fixed =
        fixed && g_ascii_string_to_signed(fixed, 10, 0, LAST_SECOND_OF_9999, &report_options->time_s, NULL);
    if (!is_fixed)
        report_options->time_s = g_get_real_time() / G_USEC_PER_SEC;
    g_autoptr(GDateTime) moment = is_fixed ? g_date_time_new_from_unix_utc(report_options->time_s)
                                           : g_date_time_new_from_unix_local(report_options->time_s);
    report_options->date = arena_keep(arena, g_date_time_format(moment, "%Y-%m-%d"));
}

/* A TrueType file opens with the checksum of each of its tables, so its start stands for all its megabytes.
 * One that cannot be read adds nothing here, and is refused when a PDF is due. */
static void digest_font(GChecksum *digest, const char *path) {
    guchar start[4096];
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rb") : NULL;
    if (!file)
        return;
    g_checksum_update(digest, start, (gssize)fread(start, 1, sizeof start, file));
    long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    g_checksum_update(digest, (const guchar *)&size, sizeof size);
    fclose(file);
}

static void load_report_options(Job *job, GChecksum *digest, Problems *problems) {
    ReportOptions *report_options = &job->report_options;
    report_options->words = job->words;
    set_date(report_options, job->arena);
    report_options->title = settings_text(job->settings, "job.name");
    report_options->company = settings_text(job->settings, "report.company");
    report_options->contact = (Contact){.name = settings_text(job->settings, "contact.name"),
                                        .phone = settings_text(job->settings, "contact.phone"),
                                        .address = settings_text(job->settings, "contact.address"),
                                        .url = settings_text(job->settings, "contact.url")};
    report_options->logo_path = settings_text(job->settings, "report.logo");
    report_options->font_path = job_path(job, job->arena, settings_text(job->settings, "report.font"));
    report_options->bold_path = job_path(job, job->arena, settings_text(job->settings, "report.bold_font"));
    Input logo = {.file = report_options->logo_path, .arena = job->arena, .problems = problems};
    if (*logo.file && input_load(&logo, job_path(job, job->arena, logo.file), MAX_FILE_BYTES)) {
        report_options->logo = g_bytes_new_static(logo.data, logo.size);
        g_checksum_update(digest, (const guchar *)logo.data, (gssize)logo.size);
    }
    const char *const parts[] = {PROGRAM_BUILD,
                                 words_language(job->words),
                                 report_options->title,
                                 report_options->company,
                                 report_options->contact.name,
                                 report_options->contact.phone,
                                 report_options->contact.address,
                                 report_options->contact.url,
                                 settings_text(job->settings, "report.font"),
                                 settings_text(job->settings, "report.bold_font")};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        digest_text(digest, parts[i]);
    digest_font(digest, report_options->font_path);
    digest_font(digest, report_options->bold_path);
}

Job *job_open(const JobOptions *options, Problems *problems) {
    Arena *arena = arena_new();
    Job *job = ARENA_NEW(arena, Job, 1);
    job->arena = arena;
    job->basis = &job->tables.basis;
    job->dir = options->dir ? arena_text(arena, options->dir) : NULL;
    job->out_dir = options->out_dir ? arena_text(arena, options->out_dir) : job_path(job, arena, "out");
    if (job->dir && !g_file_test(job->dir, G_FILE_TEST_IS_DIR))
        problem_error(problems, (Place){job->dir, NULL, 0}, "not_a_job", NULL);
    load_settings(job, options, problems);

    g_autoptr(GChecksum) basis = g_checksum_new(G_CHECKSUM_SHA256);
    tables_load(&job->tables, job->dir, arena, basis, problems);
    job->report_options.settings = settings_lines(job->settings, arena, &job->report_options.setting_count);
    for (size_t i = 0; i < job->report_options.setting_count; i++) {
        if (job->report_options.settings[i].changed) {
            digest_text(basis, job->report_options.settings[i].key);
            digest_text(basis, job->report_options.settings[i].value);
        }
    }
    job->basis_digest = arena_text(arena, g_checksum_get_string(basis));

    g_autoptr(GChecksum) outputs = g_checksum_new(G_CHECKSUM_SHA256);
    const char *language = settings_text(job->settings, "report.language");
    const char *terminal = terminal_language(options->language);
    job->words = templates_built_in(language);
    job->terminal = strcmp(language, terminal) == 0 ? job->words : templates_built_in(terminal);
    if (job->dir)
        templates_overlay(job->words, job->dir, outputs, problems);
    load_report_options(job, outputs, problems);
    job->output_digest = arena_text(arena, g_checksum_get_string(outputs));
    return job;
}

void job_close(Job *job) {
    if (!job)
        return;
    if (job->terminal != job->words)
        words_free(job->terminal);
    words_free(job->words);
    g_bytes_unref(job->report_options.logo);
    settings_free(job->settings);
    arena_free(job->arena);
}

void job_print_problems(const Job *job, const Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < problems->count; i++)
        fprintf(stderr, "%s: %s\n",
                words_of(job->terminal, "severity", severity_id(problems->items[i].severity)),
                problem_text(&problems->items[i], job->terminal, arena));
}
