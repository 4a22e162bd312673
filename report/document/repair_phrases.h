/* A repair in sentences, the same in the report, on the terminal and in mail. */
#pragma once

#include "base/words.h"
#include "calc/repair/repair.h"

/* Whether the house needs levelling. */
const char *phrase_repair_verdict(const Words *words, const Repair *repair);

/* What to do about it; for an open need, also what is missing. */
const char *phrase_repair_course(const Words *words, Arena *arena, const Repair *repair);

/* Why an option is ruled out or cannot be designed, or all that is left to confirm; "" if it applies. */
const char *phrase_repair_reason(const Words *words, Arena *arena, const RepairOption *option);
