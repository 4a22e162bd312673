/* The plans for a whole site in the reader's words, for every summary that shows them. */
#pragma once

#include "base/subdivision.h"
#include "base/words.h"

/* "Fill 1.2 m". */
const char *plan_label(const Words *words, Arena *arena, const ComparedPlan *plan);

/* Which plan is the cheapest, what it leaves, and how far its figures hold. */
const char *plans_verdict(const Words *words, Arena *arena, const Subdivision *site);

/* A built-in plan that gains no lot is left out of the short table. */
bool plan_is_shown(const ComparedPlan *plan);
bool plans_any_shown(const ComparedPlans *plans);

/* A row of that table: plan, at target, cost, short, their cost, still C, settlement. */
enum { PLAN_CELLS = 7 };
typedef struct {
    const char *cells[PLAN_CELLS];
} PlanLine;

PlanLine plan_line(const Words *words, Arena *arena, const ComparedPlan *plan);

/* The target, and what the costs assume. With `shortened`, also the plans that the short table leaves out. */
const char *plans_note(const Words *words, Arena *arena, const ComparedPlans *plans, bool shortened);
