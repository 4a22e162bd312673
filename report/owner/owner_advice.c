#include "report/owner/owner_advice.h"

#include "report/document/phrases.h"

static bool course_is(const OwnerView *view, Course course) {
    return owner_is(view, COLUMN_COURSE, course_id(course));
}

static const char *about_yen(const OwnerView *view, Range yen) {
    return phrase_about_yen(view->words, view->arena, yen);
}

static const char *method_name(const OwnerView *view) {
    return words_of(view->words, "method", view->row->text[COLUMN_OPTION]);
}

bool owner_house_is_tilted(const OwnerView *view) {
    return owner_has(view, COLUMN_REPAIR_NEEDED) &&
           !owner_is(view, COLUMN_REPAIR_NEEDED, answer_id(ANSWER_NO));
}

const char *owner_repair_price(const OwnerView *view) {
    if (!owner_has(view, COLUMN_REPAIR_LOW))
        return "";
    return owner_say(view, owner_has(view, COLUMN_REPAIR_METHOD) ? "tilted.price" : "tilted.price_span",
                     "yen", about_yen(view, owner_yen(view, COLUMN_REPAIR_LOW)));
}

const char *owner_action(const OwnerView *view, const char *survey) {
    if (owner_is(view, COLUMN_STATUS, status_id(STATUS_ERROR)))
        return owner_say(view, "action.ask_author");
    if (course_is(view, COURSE_SURVEY_FIRST))
        return owner_say(view, "action.survey", "survey", survey);
    if (course_is(view, COURSE_WORKS))
        return owner_say(view, "action.quotation", "method", method_name(view));
    if (course_is(view, COURSE_NONE_SERVES) && owner_has(view, COLUMN_OPTION))
        return owner_say(view, "action.check_condition", "method", method_name(view));
    if (course_is(view, COURSE_NONE_SERVES) || course_is(view, COURSE_ENGINEER))
        return owner_say(view, "action.engineer");
    return owner_say(view, owner_has(view, COLUMN_OPTION) ? "action.choose" : "action.insurance");
}

const char *owner_course(const OwnerView *view) {
    const char *const *text = view->row->text;
    const char *course = phrase_course(view->words, view->arena, text[COLUMN_COURSE],
                                       text[COLUMN_COURSE_REASON], text[COLUMN_OPTION]);
    if (course_is(view, COURSE_SURVEY_FIRST))
        return owner_then(view, words_of(view->words, "why", text[COLUMN_COURSE_REASON]), course);
    if (course_is(view, COURSE_OPTIONAL) && !owner_has(view, COLUMN_OPTION) && !*text[COLUMN_COURSE_REASON])
        course = owner_say(view, "action.no_works_on_offer");
    if (course_is(view, COURSE_NOTHING) ||
        (course_is(view, COURSE_OPTIONAL) && !owner_has(view, COLUMN_OPTION)))
        return owner_then(view, course, owner_say(view, "action.keep_report"));
    return course;
}

const char *owner_condition(const OwnerView *view) {
    if (!owner_has(view, COLUMN_OPTION_CONDITION))
        return "";
    return owner_say(view, "action.condition", "method", method_name(view), "condition",
                     words_of(view->words, "condition", view->row->text[COLUMN_OPTION_CONDITION]));
}

static OwnerWay prevention(const OwnerView *view) {
    if (!owner_has(view, COLUMN_OPTION))
        return (OwnerWay){"", "", ""};
    bool waits = course_is(view, COURSE_SURVEY_FIRST);
    const char *title = waits || course_is(view, COURSE_NONE_SERVES) ? "choice.budget" : "choice.prevent";
    return (OwnerWay){
        owner_say(view, title), about_yen(view, owner_yen(view, COLUMN_OPTION_LOW)),
        owner_say(view, waits ? "choice.works_if_needed" : "choice.works", "method", method_name(view))};
}

static OwnerWay repair_later(const OwnerView *view) {
    double yen = view->row->number[COLUMN_EXPECTED_REPAIR];
    const char *text =
        known(yen) ? owner_say(view, "choice.average", "yen", about_yen(view, (Range){yen, yen})) : "";
    const char *bill = about_yen(view, owner_yen(view, COLUMN_IF_DAMAGED_LOW));
    text = owner_then(view, text, owner_say(view, "choice.insurance_and_grants"));
    if (!owner_has(view, COLUMN_OPTION))
        return (OwnerWay){"", "",
                          owner_then(view, owner_say(view, "choice.repair_alone", "yen", bill), text)};
    return (OwnerWay){owner_say(view, "choice.repair"), owner_say(view, "choice.if_tilted", "yen", bill),
                      text};
}

/* It leans only where the works are unlikely to pay even at the dearest repair. */
static const char *balance(const OwnerView *view) {
    if (!owner_has(view, COLUMN_OPTION))
        return "";
    const char *key = owner_has(view, COLUMN_UNLIKELY_TO_PAY) ? "choice.unlikely_to_pay"
                      : owner_has(view, COLUMN_HAZARD_SOURCE) ? "choice.open"
                                                              : "choice.not_weighed";
    return owner_then(view, owner_say(view, key), owner_say(view, "choice.yours"));
}

OwnerChoice owner_choice(const OwnerView *view) {
    /* The usual price of levelling holds neither after lateral flow nor beside a house's own estimate. */
    if (!owner_has(view, COLUMN_RANK) || owner_has(view, COLUMN_LATERAL_FLOW) || owner_house_is_tilted(view))
        return (OwnerChoice){{"", "", ""}, {"", "", ""}, "", ""};
    const char *note =
        owner_has(view, COLUMN_EXPECTED_REPAIR) ? owner_say(view, "choice.average_is_rough") : "";
    if (owner_has(view, COLUMN_OPTION))
        note = owner_then(view, note, owner_say(view, "choice.subsidy"));
    return (OwnerChoice){prevention(view), repair_later(view), balance(view), note};
}
