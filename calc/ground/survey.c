#include "calc/ground/survey.h"

static const double N_LIMIT = 100.0;

Test test_at(double depth_m) {
    return (Test){.depth_m = round_mm(depth_m),
                  .n = NAN,
                  .blows = NAN,
                  .penetration_cm = NAN,
                  .wsw_kn = NAN,
                  .nsw = NAN,
                  .r_given = NAN,
                  .l_given = NAN};
}

Sample sample_at(double depth_m) {
    return (Sample){.depth_m = round_mm(depth_m),
                    .fc_pct = NAN,
                    .clay_pct = NAN,
                    .ip = NAN,
                    .d10_mm = NAN,
                    .d20_mm = NAN,
                    .d50_mm = NAN,
                    .d85_mm = NAN,
                    .gamma_kn_m3 = NAN,
                    .ks_cm_s = NAN,
                    .consolidation = {NAN, NAN, NAN}};
}

const char *survey_kind_id(SurveyKind kind) {
    return kind == SURVEY_SWS ? "sws" : "boring";
}

double survey_bottom_m(const Survey *survey) {
    return survey->layer_count ? survey->layers[survey->layer_count - 1].bottom_m : 0.0;
}

const Layer *survey_layer_at(const Survey *survey, double depth_m) {
    for (size_t i = 0; i < survey->layer_count; i++)
        if (depth_m < survey->layers[i].bottom_m)
            return &survey->layers[i];
    return NULL;
}

/* Takes `value` if it is known and nearer than the one held. */
static bool take_if_nearer(double value, double distance_m, double *held_distance_m) {
    if (!known(value) || distance_m >= *held_distance_m)
        return false;
    *held_distance_m = distance_m;
    return true;
}

Sample survey_sample_near(const Survey *survey, const Layer *layer, double depth_m) {
    Sample found = sample_at(depth_m);
    double grading_m = INFINITY, ip_m = INFINITY, gamma_m = INFINITY, ks_m = INFINITY;
    for (size_t i = 0; i < survey->sample_count; i++) {
        const Sample *sample = &survey->samples[i];
        bool last = layer == &survey->layers[survey->layer_count - 1];
        if (sample->depth_m < layer->top_m || sample->depth_m > layer->bottom_m ||
            (sample->depth_m == layer->bottom_m && !last))
            continue;
        double distance_m = round_mm(fabs(sample->depth_m - depth_m));
        /* A grading without Fc serves only where the layer has none with it. */
        double sizes = fmax(fmax(sample->d20_mm, sample->d50_mm), fmax(sample->d85_mm, sample->clay_pct));
        double penalty_m = known(sample->fc_pct) ? 0.0 : layer->bottom_m;
        if (take_if_nearer(known_or(sample->fc_pct, sizes), distance_m + penalty_m, &grading_m)) {
            found.fc_pct = sample->fc_pct;
            found.clay_pct = sample->clay_pct;
            found.d10_mm = sample->d10_mm;
            found.d20_mm = sample->d20_mm;
            found.d50_mm = sample->d50_mm;
            found.d85_mm = sample->d85_mm;
        }
        if (take_if_nearer(sample->ip, distance_m, &ip_m))
            found.ip = sample->ip;
        if (take_if_nearer(sample->gamma_kn_m3, distance_m, &gamma_m))
            found.gamma_kn_m3 = sample->gamma_kn_m3;
        if (take_if_nearer(sample->ks_cm_s, distance_m, &ks_m))
            found.ks_cm_s = sample->ks_cm_s;
    }
    return found;
}

double survey_water_m(const Survey *survey) {
    double clear_m = NAN, mud_m = NAN, surface_m = NAN;
    for (size_t i = 0; i < survey->reading_count; i++) {
        WaterReading reading = survey->readings[i];
        /* ±99.99, 999.99 and ±9999 all mean "no value". */
        if (reading.dry || !(fabs(reading.depth_m) < 99.0))
            continue;
        if (reading.depth_m <= 0.0)
            surface_m = 0.0;
        else if (reading.mud)
            mud_m = fmin(mud_m, reading.depth_m);
        else
            clear_m = fmin(clear_m, reading.depth_m);
    }
    return round_mm(known_or(clear_m, known_or(mud_m, surface_m)));
}

static bool proves_firm_ground(const Survey *survey, const Test *test) {
    static const double LEAST_DEPTH_M = 5.0;
    const Layer *layer = survey_layer_at(survey, test->depth_m);
    layer = layer ? layer : &survey->layers[survey->layer_count - 1];
    bool natural = !layer->made && layer->soil != SOIL_FILL && (layer->soil != SOIL_ROCK || layer->bedrock);
    return natural && test->n >= 50.0 && test->depth_m > LEAST_DEPTH_M;
}

bool survey_ends_firm(const Survey *survey) {
    if (survey->kind == SURVEY_SWS || survey->layer_count == 0)
        return false;
    if (survey->layers[survey->layer_count - 1].bedrock)
        return true;
    size_t count = survey->test_count;
    return count >= 2 && proves_firm_ground(survey, &survey->tests[count - 1]) &&
           proves_firm_ground(survey, &survey->tests[count - 2]);
}

double spt_n(double blows, double penetration_cm, bool sank) {
    if (!(blows >= 0.0) || penetration_cm < 0.0)
        return NAN;
    if (blows == 0.0)
        return penetration_cm > 0.0 || (!known(penetration_cm) && sank) ? 0.0 : NAN;
    if (penetration_cm == 0.0)
        return N_LIMIT;
    return fmin(N_LIMIT, blows * 30.0 / known_or(penetration_cm, 30.0));
}

double sws_n(double wsw_kn, double nsw, SoilClass soil) {
    return soil_is_cohesive(soil) ? 3.0 * wsw_kn + 0.05 * nsw : 2.0 * wsw_kn + 0.067 * nsw;
}
