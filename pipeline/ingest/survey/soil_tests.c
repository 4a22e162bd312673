#include "pipeline/ingest/survey/soil_tests.h"

#include "base/number.h"
#include "calc/ground/profile.h"
#include "pipeline/ingest/survey/delivery_elements.h"
#include "pipeline/ingest/survey/hole_name.h"
#include "pipeline/ingest/survey/lab_sample.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const double CONTRADICTION_PCT = 5.0;

typedef struct {
    Xml xml;
    const Record *boring;
    bool by_name, is_list;
    GArray *samples;
} Reader;

/* The list and the sheets describe one sample twice, and what was read first stands. Where they differ by
 * more than rounding, the more liquefiable does. */
static void merge(const Reader *reader, const XmlNode *node, Sample *held, Sample more) {
    static const double ROUNDING_PCT = 1.0;
    const Input *input = reader->xml.input;
    Sample first = *held, second = more;
    if (fabs(first.fc_pct - second.fc_pct) > CONTRADICTION_PCT)
        problem_warning(input->problems, xml_place(&reader->xml, node), "samples_disagree", "depth",
                        number_short(input->arena, held->depth_m), "low",
                        number_fixed(input->arena, fmin(first.fc_pct, second.fc_pct), 1), "high",
                        number_fixed(input->arena, fmax(first.fc_pct, second.fc_pct), 1), NULL);
    if (second.fc_pct < first.fc_pct - ROUNDING_PCT) {
        first = more;
        second = *held;
    }
    *held = (Sample){.depth_m = held->depth_m,
                     .fc_pct = known_or(first.fc_pct, second.fc_pct),
                     .clay_pct = fmin(first.clay_pct, second.clay_pct),
                     .ip = fmin(first.ip, second.ip),
                     .d10_mm = known_or(first.d10_mm, second.d10_mm),
                     .d20_mm = known_or(first.d20_mm, second.d20_mm),
                     .d50_mm = known_or(first.d50_mm, second.d50_mm),
                     .d85_mm = known_or(first.d85_mm, second.d85_mm),
                     .gamma_kn_m3 = known_or(first.gamma_kn_m3, second.gamma_kn_m3),
                     .ks_cm_s = held->ks_cm_s,
                     .consolidation = consolidation_softer(first.consolidation, second.consolidation)};
}

/* The sample held at the same depth, or NULL. Of several, the nearest in Fc. */
static Sample *held_at_depth_of(const Reader *reader, Sample sample) {
    static const double SAME_SAMPLE_M = 0.03;
    Sample *found = NULL;
    for (guint i = 0; i < reader->samples->len; i++) {
        Sample *held = &g_array_index(reader->samples, Sample, i);
        if (fabs(held->depth_m - sample.depth_m) <= SAME_SAMPLE_M &&
            (!found || fabs(held->fc_pct - sample.fc_pct) < fabs(found->fc_pct - sample.fc_pct)))
            found = held;
    }
    return found;
}

/* Of two samples at one depth the first counts, so the one with fewer fines goes first. */
static guint place_for(const GArray *samples, Sample sample) {
    for (guint i = 0; i < samples->len; i++) {
        const Sample *other = &g_array_index(samples, Sample, i);
        if (other->depth_m == sample.depth_m && other->fc_pct > sample.fc_pct)
            return i;
    }
    return samples->len;
}

/* False, with an error, if there is no room for it. */
static bool add_sample(const Reader *reader, const XmlNode *node, Sample sample) {
    const Input *input = reader->xml.input;
    if (!lab_sample_place(&reader->xml, node, &sample, reader->boring->vertical))
        return true;
    Sample *held = held_at_depth_of(reader, sample);
    /* A list may give the upper and the lower half of one sampler, which held different soils. */
    if (held && !(reader->is_list && fabs(held->fc_pct - sample.fc_pct) > CONTRADICTION_PCT)) {
        merge(reader, node, held, sample);
        return true;
    }
    if (reader->samples->len >= SURVEY_MAX_RECORDS)
        return problem_error(input->problems, xml_place(&reader->xml, node), "too_many_records", "limit",
                             number_short(input->arena, SURVEY_MAX_RECORDS), NULL);
    const Survey *survey = &reader->boring->survey;
    if (survey->layer_count && sample.depth_m > survey_bottom_m(survey) &&
        survey_bottom_m(survey) < ASSESSED_DEPTH_M)
        problem_warning(input->problems, xml_place(&reader->xml, node), "sample_below_log", "depth",
                        number_short(input->arena, sample.depth_m), NULL);
    if (held)
        sample.depth_m = held->depth_m;
    g_array_insert_vals(reader->samples, place_for(reader->samples, sample), &sample, 1);
    return true;
}

/* Whether the folder that a sample names, BRGnnnn, has the number of the boring's file, BEDnnnn. */
static bool is_in_folder_of(const Reader *reader, const XmlNode *location) {
    Arena *arena = reader->xml.input->arena;
    const char *folder = xml_folded(&reader->xml, xml_find(location, "フォルダ名"));
    return reader->boring->file && g_str_has_prefix(folder, "brg") &&
           strstr(text_fold(arena, reader->boring->file),
                  arena_printf(arena, "bed%s.", folder + strlen("brg")));
}

/* `location` holds the 地点名, or is NULL. Tests that are left out although they may be this boring's are
 * reported.
 */
static bool belongs(const Reader *reader, const XmlNode *location) {
    const Input *input = reader->xml.input;
    const char *name = xml_text(&reader->xml, xml_find(location, "地点名")), *ours = reader->boring->point;
    HoleMatch match = hole_name_match(input->arena, name, ours);
    bool numbered = !reader->by_name || is_in_folder_of(reader, location);
    if (match == HOLE_SAME || (numbered && match != HOLE_OTHER))
        return true;
    Place place = xml_place(&reader->xml, location ? location : reader->xml.root);
    if (numbered || match != HOLE_OTHER)
        problem_warning(input->problems, place, numbered ? "tests_of_other_hole" : "tests_of_unsure_hole",
                        "name", name, "boring", ours, NULL);
    else
        explain(input->explainer, place, "xml_other_hole", "name", name, "boring", ours, NULL);
    return false;
}

/* Version 2.10 names the hole in each sample, and later versions once, above them. */
static bool read_list(const Reader *reader) {
    const XmlNode *root = reader->xml.root, *heading = xml_find(root, "標題情報");
    const XmlNode *common = xml_find(heading, "地点名") ? heading : NULL;
    if (common && !belongs(reader, common))
        return true;
    for (const XmlNode *test = root->child; test; test = test->next) {
        if (strcmp(test->name, "試験情報") != 0)
            continue;
        const XmlNode *own = xml_find(test, "位置情報");
        if (((common && !own) || belongs(reader, own)) &&
            !add_sample(reader, test, lab_sample_listed(&reader->xml, test)))
            return false;
    }
    return true;
}

static bool read_sheet(const Reader *reader) {
    const Xml *xml = &reader->xml;
    if (!text_is_one_of(xml->root->name, LAB_SHEETS))
        return problem_error(xml->input->problems, xml_place(xml, xml->root), "not_soil_tests", NULL);
    return !belongs(reader, xml_find(xml->root, "標題情報")) ||
           add_sample(reader, xml->root, lab_sample_of_sheet(xml));
}

bool soil_tests_read(const Input *input, Record *boring, bool by_name) {
    const char *root = xml_root_name(input);
    bool is_list = g_strcmp0(root, "SOILTESTLIST") == 0;
    Reader reader = {.boring = boring, .by_name = by_name, .is_list = is_list};
    if (!root || !xml_read(&reader.xml, input, is_list ? "標題情報|試験情報" : LAB_SHEET_PARTS))
        return false;
    reader.samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    g_array_append_vals(reader.samples, boring->survey.samples, (guint)boring->survey.sample_count);
    bool good = is_list ? read_list(&reader) : read_sheet(&reader);
    if (good)
        delivery_account_for_unwanted(&reader.xml);
    boring->survey.sample_count = reader.samples->len;
    boring->survey.samples = arena_keep(input->arena, g_array_free(reader.samples, FALSE));
    return good;
}
