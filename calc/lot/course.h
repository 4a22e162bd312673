/* What a lot is told to do. Every page, the summary, the JSON and the mail follow this one decision. */
#pragma once

#include "calc/countermeasure/plan.h"
#include "calc/lot/basis.h"
#include "calc/lot/survey_order.h"

typedef enum {
    WHY_PLAIN, /* the rank says it all */
    /* for an engineer */
    WHY_LATERAL_FLOW,
    WHY_SOFT_CLAY,
    WHY_UNSETTLED,
    /* for `optional` at rank A */
    WHY_SECOND_OPINION,
    /* for `none_serves` with a budget */
    WHY_CONDITION,
    /* for a survey */
    WHY_NO_SURVEY,
    WHY_BORROWED,
    WHY_GAPS,
    WHY_SOIL,
    WHY_WATER,
    WHY_LENT_N,
    WHY_NO_BORING,
} Why;

typedef struct {
    Why why;
    SurveyOrder survey; /* to do first, or to take to the engineer; NEED_NOTHING under any other course */
} Advice;

/* Sets the course of a plan whose options are designed (ours). "Every variation" means those of the assumed
 * inputs, and C means C by sand alone where works are in question.
 *
 *     engineer       lateral flow; a C that only soft clay makes; or no survey would settle the lot
 *     works          rank_best is C under every variation, and the lot has a boring,
 *                    or its own sounding and a boring within reach
 *     none_serves    the same, but no option serves outright
 *     nothing        rank A on the lot's own survey; no variation or second opinion reaches C
 *     optional       any other such rank short of C
 *     survey_first   otherwise
 *
 * Lateral flow and soft clay take the options out of the plan. `lot` has no surveys where none was found. */
Advice course_decide(Plan *plan, JudgedLot lot, const Sensitivity *sensitivity, bool lateral_flow,
                     const Basis *basis);

/* "" for WHY_PLAIN. */
const char *why_id(Why why);
