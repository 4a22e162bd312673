/* The tables of ekijo.sqlite, which docs/store.md describes for SQL users. A new column of the summary needs
 * no script here; a new table with rows for each lot also goes into LOT_TABLES. */
#include "pipeline/store/store.h"

static const char *const MIGRATIONS[] = {
    "CREATE TABLE runs (id INTEGER PRIMARY KEY, started TEXT NOT NULL, finished TEXT, version TEXT NOT NULL,"
    "  shard TEXT, signature TEXT, lots INTEGER, redone INTEGER);"

    "CREATE TABLE lots (lot_id TEXT PRIMARY KEY NOT NULL, status TEXT NOT NULL, rank TEXT, rank_best TEXT,"
    "  h1_m REAL, h2_m REAL, pl REAL, dcy_cm REAL, pl_large REAL, water_depth_m REAL, landform TEXT,"
    "  recommended TEXT, cost_low_yen INTEGER, cost_high_yen INTEGER, lat REAL, lon REAL, source TEXT,"
    "  report TEXT, rank_before TEXT, firmness TEXT, rank_c_gal INTEGER, second_opinion TEXT, unknown_m REAL,"
    "  water_origin TEXT, borrowed_m REAL, landform_grade TEXT, lateral_flow TEXT, course TEXT, option TEXT,"
    "  option_low_yen INTEGER, option_high_yen INTEGER, life_low_yen INTEGER, life_high_yen INTEGER,"
    "  dewatering_low_yen INTEGER, dewatering_high_yen INTEGER, dewatering_clay_m REAL, survey TEXT,"
    "  survey_low_yen INTEGER, survey_high_yen INTEGER, address TEXT, owner TEXT, email TEXT,"
    "  repair_needed TEXT, repair_tilt_per_mille REAL, repair_deformation_per_mille REAL,"
    "  repair_differential_mm REAL, repair_relative_mm REAL, repair_cause TEXT, repair_course TEXT,"
    "  repair_method TEXT, repair_cost_low_yen INTEGER, repair_cost_high_yen INTEGER,"
    "  repair_insurance TEXT, repair_certificate TEXT,"
    "  landform_source TEXT, position_source TEXT, address_precision TEXT,"
    "  extras TEXT, sequence INTEGER NOT NULL, fingerprint TEXT NOT NULL, candidates INTEGER NOT NULL,"
    "  report_bytes INTEGER, report_time INTEGER, report_crc32 INTEGER, report_tiles INTEGER);"
    "CREATE INDEX lots_in_order ON lots (sequence);"

    "CREATE TABLE results (lot_id TEXT PRIMARY KEY NOT NULL, json TEXT NOT NULL);"

    "CREATE TABLE surveys (lot_id TEXT NOT NULL, number INTEGER NOT NULL, scenario INTEGER NOT NULL,"
    "  kind TEXT NOT NULL, file TEXT NOT NULL, point TEXT, date TEXT, credit TEXT, lat REAL, lon REAL,"
    "  log INTEGER NOT NULL, borrowed INTEGER NOT NULL, confidential INTEGER NOT NULL, rank TEXT,"
    "  rank_best TEXT, pl REAL, pl_worst REAL, PRIMARY KEY (lot_id, number, scenario)) WITHOUT ROWID;"

    "CREATE TABLE problems (lot_id TEXT NOT NULL, sequence INTEGER NOT NULL, severity TEXT NOT NULL,"
    "  code TEXT NOT NULL, file TEXT, sheet TEXT, line INTEGER, message TEXT NOT NULL, arguments TEXT,"
    "  PRIMARY KEY (lot_id, sequence)) WITHOUT ROWID;"

    "CREATE TABLE verdict_changes (lot_id TEXT NOT NULL, run_id INTEGER NOT NULL, status TEXT, rank TEXT,"
    "  rank_best TEXT, PRIMARY KEY (lot_id, run_id)) WITHOUT ROWID;"
    "CREATE VIEW verdicts AS SELECT runs.id AS run_id, lot_id, status, rank, rank_best"
    "  FROM runs JOIN verdict_changes AS change ON change.run_id = (SELECT max(run_id) FROM verdict_changes"
    "    WHERE lot_id = change.lot_id AND run_id <= runs.id)"
    "  WHERE finished IS NOT NULL AND status IS NOT NULL;"

    "CREATE TABLE files (path TEXT PRIMARY KEY, stamp TEXT NOT NULL, kind INTEGER NOT NULL, sha256 TEXT,"
    "  located INTEGER NOT NULL, lat REAL, lon REAL) WITHOUT ROWID;"
    "CREATE TABLE reports (name TEXT PRIMARY KEY) WITHOUT ROWID;"
    "CREATE TABLE notes (key TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;",

    /* Letters of that time recorded only a digest. These results let `mail` show what they told. */
    "CREATE TABLE format_1_lots AS SELECT lot_id, status, rank, rank_best, h1_m, h2_m, pl, dcy_cm, pl_large,"
    "  lateral_flow, firmness, course, recommended, cost_low_yen, cost_high_yen, option, option_low_yen,"
    "  option_high_yen, repair_needed, repair_tilt_per_mille, repair_deformation_per_mille,"
    "  repair_differential_mm, repair_relative_mm, repair_cause, repair_course, repair_method,"
    "  repair_cost_low_yen, repair_cost_high_yen, repair_insurance, repair_certificate FROM lots;"
    "CREATE INDEX format_1_lots_by_id ON format_1_lots (lot_id);"
    "CREATE TABLE previews (path TEXT PRIMARY KEY, lot_id TEXT NOT NULL, fingerprint TEXT NOT NULL,"
    "  sha256 TEXT NOT NULL, sent INTEGER NOT NULL) WITHOUT ROWID;"
    "CREATE INDEX previews_by_lot ON previews (lot_id);"
    "DELETE FROM files; ALTER TABLE files ADD COLUMN labels TEXT;"
    "ALTER TABLE lots ADD COLUMN report_synced INTEGER;"
    "INSERT INTO notes SELECT 'erasure_due', 1 FROM runs LIMIT 1;",
};

const Schema STORE_SCHEMA = {0x656B6A6F /* "ekjo" */, MIGRATIONS, COUNT_OF(MIGRATIONS), .one_file = false};
