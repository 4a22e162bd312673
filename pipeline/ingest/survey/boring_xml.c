/* ボーリング交換用データ, versions 1.10 to 5.00. */
#include "base/number.h"
#include "pipeline/ingest/survey/boring_xml_ages.h"
#include "pipeline/ingest/survey/boring_xml_water.h"
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/survey/delivery_elements.h"
#include "pipeline/ingest/survey/lab_sample.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/text.h"

#include <string.h>

#define HEADER "ボーリング名|経度緯度情報|調査期間|調査会社_名称|ボーリング基本情報"
#define LAYERS "地質区分|土質岩種区分|岩石土区分|工学的地質区分名現場土質名"
#define RECORDS "標準貫入試験|孔内水位|土質試験結果|" LAYERS "|" AGE_RECORDS

static const double EVALUATED_BELOW_START_M = 0.15;

typedef struct {
    Xml xml;
    SurveyBuilder builder;
    const char *layer_element;  /* the first kind met; a file may repeat its layers in a second */
    double cm_per_unit;         /* of a test's penetration */
    double vertical;            /* depth for each metre along the hole */
    int full_in_cm, full_in_mm; /* tests whose penetration is written 30, and 300 */
} Boring;

static double depth_of(const Boring *boring, const XmlNode *record, const char *suffixes) {
    return boring->vertical * delivery_depth_m(&boring->xml, xml_field(record, suffixes));
}

static void read_layer(Boring *boring, const XmlNode *record) {
    const Xml *xml = &boring->xml;
    const char *name =
        xml_text(xml, xml_field(record, "地質名称1|土質岩種区分1|岩石土名|工学的地質区分名現場土質名"));
    const char *second = xml_text(xml, xml_field(record, "地質名称2|土質岩種区分2"));
    const char *symbol =
        xml_text(xml, xml_field(record, "土質岩種記号1|岩石土記号|工学的地質区分名現場土質名記号"));
    /* A symbol must not speak for a second soil. */
    const char *second_symbol = xml_text(xml, xml_field(record, "土質岩種記号2"));
    symbol = *second_symbol && strcmp(symbol, second_symbol) != 0 ? "" : symbol;
    size_t errors = xml->input->problems->errors;
    double bottom_m = round_mm(depth_of(boring, record, "深度|下端深度"));
    /* Without its bottom, a named layer's ground would pass for the next one's. */
    if (!known(bottom_m) && *name && xml->input->problems->errors == errors)
        problem_error(xml->input->problems, xml_place(xml, record), "layer_without_depth", "name", name,
                      NULL);
    if (!known(bottom_m) || (boring->layer_element && strcmp(boring->layer_element, record->name) != 0))
        return;
    boring->layer_element = record->name;
    if (bottom_m < survey_builder_bottom_m(&boring->builder) && (*name || bottom_m > 0.0))
        survey_builder_refuse_depth(&boring->builder, xml_place(xml, record), bottom_m,
                                    survey_builder_bottom_m(&boring->builder));
    if (*second && strcmp(name, second) != 0)
        name = *name ? arena_printf(xml->input->arena, "%s/%s", name, second) : second;
    guint count = boring->builder.layers->len;
    survey_builder_add_layer(&boring->builder, bottom_m, name, symbol);
    if (boring->builder.layers->len == count)
        explain(xml->input->explainer, xml_place(xml, record), "xml_layer_empty", "name", name, NULL);
    else if (g_array_index(boring->builder.layers, Layer, count).soil == SOIL_UNKNOWN)
        survey_builder_check_soil(&boring->builder, xml_place(xml, record));
}

typedef struct {
    double blows, penetration_cm;
} Drive;

/* The sums of a test's 10 cm steps, such as 標準貫入試験_0_10打撃回数. */
static Drive sum_of_steps(const Boring *boring, const XmlNode *record) {
    Drive sum = {0.0, 0.0};
    size_t prefix = strlen(record->name) + 1;
    for (const XmlNode *field = record->child; field; field = field->next) {
        if (strlen(field->name) <= prefix || !g_ascii_isdigit(field->name[prefix]))
            continue;
        double value = fmax(0.0, xml_plain_number(&boring->xml, field));
        if (g_str_has_suffix(field->name, "打撃回数"))
            sum.blows += value;
        else
            sum.penetration_cm += boring->cm_per_unit * value;
    }
    return sum;
}

/* The totals count. The steps stand in for a blank one, and for totals that give a clearly higher N. */
static Drive drive_of(const Boring *boring, const XmlNode *record) {
    static const double SLIP_BLOWS = 2.0, FIRM_N = 50.0;
    const Xml *xml = &boring->xml;
    Drive total = {xml_number(xml, xml_field(record, "合計打撃回数")),
                   boring->cm_per_unit * xml_number(xml, xml_field(record, "合計貫入量"))};
    Drive steps = sum_of_steps(boring, record);
    if (!(steps.blows > 0.0 && steps.penetration_cm > 0.0) ||
        steps.penetration_cm < known_or(total.penetration_cm, 30.0) - 0.5)
        return total;
    if (!known(total.blows) || (!known(total.penetration_cm) && steps.blows == total.blows))
        return steps;
    double steps_n = spt_n(steps.blows, steps.penetration_cm, false);
    double total_n = spt_n(total.blows, total.penetration_cm, false);
    if (steps_n >= FIRM_N || !(total_n > steps_n + SLIP_BLOWS))
        return total;
    problem_warning(xml->input->problems, xml_place(xml, record), "test_totals", "total",
                    number_fixed(xml->input->arena, total_n, 0), "steps",
                    number_fixed(xml->input->arena, steps_n, 0), NULL);
    return steps;
}

static void read_test(Boring *boring, const XmlNode *record) {
    const Xml *xml = &boring->xml;
    double start_m = depth_of(boring, record, "開始深度");
    Drive drive = drive_of(boring, record);
    double blows = drive.blows, penetration_cm = drive.penetration_cm;
    bool sank = strstr(xml_text(xml, xml_field(record, "備考")), "自沈") != NULL;
    if (!known(start_m) && (blows > 0.0 || penetration_cm > 0.0))
        problem_warning(xml->input->problems, xml_place(xml, record), "test_without_depth", NULL);
    /* Forms leave empty records behind, some with a depth of 0. */
    if (!known(start_m) || (start_m == 0.0 && !(blows > 0.0) && !(penetration_cm > 0.0)))
        return;
    if (blows > 0.0 && blows < 50.0) {
        boring->full_in_cm += round(penetration_cm / boring->cm_per_unit) == 30.0 ? 1 : 0;
        boring->full_in_mm += round(penetration_cm / boring->cm_per_unit) == 300.0 ? 1 : 0;
    }
    Test test = test_at(start_m + EVALUATED_BELOW_START_M);
    test.blows = blows;
    test.penetration_cm = penetration_cm;
    test.n = spt_n(blows, penetration_cm, sank);
    if (!known(test.n))
        problem_warning(xml->input->problems, xml_place(xml, record), "n_unknown", "depth",
                        number_short(xml->input->arena, test.depth_m), NULL);
    g_array_append_val(boring->builder.tests, test);
}

/* The format counts from the vertical, and many authors from the horizontal; the steeper reading is taken. */
static double vertical_share(const Xml *xml, const XmlNode *basics) {
    const XmlNode *node =
        xml_find(basics, "掘進角度") ? xml_find(basics, "掘進角度") : xml_find(basics, "角度");
    double angle = xml_number(xml, node), off_axis = fabs(remainder(angle, 90.0));
    if (!(off_axis > 0.0))
        return 1.0;
    double share = cos(off_axis * PI / 180.0);
    problem_warning(xml->input->problems, xml_place(xml, node), "hole_inclined", "angle",
                    number_short(xml->input->arena, angle), "factor",
                    number_fixed(xml->input->arena, share, 3), NULL);
    return share;
}

static const char *start_date(const Xml *xml) {
    Arena *arena = xml->input->arena;
    const XmlNode *period = xml_find(xml->root, "調査期間"), *whole = xml_find(period, "調査期間_開始年月日");
    if (whole)
        return value_date(arena, xml_folded(xml, whole));
    return value_date(arena,
                      arena_printf(arena, "%s/%s/%s", xml_folded(xml, xml_find(period, "調査期間_開始年")),
                                   xml_folded(xml, xml_find(period, "調査期間_開始月")),
                                   xml_folded(xml, xml_find(period, "調査期間_開始日"))));
}

static void read_header(Boring *boring) {
    const Xml *xml = &boring->xml;
    const XmlNode *basics = xml_find(xml->root, "ボーリング基本情報");
    Record *record = &boring->builder.record;
    record->point = xml_text(xml, xml_find(xml->root, "ボーリング名"));
    record->firm = xml_text(xml, xml_find(xml->root, "調査会社_名称"));
    record->date = start_date(xml);
    record->survey.position = delivery_position(xml, xml_find(xml->root, "経度緯度情報"));
    boring->builder.elevation_m = delivery_elevation_m(xml, xml_find(basics, "孔口標高"));
    boring->builder.drilled_m = fmax(value_number(xml_folded(xml, xml_find(basics, "総掘進長"))),
                                     value_number(xml_folded(xml, xml_find(basics, "総削孔長"))));
    boring->vertical = record->vertical = vertical_share(xml, basics);
    boring->builder.drilled_m *= boring->vertical;

    /* The version decides between cm and mm: a guess could make N ten times too high. */
    const char *stated = xml_attribute(xml->root, "DTD_version");
    double version = value_number(text_fold(xml->input->arena, stated));
    if (!(version >= 1.0 && version < 6.0))
        problem_error(xml->input->problems, xml_place(xml, xml->root), "version_unknown", "version", stated,
                      NULL);
    boring->cm_per_unit = version >= 4.0 ? 0.1 : 1.0;
}

static void read_sample(Boring *boring, const XmlNode *record) {
    Sample sample = lab_sample_embedded(&boring->xml, record);
    if (lab_sample_place(&boring->xml, record, &sample, boring->vertical))
        g_array_append_val(boring->builder.samples, sample);
}

static void explain_boring(const Boring *boring, const Record *record) {
    const Input *input = boring->xml.input;
    Arena *arena = input->arena;
    const Survey *survey = &record->survey;
    explain(input->explainer, input_place(input, 0), "xml_boring", "version",
            xml_attribute(boring->xml.root, "DTD_version"), "point", record->point, "layers",
            number_short(arena, (double)survey->layer_count), "bottom",
            number_short(arena, survey_bottom_m(survey)), "tests",
            number_short(arena, (double)survey->test_count), "unit", boring->cm_per_unit < 1.0 ? "mm" : "cm",
            NULL);
    explain(input->explainer, input_place(input, 0), "xml_header", "date", record->date, "firm", record->firm,
            "lat", number_short(arena, survey->position.lat), "lon",
            number_short(arena, survey->position.lon), "elevation", number_short(arena, record->elevation_m),
            NULL);
}

void boring_xml_read(const Input *input, const SoilNames *names, GArray *records) {
    Boring boring = {.layer_element = NULL};
    if (!xml_read(&boring.xml, input, RECORDS "|" HEADER "|" NOTE_FIELDS))
        return;
    boring.builder = survey_builder_new(input, names, SURVEY_BORING, input_place(input, 0));
    read_header(&boring);
    for (const XmlNode *record = boring.xml.root->child; record && !survey_builder_is_full(&boring.builder);
         record = record->next) {
        delivery_check_fields(&boring.xml, record);
        if (strcmp(record->name, "標準貫入試験") == 0)
            read_test(&boring, record);
        else if (strcmp(record->name, "土質試験結果") == 0)
            read_sample(&boring, record);
        else if (text_is_one_of(record->name, LAYERS))
            read_layer(&boring, record);
    }
    boring_water_read(&boring.xml, boring.vertical, boring.builder.readings);
    boring_ages_read(&boring.xml, boring.vertical, boring.builder.layers);
    if (boring.cm_per_unit < 1.0 ? boring.full_in_cm > boring.full_in_mm
                                 : boring.full_in_mm > boring.full_in_cm)
        problem_error(input->problems, xml_place(&boring.xml, boring.xml.root), "penetration_unit", "version",
                      xml_attribute(boring.xml.root, "DTD_version"), NULL);
    survey_builder_finish(&boring.builder, records);
    const Record *record = &g_array_index(records, Record, records->len - 1);
    boring_water_account(&boring.xml, record);
    if (input->explainer)
        explain_boring(&boring, record);
    delivery_account_for_unwanted(&boring.xml);
}
