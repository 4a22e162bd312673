#include "pipeline/ingest/survey_sheet/part.h"

#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey_sheet/column_meanings.h"
#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/text.h"

#include <string.h>

void part_free(void *data) {
    Part *part = data;
    g_array_unref(part->rows);
    g_ptr_array_unref(part->notes);
    g_ptr_array_unref(part->attached);
    g_free(part);
}

Place part_place(const Part *part) {
    return sheet_place(part->sheet, part->header->top);
}

static PartKind kind_of(const ColumnSet *set) {
    /* An N that was converted is a sounding's, which never ends firm. */
    if (set->meanings & (SOUNDING_READINGS | ONLY(MEANS_CONVERTED_N)))
        return PART_SOUNDING;
    if (set->meanings & (PENETRATION_TEST | ONLY(MEANS_R)))
        return PART_TESTS;
    bool is_sampled = (set->meanings & LABORATORY) && !meanings_have(set->meanings, MEANS_THICKNESS);
    bool has_layers = meanings_have(set->meanings, MEANS_MEAN_N) ||
                      (meanings_have(set->meanings, MEANS_SOIL) && !is_sampled);
    return has_layers ? PART_LAYERS : PART_SAMPLES;
}

typedef enum { ROW_BLANK, ROW_WORDS, ROW_NOTE, ROW_DATA } RowKind;

/* A mistyped number must be refused and not passed over, so any number under a heading of numbers makes a row
 * data. */
static RowKind kind_of_row(const SurveySheet *sheet, const Header *header, const ColumnSet *set, size_t row) {
    bool own = false, value = false, depth_in_words = false;
    int left = set->left;
    for (SheetColumn *const *column = set->all; *column; column++) {
        const char *text = sheet_cell(sheet, row, (*column)->index);
        Meaning meaning = (*column)->meaning;
        left = MIN(left, (*column)->index);
        if (!text[strspn(text, "-=")] || !(meaning_is_numeric(meaning) || meaning == MEANS_SOIL))
            continue;
        bool is_value = meaning != MEANS_SOIL && sheet_is_value(sheet, text);
        own = own || !meanings_have(set->shared, meaning);
        value = value || is_value;
        depth_in_words = depth_in_words || (meanings_have(DEPTHS, meaning) && !is_value);
    }
    /* A label may stand under a column that is ignored, or left of them all. */
    while (left > 0 && header->columns[left - 1].meaning == MEANS_IGNORED)
        left--;
    if (row_is_labelled(sheet, header, row, left, set->right))
        return ROW_NOTE;
    return value && own ? ROW_DATA : value || !own ? ROW_BLANK : depth_in_words ? ROW_NOTE : ROW_WORDS;
}

/* A cell on its own that starts as a number and goes on as none: 1/2, 2026年4月. */
static bool is_page_or_date(const SurveySheet *sheet, size_t row) {
    size_t filled = 0;
    int count = (int)sheet->sheet.rows[row].count;
    for (int i = 0; i < count; i++)
        filled += *sheet_cell(sheet, row, i) ? 1 : 0;
    const char *rest = NULL;
    value_leading_depth(text_fold(sheet->input->arena, sheet_cell(sheet, row, count - 1)),
                        sheet->sheet.decimal_comma, &rest);
    return filled == 1 && *rest && !known(unit_factor(METRES, rest)) &&
           !text_starts_with_one_of(rest, "~|〜");
}

/* Whether a row between the data starts another point: 測点,No.2, or No.2 alone. */
static bool names_a_point(const SurveySheet *sheet, size_t row) {
    int first = sheet_next_free(sheet, row, 0);
    if (first >= 0 && point_name_is(text_fold(sheet->input->arena, sheet_cell(sheet, row, first))))
        return true;
    for (int i = first; i >= 0; i = sheet_next_free(sheet, row, i + 1))
        if ((lexicon_meanings(sheet->lexicon, sheet_cell(sheet, row, i), false) |
             lexicon_hints(sheet->lexicon, sheet_cell(sheet, row, i))) &
            (ONLY(MEANS_POINT) | ONLY(MEANS_LOT)))
            return true;
    return false;
}

static void take_cells(SurveySheet *sheet, const Header *header, const ColumnSet *set, size_t row) {
    for (SheetColumn *const *column = set->all; *column; column++)
        sheet_take(sheet, row, (*column)->index);
    for (int i = 0; i < header->width; i++)
        if (header->columns[i].meaning == MEANS_IGNORED &&
            !(*header->columns[i].heading == '\0' && !sheet_is_value(sheet, sheet_cell(sheet, row, i))))
            sheet_take(sheet, row, i);
}

typedef struct {
    Part pattern; /* what the set's parts have in common */
    GPtrArray *parts;
    GHashTable *by_point;
    Part *current;
    const char *lot; /* of the last row */
    bool has_rows;
} Division;

/* "" where the cell repeats the one above. */
static const char *name_in(const Part *pattern, size_t row, Meaning meaning) {
    const SheetColumn *column = pattern->set->by_meaning[meaning];
    const char *cell = column ? sheet_cell(pattern->sheet, row, column->index) : "";
    return text_is_ditto(cell) ? "" : cell;
}

/* The rows of one point need not be together; a blank 測点 or 区画番号 repeats the row above. */
static void add_row(Division *division, size_t row) {
    const Part *pattern = &division->pattern;
    SurveySheet *sheet = pattern->sheet;
    Arena *arena = sheet->input->arena;
    const char *point = name_in(pattern, row, MEANS_POINT), *lot = name_in(pattern, row, MEANS_LOT);
    bool is_next_lot = *lot && strcmp(lot, division->lot) != 0;
    lot = division->lot = *lot ? lot : division->lot;
    const char *key = *point ? text_fold(arena, point) : "";
    if (*lot && (*point || is_next_lot))
        key = arena_printf(arena, "%s\n%s", text_fold(arena, lot), key);
    Part *part = *key ? g_hash_table_lookup(division->by_point, key) : division->current;
    if (!part) {
        part = g_memdup2(pattern, sizeof *part);
        part->point = *point || division->has_rows ? point : pattern->set->point;
        part->lot = lot;
        part->top = division->has_rows ? row : pattern->header->top;
        part->rows = g_array_new(FALSE, FALSE, sizeof(DataRow));
        part->notes = g_ptr_array_new();
        part->attached = g_ptr_array_new();
        g_ptr_array_add(division->parts, part);
        g_hash_table_insert(division->by_point, (gpointer)key, part);
    }
    DataRow data = {sheet, pattern->header, pattern->set, row};
    g_array_append_val(part->rows, data);
    take_cells(sheet, pattern->header, pattern->set, row);
    part->end = row + 1;
    division->current = part;
    division->has_rows = true;
}

static void add_parts(Part pattern, GPtrArray *parts) {
    SurveySheet *sheet = pattern.sheet;
    const Header *header = pattern.header;
    g_autoptr(GHashTable) by_point = g_hash_table_new(g_str_hash, g_str_equal);
    Division division = {.pattern = pattern, .parts = parts, .by_point = by_point, .lot = ""};
    size_t end = header->end;
    /* Words under the last row are a footer. Among the rows they are a row that lacks its numbers. */
    while (end > header->data &&
           (kind_of_row(sheet, header, pattern.set, end - 1) != ROW_DATA || is_page_or_date(sheet, end - 1)))
        end--;
    for (size_t row = header->data; row < end && parts->len <= MAX_PARTS; row++) {
        RowKind kind = kind_of_row(sheet, header, pattern.set, row);
        const SheetColumn *depths = pattern.set->by_meaning[MEANS_DEPTH];
        /* A depth with nothing read at it is unknown ground. */
        bool has_depth =
            kind == ROW_BLANK && depths && sheet_is_value(sheet, sheet_cell(sheet, row, depths->index));
        if (kind == ROW_DATA || kind == ROW_WORDS || has_depth)
            add_row(&division, row);
        else if (division.current && !pattern.set->by_meaning[MEANS_POINT] && names_a_point(sheet, row))
            division.current = NULL;
    }
    /* Where points share their depths, some end sooner than others. */
    for (size_t row = end; row < header->end; row++)
        if (pattern.set->shared && kind_of_row(sheet, header, pattern.set, row) == ROW_BLANK &&
            pattern.set->by_meaning[MEANS_DEPTH] &&
            sheet_is_value(sheet, sheet_cell(sheet, row, pattern.set->by_meaning[MEANS_DEPTH]->index)))
            sheet_take(sheet, row, pattern.set->by_meaning[MEANS_DEPTH]->index);
}

void parts_of_table(SurveySheet *sheet, Header *header, GPtrArray *parts) {
    size_t count = 0, of_kind[PART_SAMPLES + 1] = {0}, numbered[PART_SAMPLES + 1] = {0};
    const ColumnSet *sets = column_sets(sheet, header, &count);
    for (size_t row = header->top; row < header->data; row++)
        sheet_take_row(sheet, row, 0, header->width);
    for (size_t i = 0; i < count; i++)
        of_kind[kind_of(&sets[i])]++;
    for (size_t i = 0; i < count; i++) {
        PartKind kind = kind_of(&sets[i]);
        add_parts((Part){.kind = kind,
                         .sheet = sheet,
                         .header = header,
                         .set = &sets[i],
                         .number = of_kind[kind] > 1 ? (int)++numbered[kind] : 0},
                  parts);
    }
    /* What is wrong with the header has been said; its rows need not be reported again. */
    for (size_t row = header->data; count == 0 && row < header->end; row++)
        sheet_take_row(sheet, row, 0, header->width);
}
