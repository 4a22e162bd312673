/* One sheet of a survey file while it is being read. Every cell that a table or a note takes is marked, so
 * that what is left can be reported. */
#pragma once

#include "pipeline/ingest/survey_sheet/lexicon.h"
#include "pipeline/ingest/table/sheet.h"

typedef struct {
    const Input *input;
    const Lexicon *lexicon;
    Sheet sheet;
    bool **taken; /* by row and cell; a row's marks are NULL until it has one */
    int cut_line; /* the last, if the file ends in the middle of a table that runs across; else 0 */
} SurveySheet;

/* Turns any table that runs across the sheet into one that runs down. */
SurveySheet *survey_sheet_new(const Input *input, const Lexicon *lexicon, const Sheet *sheet);

/* Rows are counted as in `sheet.rows`. A cell outside the sheet is "". */
const char *sheet_cell(const SurveySheet *sheet, size_t row, int column);
Place sheet_place(const SurveySheet *sheet, size_t row);

void sheet_take(SurveySheet *sheet, size_t row, int column);
void sheet_take_row(SurveySheet *sheet, size_t row, int from, int to);

/* The cell, or "" once it is taken. */
const char *sheet_free_cell(const SurveySheet *sheet, size_t row, int column);

/* The first free cell of a row from `column` on; -1 if there is none. */
int sheet_next_free(const SurveySheet *sheet, size_t row, int column);

/* Whether folded text is a sample's depths as laboratories print them: (2.15~2.45m). */
bool depths_are_bracketed(const char *folded);

/* Whether a cell starts as a number or a depth does, and is no heading such as 0-10 or 1m当り. */
bool sheet_is_value(const SurveySheet *sheet, const char *text);

/* A, B … AA. */
const char *column_letters(Arena *arena, int column);
