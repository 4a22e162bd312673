/* The plan of a site at one scale, north up, with as many labels as can be read. */
#pragma once

#include "report/site_drawings/plan_model.h"
#include "report/site_drawings/sketch.h"

typedef struct {
    Box box;
    Point centre; /* in the model's metres */
    double points_per_m;
    const Canvas *canvas; /* measures text; without one, its width is estimated */
    bool is_part;         /* of the site: what lies at its edge is labelled in a neighbouring view */
} PlanView;

/* The view that shows the whole site in a box. */
PlanView plan_view_of(const PlanModel *model, Box box, const Canvas *canvas);
Point plan_view_point(const PlanView *view, Point in_model);

/* The scale, from the view's own up to `most`, at which nearly every lot holds its label with ease. */
double plan_legible_scale(const PlanModel *model, PlanView view, double most);

/* Sets `*unlabelled` to the number of lots, borings and holes in the view that lack all or part of their
 * label. A lot's shape has its PlanLot as its subject. */
Sketch *plan_layout(const PlanModel *model, const PlanView *view, size_t *unlabelled);
