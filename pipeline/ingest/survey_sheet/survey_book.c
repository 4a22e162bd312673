#include "pipeline/ingest/survey_sheet/survey_book.h"

#include "base/number.h"
#include "pipeline/ingest/levels.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey_sheet/cut_row.h"
#include "pipeline/ingest/survey_sheet/join_parts.h"
#include "pipeline/ingest/survey_sheet/leftovers.h"
#include "pipeline/ingest/survey_sheet/note_owners.h"
#include "pipeline/ingest/survey_sheet/sheet_notes.h"
#include "pipeline/ingest/survey_sheet/surveys_of_parts.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

/* A sheet is a survey's only if a header stands this near its top. */
enum { MOST_TITLE_ROWS = 200, MOST_TITLE_CELLS = 20000 };

static bool is_ignored_by_job(const Input *input, const Sheet *sheet) {
    return sheet->name &&
           g_strcmp0(vocabulary_own_meaning(input->vocabulary, "survey", sheet->name, input->arena),
                     IGNORED) == 0;
}

static Sheet top_of(const Sheet *sheet) {
    Sheet top = *sheet;
    size_t cells = 0;
    for (top.count = 0; top.count < MIN(sheet->count, MOST_TITLE_ROWS) && cells < MOST_TITLE_CELLS;
         top.count++)
        cells += sheet->rows[top.count].count;
    return top;
}

static Meanings headings_of(const Header *header) {
    Meanings meanings = 0;
    for (int i = 0; i < header->width; i++)
        meanings |= header->columns[i].sense.meanings;
    return meanings;
}

static double depth_at(const SurveySheet *sheet, size_t row, const SheetColumn *column) {
    const char *text = text_fold(sheet->input->arena, sheet_cell(sheet, row, column->index)), *rest = NULL;
    double depth = fabs(value_leading_depth(text, sheet->sheet.decimal_comma, &rest));
    const char *unit = column->sense.unit[MEANS_DEPTH];
    return round_mm(depth * known_or(unit_factor(METRES, unit ? unit : "m"), 1.0));
}

/* N is a sounding's where its steps are closer than a boring's tests, and they go by 25 cm or stand under its
 * title. */
static bool n_is_a_soundings(const SurveySheet *sheet, const Header *header) {
    static const double STEP_M = 0.25, LONGEST_STEP_M = 0.51;
    const SheetColumn *column = header->columns, *end = column + header->width;
    while (column < end && !meanings_have(column->sense.meanings, MEANS_DEPTH))
        column++;
    if (column == end)
        return false;
    double first_m = depth_at(sheet, header->data, column),
           second_m = depth_at(sheet, header->data + 1, column);
    for (size_t row = header->data + 1; known(depth_at(sheet, row, column)); row++)
        if (depth_at(sheet, row, column) > depth_at(sheet, row - 1, column) + LONGEST_STEP_M)
            return false;
    return (second_m == first_m + STEP_M && (first_m == 0.0 || first_m == STEP_M)) ||
           leftovers_name_a_sounding(sheet);
}

static void note_converted_n(const SurveySheet *sheet, Header *header) {
    if ((headings_of(header) & (PENETRATION_TEST | ONLY(MEANS_WSW) | ONLY(MEANS_CONVERTED_N))) !=
            ONLY(MEANS_N) ||
        !n_is_a_soundings(sheet, header))
        return;
    for (int i = 0; i < header->width; i++)
        if (meanings_have(header->columns[i].sense.meanings, MEANS_N))
            header->columns[i].sense.meanings = ONLY(MEANS_CONVERTED_N);
}

static bool find_header(Header *header, const SurveySheet *sheet, size_t from) {
    if (!header_find(header, sheet, from))
        return false;
    note_converted_n(sheet, header);
    return true;
}

typedef struct {
    SurveyKinds kinds;
    bool has_table;
} Glance;

static Glance glance_at(const Input *input, const Lexicon *lexicon, const Sheet *whole) {
    Input quiet = *input;
    quiet.explainer = NULL;
    Sheet top = top_of(whole);
    const SurveySheet *sheet = survey_sheet_new(&quiet, lexicon, &top);
    Glance glance = {.has_table = false};
    Header header = {.data = 0};
    bool has_layers = false;
    while (find_header(&header, sheet, header.data)) {
        Meanings meanings = headings_of(&header);
        bool has_tests = meanings & (PENETRATION_TEST | ONLY(MEANS_MEAN_N));
        bool is_sounding = (meanings & (ONLY(MEANS_WSW) | ONLY(MEANS_NSW))) ||
                           (!has_tests && (meanings & (ONLY(MEANS_NA) | ONLY(MEANS_CONVERTED_N))));
        glance.kinds.sounding |= is_sounding;
        glance.kinds.boring |= has_tests && !is_sounding;
        has_layers |= meanings_have(meanings, MEANS_SOIL) && !(meanings & LABORATORY);
        glance.has_table = true;
    }
    glance.kinds.boring |= has_layers && !glance.kinds.sounding && !whole->name;
    return glance;
}

SurveyKinds survey_book_kinds(const Input *input, const Book *book) {
    const Lexicon *lexicon = lexicon_new(input);
    SurveyKinds kinds = {.boring = false};
    for (size_t i = 0; i < book->count && !kinds.boring; i++) {
        SurveyKinds found = is_ignored_by_job(input, &book->sheets[i])
                                ? kinds
                                : glance_at(input, lexicon, &book->sheets[i]).kinds;
        kinds = (SurveyKinds){.boring = found.boring, .sounding = kinds.sounding || found.sounding};
    }
    return kinds;
}

typedef struct {
    const Input *input;
    const Lexicon *lexicon;
    GPtrArray *parts, *notes_for_the_book;
    size_t rows, cells; /* of the sheets with tables */
} BookReading;

static bool is_within_limits(BookReading *reading, const Sheet *sheet) {
    for (size_t i = 0; i < sheet->count; i++, reading->rows++)
        reading->cells += sheet->rows[i].count;
    Arena *arena = reading->input->arena;
    return (reading->rows <= MAX_SURVEY_ROWS && reading->cells <= MAX_SURVEY_CELLS && !sheet->cut_short) ||
           problem_error(reading->input->problems, (Place){reading->input->file, sheet->name, 0},
                         "survey_table_too_large", "rows", number_grouped(arena, MAX_SURVEY_ROWS), "cells",
                         number_grouped(arena, MAX_SURVEY_CELLS), NULL);
}

/* One comma too many shifts every cell after it into the wrong column, and the last beyond the header. Beside
 * a workbook's table, people write notes. */
static void warn_of_shifted_rows(const Part *part) {
    for (guint i = 0; !part->sheet->sheet.name && i < part->rows->len; i++) {
        const DataRow *row = part_row(part, i);
        const char *beyond = sheet_free_cell(row->sheet, row->row, row->header->width);
        if (!*beyond)
            continue;
        problem_warning(row->sheet->input->problems, row_place(row), "cells_beyond_header", "value", beyond,
                        NULL);
        if (sheet_is_value(row->sheet, beyond))
            sheet_take(row->sheet, row->row, row->header->width);
    }
}

/* Returns how many of its notes say something. */
static size_t read_notes(BookReading *reading, SurveySheet *sheet, guint first_part) {
    GArray *notes = g_array_new(FALSE, FALSE, sizeof(SheetNote));
    sheet_notes_read(sheet, notes);
    Part *const *parts = reading->parts->len ? (Part *const *)reading->parts->pdata + first_part : NULL;
    notes_give(parts, reading->parts->len - first_part, notes, reading->notes_for_the_book);
    size_t filled = 0;
    for (guint i = 0; i < notes->len; i++)
        filled += *g_array_index(notes, SheetNote, i).text ? 1 : 0;
    arena_keep(reading->input->arena, g_array_free(notes, FALSE));
    return filled;
}

static void read_tables(BookReading *reading, const Sheet *whole) {
    SurveySheet *sheet = survey_sheet_new(reading->input, reading->lexicon, whole);
    guint first = reading->parts->len;
    Header next;
    for (bool found = find_header(&next, sheet, 0); found && reading->parts->len <= MAX_PARTS;) {
        Header *header = arena_copy(reading->input->arena, &next, sizeof next);
        found = find_header(&next, sheet, header->data);
        header->end = found ? next.top : sheet->sheet.count;
        parts_of_table(sheet, header, reading->parts);
    }
    if (reading->parts->len > MAX_PARTS)
        return;
    cut_row_refuse(sheet, reading->parts, first);
    read_notes(reading, sheet, first);
    for (guint i = first; i < reading->parts->len; i++)
        warn_of_shifted_rows(reading->parts->pdata[i]);
    leftovers_report(sheet);
}

/* A cover sheet may give the water level or the position of every survey in the book. */
static void read_other_sheet(BookReading *reading, const Sheet *whole) {
    const Input *input = reading->input;
    Place place = {input->file, whole->name, 0};
    Sheet top = top_of(whole);
    if (levels_recognise(input, &top)) {
        problem_warning(input->problems, place, "levels_among_surveys", NULL);
        return;
    }
    SurveySheet *sheet = survey_sheet_new(input, reading->lexicon, &top);
    bool has_notes = read_notes(reading, sheet, reading->parts->len) > 0;
    if (top.count == whole->count && (has_notes || leftovers_are_a_cover(sheet)))
        leftovers_report(sheet);
    else
        problem_warning(input->problems, place, "sheet_ignored", NULL);
}

static bool read_sheet(BookReading *reading, const Book *book, const Sheet *sheet) {
    const Input *input = reading->input;
    Place place = {input->file, sheet->name, 0};
    bool passed_over = sheet->count == 0 || is_ignored_by_job(input, sheet);
    bool has_table = !passed_over && glance_at(input, reading->lexicon, sheet).has_table;
    if (has_table && !is_within_limits(reading, sheet))
        return false;
    if (has_table && sheet->hidden)
        problem_warning(input->problems, place, "sheet_hidden", NULL);
    else if (has_table)
        read_tables(reading, sheet);
    else if (passed_over || sheet->hidden)
        explain(input->explainer, place, "sheet_passed_over", NULL);
    else if (book->count > 1)
        read_other_sheet(reading, sheet);
    return reading->parts->len <= MAX_PARTS ||
           problem_error(input->problems, input_place(input, 0), "too_many_points", "limit",
                         number_short(input->arena, MAX_SURVEYS), NULL);
}

static void explain_survey(const Input *input, const Part *part, const Record *record) {
    Arena *arena = input->arena;
    double water_m = survey_water_m(&record->survey);
    explain(input->explainer, sheet_place(part->sheet, part_row(part, 0)->row),
            record->survey.kind == SURVEY_SWS ? "sounding_read" : "boring_read", "point",
            *record->point ? record->point : "-", "tests",
            number_short(arena, (double)record->survey.test_count), "samples",
            number_short(arena, (double)record->survey.sample_count), "bottom",
            number_short(arena, survey_bottom_m(&record->survey)), "water",
            known(water_m) ? arena_printf(arena, "%s m", number_short(arena, water_m)) : "-", NULL);
}

void survey_book_read(const Input *input, const Book *book, const SoilNames *names, GArray *records) {
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(part_free);
    g_autoptr(GPtrArray) notes = g_ptr_array_new();
    BookReading reading = {
        .input = input, .lexicon = lexicon_new(input), .parts = parts, .notes_for_the_book = notes};
    for (size_t i = 0; i < book->count; i++)
        if (!read_sheet(&reading, book, &book->sheets[i]))
            return;
    g_autoptr(GPtrArray) surveys = parts_join(parts);
    notes_give_in_book(surveys, notes);
    for (guint i = 0; i < surveys->len && records->len <= MAX_SURVEYS; i++) {
        const Part *part = surveys->pdata[i];
        guint before = records->len;
        (part->kind == PART_SOUNDING ? sounding_of_part : boring_of_part)(part, names, records);
        if (input->explainer && records->len > before)
            explain_survey(input, part, &g_array_index(records, Record, before));
    }
}
