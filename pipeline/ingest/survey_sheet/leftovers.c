#include "pipeline/ingest/survey_sheet/leftovers.h"

#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

/* A level is what an unknown label most dangerously hides, so this is how one may look: GL-1, 0.8, 2m. */
static bool may_be_a_depth(const SurveySheet *sheet, const char *text) {
    const char *folded = text_fold(sheet->input->arena, text), *rest = NULL;
    double value = value_leading_depth(folded, sheet->sheet.decimal_comma, &rest);
    bool is_length =
        text_is_one_of(rest, "m|cm") || text_starts_with_one_of(rest, "m付近|m程度|mbgl|mbelow|~");
    return known(value) &&
           (*folded == 'g' || is_length || (!*rest && fabs(value) <= 20.0 && strpbrk(folded, ".,")));
}

/* A note in one cell under a label that is not known: 翌朝 GL-0.8m. */
static bool holds_a_depth(const SurveySheet *sheet, const char *text) {
    const char *folded = strlen(text) > 60 ? "" : text_fold(sheet->input->arena, text),
               *ground = strstr(folded, "gl-");
    return ground && g_ascii_isdigit(ground[strlen("gl-")]) &&
           !meanings_have(lexicon_hints(sheet->lexicon, text), MEANS_IGNORED) &&
           (!text_has_one_of(folded, "止|終|まで|貫入") || text_has_one_of(folded, "上昇|上が"));
}

static const char *row_as_text(const SurveySheet *sheet, size_t row) {
    enum { MOST_CELLS = 6 };
    const char *text = "";
    int count = 0;
    for (int i = sheet_next_free(sheet, row, 0); i >= 0 && count++ < MOST_CELLS;
         i = sheet_next_free(sheet, row, i + 1))
        text = arena_printf(sheet->input->arena, "%s%s%.200s", text, *text ? ", " : "",
                            sheet_cell(sheet, row, i));
    return arena_keep(sheet->input->arena, g_utf8_make_valid(text, -1));
}

typedef struct {
    size_t values, headings;
    bool has_depth;
} Leftover;

static Leftover leftover_in(const SurveySheet *sheet, size_t row) {
    Leftover left = {.values = 0};
    for (int i = sheet_next_free(sheet, row, 0); i >= 0; i = sheet_next_free(sheet, row, i + 1)) {
        const char *text = sheet_cell(sheet, row, i);
        bool is_value = sheet_is_value(sheet, text);
        left.values += is_value && known(value_number(text_fold(sheet->input->arena, text))) ? 1 : 0;
        left.has_depth =
            left.has_depth || (is_value ? may_be_a_depth(sheet, text) : holds_a_depth(sheet, text));
        if (!is_value && (lexicon_meanings(sheet->lexicon, text, true) & TABLE_HEADINGS) &&
            sheet_is_value(sheet, sheet_free_cell(sheet, row + 1, i)))
            left.headings++;
    }
    return left;
}

static bool is_ignored_by_job(const SurveySheet *sheet, size_t row) {
    const char *first = sheet_cell(sheet, row, sheet_next_free(sheet, row, 0));
    return g_strcmp0(vocabulary_own_meaning(sheet->input->vocabulary, "survey", first, sheet->input->arena),
                     IGNORED) == 0;
}

/* Many rows of numbers whose first rises as a depth does may be a survey under headings that are all unknown.
 */
static bool starts_table_by_depth(const SurveySheet *sheet, size_t row) {
    enum { FEWEST_ROWS = 8 };
    int column = sheet_next_free(sheet, row, 0);
    double above = -INFINITY;
    for (size_t i = row; i < row + FEWEST_ROWS; i++) {
        double depth = value_number(text_fold(sheet->input->arena, sheet_free_cell(sheet, i, column)));
        if (!(depth > above))
            return false;
        above = depth;
    }
    return true;
}

void leftovers_report(const SurveySheet *sheet) {
    Problems *problems = sheet->input->problems;
    bool in_run = false;
    for (size_t row = 0; row < sheet->sheet.count; row++) {
        if (sheet_next_free(sheet, row, 0) < 0) {
            in_run = false;
            continue;
        }
        Place place = sheet_place(sheet, row);
        Leftover left = is_ignored_by_job(sheet, row) ? (Leftover){.values = 0} : leftover_in(sheet, row);
        bool has_numbers = left.values > 1 || left.has_depth;
        if (left.headings > 1 || (left.values > 1 && !in_run && starts_table_by_depth(sheet, row)))
            problem_error(problems, place, "table_not_read", "text", row_as_text(sheet, row), NULL);
        else if (has_numbers && !(in_run && left.values > 1))
            problem_warning(problems, place, "numbers_not_read", "text", row_as_text(sheet, row), NULL);
        else if (!has_numbers && sheet->input->explainer)
            explain(sheet->input->explainer, place, "text_passed_over", "text", row_as_text(sheet, row),
                    NULL);
        in_run = left.values > 1;
    }
}

bool leftovers_are_a_cover(const SurveySheet *sheet) {
    bool has_label = false;
    for (size_t row = 0; row < sheet->sheet.count; row++) {
        has_label = has_label || sheet->taken[row];
        for (int i = sheet_next_free(sheet, row, 0); i >= 0; i = sheet_next_free(sheet, row, i + 1))
            if (sheet_is_value(sheet, sheet_cell(sheet, row, i)))
                return false;
    }
    return has_label;
}

bool leftovers_name_a_sounding(const SurveySheet *sheet) {
    enum { TITLE_ROWS = 30 };
    const char *words = vocabulary_find(sheet->input->vocabulary, "survey", "sounding")->names;
    for (size_t row = 0; row < MIN(sheet->sheet.count, TITLE_ROWS); row++)
        for (int i = 0; i < (int)sheet->sheet.rows[row].count; i++)
            if (*sheet_cell(sheet, row, i) &&
                text_has_one_of(heading_key(sheet->input->arena, sheet_cell(sheet, row, i)), words))
                return true;
    return false;
}
