/* The comparison of plans for a site. Each lot's result is added once. The least fill and the least lowering
 * are known only after the last, so the lots' ground is kept until then. */
#pragma once

#include "base/result.h"
#include "base/subdivision.h"
#include "pipeline/job/job.h"

typedef struct PlanComparison PlanComparison;

/* The subdivision is laid out. Its `plans` will live in `arena`. */
PlanComparison *plan_comparison_new(Subdivision *subdivision, const Job *job, Arena *arena);
void plan_comparison_free(PlanComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlanComparison, plan_comparison_free)

/* Different lots may be added from several threads at once. */
void plan_comparison_add(PlanComparison *comparison, size_t index, const LotResult *result);

/* Completes the subdivision's `plans`. False when a stop was asked for. */
bool plan_comparison_finish(PlanComparison *comparison, int workers);
