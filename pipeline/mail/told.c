#include "pipeline/mail/told.h"

#include "base/number.h"
#include "report/document/phrases.h"
#include "report/owner/owner_chance.h"

#include <string.h>

enum { YEN = -2, CHANCE = -3 }; /* in place of decimals: rounded as on page 1 */

typedef struct {
    ColumnId column;
    int decimals;
    const char *section; /* of templates/, that names the column's values; or NULL */
} ToldColumn;

static const ToldColumn TOLD[] = {
    {COLUMN_STATUS, TEXT_COLUMN, "status"},
    {COLUMN_RANK, TEXT_COLUMN, NULL},
    {COLUMN_RANK_BEST, TEXT_COLUMN, NULL},
    {COLUMN_H1, 1, NULL},
    {COLUMN_H2, 1, NULL},
    {COLUMN_PL, 1, NULL},
    {COLUMN_DCY, 0, NULL},
    {COLUMN_PL_LARGE, 1, NULL},
    {COLUMN_LATERAL_FLOW, TEXT_COLUMN, "answer"},
    {COLUMN_FIRMNESS, TEXT_COLUMN, "firmness"},
    {COLUMN_COURSE, TEXT_COLUMN, "change_advice"},
    {COLUMN_RECOMMENDED, TEXT_COLUMN, "method"},
    {COLUMN_COST_LOW, YEN, NULL},
    {COLUMN_COST_HIGH, YEN, NULL},
    {COLUMN_OPTION, TEXT_COLUMN, "method"},
    {COLUMN_OPTION_LOW, YEN, NULL},
    {COLUMN_OPTION_HIGH, YEN, NULL},
    {COLUMN_REPAIR_NEEDED, TEXT_COLUMN, "answer"},
    {COLUMN_REPAIR_TILT, 1, NULL},
    {COLUMN_REPAIR_DEFORMATION, 1, NULL},
    {COLUMN_REPAIR_DIFFERENTIAL, 0, NULL},
    {COLUMN_REPAIR_RELATIVE, 0, NULL},
    {COLUMN_REPAIR_CAUSE, TEXT_COLUMN, "cause"},
    {COLUMN_REPAIR_COURSE, TEXT_COLUMN, "change_advice"},
    {COLUMN_REPAIR_METHOD, TEXT_COLUMN, "repair_method"},
    {COLUMN_REPAIR_LOW, YEN, NULL},
    {COLUMN_REPAIR_HIGH, YEN, NULL},
    {COLUMN_REPAIR_INSURANCE, TEXT_COLUMN, "insurance_class"},
    {COLUMN_REPAIR_CERTIFICATE, TEXT_COLUMN, "certificate_class"},
    {COLUMN_P30, CHANCE, NULL},
};

const char *told_of_row(const SummaryRow *row, Arena *arena) {
    GString *told = g_string_new(NULL);
    for (size_t i = 0; i < COUNT_OF(TOLD); i++) {
        double number = row->number[TOLD[i].column];
        const char *value = TOLD[i].decimals == TEXT_COLUMN ? row->text[TOLD[i].column]
                            : TOLD[i].decimals == CHANCE    ? number_fixed(arena, chance_shown_pct(number), 0)
                            : TOLD[i].decimals == YEN       ? number_fixed(arena, yen_rounded(number), 0)
                                                            : number_fixed(arena, number, TOLD[i].decimals);
        /* Without the empty ones, a column added later leaves alone the lots that it does not concern. */
        if (*value)
            g_string_append_printf(told, "%s=%s\n", SUMMARY_COLUMNS[TOLD[i].column].name, value);
    }
    return arena_keep(arena, g_string_free(told, FALSE));
}

const char *told_digest(const char *told, Arena *arena) {
    return arena_keep(arena, g_compute_checksum_for_string(G_CHECKSUM_SHA256, told, -1));
}

const char *told_recover(Database *store, const char *lot_id, const char *digest, Arena *arena) {
    const char *told = "";
    sqlite3_stmt *found = database_query(store, "SELECT * FROM format_1_lots WHERE lot_id = ?", "k", lot_id);
    while (database_row(store, found)) {
        SummaryRow row;
        for (size_t column = 0; column < COLUMN_COUNT; column++) {
            int at = sqlite3_column_count(found) - 1;
            while (at >= 0 && strcmp(sqlite3_column_name(found, at), SUMMARY_COLUMNS[column].name) != 0)
                at--;
            bool text = SUMMARY_COLUMNS[column].decimals == TEXT_COLUMN;
            row.text[column] = at >= 0 && text ? column_text(found, at) : "";
            row.number[column] = at >= 0 && !text ? column_number(found, at) : NAN;
        }
        told = told_of_row(&row, arena);
    }
    return strcmp(told_digest(told, arena), digest) == 0 ? told : "";
}

/* "" for a column that the lines leave out. */
static const char *value_in(const char *told, ColumnId column, Arena *arena) {
    const char *start = arena_printf(arena, "\n%s=", SUMMARY_COLUMNS[column].name),
               *line = strstr(arena_printf(arena, "\n%s", told), start),
               *value = line ? line + strlen(start) : "";
    return arena_text_n(arena, value, strcspn(value, "\n"));
}

/* An id that the templates no longer name is shown as it is. */
static const char *value_worded(const ToldColumn *column, const char *value, const Words *words,
                                Arena *arena) {
    if (!*value)
        return words_get(words, "change.empty");
    if (column->decimals == YEN)
        return number_grouped(arena, g_ascii_strtod(value, NULL));
    if (column->decimals == CHANCE)
        return phrase_chance(words, arena, g_ascii_strtod(value, NULL) / 100.0);
    const char *const sections[] = {column->section, "change_advice"};
    for (size_t i = 0; column->section && i < COUNT_OF(sections); i++)
        if (words_has(words, arena_printf(arena, "%s.%s", sections[i], value)))
            return words_of(words, sections[i], value);
    return value;
}

static const char *change_line(const char *key, ColumnId column, const char *before, const char *now,
                               const Words *words, Arena *arena) {
    const char *field = words_of(words, "column", SUMMARY_COLUMNS[column].name);
    return arena_printf(arena, "%s\n",
                        words_fill(words, arena, key, "field", field, "before", before, "now", now, NULL));
}

const char *told_changes(const char *before, const char *now, const Words *words, Arena *arena) {
    GString *lines = g_string_new(NULL);
    for (const ToldColumn *told = TOLD; told != TOLD + COUNT_OF(TOLD); told++) {
        const char *was = value_in(before, told->column, arena), *is = value_in(now, told->column, arena);
        if (strcmp(was, is) != 0)
            g_string_append(lines,
                            change_line("change.field", told->column, value_worded(told, was, words, arena),
                                        value_worded(told, is, words, arena), words, arena));
    }
    return arena_keep(arena, g_string_free(lines, FALSE));
}

const char *told_rank_change(const char *before, const char *now, const Words *words, Arena *arena) {
    const char *key = strcmp(before, now) == 0 ? "change.same" : "change.field";
    return arena_printf(arena, "%s%s\n", change_line(key, COLUMN_RANK, before, now, words, arena),
                        words_get(words, "change.not_recorded"));
}
