/* The site and its data: where the surveys lie, the landform, and where each input came from. */
#include "report/document/phrases.h"
#include "report/drawing/site_plan.h"
#include "report/owner/owner_advice.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"
#include "report/sections/survey_advice.h"

static const double PLAN_WIDTH = 215.0, PLAN_HEIGHT = 170.0;
enum { MOST_WARNINGS = 20 };

static Mark lot_mark(const Style *style) {
    return (Mark){MARK_SQUARE, 11.0, WHITE, style->alarm};
}

static Mark survey_mark(const Style *style, SurveyKind kind) {
    return (Mark){kind == SURVEY_SWS ? MARK_TRIANGLE : MARK_CIRCLE, 5.5, style->theme.accent, WHITE};
}

static Extent extent_of(const LotResult *result) {
    Extent extent = EXTENT_EMPTY;
    extent_add(&extent, result->position);
    for (size_t i = 0; i < result->finding_count; i++)
        extent_add(&extent, result->findings[i].record->survey.position);
    return extent;
}

static void draw_plan(Document *document) {
    const LotResult *result = document->result;
    const Style *style = document->style;
    SitePlan plan;
    site_plan_begin(&plan, document, flow_take(&document->flow, PLAN_HEIGHT), extent_of(result));
    Key keys[] = {{NULL, .mark = survey_mark(style, SURVEY_BORING)},
                  {NULL, .mark = survey_mark(style, SURVEY_SWS)},
                  {NULL, .mark = lot_mark(style)}};
    if (position_known(result->position)) {
        site_plan_mark(&plan, document, site_plan_point(&plan, result->position), lot_mark(style));
        keys[2].text = say(document, "site.this_lot");
    }
    for (int labelling = 0; labelling <= 1; labelling++)
        for (size_t i = 0; i < result->finding_count; i++) {
            const Survey *survey = &result->findings[i].record->survey;
            if (!position_known(survey->position))
                continue;
            Point at = site_plan_point(&plan, survey->position);
            if (labelling)
                site_plan_label(&plan, document, at, say_count(document, i + 1));
            else
                site_plan_mark(&plan, document, at, survey_mark(style, survey->kind));
            keys[survey->kind].text = say_of(document, "survey_kind", survey_kind_id(survey->kind));
        }
    flow_legend(&document->flow, keys, COUNT_OF(keys));
    if (plan.based)
        flow_note(&document->flow, say(document, "credit.base_map"));
}

static void draw_landform(Document *document) {
    remarks_landform(document, true);
}

static const char *use_of(const Document *document, const Finding *finding) {
    const LotResult *result = document->result;
    if (finding == result->governing)
        return say(document, result_has_rank(result) ? "site.governs" : "site.nearest_to_rank");
    return say(document, finding == result_support(result) ? "site.completes" : "site.for_reference");
}

static void draw_surveys(Document *document) {
    const LotResult *result = document->result;
    flow_heading(&document->flow, say(document, "heading.surveys"), 50.0);
    Tabular *table = document_table(document, "cLlrcrrl", "site", "number", "record", "place", "length",
                                    "rank", "h1", "pl", "use", NULL);
    bool gaps = false;
    for (size_t i = 0; i < result->finding_count; i++) {
        const Finding *finding = &result->findings[i];
        const Record *record = finding->record;
        const Verdict *verdict = evaluation_verdict(&finding->evaluation);
        tabular_cell(table, say_count(document, i + 1));
        tabular_cell(table,
                     arena_printf(document->arena, "%s %s%s%s\n%s",
                                  say_of(document, "survey_kind", survey_kind_id(record->survey.kind)),
                                  record->point, *record->date ? "  " : "", record->date, record->file));
        tabular_cell(table, finding->borrowed ? say_with(document, "site.borrowed_from", "distance",
                                                         say_metres(document, finding->distance_m, 0))
                                              : say(document, "site.own"));
        tabular_number(table, survey_bottom_m(&record->survey), 2);
        verdict_cell(document, table, verdict);
        bool ranked = verdict_ranked(verdict);
        tabular_cell(table, ranked ? say_between(document, verdict->best.h1_m, verdict->worst.h1_m, 2) : "–");
        tabular_cell(table, ranked ? say_between(document, verdict->best.pl, verdict->worst.pl, 2) : "–");
        gaps = gaps || (ranked && verdict_has_gaps(verdict));
        tabular_cell(table, use_of(document, finding));
    }
    tabular_draw(table);
    if (gaps)
        flow_note(&document->flow, say(document, "site.ranges_note"));
    const Spread *spread = &result->spread;
    if (spread->count > 1)
        flow_note(&document->flow,
                  say_with(document, "site.spread", "ranks", say_ranks(document, spread->best, spread->worst),
                           "h1", say_between(document, spread->h1_m.low, spread->h1_m.high, 2), "pl",
                           say_between(document, spread->pl.low, spread->pl.high, 2)));
}

static void add_input(const Document *document, Tabular *table, const char *key, const char *value,
                      Origin origin) {
    tabular_cell(table, say(document, key));
    Cell *cell = tabular_cell(table, say_of(document, "origin", origin_id(origin)));
    cell->ink = origin >= ORIGIN_BORROWED ? document->style->alarm : 0;
    const Finding *support = result_support(document->result),
                  *lender = support ? support : document->result->governing;
    if (origin == ORIGIN_BORROWED && lender)
        value = say_with(document, lender->borrowed ? "site.lent_from_afar" : "site.lent", "value", value,
                         "survey", say_survey(document, lender), "distance",
                         say_metres(document, lender->distance_m, 0));
    tabular_cell(table, value);
}

typedef enum { PROPERTY_N, PROPERTY_SOIL, PROPERTY_FINES, PROPERTY_WEIGHT, PROPERTY_COUNT } Property;

/* ORIGIN_COUNT where the slice has no such value, or the calculation makes no use of it. */
static Origin origin_of(const Slice *slice, Property property) {
    switch (property) {
    case PROPERTY_N:
        return known(slice->n.value) ? slice->n.origin : ORIGIN_COUNT;
    case PROPERTY_SOIL:
        return slice->layer ? slice->soil_origin : ORIGIN_COUNT;
    case PROPERTY_FINES:
        return slice->role == ROLE_ASSESSED || slice->role == ROLE_FINE ? slice->fc_pct.origin : ORIGIN_COUNT;
    default:
        return slice->layer ? slice->gamma_kn_m3.origin : ORIGIN_COUNT;
    }
}

/* A sounding measures neither N nor the soil itself. */
static const char *extent_key(const LotResult *result, Property property, Origin origin) {
    if (origin == ORIGIN_ASSUMED)
        return "site.assumed_over";
    if (origin != ORIGIN_MEASURED || result->governing->record->survey.kind != SURVEY_SWS)
        return "site.over";
    return property == PROPERTY_N      ? "site.converted_over"
           : property == PROPERTY_SOIL ? "site.inferred_over"
                                       : "site.over";
}

/* A row for each origin that the property has somewhere in the top 20 m. */
static void add_property(const Document *document, Tabular *table, const Profile *profile,
                         Property property) {
    static const char *const KEYS[PROPERTY_COUNT] = {"site.n", "site.soil", "site.fines", "site.weight"};
    double thickness_m[ORIGIN_COUNT + 1] = {0};
    for (size_t i = 0; i < profile->count && profile->slices[i].role != ROLE_DEEP; i++)
        thickness_m[origin_of(&profile->slices[i], property)] += slice_thickness_m(&profile->slices[i]);
    for (Origin origin = ORIGIN_MEASURED; origin < ORIGIN_COUNT; origin++)
        if (thickness_m[origin] > 0.0)
            add_input(document, table, KEYS[property],
                      say_with(document, extent_key(document->result, property, origin), "thickness",
                               say_metres(document, thickness_m[origin], 2)),
                      origin);
}

static void add_house(const Document *document, Tabular *table, const House *house) {
    add_input(document, table, "site.footprint",
              say_with(document,
                       round_mm(house->width_m - house->length_m) == 0.0 ? "site.footprint_square"
                                                                         : "site.footprint_is",
                       "width", say_number(document, house->width_m, 2), "length",
                       say_number(document, house->length_m, 2), "area",
                       say_number(document, house_area_m2(house), 1)),
              house->size_origin);
    if (known(house->lot_area_m2))
        add_input(
            document, table, "site.lot_area",
            say_with(document, "phrase.square_metres", "value", say_number(document, house->lot_area_m2, 1)),
            ORIGIN_GIVEN);
    if (known(house->clearance_m))
        add_input(document, table, "site.clearance", say_metres(document, house->clearance_m, 2),
                  ORIGIN_GIVEN);
    const char *facts[] = {say(document, house->existing ? "site.existing" : "site.planned"),
                           say(document, house->foundation == FOUNDATION_STRIP ? "site.strip" : "site.raft"),
                           house->heavy_snow ? say(document, "site.heavy_snow") : NULL};
    const char *list = say_with(document, "site.storeys", "count", say_number(document, house->storeys, 0));
    for (size_t i = 0; i < COUNT_OF(facts) && facts[i]; i++)
        list = phrase_listed(document->words, document->arena, list, facts[i]);
    tabular_cell(table, say(document, "site.house"));
    tabular_cell(table, say(document, "site.given_or_default"));
    tabular_cell(table, list);
}

static void add_position(const Document *document, Tabular *table) {
    static const Origin ORIGINS[] = {[PLACED_BY_ROW] = ORIGIN_GIVEN,
                                     [PLACED_BY_SURVEY] = ORIGIN_MEASURED,
                                     [PLACED_BY_ADDRESS] = ORIGIN_ASSUMED,
                                     [PLACED_BY_PARCEL] = ORIGIN_GIVEN};
    const LotResult *result = document->result;
    const Lot *lot = result->lot;
    const char *text =
        say_with(document, "site.position_is", "lat", say_number(document, result->position.lat, 6), "lon",
                 say_number(document, result->position.lon, 6));
    if (lot->placed_by == PLACED_BY_ADDRESS)
        text = say_with(document, "address.position", "position", text, "title", lot->found.title,
                        "precision", say_of(document, "address", precision_id(lot->found.precision)));
    add_input(document, table, "site.position", text,
              position_known(lot->position) ? ORIGINS[lot->placed_by] : ORIGIN_MEASURED);
}

static void draw_inputs(Document *document) {
    const LotResult *result = document->result;
    const Lot *lot = result->lot;
    flow_heading(&document->flow, say(document, "heading.inputs"), 70.0);
    Tabular *table = document_table(document, "lcL", "site", "input", "origin", "value", NULL);
    if (position_known(result->position))
        add_position(document, table);
    const Evaluation *evaluation = result->governing ? &result->governing->evaluation : NULL;
    Sourced water_m = evaluation ? evaluation->site.water_m : (Sourced){lot->water_m, ORIGIN_GIVEN};
    if (known(water_m.value))
        add_input(document, table, "site.water",
                  say_with(document, "site.water_is", "depth", say_metres(document, water_m.value, 2)),
                  water_m.origin);
    for (Property property = PROPERTY_N; evaluation && property < PROPERTY_COUNT; property++)
        add_property(document, table, &evaluation->profile, property);
    if (lot->fill_m != 0.0)
        add_input(document, table, lot->fill_m > 0.0 ? "site.fill" : "site.cut",
                  say_metres(document, fabs(lot->fill_m), 2), ORIGIN_GIVEN);
    add_house(document, table, &lot->house);
    tabular_draw(table);
    flow_note(&document->flow, say(document, "site.origins"));
}

static void draw(Document *document) {
    const LotResult *result = document->result;
    document_chapter(document, say(document, "heading.site"), PLAN_HEIGHT + 50.0);
    flow_heading(&document->flow, say(document, "heading.landform"), PLAN_HEIGHT);
    if (position_known(extent_of(result).south_west))
        document_columns(document, draw_plan, PLAN_WIDTH, draw_landform);
    else
        draw_landform(document);
    if (result->finding_count > 0)
        draw_surveys(document);
    draw_inputs(document);
    /* Page 1 of a tilted house has no price for the survey, and a lot without a rank no chapter for it. */
    if (owner_house_is_tilted(&document->owner) && !result_has_rank(result))
        document_bullet(document, advice_further_survey(document));
    if (result->problems.count > result->problems.errors) {
        flow_heading(&document->flow, say(document, "heading.warnings"), 26.0);
        remarks_problems(document, SEVERITY_WARNING, MOST_WARNINGS);
    }
}

const Section SITE_SECTION = {"site", result_was_read, draw, NULL};
