/* Every countermeasure for one lot, side by side, and what to do. */
#pragma once

#include "calc/countermeasure/option.h"

/* course_decide(), in calc/lot/course.h, says when each is taken. */
typedef enum {
    COURSE_NOTHING,
    COURSE_OPTIONAL, /* works are the owner's choice */
    COURSE_WORKS,    /* build the chosen option */
    COURSE_SURVEY_FIRST,
    COURSE_ENGINEER,
    COURSE_NONE_SERVES, /* works are due, and no option for one lot meets the target outright */
} Course;

typedef struct {
    Course course;
    Option options[METHOD_COUNT];
    size_t count;     /* 0 when nothing was designed */
    int serving;      /* how many serve outright */
    Range repair_yen; /* levelling the house after damage, with tax; more for a larger house */
} Plan;

/* Designs all options for a lot ranked B or C. `input` is NULL for a lot without a survey. The course is
 * left to course_decide(). */
void plan_make(Plan *plan, const DesignInput *input, bool lateral_flow, const PriceList *prices);

/* The option cheapest over its life among those that serve outright, or NULL. */
const Option *plan_cheapest(const Plan *plan);

/* That option, or else the cheapest that serves on its `condition`; NULL if there is neither. One whose size
 * depends on untested ground comes last, since its price is only a floor. */
const Option *plan_budget(const Plan *plan);

/* The cheapest option that serves on a condition, where it costs less than the budget. */
const Option *plan_cheaper_on_condition(const Plan *plan);

/* The cheapest option that improves the ground to rank A or B1: outright, or else on a
 * condition. */
const Option *plan_cheapest_to_a_or_b1(const Plan *plan);

/* The cheapest option where the course is to build it; otherwise NULL. */
const Option *plan_recommended(const Plan *plan);
const Option *plan_option(const Plan *plan, const Method *method);

const char *course_id(Course course);
