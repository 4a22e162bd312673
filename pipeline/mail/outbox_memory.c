#include "pipeline/mail/outbox_memory.h"

#include "base/files.h"
#include "base/number.h"
#include "pipeline/store/recovery.h"

#include <string.h>
#include <unistd.h>

#define MARK_NAME ".outbox.mark"

/* The store's notes. Format 1 noted only that there was an outbox. */
#define NOTE_FORMAT_1 "outbox"
#define NOTE_MARK "outbox_mark"

enum { MARK_PLACES = 3 };

static const char *text_in(const char *path, Arena *arena) {
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? arena_keep(arena, text) : "";
}

static const char *mark_text(OutboxMark mark, Arena *arena) {
    return arena_printf(arena, "%" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %s\n", mark.count, mark.revisions,
                        mark.message_id);
}

/* Returns how many there are. One that is spoilt is left to the others. */
static size_t read_marks(const Job *job, Database *store, OutboxMark marks[MARK_PLACES], Arena *arena) {
    const char *texts[MARK_PLACES] = {store_note(store, NOTE_MARK, arena),
                                      text_in(job_out_path(job, arena, MARK_NAME), arena),
                                      text_in(job_path(job, arena, MARK_NAME), arena)};
    size_t count = 0;
    for (size_t i = 0; i < MARK_PLACES; i++) {
        if (!g_regex_match_simple("^\\d+ \\d+ .*\n\\z", texts[i], G_REGEX_RAW, 0))
            continue;
        char *rest = NULL;
        marks[count].count = g_ascii_strtoll(texts[i], &rest, 10);
        marks[count].revisions = g_ascii_strtoll(rest, &rest, 10);
        marks[count++].message_id = g_strstrip(arena_text(arena, rest));
    }
    return count;
}

static bool check_mark(Database *records, OutboxMark mark, Place place, Problems *problems) {
    Arena *arena = problems->arena;
    if (!records)
        return mark.count == 0 || problem_error(problems, place, "outbox_lost", NULL);
    if (!outbox_has_attempts(records, mark))
        return problem_error(problems, place, "outbox_older", "found",
                             number_grouped(arena, (double)outbox_mark(records, arena).count), "known",
                             number_grouped(arena, (double)mark.count), NULL);
    return outbox_reaches(records, mark) || problem_error(problems, place, "outbox_unsettled", NULL);
}

bool outbox_memory_check(const Job *job, Database *store, Database *records, const char *path,
                         Problems *problems) {
    Place place = {path, NULL, 0};
    OutboxMark marks[MARK_PLACES];
    size_t count = read_marks(job, store, marks, problems->arena);
    for (size_t i = 0; i < count; i++)
        if (!check_mark(records, marks[i], place, problems))
            return false;
    bool used =
        !*store_note(store, NOTE_MARK, problems->arena) && *store_note(store, NOTE_FORMAT_1, problems->arena);
    return records || !used || problem_error(problems, place, "outbox_lost", NULL);
}

bool outbox_memory_is_lost(const Job *job, Database *store, Arena *arena) {
    OutboxMark marks[MARK_PLACES];
    return read_marks(job, store, marks, arena) == 0 && store_lost_its_notes(store, arena);
}

static bool keep_in(const char *path, const char *text, Problems *problems, Arena *arena) {
    return strcmp(text_in(path, arena), text) == 0 || file_write_synced(path, text, strlen(text), problems);
}

bool outbox_memory_keep(const Job *job, Database *store, OutboxMark mark, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    const char *text = mark_text(mark, arena), *in_job = job_path(job, arena, MARK_NAME);
    bool job_keeps_one = access(in_job, F_OK) == 0 ||
                         (*settings_text(job->settings, "mail.outbox") && access(job->dir, W_OK) == 0);
    store_set_note(store, NOTE_MARK, text);
    return database_good(store) && keep_in(job_out_path(job, arena, MARK_NAME), text, problems, arena) &&
           (!job_keeps_one || keep_in(in_job, text, problems, arena));
}
