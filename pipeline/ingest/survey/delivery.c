#include "pipeline/ingest/survey/delivery.h"

#include "pipeline/ingest/position_text.h"
#include "pipeline/ingest/values.h"

static double degrees(const Xml *xml, const XmlNode *node, const char *axis) {
    Arena *arena = xml->input->arena;
    double whole = xml_number(xml, xml_find(node, arena_printf(arena, "%s_度", axis)));
    double minutes = xml_number(xml, xml_find(node, arena_printf(arena, "%s_分", axis)));
    double seconds = xml_number(xml, xml_find(node, arena_printf(arena, "%s_秒", axis)));
    return whole == 0.0 ? NAN : whole + known_or(minutes, 0.0) / 60.0 + known_or(seconds, 0.0) / 3600.0;
}

Position delivery_position(const Xml *xml, const XmlNode *node) {
    Position position = {degrees(xml, node, "緯度"), degrees(xml, node, "経度")};
    if (node && !position_in_japan(position))
        position = position_checked(position, xml_place(xml, node), xml->input->problems);
    bool tokyo = value_number(xml_folded(xml, xml_find(node, "測地系"))) == 0.0;
    return tokyo && position_known(position) ? position_from_tokyo_datum(position) : position;
}

double delivery_depth_m(const Xml *xml, const XmlNode *node) {
    const char *text = xml_folded(xml, node);
    double depth_m = value_number(text);
    if (depth_m >= 0.0 && depth_m <= DEEPEST_M)
        return depth_m;
    if (!value_is_missing(text))
        problem_error(xml->input->problems, xml_place(xml, node), "not_a_depth", "column", node->name,
                      "value", xml_text(xml, node), NULL);
    return NAN;
}
