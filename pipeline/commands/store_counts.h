/* The counts that `run` ends with and `status` shows. */
#pragma once

#include "pipeline/commands/command.h"
#include "pipeline/store/store.h"

/* Prints lots by status and by rank, changes of rank, and problems. Returns the number of errors. */
gint64 store_counts_print(const Invocation *invocation, Database *store);
