#include "pipeline/ingest/survey/soil_tests.h"

#include "pipeline/ingest/survey/delivery.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

#include <string.h>

/* −1 means no value. So does anything else outside the range. */
static double measured(const Xml *xml, const XmlNode *node, double least, double most) {
    double value = value_number(xml_folded(xml, node));
    return value >= least && value <= most ? value : NAN;
}

static double percent(const Xml *xml, const XmlNode *node) {
    return measured(xml, node, 0.0, 100.0);
}

static double size_mm(const Xml *xml, const XmlNode *node) {
    return measured(xml, node, 1e-5, 1000.0);
}

static Sample sample_between(const Xml *xml, const XmlNode *top, const XmlNode *bottom) {
    double top_m = measured(xml, top, 0.0, DEEPEST_M);
    return sample_at((top_m + known_or(measured(xml, bottom, top_m, DEEPEST_M), top_m)) / 2.0);
}

/* The files give no Fc, and often neither silt nor clay. Forms that were never filled in hold zeros. */
static double fines_pct(double stone, double gravel, double sand, double silt, double clay) {
    double coarse = known_or(stone, 0.0) + known_or(gravel, 0.0) + sand;
    if (coarse == 0.0 && !(fmax(silt, clay) > 0.0))
        return NAN;
    /* Gravel that is left blank must not be counted as fines. */
    if (!known(gravel) && known(coarse) && silt + clay > 0.0)
        return fmin(fmax(0.0, 100.0 - coarse), silt + clay);
    return known(coarse) ? fmax(0.0, 100.0 - coarse) : silt + clay <= 100.5 ? fmin(100.0, silt + clay) : NAN;
}

/* −1 for Ip is "non-plastic" where the limits were tested: one has a value, or this sample leaves its other
 * untested fields blank instead. */
static double plasticity(const Xml *xml, const XmlNode *test) {
    const char *ip = xml_folded(xml, xml_find(test, "塑性指数"));
    if (text_is_one_of(ip, "np|n.p.|n.p|非塑性"))
        return 0.0;
    if (value_number(ip) != -1.0)
        return measured(xml, xml_find(test, "塑性指数"), 0.0, 1000.0);
    bool has_limit = known(measured(xml, xml_find(test, "液性限界"), 0.0, INFINITY)) ||
                     known(measured(xml, xml_find(test, "塑性限界"), 0.0, INFINITY));
    bool marks_untested = false;
    const XmlNode *general = xml_find(test, "一般");
    for (const XmlNode *field = general ? general->child : NULL; field; field = field->next)
        marks_untested = marks_untested || value_number(xml_folded(xml, field)) == -1.0;
    bool limits_marked = value_number(xml_folded(xml, xml_find(test, "液性限界"))) == -1.0;
    return has_limit || (limits_marked && !marks_untested) ? 0.0 : NAN;
}

static Sample listed_sample(const Xml *xml, const XmlNode *test) {
    Sample sample = sample_between(xml, xml_find(test, "上端深度"), xml_find(test, "下端深度"));
    const XmlNode *grading = xml_find(test, "粒度");
    double silt_pct = percent(xml, xml_find(grading, "シルト分")),
           clay_pct = percent(xml, xml_find(grading, "粘土分"));
    sample.fc_pct =
        fines_pct(percent(xml, xml_find(grading, "石分")), percent(xml, xml_find(grading, "礫分")),
                  percent(xml, xml_find(grading, "砂分")), silt_pct, clay_pct);
    /* Without a sedimentation test, either field may hold all the fines and the other 0. */
    sample.clay_pct =
        silt_pct > 0.0 && clay_pct > 0.0 && silt_pct + clay_pct <= sample.fc_pct + 1.0 ? clay_pct : NAN;
    sample.d10_mm = size_mm(xml, xml_find(grading, "D10"));
    sample.d20_mm = size_mm(xml, xml_find(grading, "D20"));
    sample.d50_mm = size_mm(xml, xml_find(grading, "D50"));
    sample.ip = plasticity(xml, test);
    sample.gamma_kn_m3 = GAMMA_WATER_KN_M3 * measured(xml, xml_find(test, "湿潤密度"), 0.8, 3.0);
    return sample;
}

void soil_tests_add_embedded(const Xml *xml, const XmlNode *record, double vertical, GArray *samples) {
    Sample sample = sample_between(xml, xml_field(record, "上端深度"), xml_field(record, "下端深度"));
    sample.fc_pct = fines_pct(NAN, percent(xml, xml_field(record, "粒度_礫")),
                              percent(xml, xml_field(record, "粒度_砂")), NAN, NAN);
    sample.ip = measured(xml, xml_field(record, "塑性指数"), 0.0, 1000.0);
    sample.depth_m = round_mm(vertical * sample.depth_m);
    if (known(sample.depth_m))
        g_array_append_val(samples, sample);
}

typedef struct {
    double passing_pct, log_size;
} GradingPoint;

static void collect_points(const Xml *xml, const XmlNode *node, GArray *points) {
    if (text_is_one_of(node->name, "粒径加積曲線ふるい分析|粒径加積曲線沈降分析")) {
        GradingPoint point = {percent(xml, xml_field(node, "通過百分率")),
                              log(size_mm(xml, xml_field(node, "粒径")))};
        if (known(point.passing_pct) && known(point.log_size))
            g_array_append_val(points, point);
    }
    for (const XmlNode *child = node->child; child; child = child->next)
        collect_points(xml, child, points);
}

/* Read between the two nearest points, on the curve's logarithmic axis; NAN beyond its ends. */
static double size_passing_mm(const GArray *points, double passing_pct) {
    GradingPoint finer = {NAN, -INFINITY}, coarser = {NAN, INFINITY};
    for (guint i = 0; i < points->len; i++) {
        GradingPoint point = g_array_index(points, GradingPoint, i);
        if (point.passing_pct < passing_pct && point.log_size > finer.log_size)
            finer = point;
        if (point.passing_pct >= passing_pct && point.log_size < coarser.log_size)
            coarser = point;
    }
    double share = (passing_pct - finer.passing_pct) / (coarser.passing_pct - finer.passing_pct);
    return exp(finer.log_size + share * (coarser.log_size - finer.log_size));
}

static Sample graded_sample(const Xml *xml) {
    const XmlNode *root = xml->root;
    Sample sample = sample_between(xml, xml_find(root, "上端深度"), xml_find(root, "下端深度"));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GradingPoint));
    collect_points(xml, root, points);
    sample.fc_pct = percent(xml, xml_find(root, "粒径加積曲線_ふるい通過百分率75"));
    sample.d10_mm =
        known_or(size_mm(xml, xml_find(root, "粒径加積曲線_粒径10")), size_passing_mm(points, 10.0));
    sample.d20_mm = size_passing_mm(points, 20.0);
    sample.d50_mm =
        known_or(size_mm(xml, xml_find(root, "粒径加積曲線_粒径50")), size_passing_mm(points, 50.0));
    sample.d85_mm = size_passing_mm(points, 85.0);
    return sample;
}

/* The list and the grading sheet describe one sample twice; what was read first stands. */
static void merge(GArray *samples, Sample more) {
    static const double SAME_SAMPLE_M = 0.03;
    for (guint i = 0; i < samples->len; i++) {
        Sample *held = &g_array_index(samples, Sample, i);
        if (fabs(held->depth_m - more.depth_m) > SAME_SAMPLE_M)
            continue;
        *held = (Sample){held->depth_m,
                         known_or(held->fc_pct, more.fc_pct),
                         known_or(held->clay_pct, more.clay_pct),
                         known_or(held->ip, more.ip),
                         known_or(held->d10_mm, more.d10_mm),
                         known_or(held->d20_mm, more.d20_mm),
                         known_or(held->d50_mm, more.d50_mm),
                         known_or(held->d85_mm, more.d85_mm),
                         known_or(held->gamma_kn_m3, more.gamma_kn_m3),
                         held->ks_cm_s};
        return;
    }
    if (samples->len < SURVEY_MAX_RECORDS)
        g_array_append_val(samples, more);
}

/* "No.1", "Ｎｏ－０１" and "1" name one hole. */
static const char *name_key(Arena *arena, const char *name) {
    const char *text = text_fold(arena, name);
    char *key = arena_alloc(arena, strlen(text) + 1), *out = key;
    while (*text) {
        size_t noise = text_starts_with_one_of(text, "no|bor|.|-|_|ー|・|孔");
        bool leading_zero =
            *text == '0' && g_ascii_isdigit(text[1]) && (out == key || !g_ascii_isdigit(out[-1]));
        if (!noise && !leading_zero)
            *out++ = *text;
        text += MAX(noise, 1);
    }
    return key;
}

static bool belongs(const Xml *xml, const XmlNode *named, const Record *boring, bool by_name) {
    const char *theirs = name_key(xml->input->arena, xml_text(xml, named));
    const char *ours = name_key(xml->input->arena, boring->point);
    return *theirs && *ours ? strcmp(theirs, ours) == 0 : !by_name;
}

static void add_sample(const Xml *xml, const XmlNode *node, Sample sample, const Record *boring,
                       GArray *samples) {
    sample.depth_m = round_mm(boring->vertical * sample.depth_m);
    if (known(sample.depth_m))
        merge(samples, sample);
    else if (known(sample.fc_pct) || known(sample.ip))
        problem_warning(xml->input->problems, xml_place(xml, node), "sample_without_depth", NULL);
}

bool soil_tests_read(const Input *input, Record *boring, bool by_name) {
    Xml xml;
    if (!xml_read(&xml, input, "標題情報|試験情報|粒径加積曲線"))
        return false;
    GArray *samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    g_array_append_vals(samples, boring->survey.samples, (guint)boring->survey.sample_count);
    const XmlNode *named = xml_find(xml_find(xml.root, "標題情報"), "地点名");
    if (named && !by_name && !belongs(&xml, named, boring, false)) {
        problem_warning(input->problems, xml_place(&xml, named), "tests_of_other_hole", "name",
                        xml_text(&xml, named), "boring", boring->point, NULL);
    } else if (strcmp(xml.root->name, "SOILTESTLIST") == 0) {
        for (const XmlNode *test = xml.root->child; test; test = test->next)
            if (strcmp(test->name, "試験情報") == 0 &&
                belongs(&xml, xml_find(test, "地点名") ? xml_find(test, "地点名") : named, boring, by_name))
                add_sample(&xml, test, listed_sample(&xml, test), boring, samples);
    } else if (belongs(&xml, named, boring, by_name)) {
        add_sample(&xml, xml.root, graded_sample(&xml), boring, samples);
    }
    boring->survey.sample_count = samples->len;
    boring->survey.samples = arena_keep(input->arena, g_array_free(samples, FALSE));
    return true;
}
