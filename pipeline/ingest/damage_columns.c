#include "pipeline/ingest/damage_columns.h"

#include "pipeline/ingest/text.h"

const Unit PER_MILLE[] = {{"/1000|/1,000|‰|permille", 1}, {"%", 10}, {NULL, 0}};

static const char NOTHING[] = "なし|無し|無|該当なし|特になし|none|no|0";

/* Folding turns ③⑤ into 35, so each digit is a symptom. */
static void read_symptoms(Damage *damage, const Table *table, const Row *row, int column) {
    const char *text = table_folded(table, row, column);
    damage->symptoms_recorded = text_is_one_of(text, NOTHING);
    if (damage->symptoms_recorded || value_is_missing(text))
        return;
    while (*text) {
        size_t separator = text_starts_with_one_of(text, ";|,| |、|・|+|(|)");
        if (!separator && (*text < '1' || *text >= '1' + SYMPTOM_COUNT)) {
            table_refuse(table, row, column, "symptoms_unknown");
            return;
        }
        if (!separator)
            damage->symptoms_recorded = damage->symptoms[*text - '1'] = true;
        text += MAX(separator, 1);
    }
}

static Cause read_cause(const Table *table, const Row *row, int column) {
    static const char *const NAMES[CAUSE_COUNT] = {
        [CAUSE_UNKNOWN] = "その他|other|調査中",
        [CAUSE_FILL] = "盛土|盛り土|埋土|埋戻し|埋め戻し|fill",
        [CAUSE_RETAINING_WALL] = "擁壁|よう壁|retaining_wall|retaining-wall|retainingwall|wall",
        [CAUSE_PEAT] = "腐植土|有機質土|泥炭|peat",
        [CAUSE_LIQUEFACTION] = "液状化|液状化現象|liquefaction",
        [CAUSE_SOFT_CLAY] =
            "軟弱地盤|圧密|圧密沈下|粘性土|軟らかい粘性土|soft_clay|soft-clay|softclay|consolidation",
    };
    const char *text = table_folded(table, row, column);
    for (Cause cause = 0; cause < CAUSE_COUNT; cause++)
        if (text_is_one_of(text, NAMES[cause]))
            return cause;
    if (!value_is_missing(text))
        table_refuse(table, row, column, "cause_unknown");
    return CAUSE_UNKNOWN;
}

static Answer read_settling(const Table *table, const Row *row, int column) {
    const char *text = table_folded(table, row, column);
    if (text_is_one_of(text, "継続|継続中|進行中|続いている|continuing"))
        return ANSWER_YES;
    return text_is_one_of(text, "終息|収束|終了|停止|止まっている|ended") ? ANSWER_NO
                                                                          : table_answer(table, row, column);
}

/* Inspectors also write a tilt as a fraction: 1/120. */
static double read_tilt(const Table *table, const Row *row, int column) {
    const char *rest = NULL;
    double rise = value_leading_number(table_folded(table, row, column), table->sheet->decimal_comma, &rest);
    double per_mille = *rest == '/' ? 1000.0 * rise / value_number(rest + 1) : NAN;
    return per_mille >= 0.0 && per_mille <= table->kind->columns[column].max
               ? per_mille
               : table_number(table, row, column);
}

Damage damage_read(const Table *table, const Row *row, DamageColumns columns) {
    Damage damage = {.crack_mm = 0.0};
    read_symptoms(&damage, table, row, columns.symptoms);
    damage.cause = read_cause(table, row, columns.cause);
    damage.still_settling = read_settling(table, row, columns.still_settling);
    if (!text_is_one_of(table_folded(table, row, columns.crack), NOTHING))
        damage.crack_mm = table_number(table, row, columns.crack);
    damage.column_tilt_per_mille = read_tilt(table, row, columns.column_tilt);
    return damage;
}
