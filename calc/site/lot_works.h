/* The works that a plan builds on one lot, once its fill is placed and its water lowered. */
#pragma once

#include "calc/site/lot_after.h"
#include "calc/site/worked_lot.h"

/* Writes the methods that can bring a lot to its target, in the order of the report, and counts them. */
size_t site_methods(const Method *methods[METHOD_COUNT]);

/* The lot's standing, ranks and settlement, and the cost of its own works alone.
 *
 * A method is built where the lot misses the target, and only if it then meets it outright at every survey.
 * One method for the whole site takes no contractor's pitch, keeps its fixed costs apart as
 * `mobilisation_yen`, and needs no clearance unless a house stands beside the lot. A lot left short is priced
 * with that method where it serves on a condition, and else with the lot's own budget. Only the options that
 * this takes are designed. */
LotAfter lot_works(WorkedLot *lot, const SiteWorks *works);

/* The same for a lot that cannot be judged. */
LotAfter lot_unjudged(const char *reason);
