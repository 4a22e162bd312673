#include "pipeline/ingest/survey/delivery.h"

#include "base/number.h"
#include "pipeline/ingest/position_text.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

/* Minutes or seconds after `larger`, which may hold them as decimals instead. Rounding can leave 60. */
static double sixtieths(const Xml *xml, const XmlNode *node, double larger) {
    double value = value_number(xml_folded(xml, node));
    if (larger != floor(larger) && !(value > 0.0))
        return 0.0;
    if (value >= 0.0 && value <= 60.0 && larger == floor(larger))
        return value;
    problem_warning(xml->input->problems, xml_place(xml, node), "position_part", "column", node->name,
                    "value", xml_text(xml, node), NULL);
    return NAN;
}

/* NAN when blank; infinite when a part is faulty, which has been reported. */
static double degrees(const Xml *xml, const XmlNode *node, const char *axis) {
    Arena *arena = xml->input->arena;
    const XmlNode *minutes_node = xml_find(node, arena_printf(arena, "%s_分", axis));
    const XmlNode *seconds_node = xml_find(node, arena_printf(arena, "%s_秒", axis));
    double whole = xml_number(xml, xml_find(node, arena_printf(arena, "%s_度", axis)));
    if (!known(whole) || whole == 0.0)
        return NAN;
    double minutes = minutes_node ? sixtieths(xml, minutes_node, whole) : 0.0;
    if (!known(minutes))
        return INFINITY;
    double seconds = seconds_node ? sixtieths(xml, seconds_node, whole + minutes) : 0.0;
    return known(seconds) ? whole + minutes / 60.0 + seconds / 3600.0 : INFINITY;
}

Position delivery_position(const Xml *xml, const XmlNode *node) {
    Position position = {degrees(xml, node, "緯度"), degrees(xml, node, "経度")};
    if (isinf(position.lat) || isinf(position.lon))
        return (Position){NAN, NAN};
    if (node && !position_in_japan(position))
        position = position_checked(position, xml_place(xml, node), xml->input->problems);
    const XmlNode *datum = xml_find(node, "測地系");
    double code = value_number(xml_folded(xml, datum));
    if (datum && !known(code))
        return position_on_world_datum(xml->input, xml_place(xml, datum), position, xml_text(xml, datum));
    return code == 0.0 && position_known(position) ? position_from_tokyo_datum(position) : position;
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

double delivery_elevation_m(const Xml *xml, const XmlNode *node) {
    double elevation_m = value_number(xml_folded(xml, node));
    bool nines = text_is_one_of(number_short(xml->input->arena, fabs(elevation_m)), "99.99|999.9|999.99");
    return nines || !(fabs(elevation_m) < 4000.0) ? NAN : elevation_m;
}

char **delivery_sentences(const char *text) {
    enum { MOST_SENTENCES = 100 };
    /* Logs write a line break as \n. "The next day, 0.8 m" goes on from the sentence before it, and "none"
     * ends one. */
    g_autoptr(GRegex) end =
        g_regex_new("(?:[。\\n]|．(?![0-9０-９])|\\\\n)++(?![^。\\n]{0,40}(?:翌|安定|最終))"
                    "|(?<=なし|無し|不明|不能)[、,，\\s]",
                    0, 0, NULL);
    return g_regex_split_full(end, text, -1, 0, 0, MOST_SENTENCES, NULL);
}
