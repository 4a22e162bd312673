/* Files of earlier runs that the store does not know of, and that may name an owner whose lot has left. */
#pragma once

#include "pipeline/run/run.h"

/* Removes the reports of no stored lot, and the shards' stores that were not made from the job that has this
 * `signature`. For a run that has the output folder to itself. */
void run_remove_outdated_files(Run *run, const char *signature);
