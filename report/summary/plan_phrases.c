#include "report/summary/plan_phrases.h"

#include "base/number.h"
#include "report/document/phrases.h"

static const char *works_label(const Words *words, Arena *arena, const SiteWorks *works) {
    const char *label = "";
    if (works->fill_m > 0.0)
        label = words_fill(words, arena, "plans.fill", "height", number_short(arena, works->fill_m), NULL);
    if (works->lower_water_m > 0.0)
        label = phrase_listed(words, arena, label,
                              words_fill(words, arena, "plans.lowering", "height",
                                         number_short(arena, works->lower_water_m), NULL));
    if (works->method)
        label = phrase_listed(words, arena, label, words_of(words, "method", works->method->id));
    return label;
}

const char *plan_label(const Words *words, Arena *arena, const ComparedPlan *plan) {
    const char *works = works_label(words, arena, &plan->works);
    if (plan->kind == PLAN_USERS)
        return words_fill(words, arena, "plans.users", "name", plan->name, "works",
                          *works ? works : words_get(words, "plans.no_works"), NULL);
    return *works ? works : words_of(words, "plan_name", plan->name);
}

static const char *count_text(Arena *arena, size_t count) {
    return number_grouped(arena, (double)count);
}

/* Rounded up, so that a little never reads as none. */
static const char *settlement_text(const Words *words, Arena *arena, Range cm) {
    return known(cm.high) ? phrase_range(words, arena, number_grouped(arena, ceil(cm.low)),
                                         number_grouped(arena, ceil(cm.high)))
                          : "–";
}

/* Sentences that are put one after another. */
typedef struct {
    const Words *words;
    Arena *arena;
    const char *text;
} Paragraph;

static void add_sentence(Paragraph *paragraph, const char *sentence) {
    paragraph->text = phrase_continued(paragraph->words, paragraph->arena, paragraph->text, sentence);
}

static void add_filled(Paragraph *paragraph, const char *key, const char *name, const char *value) {
    add_sentence(paragraph, words_fill(paragraph->words, paragraph->arena, key, name, value, NULL));
}

static void add_count(Paragraph *paragraph, const char *key, size_t count) {
    if (count > 0)
        add_filled(paragraph, key, "count", count_text(paragraph->arena, count));
}

static void add_provisos(Paragraph *paragraph, const ComparedPlan *plan) {
    if (plan->works.method == &GRAVEL_COMPACTION)
        add_sentence(paragraph, words_get(paragraph->words, "plans.before_houses"));
    add_count(paragraph, "plans.fines_assumed", plan->fines_assumed);
}

static void add_cheapest(Paragraph *paragraph, const ComparedPlan *plan, size_t lots) {
    const Words *words = paragraph->words;
    Arena *arena = paragraph->arena;
    size_t at_target = plan->standings[LOT_AT_TARGET];
    add_sentence(paragraph,
                 words_fill(words, arena,
                            at_target == lots ? "plans.cheapest_for_all" : "plans.cheapest_for_most", "plan",
                            plan_label(words, arena, plan), "cost", phrase_about_yen(words, arena, plan->yen),
                            "count", count_text(arena, at_target), "lots", count_text(arena, lots), NULL));
    add_sentence(paragraph,
                 words_fill(words, arena, "plans.leaves", "medium", count_text(arena, plan->ranks[RANK_C]),
                            "large", count_text(arena, plan->ranks_large[RANK_C]), NULL));
    add_provisos(paragraph, plan);
    if (plan->settlement_cm.high > 0.0)
        add_filled(paragraph, "plans.settles", "cm", settlement_text(words, arena, plan->settlement_cm));
    if (plan->later_yen.high > 0.0)
        add_filled(paragraph, "plans.later", "cost", phrase_about_yen(words, arena, plan->later_yen));
}

static const char *short_price(const Words *words, Arena *arena, const ComparedPlan *plan) {
    Tally priced = plan->short_works;
    if (priced.lots == 0)
        return plan->standings[LOT_SHORT] > 0 ? words_get(words, "plans.unpriced") : "–";
    const char *yen = phrase_yen(words, arena, priced.yen);
    return priced.lots == plan->standings[LOT_SHORT]
               ? yen
               : words_fill(words, arena, "plans.priced_for", "cost", yen, "count",
                            count_text(arena, priced.lots), NULL);
}

static void add_cheaper(Paragraph *paragraph, const ComparedPlan *plan) {
    const Words *words = paragraph->words;
    Arena *arena = paragraph->arena;
    add_sentence(paragraph, words_fill(words, arena, "plans.cheaper", "plan", plan_label(words, arena, plan),
                                       "cost", phrase_about_yen(words, arena, plan->yen), "count",
                                       count_text(arena, plan->standings[LOT_SHORT]), "extra",
                                       short_price(words, arena, plan), NULL));
    add_provisos(paragraph, plan);
}

const char *plans_verdict(const Words *words, Arena *arena, const Subdivision *site) {
    const ComparedPlans *plans = &site->plans;
    const size_t *standings = plans->plans->standings;
    Paragraph paragraph = {words, arena, ""};
    if (plans->cheapest)
        add_cheapest(&paragraph, plans->cheapest, site->lot_count);
    else
        add_sentence(&paragraph, words_get(words, standings[LOT_SHORT] > 0       ? "plans.none_gains"
                                                  : standings[LOT_AT_TARGET] > 0 ? "plans.none_needed"
                                                                                 : "plans.none_judged"));
    if (plans->cheaper)
        add_cheaper(&paragraph, plans->cheaper);
    if (standings[LOT_UNJUDGED] < site->lot_count)
        add_count(&paragraph, "plans.unjudged", standings[LOT_UNJUDGED]);
    add_count(&paragraph, "plans.survey_first", plans->survey_first_count);
    return paragraph.text;
}

bool plan_is_shown(const ComparedPlan *plan) {
    return plan->gained > 0 || plan->kind == PLAN_USERS ||
           (plan->kind == PLAN_LOT_BY_LOT && plan->standings[LOT_SHORT] > 0);
}

bool plans_any_shown(const ComparedPlans *plans) {
    for (size_t i = 0; i < plans->count; i++)
        if (plan_is_shown(&plans->plans[i]))
            return true;
    return false;
}

PlanLine plan_line(const Words *words, Arena *arena, const ComparedPlan *plan) {
    return (PlanLine){{plan_label(words, arena, plan), count_text(arena, plan->standings[LOT_AT_TARGET]),
                       known(plan->yen.low) ? phrase_yen(words, arena, plan->yen) : "–",
                       count_text(arena, plan->standings[LOT_SHORT]), short_price(words, arena, plan),
                       arena_printf(arena, "%s / %s", count_text(arena, plan->ranks[RANK_C]),
                                    count_text(arena, plan->ranks_large[RANK_C])),
                       settlement_text(words, arena, plan->settlement_cm)}};
}

static void add_left_out(Paragraph *paragraph, const ComparedPlans *plans) {
    const char *labels = "";
    for (const ComparedPlan *plan = plans->plans; plan < plans->plans + plans->count; plan++)
        if (!plan_is_shown(plan))
            labels = phrase_listed(paragraph->words, paragraph->arena, labels,
                                   plan_label(paragraph->words, paragraph->arena, plan));
    if (*labels)
        add_filled(paragraph, "plans.left_out", "plans", labels);
}

static bool lowers_water(const ComparedPlans *plans) {
    for (size_t i = 0; i < plans->count; i++)
        if (plans->plans[i].works.lower_water_m > 0.0)
            return true;
    return false;
}

const char *plans_note(const Words *words, Arena *arena, const ComparedPlans *plans, bool shortened) {
    Paragraph paragraph = {words, arena, words_get(words, "plans.target")};
    if (!shortened || plans_any_shown(plans)) {
        add_sentence(&paragraph, words_get(words, "plans.note"));
        if (shortened)
            add_left_out(&paragraph, plans);
        if (lowers_water(plans))
            add_filled(&paragraph, "plans.deepest_water", "depth",
                       number_short(arena, plans->deepest_water_m));
        add_count(&paragraph, "plans.default_areas", plans->default_areas);
        add_count(&paragraph, "plans.assumed_walls", plans->assumed_walls);
    }
    if (plans->listed_fill.lots > 0)
        add_sentence(&paragraph, words_fill(words, arena, "plans.listed_fill", "count",
                                            count_text(arena, plans->listed_fill.lots), "cost",
                                            phrase_about_yen(words, arena, plans->listed_fill.yen), NULL));
    return paragraph.text;
}
