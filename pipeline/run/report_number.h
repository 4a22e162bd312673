/* The number of a lot's report: twelve digits made from the lot's id and from its result as a letter tells
 * it. It changes exactly when a new letter falls due, so an owner's latest mail holds the current number. */
#pragma once

#include "base/result.h"

const char *report_number_of(const LotResult *result, Arena *arena);
