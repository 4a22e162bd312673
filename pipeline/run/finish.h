/* The end of a run: the summaries, which are made from the store alone. */
#pragma once

#include "pipeline/run/run.h"

/* Marks changed ranks, writes the summaries unless they are current, and commits the run as finished
 * once all its files are on disk. */
bool run_finish(Run *run, const LotSet *lot_set, const char *signature);
