/* Work shared among threads, and the signal to stop it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { MAX_WORKERS = 256 };

/* Calls `work` for each index below `count` from up to `workers` threads, numbered from 0. No more indices
 * are started after a call returns false or a stop is asked for; the result is then false. */
bool workers_run(size_t count, int workers, bool (*work)(size_t index, int worker, void *context),
                 void *context);

/* From here on SIGINT and SIGTERM ask for a stop. A second one ends the program at once. */
void stop_on_signals(void);
bool stop_requested(void);
