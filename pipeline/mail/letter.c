#include "pipeline/mail/letter.h"

#include "pipeline/mail/letter_html.h"
#include "report/document/phrases.h"
#include "report/owner/owner_advice.h"
#include "report/owner/owner_chance.h"
#include "report/owner/owner_contact.h"
#include "report/owner/owner_verdict.h"

#include <string.h>

const char *report_stem(const SummaryRow *row, Arena *arena) {
    const char *name = arena_keep(arena, g_path_get_basename(row->text[COLUMN_REPORT]));
    return arena_text_n(arena, name, strlen(name) - (g_str_has_suffix(name, ".pdf") ? strlen(".pdf") : 0));
}

const char *ranks_of(const SummaryRow *row, const Words *words, Arena *arena) {
    return phrase_range(words, arena, row->text[COLUMN_RANK_BEST], row->text[COLUMN_RANK]);
}

/* Joins lines, or paragraphs, and leaves out the empty ones. */
static const char *joined(Arena *arena, const char *between, const char *const *parts) {
    const char *text = "";
    for (; *parts; parts++)
        if (**parts)
            text = *text ? arena_printf(arena, "%s%s%s", text, between, *parts) : *parts;
    return text;
}
#define LINES(view, ...) joined((view)->arena, "\n", (const char *[]){__VA_ARGS__, NULL})
#define PARAGRAPHS(view, ...) joined((view)->arena, "\n\n", (const char *[]){__VA_ARGS__, NULL})

static const char *heading(const OwnerView *view, const char *key) {
    return arena_printf(view->arena, LETTER_HEADING "%s", owner_say(view, key));
}

static const char *captioned(const OwnerView *view, const char *label, const char *value) {
    return arena_printf(view->arena, LETTER_FIGURE "%s",
                        owner_say(view, "letter.figure", "label", label, "value", value));
}

static const char *repair_text(const OwnerView *view) {
    const char *const *text = view->row->text;
    if (!owner_has(view, COLUMN_REPAIR_NEEDED))
        return "";
    const char *need =
        owner_is(view, COLUMN_REPAIR_NEEDED, "open") ? answer_id(ANSWER_UNKNOWN) : text[COLUMN_REPAIR_NEEDED];
    const char *verdict = words_of(view->words, "repair_verdict", need);
    const char *method =
        *text[COLUMN_REPAIR_METHOD] ? words_of(view->words, "repair_method", text[COLUMN_REPAIR_METHOD]) : "";
    const char *course = owner_say(
        view, arena_printf(view->arena, "repair_course.%s", text[COLUMN_REPAIR_COURSE]), "method", method);
    if (!owner_house_is_tilted(view))
        return LINES(view, heading(view, "repair.front_title"), verdict, course);
    bool open = owner_is(view, COLUMN_REPAIR_NEEDED, "open");
    course = open ? owner_then(view, course, owner_say(view, "letter.repair_open"))
                  : owner_with_cautions(view, course, CAUTION_OF_REPAIR);
    return LINES(view, heading(view, open ? "repair.front_title" : "tilted.heading"),
                 owner_say(view, "tilted.action"), owner_say(view, "tilted.why"),
                 owner_then(view, verdict, course), owner_repair_price(view));
}

static const char *verdict_text(const OwnerView *view) {
    const char *const *text = view->row->text;
    /* A letter may be all that is read, so it must not sound surer than page 1. */
    bool sensitive = owner_is(view, COLUMN_FIRMNESS, firmness_id(FIRMNESS_SENSITIVE)) &&
                     !owner_has(view, COLUMN_BORROWED_M);
    return LINES(view, owner_verdict(view), owner_provisional(view),
                 *text[COLUMN_RANK_BY_SAND] ? owner_say(view, "verdict.by_sand", "rank", text[COLUMN_RANK],
                                                        "sand", text[COLUMN_RANK_BY_SAND])
                                            : "",
                 *text[COLUMN_LATERAL_FLOW] ? owner_say(view, "front.lateral_flow") : "",
                 owner_with_cautions(view, "", CAUTION_OF_GROUND),
                 sensitive ? owner_say(view, "letter.sensitive") : "");
}

static const char *chance_text(const OwnerView *view) {
    OwnerFigure gives_way = owner_gives_way(view), chance = owner_chance(view);
    return PARAGRAPHS(view,
                      LINES(view, heading(view, "chance.heading"),
                            captioned(view, gives_way.label, gives_way.value),
                            captioned(view, chance.label, chance.value), owner_chance_notes(view)),
                      owner_living(view));
}

static const char *cheaper_text(const OwnerView *view) {
    const char *id = view->row->text[COLUMN_CHEAPER];
    return *id ? owner_say(view, "letter.cheaper", "method", words_of(view->words, "method", id)) : "";
}

static const char *advice_text(const OwnerView *view) {
    /* The empty line keeps it from being set as a second action. */
    if (owner_house_is_tilted(view))
        return arena_printf(view->arena, "\n%s",
                            owner_then(view, owner_course(view), owner_say(view, "tilted.ground_later")));
    if (!owner_has(view, COLUMN_SURVEY))
        return LINES(view, owner_action(view, ""), owner_course(view), owner_condition(view),
                     cheaper_text(view));
    const char *survey = words_of(view->words, "need", view->row->text[COLUMN_SURVEY]);
    const char *cost = phrase_about_yen(view->words, view->arena, owner_yen(view, COLUMN_SURVEY_LOW));
    if (!owner_is(view, COLUMN_COURSE, course_id(COURSE_SURVEY_FIRST)))
        return LINES(view, owner_action(view, survey), owner_course(view),
                     owner_say(view, "front.settled_by", "survey", survey, "cost", cost));
    return LINES(view, owner_action(view, survey),
                 captioned(view, owner_say(view, "front.survey_cost"), cost),
                 owner_then(view, owner_course(view), owner_say(view, "letter.survey", "survey", survey)));
}

static const char *way_text(const OwnerView *view, OwnerWay way) {
    return LINES(view, captioned(view, way.title, way.amount), way.text);
}

static const char *choice_text(const OwnerView *view) {
    OwnerChoice choice = owner_choice(view);
    if (!*choice.prevent.title)
        return *choice.repair.text ? PARAGRAPHS(view, heading(view, "choice.heading_alone"),
                                                owner_then(view, choice.repair.text, choice.note))
                                   : "";
    const char *prevent =
        owner_then(view, way_text(view, choice.prevent), owner_say(view, "letter.works_limit"));
    Range life_yen = owner_yen(view, COLUMN_LIFE_LOW);
    if (life_yen.high > view->row->number[COLUMN_OPTION_HIGH])
        prevent = owner_then(view, prevent,
                             owner_say(view, "front.with_removal", "cost",
                                       phrase_about_yen(view->words, view->arena, life_yen)));
    return PARAGRAPHS(view, LINES(view, heading(view, "choice.heading"), choice.balance),
                      owner_with_cautions(view, prevent, CAUTION_OF_WORKS), way_text(view, choice.repair),
                      choice.note);
}

/* A part that a job's own `letter.body` has no place for goes beside one that it has. */
static const char *if_unplaced(const OwnerView *view, const char *placeholder, const char *part) {
    return strstr(owner_say(view, "letter.body"), placeholder) ? "" : part;
}

static const char *body_text(const OwnerView *view, const ReportOptions *options, bool replaces) {
    const char *id = view->row->text[COLUMN_LOT_ID], *owner = view->row->text[COLUMN_OWNER],
               *address = view->row->text[COLUMN_ADDRESS];
    const char *greeting = *owner ? owner_say(view, "letter.greeting", "owner", owner)
                                  : owner_say(view, "letter.greeting_no_name", "lot", id);
    bool ranked = owner_has(view, COLUMN_RANK);
    const char *rank =
        ranked ? ranks_of(view->row, view->words, view->arena) : owner_say(view, "letter.no_rank");
    const char *repair = repair_text(view), *chance = chance_text(view), *choice = choice_text(view);
    const char *contact =
        LINES(view, heading(view, "contact.heading"), owner_contact(options, "\n", view->arena));
    const char *body =
        owner_say(view, "letter.body", "greeting", greeting, "opening",
                  owner_say(view, replaces ? "letter.opening_revised" : "letter.opening"), "place",
                  *address ? owner_say(view, "letter.place", "lot", id, "address", address) : id, "rank",
                  rank, "headline", owner_headline(view), "repair", repair, "verdict",
                  PARAGRAPHS(view, if_unplaced(view, "{repair}", repair), verdict_text(view),
                             if_unplaced(view, "{chance}", chance)),
                  "chance", chance, "next",
                  owner_say(view, owner_house_is_tilted(view) ? "repair.front_next" : "heading.next_step"),
                  "advice", PARAGRAPHS(view, advice_text(view), if_unplaced(view, "{choice}", choice)),
                  "choice", choice, "company", options->company);
    GString *text = g_string_new(PARAGRAPHS(view, body, contact));
    g_string_replace(text, "\r", "", 0);
    while (g_string_replace(text, "\n\n\n", "\n\n", 0) > 0)
        continue;
    return arena_keep(view->arena, g_string_free(g_string_append_c(text, '\n'), FALSE));
}

Letter letter_write(const Job *job, const SummaryRow *row, bool replaces, Arena *arena) {
    OwnerView view = {job->words, arena, job->basis, row};
    const char *subject = owner_say(&view, replaces ? "letter.subject_revised" : "letter.subject", "lot",
                                    row->text[COLUMN_LOT_ID]);
    const char *body = body_text(&view, &job->report_options, replaces);
    return (Letter){subject, body, letter_html(body, words_language(job->words), arena),
                    owner_say(&view, "letter.file_name", "lot", report_stem(row, arena))};
}
