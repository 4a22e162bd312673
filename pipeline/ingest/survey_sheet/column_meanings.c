#include "pipeline/ingest/survey_sheet/column_meanings.h"

#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/table/quantity.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

/* A column of numbers whose heading holds a name of these is too likely to matter to be left out. */
#define TOO_IMPORTANT                                                                                        \
    (PENETRATION_TEST | SOUNDING_READINGS | ONLY(MEANS_FC) | ONLY(MEANS_IP) | ONLY(MEANS_WATER))

#define FAILED_FORMULAS "#N/A|#REF|#VALUE|#DIV|#NUM|#NAME|#NULL|###|NaN|nan"

bool row_is_labelled(const SurveySheet *sheet, const Header *header, size_t row, int left, int right) {
    int first = left;
    while (first < right && !*sheet_cell(sheet, row, first))
        first++;
    const char *text = first < right ? sheet_cell(sheet, row, first) : "";
    if (!*text || sheet_is_value(sheet, text) || text_starts_with_one_of(text, FAILED_FORMULAS))
        return false;
    Meanings above = first < header->width ? header->columns[first].sense.meanings : 0;
    /* A remark or a soil to the left of a depth does not make a note of a row of data. */
    if (!meaning_is_numeric(meanings_first(above)) && !meanings_have(above, MEANS_POINT)) {
        size_t values = 0;
        for (int i = first + 1; i < header->width; i++)
            if (meaning_is_numeric(meanings_first(header->columns[i].sense.meanings)))
                values += sheet_is_value(sheet, sheet_cell(sheet, row, i)) ? 1 : 0;
        if (values >= 2 || (values == 1 && above))
            return meanings_have(lexicon_meanings(sheet->lexicon, text, false), MEANS_TOTAL);
    }
    if (meanings_have(above, MEANS_POINT) && point_name_is(text_fold(sheet->input->arena, text)))
        return false;
    Meanings meanings = lexicon_meanings(sheet->lexicon, text, false);
    /* A point may be called C, and a mistyped depth O. */
    if (strlen(text) <= 2 && g_ascii_isalpha(*text))
        meanings &= ~ONLY(MEANS_IGNORED);
    return (meanings & (ABOUT_THE_POINT | FROM_TO(MEANS_REMARK, MEANS_IGNORED))) ||
           water_is_mentioned(sheet->input, text) ||
           (text_starts_with_one_of(text, "※|注|#") && !g_ascii_isdigit(*g_utf8_next_char(text)));
}

/* What a column holds in the rows of data. */
typedef struct {
    size_t filled, values, numbers, soils, marks, positive;
    double least, largest; /* of the numbers without a unit; the second by size, whatever its sign */
    bool counts_rows;
} ColumnContents;

typedef struct {
    SurveySheet *sheet;
    Header *header;
    const bool *is_data;      /* by row, from the header's `data` */
    ColumnContents *contents; /* by column */
    Meanings anywhere;        /* what any of the headings may mean */
} DataTable;

static ColumnContents contents_of(const DataTable *table, const SheetColumn *column) {
    ColumnContents contents = {.least = NAN, .largest = NAN, .counts_rows = true};
    double before = NAN;
    for (size_t row = table->header->data; row < table->header->end; row++) {
        const char *text = sheet_cell(table->sheet, row, column->index), *rest = NULL;
        if (!*text || !table->is_data[row - table->header->data])
            continue;
        const char *folded = text_fold(table->sheet->input->arena, text);
        if (value_is_missing(folded))
            continue;
        contents.filled++;
        contents.marks += text_starts_with_one_of(folded, "■|□|●|○|◆|█|▇|*|・|＊") || *folded == '|' ? 1 : 0;
        double value = value_leading_depth(folded, table->sheet->sheet.decimal_comma, &rest);
        contents.counts_rows =
            contents.counts_rows && (known(before) ? value == before + 1.0 : value == 0.0 || value == 1.0);
        before = value;
        contents.values += known(value) ? 1 : 0;
        contents.numbers += known(value) && !*rest ? 1 : 0;
        contents.soils += soil_name_is_likely(folded) ? 1 : 0;
        contents.positive += value > 0.0 ? 1 : 0;
        if (!*rest || text_starts_with_one_of(rest, "~|〜|-")) {
            contents.least = fmin(contents.least, value);
            contents.largest = fmax(contents.largest, fabs(value));
        }
    }
    return contents;
}

static bool holds_soils(ColumnContents contents) {
    return 2 * contents.soils > contents.filled;
}

static bool is_sounding(const DataTable *table) {
    return (table->anywhere & (ONLY(MEANS_WSW) | ONLY(MEANS_NSW))) ||
           (meanings_have(table->anywhere, MEANS_NA) && !(table->anywhere & PENETRATION_TEST));
}

/* The meanings that make no sense in this table, or that a better column makes needless. */
static Meanings unsuited(const DataTable *table) {
    Meanings anywhere = table->anywhere, out = ONLY(MEANS_TOTAL) | ONLY(MEANS_NUMBER);
    bool has_turns = anywhere & (ONLY(MEANS_NA) | ONLY(MEANS_NSW));
    if (is_sounding(table))
        out |= FROM_TO(MEANS_R, MEANS_FL) | ONLY(MEANS_MEAN_N) | ONLY(MEANS_THICKNESS);
    else
        out |= ONLY(MEANS_NA) | (anywhere & PENETRATION_TEST ? ONLY(MEANS_CONVERTED_N) : 0);
    /* Beside loads and turns, N is the surveyor's own conversion of them. A boring beside them has its own
     * depths. */
    if (is_sounding(table) && has_turns)
        out |= ONLY(MEANS_CONVERTED_N);
    if (anywhere & DEPTHS & ~ONLY(MEANS_ELEVATION))
        out |= ONLY(MEANS_ELEVATION);
    if (meanings_have(anywhere, MEANS_SOIL))
        out |= ONLY(MEANS_STRATUM);
    return out;
}

/* Three columns of 10 cm counts may be headed 10, 20, 30, or only once for all. */
static Meaning which_part(SheetColumn *column, const SheetColumn *left) {
    Meanings parts = column->sense.meanings & BLOWS_BY_PART;
    int named = column->sense.point_is_bare && (column->sense.meanings & PENETRATION_TEST)
                    ? text_choice(column->sense.point, "10|20|30|100|200|300")
                    : -1;
    bool follows = left && (left->meaning == MEANS_BLOWS_1 || left->meaning == MEANS_BLOWS_2);
    if (parts != BLOWS_BY_PART && !(follows && !*column->heading) &&
        !(named >= 0 && (named % 3 == 0 ? !(left && left->sense.point_is_bare) : follows)))
        return MEANS_UNKNOWN;
    column->sense.point = column->sense.point_is_bare ? NULL : column->sense.point;
    column->sense.point_is_bare = false;
    return follows ? left->meaning + 1 : MEANS_BLOWS_1;
}

static Meaning chosen(const DataTable *table, SheetColumn *column) {
    Meaning part = which_part(column, column->index ? column - 1 : NULL);
    Meanings meanings = column->sense.meanings & ~unsuited(table);
    if (part != MEANS_UNKNOWN)
        return part;
    /* wL is the liquid limit beside wP, and WL a water level anywhere else. L beside blows is their
     * penetration. */
    if (meanings_have(meanings, MEANS_WL) &&
        (meanings_have(table->anywhere, MEANS_WP) || strchr(column->heading, '%')))
        return MEANS_WL;
    if (meanings_have(meanings, MEANS_LENGTH) && meanings_have(table->anywhere, MEANS_BLOWS) &&
        !meanings_have(table->anywhere, MEANS_R))
        return MEANS_LENGTH;
    /* Beside depths, 標高 is that of the row. */
    if (meanings_have(column->sense.meanings & ~meanings, MEANS_ELEVATION))
        return MEANS_IGNORED;
    Meaning meaning = meanings                 ? meanings_first(meanings)
                      : column->sense.meanings ? MEANS_IGNORED
                                               : MEANS_UNKNOWN;
    return meaning == MEANS_STRATUM ? MEANS_SOIL : meaning;
}

static bool same_cells(const DataTable *table, int a, int b) {
    for (size_t row = table->header->data; row < table->header->end; row++)
        if (table->is_data[row - table->header->data] &&
            strcmp(sheet_cell(table->sheet, row, a), sheet_cell(table->sheet, row, b)) != 0)
            return false;
    return true;
}

static size_t count_of(const DataTable *table, Meanings any) {
    size_t count = 0;
    for (int i = 0; i < table->header->width; i++)
        count += table->header->columns[i].sense.meanings & any ? 1 : 0;
    return count;
}

/* A graph repeats a heading over no figures, or over those of the column that it draws. */
static bool is_graph(const DataTable *table, const SheetColumn *column, ColumnContents contents) {
    size_t alike = 0;
    bool copy = false;
    for (const SheetColumn *other = table->header->columns;
         other < table->header->columns + table->header->width; other++) {
        if (other == column || !meanings_have(other->sense.meanings, column->meaning) ||
            (other < column && other->meaning == MEANS_IGNORED))
            continue;
        bool named = column->sense.point && !column->sense.point_is_bare;
        alike += other < column || table->contents[other->index].filled > contents.filled ? 1 : 0;
        copy = copy || (other < column && !named && !column->sense.point &&
                        same_cells(table, other->index, column->index));
    }
    if (contents.filled == contents.marks)
        return (alike > 0 || column->sense.point_is_bare) &&
               (contents.marks > 0 || meaning_is_numeric(column->meaning)) &&
               !(column->sense.point && !column->sense.point_is_bare);
    /* Points side by side may well read alike, and each then has its depths or its soil. */
    bool one_point =
        count_of(table, ONLY(MEANS_DEPTH)) <= 1 ||
        (column->meaning == MEANS_DEPTH && count_of(table, ONLY(MEANS_N) | ONLY(MEANS_WSW)) == 1);
    return copy && one_point && !meanings_have(BLOWS_BY_PART, column->meaning) &&
           count_of(table, ONLY(MEANS_SOIL)) <= 1;
}

static const char *revealed_unit(const DataTable *table, Meaning meaning, ColumnContents contents) {
    bool of_sounding = is_sounding(table) || meanings_have(table->anywhere, MEANS_CONVERTED_N);
    if (meaning == MEANS_GAMMA)
        return contents.largest < 3.0 ? "g/cm3" : "";
    if (meaning == MEANS_LENGTH)
        return contents.largest >= 150.0 ? "mm" : sounding_length_unit(contents.largest);
    if (meaning == MEANS_WSW)
        return sounding_load_unit(contents.largest);
    /* One mistyped depth must not turn metres into centimetres. */
    bool starts_in_metres = contents.least > 0.0 && contents.least < 2.0;
    bool is_depth = meanings_have(FROM_TO(MEANS_DEPTH, MEANS_BOTTOM), meaning);
    return of_sounding && is_depth && !starts_in_metres ? sounding_depth_unit(contents.largest) : "";
}

static void settle_unit(const DataTable *table, SheetColumn *column, ColumnContents contents) {
    const SurveySheet *sheet = table->sheet;
    const char *stated = column->sense.unit[column->meaning];
    size_t length = 0;
    Quantity quantity = {sheet->input,
                         sheet_place(sheet, table->header->top),
                         &MEANINGS[column->meaning],
                         column->heading,
                         stated,
                         false};
    column->unit = stated                    ? stated
                   : known(contents.largest) ? revealed_unit(table, column->meaning, contents)
                                             : "";
    bool is_depth = meanings_have(DEPTHS, column->meaning);
    column->negated = is_depth && contents.positive == 0 && contents.largest > 0.0;
    if (stated && !known(unit_factor(quantity.column->units, stated)) &&
        !(is_depth && elevation_datum(stated, &length)))
        quantity_refuse_unit(&quantity);
    /* An r typed for γ, without its unit, would read as ground that nothing can liquefy. */
    if (column->meaning == MEANS_R && contents.least >= 1.2)
        problem_error(sheet->input->problems, quantity.place, "r_like_density", "column", column->heading,
                      NULL);
}

static void report_unknown(const DataTable *table, SheetColumn *column, ColumnContents contents) {
    const SurveySheet *sheet = table->sheet;
    Meanings hints = lexicon_hints(sheet->lexicon, column->heading), important = hints & TOO_IMPORTANT;
    bool numeric = contents.values > 0 && 2 * contents.values >= contents.filled;
    Place place = sheet_place(sheet, table->header->top);
    const char *letters = column_letters(sheet->input->arena, column->index);
    if (contents.filled == contents.marks ||
        (!*column->heading && contents.counts_rows && contents.values > 1) || (hints == ONLY(MEANS_IGNORED)))
        column->meaning = MEANS_IGNORED;
    else if (numeric && important)
        problem_error(sheet->input->problems, place, "column_unclear", "letters", letters, "column",
                      column->heading, "meaning", MEANINGS[meanings_first(important)].id, NULL);
    else if (numeric && !*column->heading)
        problem_warning(sheet->input->problems, place, "column_without_heading", "letters", letters, NULL);
    else if (numeric || holds_soils(contents) ||
             (hints & (ONLY(MEANS_SOIL) | ONLY(MEANS_WATER) | ONLY(MEANS_IP))))
        problem_warning(sheet->input->problems, place, "column_not_read", "letters", letters, "column",
                        column->heading, NULL);
}

/* How many cells are filled in the fullest column that has one of these meanings. */
static size_t most_filled(const DataTable *table, Meanings any) {
    size_t most = 0;
    for (int i = 0; i < table->header->width; i++)
        most = table->header->columns[i].sense.meanings & any ? MAX(most, table->contents[i].filled) : most;
    return most;
}

/* 観察 may head a group of columns, with numbers or a sounding's second list of soils among them. */
static bool is_no_remark(const DataTable *table, ColumnContents contents) {
    bool beside_soils =
        most_filled(table, ONLY(MEANS_SOIL)) + contents.filled / 2 > most_filled(table, DEPTHS);
    return contents.filled > 2 && (2 * contents.numbers > contents.filled ||
                                   (is_sounding(table) && beside_soils && holds_soils(contents)));
}

/* A boring without a column of soils may name them under 記事 or 分類名, beside strata such as 沖積粘性土層.
 */
static void find_soil_column(DataTable *table) {
    SheetColumn *found = NULL;
    for (int i = table->header->width; i-- > 0;) {
        SheetColumn *column = &table->header->columns[i];
        if (!holds_soils(table->contents[i]))
            continue;
        if (meanings_have(column->sense.meanings, MEANS_STRATUM))
            return;
        found = column->sense.meanings & (ONLY(MEANS_REMARK) | ONLY(MEANS_IGNORED)) ? column : found;
    }
    bool names_layers = (table->anywhere & ONLY(MEANS_STRATUM)) ||
                        (found && table->contents[found->index].filled == most_filled(table, DEPTHS) &&
                         (table->anywhere & PENETRATION_TEST));
    if (!found || !names_layers || is_sounding(table) || meanings_have(table->anywhere, MEANS_SOIL))
        return;
    table->anywhere |= found->sense.meanings = ONLY(MEANS_SOIL);
    problem_warning(table->sheet->input->problems, sheet_place(table->sheet, table->header->top),
                    "soil_from_column", "letters", column_letters(table->sheet->input->arena, found->index),
                    "column", found->heading, NULL);
}

static void settle(const DataTable *table, SheetColumn *column) {
    ColumnContents contents = table->contents[column->index];
    column->meaning = chosen(table, column);
    if (column->meaning == MEANS_REMARK && is_no_remark(table, contents))
        column->meaning = MEANS_UNKNOWN;
    if (column->meaning == MEANS_UNKNOWN)
        report_unknown(table, column, contents);
    else if (column->meaning != MEANS_IGNORED && is_graph(table, column, contents))
        column->meaning = MEANS_IGNORED;
    else if (meaning_is_numeric(column->meaning))
        settle_unit(table, column, contents);
    /* With an FL beside them, R and L are another program's results, and no input of ours. */
    if (meanings_have(table->anywhere, MEANS_FL) &&
        (column->meaning == MEANS_R || column->meaning == MEANS_L)) {
        problem_warning(table->sheet->input->problems, sheet_place(table->sheet, table->header->top),
                        "results_not_used", "column", column->heading, NULL);
        column->meaning = MEANS_IGNORED;
    }
}

static void explain_column(const SurveySheet *sheet, const Header *header, const SheetColumn *column) {
    if (!sheet->input->explainer || (!*column->heading && column->meaning == MEANS_IGNORED))
        return;
    Arena *arena = sheet->input->arena;
    bool is_read =
        column->meaning != MEANS_IGNORED && column->meaning != MEANS_UNKNOWN && column->meaning != MEANS_FL;
    const char *meaning = !is_read ? ""
                          : *column->unit
                              ? arena_printf(arena, "%s (%s)", MEANINGS[column->meaning].id, column->unit)
                              : MEANINGS[column->meaning].id;
    explain(sheet->input->explainer, sheet_place(sheet, header->top),
            is_read                            ? "survey_column"
            : column->meaning == MEANS_UNKNOWN ? "survey_column_unknown"
                                               : "survey_column_ignored",
            "letters", column_letters(arena, column->index), "column", column->heading, "meaning", meaning,
            NULL);
}

void column_meanings_settle(SurveySheet *sheet, Header *header) {
    bool *is_data = ARENA_NEW(sheet->input->arena, bool, header->end - header->data);
    DataTable table = {sheet, header, is_data,
                       ARENA_NEW(sheet->input->arena, ColumnContents, (size_t)header->width), 0};
    for (int i = 0; i < header->width; i++)
        table.anywhere |= header->columns[i].sense.meanings;
    for (size_t row = header->data; row < header->end; row++) {
        for (int i = 0; i < header->width && !is_data[row - header->data]; i++)
            is_data[row - header->data] = sheet_is_value(sheet, sheet_cell(sheet, row, i));
        is_data[row - header->data] &= !row_is_labelled(sheet, header, row, 0, header->width);
    }
    for (int i = 0; i < header->width; i++)
        table.contents[i] = contents_of(&table, &header->columns[i]);
    find_soil_column(&table);
    for (int i = 0; i < header->width; i++) {
        settle(&table, &header->columns[i]);
        explain_column(sheet, header, &header->columns[i]);
    }
}

void column_check_heading(const SurveySheet *sheet, const Header *header, const SheetColumn *column,
                          bool names_a_point) {
    Place place = sheet_place(sheet, header->top);
    if (names_a_point || !meaning_is_numeric(column->meaning))
        return;
    /* 半回転数100 may be per metre, and Fc2 a second test. */
    if (column->sense.point && column->sense.point_is_bare)
        problem_error(sheet->input->problems, place, "column_unclear", "letters",
                      column_letters(sheet->input->arena, column->index), "column", column->heading,
                      "meaning", MEANINGS[column->meaning].id, NULL);
    else if (column->unknown_part)
        problem_warning(sheet->input->problems, place, "heading_partly_read", "column", column->heading,
                        "part", column->unknown_part, "meaning", MEANINGS[column->meaning].id, NULL);
}
