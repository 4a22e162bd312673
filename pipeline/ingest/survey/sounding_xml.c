/* The electronic-delivery form of a sounding (A1221). It states no units, and has no element for soil or
 * water: those can stand only in a step's 記事 and the sheet's コメント. */
#include "base/number.h"
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/survey/delivery_elements.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

/* The second is the spelling before version 03. */
#define NSW_NAMES "貫入量1m当たりの半回転数|貫入量1mあたりの半回転数"

static const XmlNode *field(const XmlNode *step, const char *names) {
    for (const XmlNode *child = step->child; child; child = child->next)
        if (text_is_one_of(child->name, names))
            return child;
    return NULL;
}

static double revealed_factor(const Xml *xml, const char *name, const Unit *units,
                              const char *(*unit_of)(double largest)) {
    double largest = NAN;
    for (const XmlNode *step = xml->root->child; step; step = step->next)
        largest = fmax(largest, value_number(xml_folded(xml, field(step, name))));
    return unit_factor(units, unit_of(largest));
}

static double reading(const Xml *xml, const XmlNode *node, double factor, double most) {
    const char *text = xml_folded(xml, node);
    double value = value_number(text) * factor;
    if (value >= 0.0 && value <= most)
        return value;
    if (!value_is_missing(text) && !text_is_one_of(text, "自沈|-1"))
        problem_error(xml->input->problems, xml_place(xml, node), "not_a_reading", "column", node->name,
                      "value", xml_text(xml, node), NULL);
    return NAN;
}

/* Returns whether the text speaks of water. */
static bool read_water(const Xml *xml, const XmlNode *node, SurveyBuilder *builder) {
    const char *text = xml_text(xml, node);
    if (!water_is_mentioned(xml->input, text))
        return false;
    WaterContext context = {
        .input = xml->input, .place = xml_place(xml, node), .unit = "", .collar = {builder->elevation_m, ""}};
    g_auto(GStrv) sentences = delivery_sentences(text);
    for (char **sentence = sentences; *sentence; sentence++) {
        WaterReading reading = {.depth_m = water_in_remark(&context, *sentence)};
        if (known(reading.depth_m))
            g_array_append_val(builder->readings, reading);
        if (**sentence)
            explain(xml->input->explainer, context.place,
                    known(reading.depth_m) ? "xml_water_text" : "xml_text_left", "text", *sentence, "depth",
                    number_short(xml->input->arena, reading.depth_m), NULL);
    }
    return true;
}

/* What a sheet's values are multiplied by. */
typedef struct {
    double to_kn, depth_to_m, length_to_m;
} Factors;

static void read_step(const Xml *xml, const XmlNode *node, Factors factors, SurveyBuilder *builder) {
    delivery_check_fields(xml, node);
    Step step = {.place = xml_place(xml, node),
                 .depth_m = round_mm(reading(xml, field(node, "貫入深さ"), factors.depth_to_m, 50.0)),
                 .length_m = reading(xml, field(node, "貫入量"), factors.length_to_m, 10.0),
                 .wsw_kn = reading(xml, field(node, "荷重"), factors.to_kn, HEAVIEST_KN),
                 .na = reading(xml, field(node, "半回転数"), 1.0, 2000.0),
                 .nsw = reading(xml, field(node, NSW_NAMES), 1.0, 20000.0),
                 .converted_n = NAN,
                 .soil = NULL,
                 .remark = xml_text(xml, field(node, "記事"))};
    const char *depth = xml_folded(xml, field(node, "貫入深さ"));
    if ((value_is_missing(depth) || strcmp(depth, "-1") == 0) &&
        (known(step.wsw_kn) || step.na > 0.0 || step.nsw > 0.0))
        problem_error(xml->input->problems, step.place, "value_missing", "column", "貫入深さ", NULL);
    sounding_add_step(builder, step);
    read_water(xml, field(node, "記事"), builder);
}

static void explain_sounding(const Xml *xml, const Record *record, Factors factors) {
    const Input *input = xml->input;
    Arena *arena = input->arena;
    const Survey *survey = &record->survey;
    double named = 0.0;
    for (size_t i = 0; i < survey->layer_count; i++)
        named += survey->layers[i].soil == SOIL_UNKNOWN ? 0.0 : 1.0;
    explain(input->explainer, input_place(input, 0), "xml_sounding", "version",
            xml_attribute(xml->root, "DTD_version"), "point", record->point, "steps",
            number_short(arena, (double)survey->test_count), "bottom",
            number_short(arena, survey_bottom_m(survey)), "named", number_short(arena, named), "load",
            number_short(arena, factors.to_kn), "depth", number_short(arena, factors.depth_to_m), NULL);
}

void sounding_xml_read(const Input *input, const SoilNames *names, GArray *records) {
    Xml xml;
    if (!xml_read(&xml, input, "位置情報|試験年月日|試験開始年月日|調査業者名|測定|コメント"))
        return;
    SurveyBuilder builder = survey_builder_new(input, names, SURVEY_SWS, input_place(input, 0));
    builder.record.point = xml_text(&xml, xml_find(xml.root, "地点名"));
    builder.record.firm = xml_text(&xml, xml_find(xml.root, "調査業者名"));
    builder.record.date =
        value_date(input->arena, xml_folded(&xml, field(xml.root, "試験年月日|試験開始年月日")));
    builder.record.survey.position = delivery_position(&xml, xml_find(xml.root, "位置情報"));
    builder.elevation_m = delivery_elevation_m(&xml, xml_find(xml.root, "標高"));
    Factors factors = {revealed_factor(&xml, "荷重", KILONEWTONS, sounding_load_unit),
                       revealed_factor(&xml, "貫入深さ", METRES, sounding_depth_unit),
                       revealed_factor(&xml, "貫入量", METRES, sounding_length_unit)};
    for (const XmlNode *node = xml.root->child; node && !survey_builder_is_full(&builder);
         node = node->next) {
        if (strcmp(node->name, "測定") == 0)
            read_step(&xml, node, factors, &builder);
        else if (strcmp(node->name, "コメント") == 0 && !read_water(&xml, node, &builder) &&
                 *xml_text(&xml, node))
            explain(input->explainer, xml_place(&xml, node), "xml_text_left", "text", xml_text(&xml, node),
                    NULL);
    }
    survey_builder_finish(&builder, records);
    if (input->explainer)
        explain_sounding(&xml, &g_array_index(records, Record, records->len - 1), factors);
    delivery_account_for_unwanted(&xml);
}
