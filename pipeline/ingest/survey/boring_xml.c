/* ボーリング交換用データ, versions 1.10 to 5.00. */
#include "base/number.h"
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/survey/soil_tests.h"
#include "pipeline/ingest/text.h"

#include <string.h>

#define HEADER "ボーリング名|経度緯度情報|調査期間|調査会社|ボーリング基本情報"
#define LAYERS "地質区分|土質岩種区分|岩石土区分|工学的地質区分名現場土質名"
#define AGES "地質時代|地層区分|地層岩体区分"
#define OLD_AGES                                                                                             \
    "更新|洪積|鮮新|中新|漸新|始新|暁新|第三紀|白亜|ジュラ|三畳|ペルム|二畳|石炭|デボン|中生代|古生代"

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
    survey_builder_add_layer(&boring->builder, bottom_m, name, symbol);
}

static void read_test(Boring *boring, const XmlNode *record) {
    const Xml *xml = &boring->xml;
    double start_m = depth_of(boring, record, "開始深度");
    double blows = xml_number(xml, xml_field(record, "合計打撃回数"));
    double penetration_cm = boring->cm_per_unit * xml_number(xml, xml_field(record, "合計貫入量"));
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

static void read_water(Boring *boring, const XmlNode *record) {
    const Xml *xml = &boring->xml;
    const char *code = xml_folded(xml, xml_field(record, "水位種別コード"));
    const char *remark = xml_text(xml, xml_field(record, "水位種別備考"));
    double level_m = xml_number(xml, xml_field(record, "孔内水位"));
    WaterReading reading = {.depth_m = fabs(level_m) < 99.0 ? boring->vertical * level_m : level_m,
                            .mud = code[0] == '2',
                            .dry = code[0] ? code[1] == '1' : text_has_one_of(remark, "水位無|水位なし")};
    g_array_append_val(boring->builder.readings, reading);
}

static void read_age(Boring *boring, const XmlNode *record) {
    const Xml *xml = &boring->xml;
    const char *name = xml_text(xml, xml_field(record, "時代名|地質時代名|地層名|地層岩体名"));
    if (!text_has_one_of(name, OLD_AGES) || text_has_one_of(name, "完新|沖積"))
        return;
    double top_m = boring->vertical * xml_number(xml, xml_field(record, "上端深度"));
    double bottom_m = boring->vertical * xml_number(xml, xml_field(record, "下端深度"));
    for (guint i = 0; i < boring->builder.layers->len; i++) {
        Layer *layer = &g_array_index(boring->builder.layers, Layer, i);
        double middle_m = (layer->top_m + layer->bottom_m) / 2.0;
        layer->old = layer->old || (middle_m >= top_m && middle_m <= bottom_m);
    }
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

static void read_header(Boring *boring) {
    const Xml *xml = &boring->xml;
    const XmlNode *basics = xml_find(xml->root, "ボーリング基本情報");
    Record *record = &boring->builder.record;
    record->point = xml_text(xml, xml_find(xml->root, "ボーリング名"));
    record->firm = xml_text(xml, xml_find(xml->root, "調査会社_名称"));
    record->date = value_date(xml->input->arena, xml_folded(xml, xml_find(xml->root, "調査期間_開始年月日")));
    record->survey.position = delivery_position(xml, xml_find(xml->root, "経度緯度情報"));
    boring->builder.elevation_m = value_number(xml_folded(xml, xml_find(basics, "孔口標高")));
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

void boring_xml_read(const Input *input, const SoilNames *names, GArray *records) {
    Boring boring = {.layer_element = NULL};
    if (!xml_read(&boring.xml, input, "標準貫入試験|孔内水位|土質試験結果|" LAYERS "|" AGES "|" HEADER))
        return;
    boring.builder = survey_builder_new(input, names, SURVEY_BORING, input_place(input, 0));
    read_header(&boring);
    for (const XmlNode *record = boring.xml.root->child; record && !survey_builder_is_full(&boring.builder);
         record = record->next) {
        if (strcmp(record->name, "標準貫入試験") == 0)
            read_test(&boring, record);
        else if (strcmp(record->name, "孔内水位") == 0)
            read_water(&boring, record);
        else if (strcmp(record->name, "土質試験結果") == 0)
            soil_tests_add_embedded(&boring.xml, record, boring.vertical, boring.builder.samples);
        else if (text_is_one_of(record->name, LAYERS))
            read_layer(&boring, record);
    }
    for (const XmlNode *record = boring.xml.root->child; record; record = record->next)
        if (text_is_one_of(record->name, AGES))
            read_age(&boring, record);
    if (boring.cm_per_unit < 1.0 ? boring.full_in_cm > boring.full_in_mm
                                 : boring.full_in_mm > boring.full_in_cm)
        problem_error(input->problems, xml_place(&boring.xml, boring.xml.root), "penetration_unit", "version",
                      xml_attribute(boring.xml.root, "DTD_version"), NULL);
    survey_builder_finish(&boring.builder, records);
}
