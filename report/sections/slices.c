#include "report/sections/slices.h"

#include "report/drawing/strata.h"
#include "report/sections/section.h"

static const double TYPE_SIZE = 6.4;
enum { SAFETY_COLUMNS = 7 };

static const Evaluation *evaluation_of(const Document *document) {
    return &document->result->governing->evaluation;
}

static void add_headings(const Document *document, Tabular *table, const char *const *ids) {
    for (; *ids; ids++)
        tabular_cell(table, say_of(document, "calculation", *ids));
}

/* A value with the mark of its origin, where it was not measured on this lot. */
static void add_sourced(const Document *document, Tabular *table, Sourced sourced, int decimals) {
    Cell *cell = tabular_number(table, sourced.value, decimals);
    if (known(sourced.value) && sourced.origin >= ORIGIN_BORROWED)
        cell->text = arena_keep(document->arena,
                                g_strconcat(sourced.origin == ORIGIN_ASSUMED ? "*" : "†", cell->text, NULL));
}

static const char *role_name(const Document *document, const Slice *slice, const Safety *safety) {
    if (safety->outside_standard)
        return say(document, "calculation.outside");
    if (slice->plasticity_open)
        return say(document, "open_sand.role");
    return slice->role == ROLE_ASSESSED && slice_is_unknown(slice)
               ? say(document, "calculation.no_n")
               : say_of(document, "role", role_id(slice->role));
}

/* The columns that only some lots need. */
typedef enum {
    EXTRA_WSW,
    EXTRA_NSW,
    EXTRA_IP,
    EXTRA_CLAY,
    EXTRA_D50,
    EXTRA_TESTED,
    EXTRA_NCS,
    EXTRA_COUNT
} Extra;

static const struct {
    const char *id;
    int decimals;
} EXTRAS[EXTRA_COUNT] = {{"wsw", 2}, {"nsw", 0},          {"ip", 1}, {"clay", 1},
                         {"d50", 3}, {"sigma_tested", 2}, {"ncs", 2}};

static double extra_value(const Document *document, const Slice *slice, Extra extra) {
    if (!slice->layer)
        return NAN;
    switch (extra) {
    case EXTRA_WSW:
        return slice->test ? slice->test->wsw_kn : NAN;
    case EXTRA_NSW:
        return slice->test ? slice->test->nsw : NAN;
    case EXTRA_IP:
        return slice->lab.ip;
    case EXTRA_CLAY:
        return slice->lab.clay_pct;
    case EXTRA_D50:
        return document->result->basis->rules.standard->covers ? slice->d50_mm : NAN;
    case EXTRA_NCS:
        return evaluation_of(document)
            ->outcomes[SCENARIO_MEDIUM]
            .second_safety[slice - evaluation_of(document)->profile.slices]
            .na;
    default:
        return evaluation_of(document)->site.fill_m != 0.0 ? slice->tested_effective_kpa : NAN;
    }
}

static void add_ground(const Document *document, Tabular *table, const Slice *slice, const Safety *safety) {
    bool logged = slice->layer || slice->soil == SOIL_FILL;
    tabular_number(table, slice->top_m, 3);
    tabular_number(table, slice->bottom_m, 3);
    tabular_number(table, slice->depth_m, 3);
    tabular_cell(table, logged ? slice_name(document, slice) : "–");
    tabular_cell(table, role_name(document, slice, safety));
    add_sourced(document, table, slice->n, 2);
    add_sourced(document, table, logged ? slice->fc_pct : (Sourced){NAN, 0}, 1);
    add_sourced(document, table, logged ? slice->gamma_kn_m3 : (Sourced){NAN, 0}, 1);
    tabular_number(table, logged ? slice->stress.total_kpa : NAN, 2);
    tabular_number(table, logged ? slice->stress.effective_kpa : NAN, 2);
    tabular_number(table, safety->n1, 2);
    tabular_number(table, safety->na, 2);
}

void slices_ground(Document *document) {
    const Evaluation *evaluation = evaluation_of(document);
    const Slice *slices = evaluation->profile.slices;
    size_t count = 0;
    while (count < evaluation->profile.count && slices[count].role != ROLE_DEEP)
        count++;
    Extra extras[EXTRA_COUNT];
    int extra_count = 0;
    for (Extra extra = EXTRA_WSW; extra < EXTRA_COUNT; extra++) {
        bool used = false;
        for (size_t i = 0; i < count && !used; i++)
            used = known(extra_value(document, &slices[i], extra));
        if (used)
            extras[extra_count++] = extra;
    }

    Tabular *table = tabular_new(&document->flow,
                                 arena_printf(document->arena, "rrrrLlrrrrrrr%.*s", extra_count, "rrrrrrr"),
                                 TYPE_SIZE - 0.3 * MAX(0, extra_count - 2));
    add_headings(document, table,
                 (const char *[]){"number", "top", "bottom", "z", "soil", "role", "n", "fc", "gamma", "sigma",
                                  "sigma_effective", "n1", "na", NULL});
    for (int j = 0; j < extra_count; j++)
        tabular_cell(table, say_of(document, "calculation", EXTRAS[extras[j]].id));
    tabular_end_head(table);
    for (size_t i = 0; i < count; i++) {
        tabular_number(table, (double)i + 1.0, 0);
        add_ground(document, table, &slices[i], &evaluation->outcomes[SCENARIO_MEDIUM].safety[i]);
        for (int j = 0; j < extra_count; j++) {
            bool assumed = extras[j] == EXTRA_D50 && !known(slices[i].lab.d50_mm);
            add_sourced(document, table,
                        (Sourced){extra_value(document, &slices[i], extras[j]),
                                  assumed ? ORIGIN_ASSUMED : ORIGIN_MEASURED},
                        EXTRAS[extras[j]].decimals);
        }
    }
    tabular_draw(table);
}

void slices_fl_cell(const Document *document, Tabular *table, const Safety *safety) {
    Cell *fl = tabular_cell(table, say_ratio(document, safety->fl, 3));
    fl->bold = safety_liquefies(safety);
    fl->fill = fl->bold ? colour_tint(document->style->liquefied, 0.25) : 0;
}

static void add_safety(const Document *document, Tabular *table, size_t scenario, size_t index) {
    const Evaluation *evaluation = evaluation_of(document);
    const Outcome *outcome = &evaluation->outcomes[scenario];
    const Safety *safety = &outcome->safety[index];
    bool liquefies = safety_liquefies(safety);
    tabular_cell(table, say_ratio(document, safety->r, 4));
    tabular_number(table, safety->l, 4);
    slices_fl_cell(document, table, safety);
    tabular_number(table, evaluation_limit_n(evaluation, document->result->basis, scenario, index), 1);
    tabular_number(table, liquefies ? slice_pl(&evaluation->profile.slices[index], safety->fl, 0.0) : NAN, 3);
    tabular_number(table, safety->strain_pct > 0.0 ? safety->strain_pct : NAN, 1);
    tabular_cell(table, say_ratio(document, outcome->second_safety[index].fl, 2));
}

void slices_totals_cell(const Document *document, Tabular *table, const Verdict *verdict, size_t span) {
    const char *totals = say_with(
        document, "calculation.totals", "h2", say_metres(document, verdict->best.h2_m, 2), "pl",
        say_number(document, verdict->best.pl, 2), "dcy", say_number(document, verdict->best.dcy_cm, 1));
    tabular_span(table, totals, span)->bold = true;
}

void slices_safety(Document *document, size_t first) {
    const Evaluation *evaluation = evaluation_of(document);
    size_t end = MIN(first + 2, document->result->basis->scenario_count);
    Tabular *table =
        tabular_new(&document->flow, end - first == 2 ? "rrrrrrrrrrrrrrrrr" : "rrrrrrrrrr", TYPE_SIZE);
    tabular_span(table, "", 3);
    for (size_t scenario = first; scenario < end; scenario++)
        tabular_span(table, say_scenario(document, evaluation->outcomes[scenario].scenario), SAFETY_COLUMNS);
    add_headings(document, table, (const char *[]){"number", "middle", "thickness", NULL});
    for (size_t scenario = first; scenario < end; scenario++)
        add_headings(document, table,
                     (const char *[]){"r", "l", "fl", "limit_n", "pl", "strain", "second", NULL});
    tabular_end_head(table);

    for (size_t i = 0; i < evaluation->profile.count; i++) {
        const Slice *slice = &evaluation->profile.slices[i];
        if (slice->role != ROLE_ASSESSED || slice_is_unknown(slice))
            continue;
        tabular_number(table, (double)i + 1.0, 0);
        tabular_number(table, (slice->top_m + slice->bottom_m) / 2.0, 3);
        tabular_number(table, slice_thickness_m(slice), 3);
        for (size_t scenario = first; scenario < end; scenario++)
            add_safety(document, table, scenario, i);
    }
    if (result_has_rank(document->result)) {
        tabular_span(table, say(document, "heading.total"), 3)->bold = true;
        tabular_shade_row(table, document->style->theme.tint);
        for (size_t scenario = first; scenario < end; scenario++)
            slices_totals_cell(document, table, &evaluation->outcomes[scenario].verdict, SAFETY_COLUMNS);
    }
    tabular_draw(table);
}

void slices_strains(Document *document, size_t first) {
    const Evaluation *evaluation = evaluation_of(document);
    const Profile *profile = &evaluation->profile;
    const Basis *basis = document->result->basis;
    size_t count = MIN((size_t)STRAINS_ABREAST, basis->scenario_count - first);
    Safety *by_aij = ARENA_NEW(document->arena, Safety, count * profile->count);
    Tabular *table = tabular_new(
        &document->flow, arena_printf(document->arena, "rrr%.*s", 3 * (int)count, "rrrrrrrrrrrr"), TYPE_SIZE);
    tabular_span(table, "", 3);
    for (size_t j = 0; j < count; j++) {
        const Outcome *outcome = &evaluation->outcomes[first + j];
        safety_compute(profile, &basis->rules, &STANDARD_AIJ_2019, outcome->shaking,
                       by_aij + j * profile->count);
        tabular_span(table, say_scenario(document, outcome->scenario), 3);
    }
    add_headings(document, table, (const char *[]){"number", "thickness", "na", NULL});
    for (size_t j = 0; j < count; j++)
        add_headings(document, table, (const char *[]){"l", "fl", "strain", NULL});
    tabular_end_head(table);
    for (size_t i = 0; i < profile->count; i++) {
        if (!known(by_aij[i].fl))
            continue;
        tabular_number(table, (double)i + 1.0, 0);
        tabular_number(table, slice_thickness_m(&profile->slices[i]), 3);
        tabular_number(table, by_aij[i].na, 2);
        for (size_t j = 0; j < count; j++) {
            const Safety *safety = &by_aij[j * profile->count + i];
            tabular_number(table, safety->l, 4);
            tabular_cell(table, say_ratio(document, safety->fl, 3))->bold = safety_liquefies(safety);
            tabular_number(table, safety->strain_pct > 0.0 ? safety->strain_pct : NAN, 1);
        }
    }
    tabular_draw(table);
}
