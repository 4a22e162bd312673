#include "pipeline/mail/letter.h"

#include "report/document/phrases.h"

#include <string.h>

const char *report_stem(const SummaryRow *row, Arena *arena) {
    const char *name = arena_keep(arena, g_path_get_basename(row->text[COLUMN_REPORT]));
    return arena_text_n(arena, name, strlen(name) - (g_str_has_suffix(name, ".pdf") ? strlen(".pdf") : 0));
}

const char *ranks_of(const SummaryRow *row, const Words *words, Arena *arena) {
    return phrase_range(words, arena, row->text[COLUMN_RANK_BEST], row->text[COLUMN_RANK]);
}

static const char *verdict_text(const SummaryRow *row, const Words *words, Arena *arena) {
    const char *best = row->text[COLUMN_RANK_BEST], *worst = row->text[COLUMN_RANK];
    const char *text = strcmp(best, worst) == 0
                           ? words_of(words, "verdict", worst)
                           : words_fill(words, arena, "verdict.partial", "best", best, "worst", worst, NULL);
    if (*row->text[COLUMN_RANK_BY_SAND])
        text = arena_printf(arena, "%s\n%s", text,
                            words_fill(words, arena, "verdict.by_sand", "rank", worst, "sand",
                                       row->text[COLUMN_RANK_BY_SAND], NULL));
    if (*row->text[COLUMN_LATERAL_FLOW])
        text = arena_printf(arena, "%s\n%s", text, words_get(words, "front.lateral_flow"));
    return text;
}

static const char *advice_text(const SummaryRow *row, const Words *words, Arena *arena) {
    const char *course = row->text[COLUMN_COURSE], *repair = row->text[COLUMN_REPAIR_NEEDED];
    const char *text =
        phrase_course(words, arena, course, row->text[COLUMN_COURSE_REASON], row->text[COLUMN_OPTION]);
    if (strcmp(course, course_id(COURSE_SURVEY_FIRST)) == 0 && *row->text[COLUMN_SURVEY])
        text = arena_printf(arena, "%s\n%s", text,
                            words_fill(words, arena, "letter.survey", "survey",
                                       words_of(words, "need", row->text[COLUMN_SURVEY]), NULL));
    /* A letter may be all that is read, so it must not sound surer than page 1. */
    bool borrowed = known(row->number[COLUMN_BORROWED_M]);
    if (borrowed || strcmp(row->text[COLUMN_FIRMNESS], firmness_id(FIRMNESS_SENSITIVE)) == 0)
        text = arena_printf(arena, "%s\n%s", text,
                            words_of(words, "letter", borrowed ? "borrowed" : "sensitive"));
    if (*repair)
        text =
            arena_printf(arena, "%s\n%s", text,
                         words_of(words, "repair_verdict", strcmp(repair, "open") == 0 ? "unknown" : repair));
    return text;
}

Letter letter_write(const Job *job, const SummaryRow *row, bool replaces, Arena *arena) {
    const Words *words = job->words;
    const char *id = row->text[COLUMN_LOT_ID], *owner = row->text[COLUMN_OWNER],
               *address = row->text[COLUMN_ADDRESS];
    const char *greeting = *owner ? words_fill(words, arena, "letter.greeting", "owner", owner, NULL)
                                  : words_fill(words, arena, "letter.greeting_no_name", "lot", id, NULL);
    const char *place =
        *address ? words_fill(words, arena, "letter.place", "lot", id, "address", address, NULL) : id;
    return (Letter){
        words_fill(words, arena, replaces ? "letter.subject_revised" : "letter.subject", "lot", id, NULL),
        words_fill(words, arena, "letter.body", "greeting", greeting, "opening",
                   words_get(words, replaces ? "letter.opening_revised" : "letter.opening"), "place", place,
                   "rank", ranks_of(row, words, arena), "verdict", verdict_text(row, words, arena), "advice",
                   advice_text(row, words, arena), "company", job->report_options.company, NULL),
        words_fill(words, arena, "letter.file_name", "lot", report_stem(row, arena), NULL)};
}
