/* `run`: decides which lots must be done again, and takes out those that have left the job. */
#pragma once

#include "pipeline/run/run.h"

/* The run's `store` is open, and its folder locked. */
bool run_lots(Run *run);
