/* The surveys as they were logged: who made each and at what level, and every test behind the plots. */
#include "base/number.h"
#include "report/sections/section.h"

static const double TYPE_SIZE = 6.4;

static const char *stated(const Document *document, const char *text) {
    return *text ? text : say(document, "records.not_given");
}

static const char *water_of(const Document *document, const Survey *survey) {
    double water_m = survey_water_m(survey);
    if (known(water_m))
        return say_number(document, water_m, 2);
    return say(document, survey->reading_count > 0 ? "records.no_level" : "records.not_given");
}

static void draw_surveys(Document *document) {
    const LotResult *result = document->result;
    flow_space(&document->flow, 10.0);
    Tabular *table =
        document_table(document, "llLrr", "records", "survey", "date", "firm", "elevation", "water", NULL);
    tabular_set_size(table, 7.2);
    for (size_t i = 0; i < result->finding_count; i++) {
        const Record *record = result->findings[i].record;
        tabular_cell(table, say_kind_and_survey(document, &result->findings[i]));
        tabular_cell(table, stated(document, record->date));
        tabular_cell(table, stated(document, record->firm));
        tabular_cell(table, stated(document, number_fixed(document->arena, record->elevation_m, 2)));
        tabular_cell(table, water_of(document, &record->survey));
    }
    tabular_draw(table);
}

/* The slice that reports a test; NULL for one that is cut away. */
static const Slice *slice_of(const Profile *profile, const Test *test) {
    for (size_t i = 0; i < profile->count; i++)
        if (profile->slices[i].test == test && profile->slices[i].holds_test)
            return &profile->slices[i];
    return NULL;
}

static const char *blows_of(const Document *document, const Test *test) {
    if (!known(test->blows) && !known(test->penetration_cm))
        return say(document, "records.not_given");
    return arena_printf(
        document->arena, "%s/%s", known(test->blows) ? number_short(document->arena, test->blows) : "–",
        known(test->penetration_cm) ? number_short(document->arena, test->penetration_cm) : "–");
}

static void add_penetration_test(const Document *document, Tabular *table, const Finding *finding,
                                 size_t index) {
    const Evaluation *evaluation = &finding->evaluation;
    const Test *test = &finding->record->survey.tests[index];
    const Slice *slice = slice_of(&evaluation->profile, test);
    size_t place = slice ? (size_t)(slice - evaluation->profile.slices) : 0;
    tabular_number(table, test->depth_m, 2)->fill = document->style->theme.tint;
    tabular_cell(table, blows_of(document, test));
    tabular_number(table, test->n, 1);
    bool shows_fines = slice && (slice->role == ROLE_ASSESSED || slice->fc_pct.origin != ORIGIN_ASSUMED);
    Cell *fines = tabular_number(table, shows_fines ? slice->fc_pct.value : NAN, 1);
    if (shows_fines && slice->fc_pct.origin == ORIGIN_ASSUMED)
        fines->text = arena_printf(document->arena, "*%s", fines->text);
    tabular_number(
        table, slice ? evaluation_limit_n(evaluation, document->result->basis, SCENARIO_MEDIUM, place) : NAN,
        1);
    for (size_t scenario = SCENARIO_MEDIUM; scenario <= SCENARIO_LARGE; scenario++)
        tabular_cell(table,
                     say_ratio(document, slice ? evaluation->outcomes[scenario].safety[place].fl : NAN, 2));
}

static void add_step(const Document *document, Tabular *table, const Finding *finding, size_t index) {
    const Survey *survey = &finding->record->survey;
    const Test *test = &survey->tests[index];
    const Layer *step = survey_layer_at(survey, test->depth_m);
    tabular_number(table, step ? step->bottom_m : test->depth_m, 2)->fill = document->style->theme.tint;
    if (!known(test->wsw_kn) && known(test->n)) {
        tabular_span(table, say_with(document, "records.only_n", "n", say_number(document, test->n, 1)), 2);
        return;
    }
    tabular_number(table, test->wsw_kn, 2);
    tabular_number(table, test->nsw, 0);
}

/* The tests of one kind of survey, in groups of columns that are read down and then across. */
typedef struct {
    size_t groups;
    const char *headings[8]; /* of a group; they end at a NULL */
    void (*add)(const Document *document, Tabular *table, const Finding *finding, size_t index);
    const char *note;
} TestTable;

static const TestTable TABLES[] = {
    [SURVEY_BORING] = {2,
                       {"depth", "blows", "n", "fc", "limit_n", "fl_medium", "fl_large"},
                       add_penetration_test,
                       "records.boring_note"},
    [SURVEY_SWS] = {7, {"step", "wsw", "nsw"}, add_step, "records.sounding_note"},
};

static void draw_tests(Document *document, const Finding *finding) {
    const Survey *survey = &finding->record->survey;
    const TestTable *form = &TABLES[survey->kind];
    size_t width = g_strv_length((char **)form->headings);
    size_t rows = (survey->test_count + form->groups - 1) / form->groups;
    flow_heading(&document->flow, say_kind_and_survey(document, finding),
                 25.0 + 10.5 * (double)MIN(rows, 20));
    Tabular *table = tabular_new(
        &document->flow, arena_keep(document->arena, g_strnfill(width * form->groups, 'r')), TYPE_SIZE);
    for (size_t column = 0; column < width * form->groups; column++)
        tabular_cell(table, say_of(document, "records", form->headings[column % width]));
    tabular_end_head(table);
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < survey->test_count; i += rows)
            form->add(document, table, finding, i);
        tabular_end_row(table);
    }
    tabular_draw(table);
}

/* A borrowed boring that the verdict takes nothing from has no plot either. */
static bool is_listed(const LotResult *result, const Finding *finding) {
    return finding->record->survey.test_count > 0 &&
           (!finding->borrowed || finding == result->governing || finding == result_support(result));
}

static void draw(Document *document) {
    const LotResult *result = document->result;
    document_chapter(document, say(document, "heading.records"), 60.0);
    draw_surveys(document);
    for (SurveyKind kind = SURVEY_BORING; kind <= SURVEY_SWS; kind++) {
        bool listed = false;
        for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
             finding++) {
            if (finding->record->survey.kind != kind || !is_listed(result, finding))
                continue;
            draw_tests(document, finding);
            listed = true;
        }
        if (listed)
            flow_note(&document->flow, say(document, TABLES[kind].note));
    }
}

const Section RECORDS_SECTION = {"records", result_has_ground, draw, NULL};
