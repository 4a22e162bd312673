/* The cells that no table and no note has taken. Text is a title or a remark; numbers are reported. */
#pragma once

#include "pipeline/ingest/survey_sheet/survey_sheet.h"

void leftovers_report(const SurveySheet *sheet);

/* Whether some label was known, and no figure is left. */
bool leftovers_are_a_cover(const SurveySheet *sheet);

/* Whether a title names the sheet a screw-weight sounding's. */
bool leftovers_name_a_sounding(const SurveySheet *sheet);
