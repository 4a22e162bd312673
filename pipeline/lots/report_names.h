/* The ids of lots that have no row, and the file names of reports. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* The lot that a survey file is when there is no lot list. */
LotEntry entry_of_source(Catalog *catalog, Source *source, const char *id);

/* For a job without a lot list. */
void lot_set_from_files(LotSet *lot_set);

void lot_set_name_reports(LotSet *lot_set);

/* Whether a lot of this id may be given a report of this name. */
bool report_name_fits(const char *name, const char *id);
