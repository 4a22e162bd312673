/* What the plans for a site cost: the earthwork, the dewatering and the mobilisation, lot by lot and in all.
 */
#pragma once

#include "base/subdivision.h"
#include "calc/lot/basis.h"

/* The subdivision's lots, as earthwork.h takes them. */
const SiteLot *site_lots_of(const Subdivision *subdivision, Arena *arena);

/* The earthwork of each lot; none under a standing house. Notes in `plans` what had to be assumed, and the
 * cost of the lot list's own fill. */
const Earthwork *earthworks_of(ComparedPlans *plans, const Subdivision *subdivision, const SiteLot *site_lots,
                               const Basis *basis, Arena *arena);

/* Adds to `lots`, which hold the cost of their own works, their shares of the site's. Then counts and totals
 * them in the plan. */
void plan_total(ComparedPlan *plan, LotAfter *lots, const Earthwork *earthworks, size_t count,
                const Basis *basis);
