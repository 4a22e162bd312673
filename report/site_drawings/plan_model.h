/* What the plan of a site shows, at any scale. Points are metres east and south in the site's plane. */
#pragma once

#include "report/site_drawings/lot_look.h"

typedef struct {
    size_t index; /* of its row */
    const char *id, *sign, *report;
    LotLook look;
    const Point *corners;
    size_t corner_count; /* 0 for a lot that is drawn as a disc */
    Point anchor;        /* of its label */
    Box bounds;
} PlanLot;

typedef struct {
    const char *name;
    Point at;
} PlanHole;

typedef struct {
    const Subdivision *subdivision;
    const Words *words;
    const Style *style;
    Arena *arena;
    PlanLot *lots; /* those that have a place, the least severe first */
    size_t lot_count;
    PlanHole *holes; /* that are planned */
    size_t hole_count;
    double reach_m; /* of each */
    double disc_m;  /* the radius at which lots without outlines just keep apart */
    Box bounds;     /* of the lots, borings and holes */
} PlanModel;

/* NULL unless the rows are of a site of which some lot has a place. */
const PlanModel *plan_model_of(const Rows *rows, const Words *words, const Style *style, Arena *arena);

Point plan_point_of(Offset offset);

/* "X" for the first cross-section. */
const char *section_letter(size_t section);

/* Keys without a text are not on this plan. */
enum { PLAN_KEY_COUNT = GROUP_COUNT + 8 };
void plan_model_keys(const PlanModel *model, Key keys[PLAN_KEY_COUNT]);

Mark boring_mark(const Style *style, bool at_lot_centre);
Mark planned_hole_mark(const Style *style);
Pen reach_pen(const Style *style);
Pen section_pen(const Style *style);

/* What the plan leaves out, and whom it credits, as sentences; "" if there is nothing to say. */
const char *plan_model_notes(const PlanModel *model);
