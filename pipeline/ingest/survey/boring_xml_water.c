#include "pipeline/ingest/survey/boring_xml_water.h"

#include "base/number.h"
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

/* ±99.99 and larger mean "no value". */
static const double NO_VALUE_M = 99.0;

typedef struct {
    bool mud, dry, confined;
} WaterKind;

/* A code's first digit is 1 for clear water and 2 for mud; its second is 1 for none and 3 for confined.
 * Version 4.00 has only the remark, and 1.10 one field for both. */
static WaterKind kind_of(const Xml *xml, const XmlNode *record) {
    const char *code = xml_folded(xml, xml_field(record, "水位種別コード|水位種別"));
    const char *remark = xml_folded(xml, xml_field(record, "水位種別備考|水位種別"));
    if (strlen(code) != 2)
        code = "99";
    /* A mud level gives way to any other, so whatever speaks against mud holds. */
    bool clear = code[0] == '1' || text_has_one_of(remark, "清水|無水");
    bool says_mud =
        strstr(remark, "泥水") &&
        !text_has_one_of(remark, "泥水使用前|泥水投入前|泥水なし|泥水無|不使用|未使用|せず|洗浄|置換|汲");
    return (WaterKind){.mud = !clear && (code[0] == '2' || says_mud),
                       .dry = code[1] == '1' || text_has_one_of(remark, "水位無|水位なし|水位ナシ"),
                       .confined = code[1] == '3' || strstr(remark, "被圧")};
}

static bool is_reading(const XmlNode *record) {
    return strcmp(record->name, "孔内水位") == 0;
}

void boring_water_read(const Xml *xml, double vertical, GArray *readings) {
    for (const XmlNode *record = xml->root->child; record; record = record->next) {
        if (!is_reading(record))
            continue;
        double level_m = xml_number(xml, xml_field(record, "孔内水位"));
        WaterKind kind = kind_of(xml, record);
        WaterReading reading = {.depth_m = fabs(level_m) < NO_VALUE_M ? vertical * level_m : level_m,
                                .mud = kind.mud,
                                .dry = kind.dry};
        g_array_append_val(readings, reading);
    }
}

static const char *outcome_of(WaterReading reading, double written_m, double water_m) {
    if (reading.dry)
        return "xml_water_dry";
    if (!(fabs(written_m) < NO_VALUE_M))
        return "xml_water_blank";
    if (!known(reading.depth_m))
        return "xml_water_below_hole";
    if (round_mm(fmax(0.0, reading.depth_m)) == water_m)
        return "xml_water_counts";
    if (reading.depth_m <= 0.0)
        return "xml_water_surface";
    return reading.depth_m > water_m ? "xml_water_deeper" : "xml_water_mud";
}

static void account_for_reading(const Xml *xml, const XmlNode *record, WaterReading reading, double water_m) {
    const XmlNode *level = xml_field(record, "孔内水位");
    if (xml->input->explainer)
        explain(xml->input->explainer, xml_place(xml, record),
                outcome_of(reading, xml_plain_number(xml, level), water_m), "value", xml_text(xml, level),
                NULL);
    /* −1.2 may stand for GL−1.2 m. */
    if (reading.depth_m < 0.0 && -reading.depth_m < water_m && !reading.dry && !kind_of(xml, record).confined)
        problem_warning(xml->input->problems, xml_place(xml, record), "water_negative", "value",
                        xml_text(xml, level), "depth", number_short(xml->input->arena, water_m), NULL);
}

/* Descriptions are full of other depths, so a level in one is only pointed out. */
static void check_note(const Xml *xml, const XmlNode *note, const Record *boring, double water_m) {
    static const double SAME_LEVEL_M = 0.1;
    Problems ignored = {.arena = xml->input->arena, .limit = 1};
    Input quiet = *xml->input;
    quiet.problems = &ignored;
    WaterContext context = {.input = &quiet, .unit = "", .collar = {boring->elevation_m, ""}};
    g_auto(GStrv) sentences = delivery_sentences(xml_text(xml, note));
    for (char **sentence = sentences; *sentence; sentence++) {
        if (!strstr(*sentence, "水位") || text_has_one_of(*sentence, "泥水|被圧|河川|ない|なし|られず"))
            continue;
        double level_m = boring->vertical * water_in_remark(&context, *sentence);
        if (known(level_m) && !(level_m >= water_m - SAME_LEVEL_M))
            problem_warning(xml->input->problems, xml_place(xml, note), "water_in_note", "text", *sentence,
                            NULL);
    }
}

void boring_water_account(const Xml *xml, const Record *boring) {
    enum { MOST_NOTES = 500 };
    double water_m = survey_water_m(&boring->survey);
    size_t readings = 0, notes = 0;
    for (const XmlNode *node = xml->root->child; node; node = node->next) {
        if (is_reading(node))
            account_for_reading(xml, node, boring->survey.readings[readings++], water_m);
        else if (!node->child && text_is_one_of(node->name, NOTE_FIELDS) &&
                 strstr(xml_text(xml, node), "水位") && notes++ < MOST_NOTES)
            check_note(xml, node, boring, water_m);
    }
}
