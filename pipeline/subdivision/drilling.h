/* From the surveys that the lots are asked for to the site's drilling plan. */
#pragma once

#include "base/result.h"
#include "base/subdivision.h"
#include "calc/site/hole_order.h"
#include "pipeline/lots/lot_set.h"

/* What is kept of a lot's result. */
typedef struct {
    bool read; /* false for a lot with an error, which is asked for nothing */
    Position position;
    Need asked;
    Range asked_yen;
    HoleOrder hole;
} SurveyAsked;

SurveyAsked survey_asked_of(const LotEntry *entry, const LotResult *result);

/* `asked` has one for each lot of the subdivision. The plan lives in `arena`. */
DrillingPlan drilling_plan_of(const Subdivision *subdivision, const SurveyAsked *asked, const LotSet *lot_set,
                              Arena *arena);
