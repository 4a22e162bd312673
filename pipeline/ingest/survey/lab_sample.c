#include "pipeline/ingest/survey/lab_sample.h"

#include "base/number.h"
#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/survey/delivery_elements.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

#include <string.h>

#define NON_PLASTIC "np|n.p.|n.p|n・p|非塑性"

/* −1 means no value, and so does a 0 that cannot be one. Anything else outside the range is reported. */
static double measured(const Xml *xml, const XmlNode *node, double least, double most) {
    double value = xml_plain_number(xml, node);
    if (value >= least && value <= most)
        return value;
    if (value != -1.0 && value != 0.0 && !value_is_missing(xml_folded(xml, node)))
        problem_warning(xml->input->problems, xml_place(xml, node), "lab_value_ignored", "column", node->name,
                        "value", xml_text(xml, node), NULL);
    return NAN;
}

static double percent(const Xml *xml, const XmlNode *node) {
    return measured(xml, node, 0.0, 100.0);
}

static double size_mm(const Xml *xml, const XmlNode *node) {
    return measured(xml, node, 1e-5, 1000.0);
}

static double unit_weight_kn_m3(const Xml *xml, const XmlNode *density) {
    return GAMMA_WATER_KN_M3 * measured(xml, density, 0.8, 3.0);
}

/* pc and e0 are of no use without Cc, so they are not read then. */
static Consolidation consolidation_of(const Xml *xml, const XmlNode *index, const XmlNode *yield,
                                      const XmlNode *void_ratio) {
    double compression = measured(xml, index, 0.01, 15.0);
    if (!known(compression))
        return (Consolidation){NAN, NAN, NAN};
    double yield_kpa = measured(xml, yield, 5.0, 20000.0);
    return (Consolidation){compression, yield_kpa, measured(xml, void_ratio, 0.1, 30.0)};
}

Consolidation consolidation_softer(Consolidation a, Consolidation b) {
    return (Consolidation){fmax(a.index, b.index), fmin(a.yield_kpa, b.yield_kpa),
                           fmin(a.void_ratio, b.void_ratio)};
}

static Sample sample_between(const Xml *xml, const XmlNode *top, const XmlNode *bottom) {
    double top_m = measured(xml, top, 0.0, DEEPEST_M);
    return sample_at(known(top_m) ? (top_m + known_or(measured(xml, bottom, top_m, DEEPEST_M), top_m)) / 2.0
                                  : NAN);
}

/* In per cent; NAN where blank. */
typedef struct {
    double stone, gravel, sand, silt, clay;
} Fractions;

static const double ROUNDING_PCT = 2.0;

/* The files give no Fc, and often neither silt nor clay. A blank is not 0, except for stone, which is hardly
 * ever filled in. Forms that were never filled in hold zeros. */
static double fines_pct(const Xml *xml, const XmlNode *node, Fractions part) {
    double stone = known_or(part.stone, 0.0);
    double coarse = known_or(part.gravel, 0.0) + known_or(part.sand, 0.0);
    double fine = known_or(part.silt, 0.0) + known_or(part.clay, 0.0);
    double rest = 100.0 - stone - part.gravel - part.sand;
    bool has_fine = known(part.silt + part.clay) && fine > 0.0;
    if (coarse + fine == 0.0)
        return NAN;
    if (known(rest) && rest > -ROUNDING_PCT && (has_fine ? fabs(rest - fine) : fine - rest) <= ROUNDING_PCT)
        return fmax(0.0, rest);
    /* Stone may be counted on top of the others. */
    if (fabs(coarse + fine - 100.0) <= ROUNDING_PCT || (has_fine && !known(rest) && coarse + fine <= 100.0))
        return fmin(100.0, fine);
    problem_warning(xml->input->problems, xml_place(xml, node),
                    known(rest) || has_fine ? "fractions_disagree" : "fraction_blank", "sum",
                    number_fixed(xml->input->arena, stone + coarse + fine, 1), NULL);
    return known(rest) || has_fine ? fmax(0.0, fmin(known_or(rest, 100.0 - coarse), has_fine ? fine : NAN))
                                   : NAN;
}

/* Without a sedimentation test, either field may hold all the fines and the other 0. */
static double clay_pct(double silt, double clay, double fc_pct) {
    return silt > 0.0 && clay > 0.0 && silt + clay <= fc_pct + 1.0 ? clay : NAN;
}

static void set_fractions(const Xml *xml, const XmlNode *node, Fractions part, Sample *sample) {
    sample->fc_pct = fines_pct(xml, node, part);
    sample->clay_pct = clay_pct(part.silt, part.clay, sample->fc_pct);
}

typedef struct {
    const XmlNode *liquid, *plastic, *index;
} Limits;

static Limits limits_in(const XmlNode *node) {
    return (Limits){xml_find(node, "液性限界"), xml_find(node, "塑性限界"), xml_find(node, "塑性指数")};
}

static double limit_pct(const Xml *xml, const XmlNode *node) {
    return text_is_one_of(xml_folded(xml, node), NON_PLASTIC) ? NAN : measured(xml, node, 0.0, 1000.0);
}

/* −1 for Ip is "non-plastic" where the limits were tested: one has a value, or `tested` says so. */
static double plasticity(const Xml *xml, Limits limits, bool tested) {
    double ip = limit_pct(xml, limits.index);
    if (known(ip))
        return ip;
    double liquid = limit_pct(xml, limits.liquid), plastic = limit_pct(xml, limits.plastic);
    if (plastic > 0.0 && liquid >= plastic)
        return liquid - plastic;
    const XmlNode *nodes[] = {limits.index, limits.liquid, limits.plastic};
    for (size_t i = 0; i < COUNT_OF(nodes); i++)
        if (text_is_one_of(xml_folded(xml, nodes[i]), NON_PLASTIC))
            return 0.0;
    return xml_plain_number(xml, limits.index) == -1.0 && (tested || known(liquid) || known(plastic)) ? 0.0
                                                                                                      : NAN;
}

/* A list that leaves its other untested fields blank means something by −1 for the liquid limit. */
static bool were_limits_tested(const Xml *xml, const XmlNode *test) {
    const XmlNode *general = xml_find(test, "一般");
    for (const XmlNode *field = general ? general->child : NULL; field; field = field->next)
        if (xml_plain_number(xml, field) == -1.0)
            return false;
    return xml_plain_number(xml, xml_find(test, "液性限界")) == -1.0;
}

/* The field that an item such as "20%粒径d20(mm)" gives, or NULL. */
static double *size_named(Sample *sample, const char *name) {
    if (text_has_one_of(name, "μm|cm|/"))
        return NULL;
    return text_has_one_of(name, "d10(|10%粒径") || g_str_has_suffix(name, "d10") ? &sample->d10_mm
           : text_has_one_of(name, "d20|20%粒径")                                 ? &sample->d20_mm
           : text_has_one_of(name, "d50|50%粒径")                                 ? &sample->d50_mm
           : text_has_one_of(name, "d85|85%粒径")                                 ? &sample->d85_mm
                                                                                  : NULL;
}

/* その他 holds whatever the form has no field for. */
static void read_other(const Xml *xml, const XmlNode *other, Sample *sample) {
    const XmlNode *item = xml_find(other, "項目名"), *value = xml_find(other, "試験値");
    const char *name = xml_folded(xml, item);
    if (value_is_missing(xml_folded(xml, value)) || xml_plain_number(xml, value) == -1.0)
        return;
    double *size = size_named(sample, name);
    if (size)
        *size = known_or(*size, size_mm(xml, value));
    else if (text_starts_with_one_of(name, "細粒分含有|細粒分(|細粒分fc|fc(") ||
             text_is_one_of(name, "細粒分|fc"))
        sample->fc_pct = fmin(sample->fc_pct, percent(xml, value));
    else if (text_has_one_of(name, "細粒|粘土分|塑性|液状化|d10|d20|d50|d85|fc"))
        problem_warning(xml->input->problems, xml_place(xml, other), "lab_item_unread", "name",
                        xml_text(xml, item), "value", xml_text(xml, value), NULL);
    else
        explain(xml->input->explainer, xml_place(xml, other), "xml_unread", "names", xml_text(xml, item),
                NULL);
}

/* Gravel starts at 2 mm, so a blank is 0 where no grain is larger. */
static double gravel_pct(const Xml *xml, const XmlNode *gravel, const XmlNode *largest) {
    double largest_mm = xml_plain_number(xml, largest);
    return known_or(percent(xml, gravel), largest_mm > 0.0 && largest_mm <= 2.0 ? 0.0 : NAN);
}

Sample lab_sample_listed(const Xml *xml, const XmlNode *test) {
    Sample sample = sample_between(xml, xml_find(test, "上端深度"), xml_find(test, "下端深度"));
    const XmlNode *grading = xml_find(test, "粒度"), *permeability = xml_find(test, "透水係数");
    const XmlNode *limits = xml_find(test, "コンシステンシー特性");
    delivery_check_fields(xml, test);
    delivery_check_fields(xml, grading);
    delivery_check_fields(xml, limits);
    set_fractions(xml, grading,
                  (Fractions){percent(xml, xml_find(grading, "石分")),
                              gravel_pct(xml, xml_find(grading, "礫分"), xml_find(grading, "最大粒径")),
                              percent(xml, xml_find(grading, "砂分")),
                              percent(xml, xml_find(grading, "シルト分")),
                              percent(xml, xml_find(grading, "粘土分"))},
                  &sample);
    sample.d10_mm = size_mm(xml, xml_find(grading, "D10"));
    sample.d50_mm = size_mm(xml, xml_find(grading, "D50"));
    sample.ip = plasticity(xml, limits_in(limits), were_limits_tested(xml, test));
    sample.gamma_kn_m3 = unit_weight_kn_m3(xml, xml_find(test, "湿潤密度"));
    for (const XmlNode *part = test->child; part; part = part->next) {
        if (strcmp(part->name, "その他") == 0)
            read_other(xml, part, &sample);
        else if (strcmp(part->name, "圧密") == 0)
            sample.consolidation =
                consolidation_softer(sample.consolidation, consolidation_of(xml, xml_find(part, "圧縮指数"),
                                                                            xml_find(part, "圧密降伏応力"),
                                                                            xml_find(test, "間隙比")));
    }
    if (xml_plain_number(xml, permeability) > 0.0)
        explain(xml->input->explainer, xml_place(xml, permeability), "xml_permeability", "value",
                xml_text(xml, permeability), NULL);
    return sample;
}

Sample lab_sample_embedded(const Xml *xml, const XmlNode *record) {
    Sample sample = sample_between(xml, xml_field(record, "上端深度"), xml_field(record, "下端深度"));
    set_fractions(
        xml, record,
        (Fractions){percent(xml, xml_field(record, "粒度_石")),
                    gravel_pct(xml, xml_field(record, "粒度_礫"), xml_field(record, "粒度_最大粒径")),
                    percent(xml, xml_field(record, "粒度_砂")),
                    percent(xml, xml_field(record, "粒度_シルト")),
                    percent(xml, xml_field(record, "粒度_粘土"))},
        &sample);
    sample.ip = plasticity(
        xml,
        (Limits){xml_field(record, "液性限界"), xml_field(record, "塑性限界"), xml_field(record, "塑性指数")},
        false);
    sample.gamma_kn_m3 = unit_weight_kn_m3(xml, xml_field(record, "湿潤密度"));
    sample.consolidation = consolidation_of(xml, xml_field(record, "圧縮指数"),
                                            xml_field(record, "圧密降伏応力"), xml_field(record, "間隙比"));
    return sample;
}

typedef struct {
    double size_mm, passing_pct;
} GradingPoint;

/* Read between the two nearest points, on the curve's logarithmic axis; NAN beyond its ends. */
static double size_passing_mm(const GArray *points, double passing_pct) {
    const GradingPoint *all = (const GradingPoint *)(const void *)points->data;
    GradingPoint finer = {0.0, NAN}, coarser = {INFINITY, NAN};
    for (guint i = 0; i < points->len; i++)
        if (all[i].passing_pct >= passing_pct && all[i].size_mm < coarser.size_mm)
            coarser = all[i];
    for (guint i = 0; i < points->len; i++)
        if (all[i].size_mm < coarser.size_mm && all[i].size_mm > finer.size_mm)
            finer = all[i];
    double share = (passing_pct - finer.passing_pct) / (coarser.passing_pct - finer.passing_pct);
    return coarser.passing_pct == passing_pct ? coarser.size_mm
           : known(share)                     ? finer.size_mm * pow(coarser.size_mm / finer.size_mm, share)
                                              : NAN;
}

static void read_grading(const Xml *xml, const XmlNode *curve, Sample *sample) {
    static const double FINES_SIEVE_MM = 0.075;
    delivery_check_fields(xml, curve);
    sample->fc_pct = percent(xml, xml_find(curve, "粒径加積曲線_ふるい通過百分率75"));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GradingPoint));
    for (const XmlNode *node = curve ? curve->child : NULL; node; node = node->next) {
        bool sieved = strcmp(node->name, "粒径加積曲線_ふるい分析") == 0;
        if (!sieved && strcmp(node->name, "粒径加積曲線_沈降分析") != 0)
            continue;
        GradingPoint point = {size_mm(xml, xml_find(node, sieved ? "粒径加積曲線ふるい分析_粒径"
                                                                 : "粒径加積曲線沈降分析_粒径")),
                              percent(xml, xml_find(node, sieved ? "粒径加積曲線ふるい分析_通過百分率"
                                                                 : "粒径加積曲線沈降分析_通過百分率"))};
        if (known(point.size_mm) && known(point.passing_pct))
            g_array_append_val(points, point);
        if (point.size_mm == FINES_SIEVE_MM)
            sample->fc_pct = known_or(sample->fc_pct, point.passing_pct);
    }
    double silt = percent(xml, xml_find(curve, "粒径加積曲線_シルト分"));
    double clay = percent(xml, xml_find(curve, "粒径加積曲線_粘土分"));
    sample->fc_pct = known_or(sample->fc_pct, silt + clay > 0.0 && silt + clay <= 100.0 ? silt + clay : NAN);
    sample->clay_pct = clay_pct(silt, clay, sample->fc_pct);
    sample->d10_mm =
        known_or(size_mm(xml, xml_find(curve, "粒径加積曲線_粒径10")), size_passing_mm(points, 10.0));
    sample->d20_mm = size_passing_mm(points, 20.0);
    sample->d50_mm =
        known_or(size_mm(xml, xml_find(curve, "粒径加積曲線_粒径50")), size_passing_mm(points, 50.0));
    sample->d85_mm = size_passing_mm(points, 85.0);
}

/* A sheet may give the volume ratio, 1 + e, in place of the void ratio. */
static Consolidation consolidation_of_sheet(const Xml *xml) {
    const XmlNode *root = xml->root;
    Consolidation test = consolidation_of(xml, xml_find(root, "圧縮指数"), xml_find(root, "圧密降伏応力"),
                                          xml_find(root, "初期状態_間隙比"));
    if (known(test.index) && !known(test.void_ratio))
        test.void_ratio = measured(xml, xml_find(root, "初期状態_体積比"), 1.1, 31.0) - 1.0;
    return test;
}

Sample lab_sample_of_sheet(const Xml *xml) {
    const XmlNode *root = xml->root;
    Sample sample = sample_between(xml, xml_find(root, "上端深度"), xml_find(root, "下端深度"));
    if (strcmp(root->name, GRADING_SHEET) == 0)
        read_grading(xml, xml_find(root, "粒径加積曲線"), &sample);
    else if (strcmp(root->name, FINES_SHEET) == 0)
        sample.fc_pct = percent(xml, xml_find(root, "細粒分含有率"));
    else if (strcmp(root->name, LIMITS_SHEET) == 0)
        sample.ip = plasticity(xml, limits_in(root), true);
    else if (strcmp(root->name, CONSOLIDATION_SHEET) == 0)
        sample.consolidation = consolidation_of_sheet(xml);
    else
        sample.gamma_kn_m3 = unit_weight_kn_m3(xml, xml_find(root, "平均値ρt"));
    return sample;
}

bool lab_sample_place(const Xml *xml, const XmlNode *node, Sample *sample, double vertical) {
    const struct {
        const char *symbol, *unit;
        double value;
    } values[] = {{"Fc", " %", sample->fc_pct},
                  {"Pc", " %", sample->clay_pct},
                  {"Ip", "", sample->ip},
                  {"D10", " mm", sample->d10_mm},
                  {"D20", " mm", sample->d20_mm},
                  {"D50", " mm", sample->d50_mm},
                  {"D85", " mm", sample->d85_mm},
                  {"γt", " kN/m³", sample->gamma_kn_m3},
                  {"Cc", "", sample->consolidation.index},
                  {"pc", " kPa", sample->consolidation.yield_kpa},
                  {"e0", "", sample->consolidation.void_ratio}};
    const Input *input = xml->input;
    const char *text = "";
    bool has_value = false;
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        has_value = has_value || known(values[i].value);
        if (input->explainer && known(values[i].value))
            text = arena_printf(input->arena, "%s%s%s %s%s", text, *text ? ", " : "", values[i].symbol,
                                number_short(input->arena, values[i].value), values[i].unit);
    }
    sample->depth_m = round_mm(vertical * sample->depth_m);
    if (has_value && !known(sample->depth_m))
        problem_warning(input->problems, xml_place(xml, node), "sample_without_depth", NULL);
    else if (input->explainer)
        explain(input->explainer, xml_place(xml, node), has_value ? "xml_sample" : "xml_sample_empty",
                "depth", number_short(input->arena, sample->depth_m), "source", node->name, "values", text,
                NULL);
    return has_value && known(sample->depth_m);
}
