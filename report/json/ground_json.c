/* The surveys of a lot and their evaluation. */
#include "report/json/result_json.h"

#include "calc/liquefaction/crust.h"
#include "report/json/writer.h"

#include <string.h>

/* A verdict without a rank has no indices either: they would describe only the ground that was seen. */
static void put_verdict(GString *out, const Verdict *verdict) {
    bool ranked = verdict && verdict_ranked(verdict);
    put_text(out, "status", status_id(verdict ? verdict->status : STATUS_UNDETERMINED));
    put_text(out, "rank", ranked ? rank_id(verdict->worst.rank) : NULL);
    put_text(out, "rank_best", ranked ? rank_id(verdict->best.rank) : NULL);
    put_text(out, "rank_by_sand", ranked ? rank_id(verdict->worst.rank_by_sand) : NULL);
    put_text(out, "rank_best_by_sand", ranked ? rank_id(verdict->best.rank_by_sand) : NULL);
    put_number(out, "h1_m", ranked ? verdict->best.h1_m : NAN, 3);
    put_number(out, "h2_m", ranked ? verdict->best.h2_m : NAN, 3);
    put_number(out, "pl", ranked ? verdict->best.pl : NAN, 3);
    put_number(out, "dcy_cm", ranked ? verdict->best.dcy_cm : NAN, 2);
}

static void put_points(GString *out, const Evaluation *evaluation, const Basis *basis, size_t scenario) {
    const Outcome *outcome = &evaluation->outcomes[scenario];
    put_array(out, "points");
    for (size_t i = 0; i < evaluation->profile.count; i++) {
        const Slice *slice = &evaluation->profile.slices[i];
        const Safety *safety = &outcome->safety[i];
        if (!slice->holds_test)
            continue;
        put_object(out, NULL);
        put_number(out, "depth_m", slice->depth_m, 3);
        put_text(out, "role", safety->outside_standard ? "outside_standard" : role_id(slice->role));
        put_number(out, "n", slice->n.value, 2);
        put_number(out, "fc_pct", slice->fc_pct.value, 1);
        put_text(out, "fc_origin", origin_id(slice->fc_pct.origin));
        put_number(out, "sigma_kpa", slice->stress.total_kpa, 2);
        put_number(out, "sigma_eff_kpa", slice->stress.effective_kpa, 2);
        put_number(out, "r", safety->r, 4);
        put_number(out, "l", safety->l, 4);
        put_number(out, "fl", safety->fl, 3);
        if (slice->plasticity_open)
            put_number(out, "fl_nonplastic", safety->open_fl, 3);
        if (known(safety->fl)) {
            put_number(out, "na", safety->na, 2);
            put_number(out, "limit_n", evaluation_limit_n(evaluation, basis, scenario, i), 1);
            put_number(out, "strain_pct", safety->strain_pct, 1);
            put_number(out, "fl_second", outcome->second_safety[i].fl, 3);
        }
        end_object(out);
    }
    end_array(out);
}

/* The rank on each chart alone, and the far end of each point on the charts. */
static void put_readings(GString *out, const Outcome *outcome, const Rules *rules) {
    const Verdict *verdict = &outcome->verdict;
    bool ranked = verdict_ranked(verdict);
    put_text(out, "rank_by_pl", ranked ? rank_id(rank_by_index(rules, verdict->worst, INDEX_PL)) : NULL);
    put_text(out, "rank_best_by_pl", ranked ? rank_id(rank_by_index(rules, verdict->best, INDEX_PL)) : NULL);
    put_text(out, "rank_by_dcy", ranked ? rank_id(rank_by_index(rules, verdict->worst, INDEX_DCY)) : NULL);
    put_text(out, "rank_best_by_dcy",
             ranked ? rank_id(rank_by_index(rules, verdict->best, INDEX_DCY)) : NULL);
    put_number(out, "h1_worst_m", ranked ? verdict->worst.h1_m : NAN, 3);
    put_number(out, "h2_worst_m", ranked ? verdict->worst.h2_m : NAN, 3);
    put_number(out, "pl_worst", ranked ? verdict->worst.pl : NAN, 3);
    put_number(out, "dcy_worst_cm", ranked ? verdict->worst.dcy_cm : NAN, 2);
    put_number(out, "boundary_h1_m",
               ranked && verdict->best.h2_m > 0.0 ? outcome->surface.boundary_h1_m : NAN, 3);
}

static void put_outcome(GString *out, const Evaluation *evaluation, const Basis *basis, size_t scenario) {
    const Outcome *outcome = &evaluation->outcomes[scenario];
    const Verdict *verdict = &outcome->verdict;
    bool ranked = verdict_ranked(verdict), level2 = outcome->scenario->level2;
    put_number(out, "unknown_m", verdict->unknown_m, 3);
    put_readings(out, outcome, &basis->rules);
    put_number(out, "plasticity_open_m", verdict->plasticity_open_m, 3);
    put_text(out, "pl_class", ranked ? pl_class_id(verdict->best.pl, level2) : NULL);
    put_text(out, "dcy_degree", ranked ? dcy_degree_id(verdict->best.dcy_cm) : NULL);
    if (level2)
        put_answer(out, "pl_within_20", pl_within_limit(verdict));
    put_answer(out, "surface_affected", outcome->surface.affected);
    put_flag(out, "near_boundary", outcome->surface.near_boundary);
    put_flag(out, "soft_clay_decided", verdict_by_soft_clay(verdict));
    if (strcmp(basis->rules.standard->family, "jra") == 0) {
        put_number(out, "khgl", outcome->shaking.khgl, 3);
        put_number(out, "motion_type", outcome->shaking.motion, 0);
        put_number(out, "ground_class", ground_class_of(&basis->rules, &evaluation->profile), 0);
    }
    put_object(out, "second_opinion");
    put_verdict(out, &outcome->second_opinion);
    put_flag(out, "worse", outcome->second_is_worse);
    end_object(out);
    put_points(out, evaluation, basis, scenario);
}

static void put_scenarios(GString *out, const Evaluation *evaluation, const Basis *basis) {
    put_object(out, "scenarios");
    for (size_t i = 0; evaluation && i < basis->scenario_count; i++) {
        put_key(out, basis->scenarios[i].name);
        put_object(out, NULL);
        put_number(out, "amax_gal", basis->scenarios[i].amax_gal, 1);
        put_number(out, "magnitude", basis->scenarios[i].magnitude, 2);
        put_verdict(out, &evaluation->outcomes[i].verdict);
        put_outcome(out, evaluation, basis, i);
        end_object(out);
    }
    for (size_t i = 0; !evaluation && i < basis->scenario_count; i++) {
        put_key(out, basis->scenarios[i].name);
        put_object(out, NULL);
        put_verdict(out, NULL);
        put_array(out, "points");
        end_array(out);
        end_object(out);
    }
    end_object(out);
}

static void put_layers(GString *out, const Survey *survey) {
    put_array(out, "layers");
    for (size_t i = 0; survey && i < survey->layer_count; i++) {
        const Layer *layer = &survey->layers[i];
        put_object(out, NULL);
        put_number(out, "top_m", layer->top_m, 3);
        put_number(out, "bottom_m", layer->bottom_m, 3);
        put_text(out, "soil_name", layer->name);
        put_text(out, "soil_class", soil_class_id(layer->soil));
        if (layer->old)
            put_flag(out, "old", true);
        end_object(out);
    }
    end_array(out);
}

static void put_crust(GString *out, const Evaluation *evaluation, const Basis *basis) {
    const Outcome *medium = &evaluation->outcomes[SCENARIO_MEDIUM];
    g_autofree CrustLayer *layers = g_new(CrustLayer, evaluation->profile.count);
    size_t count =
        crust_layers(&evaluation->profile, medium->safety, &basis->rules, &medium->verdict, layers);
    put_array(out, "h1_layers");
    for (const CrustLayer *layer = layers; layer < layers + count; layer++) {
        put_object(out, NULL);
        put_number(out, "top_m", layer->top_m, 3);
        put_number(out, "bottom_m", layer->bottom_m, 3);
        put_text(out, "soil_class", soil_class_id(layer->slice->soil));
        put_text(out, "kind", crust_kind_id(layer->kind));
        put_number(out, "least_n", layer->n.low, 2);
        put_flag(out, "n_lent", layer->n_lent);
        put_number(out, "least_fl", layer->fl.low, 3);
        put_answer(out, "within_h1", layer->within_h1);
        end_object(out);
    }
    end_array(out);
}

static void put_blow_counts(GString *out, const LotResult *result) {
    put_array(out, "blow_counts");
    for (size_t i = 0; i < result->finding_count; i++) {
        const Survey *survey = &result->findings[i].record->survey;
        for (size_t j = 0; survey->kind == SURVEY_BORING && j < survey->test_count; j++) {
            put_object(out, NULL);
            put_number(out, "survey", (double)i + 1.0, 0);
            put_number(out, "depth_m", survey->tests[j].depth_m, 3);
            put_number(out, "blows", survey->tests[j].blows, 0);
            put_number(out, "penetration_cm", survey->tests[j].penetration_cm, 1);
            put_number(out, "n", survey->tests[j].n, 2);
            end_object(out);
        }
    }
    end_array(out);
}

static void put_surveys(GString *out, const LotResult *result) {
    put_array(out, "surveys");
    for (const Finding *finding = result->findings;
         finding && finding < result->findings + result->finding_count; finding++) {
        const Record *record = finding->record;
        put_object(out, NULL);
        put_text(out, "file", record->file);
        put_text(out, "point", record->point);
        put_text(out, "kind", survey_kind_id(record->survey.kind));
        put_flag(out, "governs", finding == result->governing);
        put_flag(out, "borrowed", finding->borrowed);
        put_number(out, "distance_m", finding->distance_m, 0);
        put_verdict(out, evaluation_verdict(&finding->evaluation));
        const Verdict *second = &finding->evaluation.outcomes[SCENARIO_MEDIUM].second_opinion;
        put_text(out, "second_opinion", verdict_ranked(second) ? rank_id(second->worst.rank) : NULL);
        put_number(out, "water_depth_m", finding->evaluation.profile.water_m, 3);
        put_number(out, "bottom_m", survey_bottom_m(&record->survey), 3);
        put_text(out, "completed_by", finding->support ? finding->support->file : NULL);
        put_number(out, "lat", record->survey.position.lat, 7);
        put_number(out, "lon", record->survey.position.lon, 7);
        put_text(out, "date", record->date);
        put_text(out, "surveyor", record->firm);
        put_number(out, "elevation_m", record->elevation_m, 3);
        put_text(out, "sha256", record->fingerprint);
        end_object(out);
    }
    end_array(out);
    if (result->spread.count < 2)
        return;
    put_object(out, "spread");
    put_text(out, "rank_best", rank_id(result->spread.best));
    put_text(out, "rank_worst", rank_id(result->spread.worst));
    put_number(out, "h1_low_m", result->spread.h1_m.low, 3);
    put_number(out, "h1_high_m", result->spread.h1_m.high, 3);
    put_number(out, "pl_low", result->spread.pl.low, 3);
    put_number(out, "pl_high", result->spread.pl.high, 3);
    end_object(out);
}

static void put_bearing(GString *out, const LotResult *result) {
    put_array(out, "bearing");
    for (size_t i = 0; i < result->finding_count; i++) {
        const Record *record = result->findings[i].record;
        const Bearing *bearing = &result->findings[i].evaluation.bearing;
        if (record->survey.kind != SURVEY_SWS)
            continue;
        put_object(out, NULL);
        put_text(out, "file", record->file);
        put_text(out, "point", record->point);
        put_number(out, "wsw_kn", bearing->wsw_kn, 3);
        put_number(out, "nsw", bearing->nsw, 1);
        put_number(out, "qa_notice_kpa", bearing->qa_notice_kpa, 1);
        put_number(out, "qa_aij_kpa", bearing->qa_aij_kpa, 1);
        put_text(out, "foundations",
                 bearing->allowed == FOUNDATIONS_UNKNOWN ? NULL : foundations_id(bearing->allowed));
        put_flag(out, "sinks_shallow", bearing->sinks_shallow);
        put_flag(out, "sinks_deep", bearing->sinks_deep);
        put_answer(out, "settlement_check", bearing->settlement_check);
        end_object(out);
    }
    end_array(out);
}

/* What the standards ask to be pointed out about the ground that was assessed. */
static void put_flags(GString *out, const Evaluation *evaluation) {
    bool gravel = false, old = false, deep = false;
    for (size_t i = 0; i < evaluation->profile.count; i++) {
        const Slice *slice = &evaluation->profile.slices[i];
        gravel = gravel || (slice->role == ROLE_ASSESSED && soil_is_gravel(slice->soil));
        old = old || slice->role == ROLE_OLD;
        deep = deep || (slice->test && known(slice->test->wsw_kn) && slice->test->depth_m > 10.0);
    }
    put_flag(out, "gravel_assessed", gravel);
    put_flag(out, "old_layers_left_out", old);
    put_flag(out, "steps_below_10_m", deep);
    put_object(out, "small_chart");
    put_number(out, "h1_m", evaluation->small_chart.h1_m, 3);
    put_number(out, "h2_m", evaluation->small_chart.h2_m, 3);
    put_text(out, "effect", small_effect_id(evaluation->small_chart.effect));
    end_object(out);
}

static void put_variation(GString *out, const LotResult *result, const Variation *variation) {
    const Change *change = &variation->change;
    put_object(out, NULL);
    put_text(out, "variation", variation->id);
    put_text(out, "input", varied_id(variation->input));
    put_flag(out, "assumed", variation->assumed);
    put_number(out, "before_low", change->before.low, 3);
    put_number(out, "before_high", change->before.high, 3);
    put_number(out, "after_low", change->after.low, 3);
    put_number(out, "after_high", change->after.high, 3);
    put_number(out, "top_m", change->top_m, 3);
    put_number(out, "thickness_m", change->thickness_m, 3);
    put_number(out, "water_depth_m", variation->water_m, 3);
    put_text(out, "source", result->findings[variation->survey].record->file);
    put_verdict(out, &variation->verdict);
    put_flag(out, "changes_rank", variation->changes_rank);
    put_flag(out, "changes_rank_best", variation->changes_rank_best);
    end_object(out);
}

static void put_survey_order(GString *out, const LotResult *result) {
    const SurveyOrder *order = &result->advice.survey;
    put_text(out, "survey", order->need == NEED_NOTHING ? NULL : need_id(order->need));
    put_number(out, "survey_depth_m", order->depth_m, 2);
    put_number(out, "survey_n_to_m", order->n_to_m, 2);
    put_flag(out, "survey_reads_water", order->reads_water);
    put_array(out, "survey_samples");
    for (const SampleOrder *sample = order->samples; sample < order->samples + order->sample_count;
         sample++) {
        put_object(out, NULL);
        put_text(out, "file", result_finding_of(result, sample->survey)->record->file);
        put_number(out, "depth_m", sample->depth_m, 3);
        end_object(out);
    }
    end_array(out);
    put_yen(out, "survey_cost",
            result->survey_bill.count ? result->survey_bill.total_yen : (Range){NAN, NAN});
}

static void put_sensitivity(GString *out, const LotResult *result) {
    const Sensitivity *sensitivity = &result->sensitivity;
    put_object(out, "sensitivity");
    put_text(out, "firmness", firmness_id(sensitivity->firmness));
    put_number(out, "rank_c_gal", result_verdict(result, SCENARIO_MEDIUM) ? sensitivity->rank_c_gal : NAN, 0);
    put_survey_order(out, result);
    put_array(out, "variations");
    for (size_t i = 0; i < sensitivity->count; i++)
        put_variation(out, result, &sensitivity->variations[i]);
    end_array(out);
    end_object(out);
}

void json_put_ground(GString *out, const LotResult *result) {
    const Evaluation *evaluation = result->governing ? &result->governing->evaluation : NULL;
    put_text(out, "kind", evaluation ? survey_kind_id(evaluation->site.survey->kind) : NULL);
    put_text(out, "source", evaluation ? result->governing->record->file : NULL);
    put_text(out, "method", result->basis->rules.standard->id);
    put_number(out, "water_depth_m", evaluation ? evaluation->profile.water_m : NAN, 3);
    put_text(out, "water_origin", evaluation ? origin_id(evaluation->site.water_m.origin) : NULL);
    put_number(out, "fill_m", result->lot->fill_m, 3);
    if (evaluation)
        put_flags(out, evaluation);
    put_surveys(out, result);
    put_layers(out, evaluation ? evaluation->site.survey : NULL);
    put_blow_counts(out, result);
    if (evaluation && result_has_rank(result))
        put_crust(out, evaluation, result->basis);
    put_scenarios(out, evaluation, result->basis);
    put_bearing(out, result);
    put_sensitivity(out, result);
}
