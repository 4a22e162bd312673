/* What stands outside a sheet's tables: labels with their values, and all that is left after those. */
#pragma once

#include "pipeline/ingest/survey_sheet/part.h"

/* Takes the notes among the free cells, and adds them to `notes`, an array of SheetNote in the order of the
 * sheet. A label whose value is blank is a note too: it shows where this sheet writes such notes. */
void sheet_notes_read(SurveySheet *sheet, GArray *notes);
