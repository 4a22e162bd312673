/* One run at a time in an output folder. The kernel holds the lock, so it ends with its process. */
#pragma once

#include "pipeline/job/job.h"

enum { NOT_LOCKED = -1 };

/* Makes the output folder and locks the file `name` in it. Shared holders exclude only an exclusive one.
 * Returns a descriptor for lock_release(), or NOT_LOCKED with an error. */
int lock_take(const Job *job, const char *name, bool shared, Problems *problems);

/* The same for a file anywhere; its folder is not made. */
int lock_take_at(const char *path, bool shared, Problems *problems);
void lock_release(int lock);

#define RUN_LOCK ".lock"
