/* The borings and soundings in a spreadsheet, with every cell accounted for: it is read, known not to matter,
 * or reported.
 *
 * Each sheet's tables are found by their headers (header.h) and divided into parts (part.h). What stands
 * around them is read as notes (sheet_notes.h), and what is still left is reported (leftovers.h). The parts
 * of all sheets are then joined into surveys (join_parts.h). */
#pragma once

#include "pipeline/ingest/survey/soil_names.h"
#include "pipeline/ingest/table/sheet.h"

typedef struct {
    bool boring, sounding;
} SurveyKinds;

/* What the book's tables would give, whole or faulty. Reports nothing. */
SurveyKinds survey_book_kinds(const Input *input, const Book *book);

/* Adds the surveys to `records`, an array of Record. */
void survey_book_read(const Input *input, const Book *book, const SoilNames *names, GArray *records);
