/* Every countermeasure for one lot, side by side, and what to do. */
#pragma once

#include "calc/countermeasure/option.h"

typedef enum {
    COURSE_NOTHING,      /* rank A */
    COURSE_OPTIONAL,     /* rank B: works are the owner's choice */
    COURSE_WORKS,        /* rank C: build the chosen option */
    COURSE_SURVEY_FIRST, /* no rank, or C only at the worst end of a range */
    COURSE_ENGINEER,     /* lateral flow: the methods here hold for level ground */
    COURSE_NONE_SERVES,  /* rank C, and no option for one lot meets the target */
} Course;

typedef struct {
    Course course;
    Option options[METHOD_COUNT];
    size_t count;     /* 0 when nothing was designed */
    int cheapest;     /* index of the option cheapest over its life among those that serve; −1 if none */
    int serving;      /* how many do: they apply, meet the target, and can be built for one lot */
    Range repair_yen; /* levelling the house after damage, with tax */
} Plan;

/* Designs all options for a lot ranked B or C. `input` is NULL for a lot without a survey. */
void plan_make(Plan *plan, const DesignInput *input, bool lateral_flow, const PriceList *prices);

/* The option cheapest over its life among those that serve, or NULL. */
const Option *plan_cheapest(const Plan *plan);

/* That option where the course is to build it; otherwise NULL. */
const Option *plan_recommended(const Plan *plan);
const Option *plan_option(const Plan *plan, const Method *method);

const char *course_id(Course course);
