/* J-SHIS's hazard map (確率論的地震動予測地図) as it is downloaded. */
#pragma once

#include "base/problem.h"
#include "pipeline/geodata/shaking_table.h"

/* J-SHIS's names for the four chances, in its files and its replies. */
#define JSHIS_CHANCE_NAMES "T30_I45_PS", "T30_I50_PS", "T30_I55_PS", "T30_I60_PS"

typedef enum { FIGURES_SOUND, FIGURES_MISSING, FIGURES_NOT_CHANCES, FIGURES_OUT_OF_ORDER } Figures;

/* What four numbers from J-SHIS amount to. One that is missing makes all of no use. */
Figures jshis_figures(const ShakingChances *chances);

/* Fills the table's cells from the file at `path`, which messages call `name`. Every row is checked. A faulty
 * one is left out, and so is all of a damaged archive, with an error. */
void shaking_csv_read(ShakingTable *table, const char *path, const char *name, Problems *problems);
