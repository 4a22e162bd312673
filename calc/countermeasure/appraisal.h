/* The steps that every option goes through around its method's own design: whether works are called for,
 * what they leave, whether that meets the target, and what they cost over their life. */
#pragma once

#include "calc/countermeasure/option.h"

/* Designs, checks and prices one option. Its costs (ours), as ranges in yen with tax:
 *
 *     life cost  = works + removal or upkeep
 *     break-even = life cost/repair cost, from low/high to high/low
 *
 * Works whose mid-range life cost is over the dearest repair are too dear. */
void option_design(Option *option, const Method *method, const DesignInput *input, Range repair_yen);

/* The design alone and whether it meets the target, even on ground that would not call for works by itself.
 */
void option_try(Option *option, const Method *method, const DesignInput *input);
