#include "pipeline/ingest/survey_sheet/header.h"

#include "pipeline/ingest/survey/soil_names.h"
#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/text.h"

#include <string.h>

enum { MOST_ROWS = 6, MOST_ROWS_ABOVE = 2 };

static bool is_dashes(const char *text) {
    return !text[strspn(text, "-=")];
}

static bool is_point_name(const SurveySheet *sheet, const char *text) {
    return point_name_is(text_fold(sheet->input->arena, text));
}

/* The cells before any note that stands beside the headings: a label with its value. */
static int width_of_headings(const SurveySheet *sheet, size_t row) {
    int count = (int)sheet->sheet.rows[row].count, label = 0;
    for (int i = 0; i < count; i++) {
        if (sheet_is_value(sheet, sheet_cell(sheet, row, i)))
            return label;
        label = *sheet_cell(sheet, row, i) ? i : label;
    }
    return count;
}

static Meanings table_headings_in(const SurveySheet *sheet, size_t row) {
    Meanings found = 0;
    for (int i = row < sheet->sheet.count ? width_of_headings(sheet, row) : 0; i-- > 0;) {
        Meanings meanings =
            lexicon_meanings(sheet->lexicon, sheet_cell(sheet, row, i), true) & TABLE_HEADINGS;
        found |= meanings ? ONLY(meanings_first(meanings)) : 0;
    }
    return found;
}

static bool has_several(Meanings set) {
    return (set & (set - 1)) != 0;
}

/* A heading that is merged across columns stands in the first of them only. */
static const char *merged_from_left(const SurveySheet *sheet, const Header *header, size_t row, int column) {
    int owner = column;
    while (owner >= 0 && !*sheet_cell(sheet, row, owner))
        owner--;
    const char *text = sheet_cell(sheet, row, owner);
    for (size_t below = row + 1; below < header->data; below++) {
        const char *lower = sheet_cell(sheet, below, owner);
        if (*lower && strcmp(lower, text) != 0)
            return text_starts_with_one_of(lower, "(|（") && !is_point_name(sheet, text) ? "" : text;
    }
    return "";
}

/* The numbers along the top of a graph. */
static bool is_scale(const char *text) {
    return strchr(text, ' ') && !text[strspn(text, "0123456789. \n")];
}

typedef struct {
    const char *cells[MOST_ROWS + MOST_ROWS_ABOVE];
    size_t count;
} Stack;

static Stack stack_over(const SurveySheet *sheet, const Header *header, int column, bool with_merged) {
    Stack stack = {.count = 0};
    size_t lowest = header->data;
    while (lowest > header->top && !*sheet_cell(sheet, lowest - 1, column))
        lowest--;
    for (size_t row = header->top; row < lowest; row++) {
        const char *text = sheet_cell(sheet, row, column);
        if (!*text && with_merged)
            text = merged_from_left(sheet, header, row, column);
        if (!is_dashes(text) && !is_scale(text) &&
            !(stack.count && strcmp(text, stack.cells[stack.count - 1]) == 0))
            stack.cells[stack.count++] = text;
    }
    return stack;
}

static const char *joined(Arena *arena, const Stack *stack) {
    const char *text = "";
    for (size_t i = 0; i < stack->count; i++)
        text = arena_printf(arena, "%s%s%s", text, i ? " " : "", stack->cells[i]);
    return g_strdelimit(arena_text(arena, text), "\n", ' ');
}

static bool says_something(Meanings meanings) {
    return (meanings & ~ONLY(MEANS_IGNORED) & ~ONLY(MEANS_TOTAL)) != 0;
}

/* An upper cell may head a group of columns, as 記事 does over 土質名. A lower one may be left out only under
 * a heading of text: under a number it may change everything. */
static void understand_part(const SurveySheet *sheet, const Stack *stack, SheetColumn *column) {
    for (size_t from = 1; from < stack->count && !column->sense.meanings; from++) {
        const char *upper = stack->cells[from - 1];
        column->sense = lexicon_sense(sheet->lexicon, stack->cells + from, stack->count - from);
        /* A unit alone is no heading: N under 荷重 is newtons, and L under 貫入量 is no stress ratio. */
        if (lexicon_meanings(sheet->lexicon, upper, true) & (TABLE_HEADINGS | ONLY(MEANS_WATER)) &
                ~PENETRATION_TEST &&
            strlen(heading_key(sheet->input->arena, stack->cells[from])) <= 2 &&
            !(column->sense.meanings & LABORATORY))
            column->sense.meanings = 0;
        if (column->sense.meanings && !column->sense.point && is_point_name(sheet, upper))
            column->sense.point = upper;
        else if (!lexicon_knows(sheet->lexicon, upper))
            column->unknown_part = upper;
    }
    for (size_t count = stack->count; !column->sense.meanings && count-- > 1;) {
        column->sense = lexicon_sense(sheet->lexicon, stack->cells, count);
        column->sense.meanings &= FROM_TO(MEANS_SOIL, MEANS_AGE) | ONLY(MEANS_REMARK) | ONLY(MEANS_IGNORED);
        column->unknown_part = NULL;
    }
}

/* The name as its cell spells it. */
static const char *point_as_written(Arena *arena, const Stack *stack, const char *folded) {
    for (size_t i = 0; i < stack->count; i++) {
        if (strcmp(text_fold(arena, stack->cells[i]), folded) == 0)
            return stack->cells[i];
        const char *lower = arena_keep(arena, g_ascii_strdown(stack->cells[i], -1)),
                   *found = strstr(lower, folded);
        if (found)
            return arena_text_n(arena, stack->cells[i] + (found - lower), strlen(folded));
    }
    return folded;
}

static SheetColumn column_at(const SurveySheet *sheet, const Header *header, int index) {
    Arena *arena = sheet->input->arena;
    Stack own = stack_over(sheet, header, index, false), full = stack_over(sheet, header, index, true);
    SheetColumn column = {
        .index = index, .heading = joined(arena, &own), .meaning = MEANS_UNKNOWN, .unit = ""};
    column.sense = lexicon_sense(sheet->lexicon, own.cells, own.count);
    if (full.count > own.count) {
        Sense merged = lexicon_sense(sheet->lexicon, full.cells, full.count);
        if (says_something(merged.meanings) || !column.sense.meanings) {
            column.sense = merged;
            column.heading = joined(arena, &full);
        }
    }
    understand_part(sheet, &full, &column);
    if (column.sense.point)
        column.sense.point = point_as_written(arena, &full, column.sense.point);
    return column;
}

static void read_columns(Header *header, const SurveySheet *sheet) {
    header->columns = ARENA_NEW(sheet->input->arena, SheetColumn, (size_t)header->width);
    for (int i = 0; i < header->width; i++)
        header->columns[i] = column_at(sheet, header, i);
}

/* Under a heading of soils, "sand" is a soil and no heading. */
static bool holds_data_text(const SurveySheet *sheet, const Header *header) {
    for (int i = 0; i < header->width; i++)
        if ((header->columns[i].sense.meanings & FROM_TO(MEANS_SOIL, MEANS_STRATUM)) &&
            soil_name_is_likely(sheet_cell(sheet, header->data, i)))
            return true;
    return false;
}

/* Whether the row under the header so far is one more row of it, and no row of data or note. */
static bool continues(const SurveySheet *sheet, const Header *header) {
    size_t row = header->data, known_cells = 0, values = 0, strange = 0, strange_under_number = 0;
    bool first = true;
    if ((table_headings_in(sheet, row) & ~ONLY(MEANS_ELEVATION)) &&
        width_of_headings(sheet, row) == (int)sheet->sheet.rows[row].count && !holds_data_text(sheet, header))
        return true;
    for (int i = 0; i < (int)sheet->sheet.rows[row].count; i++) {
        const char *text = sheet_cell(sheet, row, i);
        Meanings above = i < header->width ? header->columns[i].sense.meanings : 0;
        if (is_dashes(text))
            continue;
        bool is_value = sheet_is_value(sheet, text), is_name = is_point_name(sheet, text);
        bool is_known = !is_value && lexicon_knows(sheet->lexicon, text);
        bool is_label = is_known && (lexicon_meanings(sheet->lexicon, text, false) & ABOUT_THE_POINT &
                                     ~ONLY(MEANS_COLLAR));
        if ((above & DEPTHS) &&
            (is_value || (first && (!is_known || is_label) && !text_starts_with_one_of(text, "(|（"))))
            return false;
        if ((above & ONLY(MEANS_POINT)) && !is_known)
            return false;
        if (first && is_label && !(above & ABOUT_THE_POINT) && *sheet_cell(sheet, row - 1, i))
            return false;
        first = false;
        known_cells += is_known || is_name ? 1 : 0;
        values += is_value ? 1 : 0;
        strange += !is_value && !is_known && !is_name ? 1 : 0;
        strange_under_number += !is_value && meaning_is_numeric(meanings_first(above)) ? 1 : 0;
    }
    if (values == 0)
        return first || known_cells > 0 || strange_under_number > 0;
    Meanings all = table_headings_in(sheet, row);
    for (int i = 0; i < header->width; i++)
        all |= header->columns[i].sense.meanings;
    /* Numbers may be the points or a scale, but only where the depths show that this is no row of data. */
    return strange == 0 && (all & DEPTHS);
}

/* A row of points, or of words such as 換算 and 1m当り, over the row that has the main headings. */
static bool is_upper_row(const SurveySheet *sheet, size_t row) {
    bool upper = sheet->sheet.rows[row].line + 1 == sheet->sheet.rows[row + 1].line;
    for (int i = 0; upper && i < (int)sheet->sheet.rows[row].count; i++) {
        const char *text = sheet_free_cell(sheet, row, i);
        Meanings meanings = lexicon_meanings(sheet->lexicon, text, false);
        bool is_label = (meanings & ABOUT_THE_POINT) || meanings == ONLY(MEANS_IGNORED) ||
                        meanings_have(meanings, MEANS_TOTAL);
        /* Over 深度 and 標高 a water level is a heading, and 平均 is one over N値. */
        if (is_label && i > 0 && *sheet_cell(sheet, row + 1, i))
            is_label = !says_something(
                lexicon_sense(sheet->lexicon, (const char *[]){text, sheet_cell(sheet, row + 1, i)}, 2)
                    .meanings);
        upper = !*text || is_point_name(sheet, text) ||
                (!is_label && !sheet_is_value(sheet, text) && lexicon_knows(sheet->lexicon, text));
    }
    return upper;
}

static bool has_data(const SurveySheet *sheet, const Header *header, Meanings under) {
    for (int i = 0; i < header->width; i++)
        if ((header->columns[i].sense.meanings & under) &&
            sheet_is_value(sheet, sheet_cell(sheet, header->data, i)))
            return true;
    return false;
}

static bool is_whole(const SurveySheet *sheet, const Header *header) {
    Meanings found = 0;
    size_t headings = 0;
    for (const SheetColumn *column = header->columns; column < header->columns + header->width; column++) {
        Meanings meanings = column->sense.meanings & TABLE_HEADINGS;
        found |= meanings ? ONLY(meanings_first(meanings)) : 0;
        headings += *column->heading ? 1 : 0;
    }
    return has_several(found) || (headings > 1 && has_data(sheet, header, DEPTHS & ~ONLY(MEANS_ELEVATION)));
}

bool header_find(Header *header, const SurveySheet *sheet, size_t from) {
    for (size_t row = from; row < sheet->sheet.count; row++) {
        Meanings found = table_headings_in(sheet, row);
        Meanings below = found && !has_several(found) ? table_headings_in(sheet, row + 1) : 0;
        /* A title such as 標準貫入試験 may stand right over a header that is whole in itself. */
        if (!found || (!(found & DEPTHS) && (below & DEPTHS) && has_several(below)))
            continue;
        *header = (Header){row, row + 1, sheet->sheet.count, NULL, width_of_headings(sheet, row)};
        bool has_note_beside = header->width < (int)sheet->sheet.rows[row].count;
        read_columns(header, sheet);
        while (header->data < header->end && header->data - row < MOST_ROWS && continues(sheet, header)) {
            if (!has_note_beside)
                header->width = MAX(header->width, (int)sheet->sheet.rows[header->data].count);
            header->data++;
            read_columns(header, sheet);
        }
        if (!is_whole(sheet, header))
            continue;
        while (header->top > from && row - header->top < MOST_ROWS_ABOVE &&
               is_upper_row(sheet, header->top - 1))
            header->top--;
        if (header->top < row)
            read_columns(header, sheet);
        return true;
    }
    return false;
}
