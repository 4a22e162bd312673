#include "pipeline/ingest/survey/boring_xml_ages.h"

#include "base/number.h"
#include "calc/ground/survey.h"
#include "pipeline/ingest/text.h"

#define YOUNG_NAMES "完新|沖積|現世"
#define OLD_NAMES                                                                                            \
    "更新|洪積|鮮新|中新世|中新統|漸新|始新|暁新|第三紀|第3紀|白亜|ジュラ|三畳|ペルム|二畳|石炭紀|デボン|シルル|オルドビス|カンブリア|中生代|古生代"

/* Of two statements, the later in this list holds. */
typedef enum { AGE_UNTOLD, AGE_OLD, AGE_YOUNG } Age;

static Age age_of_name(const char *name) {
    /* 第四紀更新世 is old, but a range such as 新第三紀~第四紀 reaches the present. */
    bool to_present = text_has_one_of(name, "~|〜|-|以降") && text_has_one_of(name, "第四紀|以降") &&
                      !text_has_one_of(name, "第四紀更新");
    return text_has_one_of(name, YOUNG_NAMES)                ? AGE_YOUNG
           : text_has_one_of(name, OLD_NAMES) && !to_present ? AGE_OLD
                                                             : AGE_UNTOLD;
}

/* Up to version 2.10. 11100 is Holocene, 11200 Pleistocene, and from 12000 it is Tertiary or older; 10000,
 * 11000 and 99999 do not tell. */
static Age age_of_code(double code) {
    return code >= 11200.0 && code < 99999.0   ? AGE_OLD
           : code >= 11100.0 && code < 11200.0 ? AGE_YOUNG
                                               : AGE_UNTOLD;
}

/* From version 3.00, as real files pair them with names: 111010000 is Holocene, 111020000 Pleistocene, and
 * older ages count up. */
static Age age_of_limits(double one, double other) {
    if (floor(one / 10000.0) == 11101.0 || floor(other / 10000.0) == 11101.0)
        return AGE_YOUNG;
    return one >= 111020000.0 && other >= 111020000.0 && fmax(one, other) < 2e8 ? AGE_OLD : AGE_UNTOLD;
}

typedef struct {
    double top_m, bottom_m;
    Age age;
} AgeRange;

static AgeRange read_range(const Xml *xml, const XmlNode *record, double vertical) {
    const XmlNode *name = xml_field(record, "時代名|地質時代名|地層名|地層岩体名"),
                  *code = xml_field(record, "コード");
    Age named = age_of_name(xml_folded(xml, name));
    Age coded = code ? age_of_code(xml_plain_number(xml, code))
                     : age_of_limits(xml_plain_number(xml, xml_field(record, "形成年代上限")),
                                     xml_plain_number(xml, xml_field(record, "形成年代下限")));
    AgeRange range = {.age = MAX(named, coded)};
    if (range.age != AGE_UNTOLD) {
        range.top_m = round_mm(vertical * xml_number(xml, xml_field(record, "上端深度")));
        range.bottom_m = round_mm(vertical * xml_number(xml, xml_field(record, "下端深度")));
    }
    Arena *arena = xml->input->arena;
    const char *text = *xml_text(xml, name) ? xml_text(xml, name) : xml_text(xml, code);
    if (xml->input->explainer && (*text || range.age != AGE_UNTOLD))
        explain(xml->input->explainer, xml_place(xml, record),
                range.age == AGE_OLD     ? "xml_age_old"
                : range.age == AGE_YOUNG ? "xml_age_young"
                                         : "xml_age_untold",
                "text", text, "top", number_short(arena, range.top_m), "bottom",
                number_short(arena, range.bottom_m), NULL);
    return range;
}

/* A layer that only becomes old part of the way down is assessed whole. */
static bool is_old(const Layer *layer, const GArray *ranges) {
    static const double ROUNDING_M = 0.05;
    double middle_m = (layer->top_m + layer->bottom_m) / 2.0;
    double top_m = fmin(middle_m, layer->top_m + ROUNDING_M),
           bottom_m = fmax(middle_m, layer->bottom_m - ROUNDING_M);
    bool at_top = false, at_middle = false;
    for (guint i = 0; i < ranges->len; i++) {
        AgeRange range = g_array_index(ranges, AgeRange, i);
        if (range.age == AGE_YOUNG && range.top_m < bottom_m && range.bottom_m > top_m)
            return false;
        at_top = at_top || (range.age == AGE_OLD && range.top_m <= top_m && range.bottom_m >= top_m);
        at_middle =
            at_middle || (range.age == AGE_OLD && range.top_m <= middle_m && range.bottom_m >= middle_m);
    }
    return at_top && at_middle && !layer->made;
}

void boring_ages_read(const Xml *xml, double vertical, GArray *layers) {
    g_autoptr(GArray) ranges = g_array_new(FALSE, FALSE, sizeof(AgeRange));
    for (const XmlNode *record = xml->root->child; record; record = record->next) {
        if (!record->child || !text_is_one_of(record->name, AGE_RECORDS))
            continue;
        AgeRange range = read_range(xml, record, vertical);
        if (range.age != AGE_UNTOLD)
            g_array_append_val(ranges, range);
    }
    for (guint i = 0; i < layers->len; i++)
        g_array_index(layers, Layer, i).old = is_old(&g_array_index(layers, Layer, i), ranges);
}
