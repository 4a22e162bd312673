/* The sheets of summary.xlsx. */
#pragma once

#include "report/workbook/sheet_writer.h"

/* For programs: the rows of summary.csv, on as many sheets as they need. */
void summary_sheet_write(SheetWriter *writer);

/* For people. The workbook opens on the first. */
void lots_sheet_write(SheetWriter *writer);
void plans_sheet_write(SheetWriter *writer, const Subdivision *site);
void drilling_sheet_write(SheetWriter *writer, const Subdivision *site);
void problems_sheet_write(SheetWriter *writer);
