/* The electronic-delivery form of a sounding. It states no units, soil or water. */
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/text.h"

#include <string.h>

#define NSW_NAMES "貫入量1m当たりの半回転数|貫入量1mあたりの半回転数|貫入量1m当りの半回転数"

/* A field may carry its record's name before its own. */
static const XmlNode *field(const XmlNode *step, const char *names) {
    for (const XmlNode *child = step->child; child; child = child->next)
        if (text_is_one_of(child->name, names))
            return child;
    return xml_field(step, names);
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

void sounding_xml_read(const Input *input, const SoilNames *names, GArray *records) {
    Xml xml;
    if (!xml_read(&xml, input, "位置情報|試験年月日|試験開始年月日|測定"))
        return;
    SurveyBuilder builder = survey_builder_new(input, names, SURVEY_SWS, input_place(input, 0));
    const XmlNode *date = xml_find(xml.root, "試験年月日");
    builder.record.point = xml_text(&xml, xml_find(xml.root, "地点名"));
    builder.record.date =
        value_date(input->arena, xml_folded(&xml, date ? date : xml_find(xml.root, "試験開始年月日")));
    builder.record.survey.position = delivery_position(&xml, xml_find(xml.root, "位置情報"));
    double to_kn = revealed_factor(&xml, "荷重", KILONEWTONS, sounding_load_unit);
    double depth_to_m = revealed_factor(&xml, "貫入深さ", METRES, sounding_depth_unit);
    double length_to_m = revealed_factor(&xml, "貫入量", METRES, sounding_length_unit);
    for (const XmlNode *node = xml.root->child; node && !survey_builder_is_full(&builder);
         node = node->next) {
        if (strcmp(node->name, "測定") != 0)
            continue;
        if (!*xml_text(&xml, field(node, "貫入深さ")) && *xml_text(&xml, field(node, "荷重")))
            problem_error(input->problems, xml_place(&xml, node), "value_missing", "column", "貫入深さ",
                          NULL);
        sounding_add_step(
            &builder, (Step){.place = xml_place(&xml, node),
                             .depth_m = round_mm(reading(&xml, field(node, "貫入深さ"), depth_to_m, 50.0)),
                             .length_m = reading(&xml, field(node, "貫入量"), length_to_m, 10.0),
                             .wsw_kn = reading(&xml, field(node, "荷重"), to_kn, HEAVIEST_KN),
                             .na = reading(&xml, field(node, "半回転数"), 1.0, 2000.0),
                             .nsw = reading(&xml, field(node, NSW_NAMES), 1.0, 20000.0),

                             .converted_n = NAN,
                             .remark = xml_text(&xml, field(node, "記事"))});
    }
    survey_builder_finish(&builder, records);
}
