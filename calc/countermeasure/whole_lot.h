/* A design that holds at every survey on the lot, not only at the one that gives the rank. */
#pragma once

#include "calc/countermeasure/option.h"

/* Designs the option on the governing ground, then tries it at each of `input->others` (ours). It takes the
 * greatest depth, the tightest pitch and the largest pipe that any of them needs, and their conditions. Where
 * it cannot be shown to serve at one of them, it gets the condition "other_point".
 *
 * An improvement is not tried where the ground meets the target as it is, or fails it by a seam alone. A
 * support is not tried where the log ends above its tip. */
void option_design_for_lot(Option *option, const Method *method, const DesignInput *input, Range repair_yen);
