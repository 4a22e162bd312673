/* Joins the stores that `run --shard` left into the job's own, as if one run had made them. */
#pragma once

#include "pipeline/run/run.h"

/* The run's `store` is open, and its folder locked. */
bool run_merge(Run *run);
