/* The one meaning and the unit of each column, told from its heading, its neighbours and its cells. */
#pragma once

#include "pipeline/ingest/survey_sheet/header.h"

/* A column that is empty, a graph, a copy or known not to matter gets MEANS_IGNORED. One that is not
 * understood keeps MEANS_UNKNOWN, and is reported if it holds numbers. */
void column_meanings_settle(SurveySheet *sheet, Header *header);

/* Reports any part of a heading that was left unexplained. `names_a_point` says that the table has several.
 */
void column_check_heading(const SurveySheet *sheet, const Header *header, const SheetColumn *column,
                          bool names_a_point);

/* Whether a row under the header is a note or a total, and no row of data, as far as these columns go. */
bool row_is_labelled(const SurveySheet *sheet, const Header *header, size_t row, int left, int right);
