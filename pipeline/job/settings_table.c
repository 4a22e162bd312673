#include "pipeline/job/settings_table.h"

#include "calc/hazard_map/estimate.h"
#include "calc/hazard_map/map_grid.h"
#include "calc/site/lot_works.h"

#define NUMBER(low, high) .kind = SETTING_NUMBER, .min = (low), .max = (high)
#define FLAG .kind = SETTING_FLAG
#define CHOICE(...) .kind = SETTING_CHOICE, .choices = {__VA_ARGS__}
#define TEXT .kind = SETTING_TEXT
#define LINE TEXT, .one_line = true
#define CHANCE .kind = SETTING_CHANCE
#define RESULTS .bears_on_results = true
#define SITE_ONLY .site_only = true
#define GRIDS CHOICE([GRID_SQUARE] = "square", [GRID_TRIANGULAR] = "triangular")
#define ID_OF(standard) (standard).id,
#define FONTS "/usr/share/fonts/truetype/bizud-gothic/"

static SettingRow plan_method_row(void) {
    SettingRow row = {"plan.NAME.method", "", .kind = SETTING_CHOICE, SITE_ONLY};
    const Method *methods[METHOD_COUNT];
    for (size_t i = 0, count = site_methods(methods); i < count; i++)
        row.choices[i] = methods[i]->id;
    return row;
}

const SettingRow *setting_rows(Basis *basis, Arena *arena) {
    DesignSettings *design = &basis->design;
    DrainSettings *drain = &design->drain;
    CompactionSettings *compaction = &design->compaction;
    DensityModel *density = &compaction->density;
    RepairSettings *repair = &basis->repair;
    ConsolidationSettings *clay = &basis->consolidation;
    DamageRule *damage = &basis->risk.damage;
    IntensityModel *intensity = &basis->risk.intensity;
    const SettingRow rows[] = {
        {"job.name", "", TEXT},
        {"job.plane_zone", "",
         CHOICE("1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17",
                "18", "19")},

        {"report.language", "ja", CHOICE("ja", "en")},
        {"report.company", "", TEXT},
        {"report.logo", "", TEXT},
        {"report.font", FONTS "BIZUDPGothic-Regular.ttf", TEXT},
        {"report.bold_font", FONTS "BIZUDPGothic-Bold.ttf", TEXT},

        {"contact.name", "", LINE},
        {"contact.phone", "", LINE},
        {"contact.address", "", LINE},
        {"contact.url", "", LINE},

        {"fetch.address_url", "https://msearch.gsi.go.jp/address-search/AddressSearch", TEXT},
        {"fetch.landform_url", "https://cyberjapandata.gsi.go.jp/xyz", TEXT},
        {"fetch.jshis_url", "https://www.j-shis.bosai.go.jp/map/api/sstrct/V4/meshinfo.geojson", TEXT},
        {"fetch.hazard_url",
         "https://www.j-shis.bosai.go.jp/map/api/pshm/Y2024/AVR/TTL_MTTL/meshinfo.geojson", TEXT},
        {"fetch.boring_url", "https://www.kunijiban.pwri.go.jp/viewer", TEXT},
        {"fetch.base_map_url", "https://cyberjapandata.gsi.go.jp/xyz/pale", TEXT},
        {"fetch.borings_per_lot", "5", NUMBER(1, 24)},
        {"fetch.lot_maps", "yes", FLAG},
        {"fetch.empty_days", "30", NUMBER(0, 36500)},
        {"fetch.interval_s", "1", NUMBER(0, 600)},
        {"fetch.timeout_s", "30", NUMBER(0.1, 600)},
        {"fetch.retries", "3", NUMBER(0, 10)},
        {"fetch.backoff_s", "2", NUMBER(0, 300)},
        {"fetch.max_mib", "16", NUMBER(0.01, 32)},

        /* These bear only on the lots that take them, through each one's fingerprint. */
        {"hazard.p30_i45", "", CHANCE},
        {"hazard.p30_i50", "", CHANCE},
        {"hazard.p30_i55", "", CHANCE},
        {"hazard.p30_i60", "", CHANCE},

        {"evaluation.method", "aij2019", CHOICE(EACH_STANDARD(ID_OF)), RESULTS},
        {"evaluation.index", "both", CHOICE([INDEX_BOTH] = "both", [INDEX_PL] = "pl", [INDEX_DCY] = "dcy"),
         .choice = &basis->rules.index},
        {"evaluation.dcy_limit_cm", "5", NUMBER(0.1, 100), .number = &basis->rules.dcy_limit_cm},
        {"evaluation.soft_clay_ends_h1", "yes", FLAG, .flag = &basis->rules.soft_clay_ends_h1},
        {"evaluation.soft_clay_n", "2", NUMBER(0, 10), .number = &basis->rules.soft_n},
        {"evaluation.assess_old_layers", "no", FLAG, .flag = &basis->assess_old},

        {"medium.amax_gal", "200", NUMBER(10, 2000), .number = &basis->scenarios[SCENARIO_MEDIUM].amax_gal},
        {"medium.magnitude", "7.5", NUMBER(5, 9.5), .number = &basis->scenarios[SCENARIO_MEDIUM].magnitude},
        {"medium.khgl", "", NUMBER(0.01, 2), .number = &basis->scenarios[SCENARIO_MEDIUM].khgl},
        {"large.amax_gal", "350", NUMBER(10, 2000), .number = &basis->scenarios[SCENARIO_LARGE].amax_gal},
        {"large.magnitude", "7.5", NUMBER(5, 9.5), .number = &basis->scenarios[SCENARIO_LARGE].magnitude},
        {"large.khgl", "", NUMBER(0.01, 2), .number = &basis->scenarios[SCENARIO_LARGE].khgl},
        {"scenario.NAME.amax_gal", "", NUMBER(10, 2000), RESULTS},
        {"scenario.NAME.magnitude", "7.5", NUMBER(5, 9.5), RESULTS},
        {"scenario.NAME.level", "1", CHOICE("1", "2"), RESULTS},
        {"scenario.NAME.khgl", "", NUMBER(0.01, 2), RESULTS},

        {"jra.motion", "II", CHOICE([MOTION_TYPE_I] = "I", [MOTION_TYPE_II] = "II"),
         .choice = &basis->rules.level2_motion},
        {"jra.ground_class", "auto",
         CHOICE([GROUND_CLASS_AUTO] = "auto", [GROUND_CLASS_I] = "I", [GROUND_CLASS_II] = "II",
                [GROUND_CLASS_III] = "III"),
         .choice = &basis->rules.ground_class},
        {"jra.regional_factor", "1", NUMBER(0.5, 1.5), .number = &basis->rules.regional_factor},

        {"ground.water_depth_m", "", NUMBER(0, 98), .number = &basis->given_water_m},
        {"ground.assumed_water_m", "1", NUMBER(0, 20), .number = &basis->assumed_water_m},
        {"ground.test_reach_m", "1.5", NUMBER(0.5, 5), .number = &basis->ground.reach_m},
        {"ground.cohesion_per_n_kpa", "6.25", NUMBER(1, 25), .number = &basis->ground.cohesion_per_n_kpa},
        {"ground.qu_per_wsw", "45", NUMBER(1, 200), .number = &basis->ground.qu_per_wsw},
        {"ground.qu_per_nsw", "0.75", NUMBER(0, 5), .number = &basis->ground.qu_per_nsw},
        {"ground.boring_radius_m", "200", NUMBER(0, 5000), RESULTS},
        {"site.max_span_m", "1500", NUMBER(10, 20000), RESULTS},
        {"site.max_lots", "3000", NUMBER(0, 100000), RESULTS},
        {"site.boring_reach_m", "50", NUMBER(0, 5000), .number = &basis->boring_reach_m},

        {"sensitivity.water_step_m", "1", NUMBER(0.1, 10), .number = &basis->variations.water_step_m},
        {"sensitivity.assumed_water_to_m", "5", NUMBER(0.1, 20),
         .number = &basis->variations.assumed_water_to_m},
        {"sensitivity.n_share", "0.2", NUMBER(0.01, 0.9), .number = &basis->variations.n_share},

        {"risk.magnitude", "7.5", NUMBER(5, 9.5), .number = &damage->magnitude},
        {"risk.least_gal", "50", NUMBER(10, 200), .number = &damage->least_gal},
        {"risk.most_gal", "1000", NUMBER(350, 2000), .number = &damage->most_gal},
        {"risk.h1_m", "3", NUMBER(1, 5), .number = &damage->h1_m},
        {"risk.h1_to_gal", "200", NUMBER(50, 300), .number = &damage->h1_to_gal},
        {"risk.large_h1_m", "7", NUMBER(5, 15), .number = &damage->large_h1_m},
        {"risk.large_h1_from_gal", "350", NUMBER(300, 1000), .number = &damage->large_h1_from_gal},
        {"risk.intensity_at_1_cm_s", "2.68", NUMBER(2, 3.5), .number = &intensity->at_1_cm_s},
        {"risk.intensity_per_decade", "1.72", NUMBER(1, 2.5), .number = &intensity->per_decade},
        {"risk.pga_per_pgv", "7.6", NUMBER(3, 20), .number = &intensity->pga_per_pgv},
        {"risk.scatter", "0.57", NUMBER(0.1, 1.5), .number = &intensity->scatter},
        {"risk.tilted_share", "0.39", NUMBER(0.01, 1), .number = &basis->risk.tilted_share},

        {"house.footprint_m2", "60", NUMBER(4, 10000), RESULTS},
        {"house.footing_depth_m", "0.3", NUMBER(0, 5), .number = &basis->footing_m},
        {"house.base_load_kpa", "5", NUMBER(0, 50), .number = &design->base_load_kpa},

        {"drain.preset", "detailed", CHOICE("detailed", "simplified"), RESULTS},
        {"drain.diameter_m", "0.42", NUMBER(0.1, 1), .number = &drain->diameter_m},
        {"drain.max_depth_m", "5", NUMBER(1, 20), .number = &drain->max_depth_m},
        {"drain.min_pitch_m", "0.7", NUMBER(0.2, 5), .number = &drain->min_pitch_m},
        {"drain.max_pitch_m", "2", NUMBER(0.2, 5), .number = &drain->max_pitch_m},
        {"drain.grid", "square", GRIDS, .choice = &drain->grid},
        {"drain.allowed_ru", "0.5", NUMBER(0.05, 0.9), .number = &drain->allowed_ru},
        {"drain.limit_mean_ru", "no", FLAG, .flag = &drain->limit_mean},
        {"drain.average_all", "no", FLAG, .flag = &drain->average_all},
        {"drain.loosest_m", "1", NUMBER(0.1, 5), .number = &drain->loosest_m},
        {"drain.magnitude", "", NUMBER(5, 9.5), .number = &drain->magnitude},
        {"drain.cycles", "", NUMBER(1, 100), .number = &drain->cycles},
        {"drain.duration_s", "", NUMBER(0.5, 300), .number = &drain->duration_s},
        {"drain.ks_cm_s", "0.0051", NUMBER(1e-6, 10), .number = &drain->ks_cm_s},
        {"drain.creager_factor", "0.359", NUMBER(0.01, 5), .number = &drain->creager_factor},
        {"drain.creager_exponent", "2.327", NUMBER(1, 4), .number = &drain->creager_exponent},
        {"drain.kd_cm_s", "10", NUMBER(6, 20), .number = &drain->kd_cm_s},
        {"drain.filter_ratio", "9", NUMBER(4, 9), .number = &drain->filter_ratio},

        {"compaction.diameter_m", "0.42", NUMBER(0.1, 1), .number = &compaction->diameter_m},
        {"compaction.max_depth_m", "8", NUMBER(1, 20), .number = &compaction->max_depth_m},
        {"compaction.max_pitch_m", "2", NUMBER(0.5, 5), .number = &compaction->max_pitch_m},
        {"compaction.grid", "square", GRIDS, .choice = &compaction->grid},
        {"compaction.target_fl", "1.1", NUMBER(1.01, 3), .number = &compaction->target_fl},
        {"compaction.max_ratio", "0.2", NUMBER(0.01, 0.5), .number = &compaction->max_ratio},
        {"compaction.clearance_m", "3", NUMBER(0, 50), .number = &compaction->clearance_m},
        {"compaction.obstacle_n", "20", NUMBER(5, 100), .number = &compaction->obstacle_n},
        /* These ranges keep emax above emin, and the efficiency above 0, at any Fc. */
        {"compaction.e_max", "1", NUMBER(0.85, 1.5), .number = &density->e_max},
        {"compaction.e_max_per_fc", "0.02", NUMBER(0.012, 0.04), .number = &density->e_max_per_fc},
        {"compaction.e_min", "0.6", NUMBER(0.3, 0.8), .number = &density->e_min},
        {"compaction.e_min_per_fc", "0.008", NUMBER(0, 0.012), .number = &density->e_min_per_fc},
        {"compaction.density_factor", "21", NUMBER(15, 25), .number = &density->density_factor},
        {"compaction.efficiency", "1.05", NUMBER(1, 1.5), .number = &density->efficiency},
        {"compaction.efficiency_per_log_fc", "0.46", NUMBER(0, 0.49),
         .number = &density->efficiency_per_log_fc},

        {"design.least_sand_m", "0.5", NUMBER(0, 2), .number = &design->least_sand_m},
        {"design.margin_m", "0.5", NUMBER(0, 5), .number = &design->margin_m},
        {"design.support_pitch_m", "2", NUMBER(0.9, 4), .number = &design->support_pitch_m},
        {"design.bearing_n", "15", NUMBER(5, 50), .number = &design->bearing_n},
        {"mixing.depth_m", "2", NUMBER(0.5, 5), .number = &design->mixing_depth_m},
        {"column.diameter_m", "0.6", NUMBER(0.2, 0.9), .number = &design->column_diameter_m},
        {"column.max_depth_m", "8", NUMBER(2, 20), .number = &design->column_max_depth_m},
        {"sheet_pile.toe_m", "1", NUMBER(0.25, 2), .number = &design->sheet_toe_m},
        {"sheet_pile.max_depth_m", "10", NUMBER(2, 25), .number = &design->sheet_max_depth_m},
        {"dewatering.max_depth_m", "5", NUMBER(1, 10), .number = &design->dewatering_max_depth_m},
        {"pile.embedment_m", "1", NUMBER(0.25, 2), .number = &design->pile_embedment_m},
        {"pile.diameter_mm", "139.8", NUMBER(48, 500), .number = &design->pipe.diameter_mm},
        {"pile.wall_mm", "4.5", NUMBER(2, 20), .number = &design->pipe.wall_mm},
        {"pile.strength_n_mm2", "235", NUMBER(100, 600), .number = &design->pipe.strength_n_mm2},
        {"pile.subgrade_factor", "80", NUMBER(10, 200), .number = &design->subgrade_factor},

        {"repair.line_tolerance_m", "0.05", NUMBER(0, 0.3), .number = &repair->settlement.line_tolerance_m},
        {"repair.bent_per_mille", "2", NUMBER(0.1, 20), .number = &repair->settlement.bent_per_mille},
        {"repair.bent_mm", "5", NUMBER(0.5, 100), .number = &repair->settlement.bent_mm},
        {"repair.pit_m", "1.2", NUMBER(0.3, 3), .number = &repair->pit_m},
        {"repair.column_load_kn", "10", NUMBER(0, 200), .number = &repair->column_load_kn},
        {"repair.plate_max_m", "1", NUMBER(0.5, 2), .number = &repair->plate_max_m},
        {"repair.plate_max_depth_m", "2", NUMBER(0.5, 5), .number = &repair->plate_max_depth_m},
        {"repair.strip_width_m", "0.45", NUMBER(0.15, 2), .number = &repair->strip_width_m},
        {"repair.strip_pitch_m", "3.64", NUMBER(0.9, 10), .number = &repair->strip_pitch_m},
        {"repair.grout_depth_m", "3", NUMBER(1, 20), .number = &repair->grout_depth_m},
        {"repair.sill_max_lift_mm", "100", NUMBER(10, 500), .number = &repair->sill_max_lift_mm},
        {"repair.priced_area_m2", "66", NUMBER(10, 1000), .number = &repair->priced_area_m2},

        {"plan.NAME.fill_m", "0", NUMBER(0, 10), SITE_ONLY},
        {"plan.NAME.lower_water_m", "0", NUMBER(0, 10), SITE_ONLY},
        plan_method_row(),
        {"earthwork.max_fill_m", "3", NUMBER(0, 10), .number = &basis->earthwork.max_fill_m, SITE_ONLY},
        {"earthwork.lot_area_m2", "165", NUMBER(10, 100000), .number = &basis->earthwork.lot_area_m2,
         SITE_ONLY},
        {"earthwork.road_m", "8", NUMBER(0, 30), .number = &basis->earthwork.road_m, SITE_ONLY},
        {"consolidation.soft_n", "4", NUMBER(0, 50), .number = &clay->soft_n, SITE_ONLY},
        {"consolidation.clay_ratio", "0.25", NUMBER(0.01, 1), .number = &clay->clay_ratio, SITE_ONLY},
        {"consolidation.peat_ratio", "0.45", NUMBER(0.01, 1), .number = &clay->peat_ratio, SITE_ONLY},
        {"consolidation.recompression", "0.1", NUMBER(0.01, 1), .number = &clay->recompression, SITE_ONLY},

        {"cost.tax_rate", "0.1", NUMBER(0, 0.5), .number = &basis->prices.tax_rate},
        {"cost.life_years", "30", NUMBER(1, 200), .number = &design->life_years},

        {"map.cell_m", "250", CHOICE([CELL_50_M] = "50", [CELL_250_M] = "250", [CELL_1_KM] = "1000")},
        {"map.radius_m", "", NUMBER(0, 10000)},
        {"map.estimate", "cautious",
         CHOICE([ESTIMATE_CAUTIOUS] = "cautious", [ESTIMATE_NEAREST] = "nearest", [ESTIMATE_VOTE] = "vote",
                [ESTIMATE_WORST] = "worst")},
        {"map.far_km", "10", NUMBER(0, 1000)},
        {"map.credit", "", TEXT},

        {"mail.url", "", TEXT},
        {"mail.from", "", TEXT},
        {"mail.tls", "required", CHOICE("required", "none")},
        {"mail.ca_file", "", TEXT},
        {"mail.user", "", TEXT},
        {"mail.password_file", "", TEXT},
        {"mail.token_file", "", TEXT},
        {"mail.token_command", "", TEXT},
        {"mail.per_minute", "20", NUMBER(0.1, 60000)},
        {"mail.per_day", "", NUMBER(1, 1e7)},
        {"mail.timeout_s", "600", NUMBER(1, 3600)},
        {"mail.undetermined", "no", FLAG},
        {"mail.max_replacements", "", NUMBER(0, 1e7)},
        {"mail.outbox", "", TEXT},

        {.key = NULL},
    };
    return arena_copy(arena, rows, sizeof rows);
}
