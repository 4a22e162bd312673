/* The surveys of a whole site: the borings that its lots share, and what each lot needs besides. Every survey
 * that a lot's report asks for is priced once, through a hole or as the lot's own. */
#pragma once

#include "calc/countermeasure/budget.h"
#include "calc/lot/survey_order.h"

/* A boring to be made, with laboratory tests. Lots are given by their place in the subdivision. */
typedef struct {
    const char *name;  /* D1, D2 … */
    size_t host;       /* the lot that it stands on */
    Offset at;         /* in the site's plane; NAN where the host cannot be drawn */
    Position position; /* unknown in a drawing's own coordinates, and where the host has none */
    bool beside_house; /* a house stands on the host, so the exact spot is chosen there */
    double depth_m;    /* below today's ground */
    size_t grading_tests, plasticity_tests;
    size_t *lots; /* those that it serves, in order; the host is among them only if it needs a survey */
    size_t lot_count;
    Range yen; /* with tax */
} PlannedHole;

typedef struct {
    const PlannedHole *hole; /* that serves the lot, or NULL */
    Need own;                /* what it needs besides; never a boring */
    Range own_yen;           /* NAN for NEED_NOTHING */
} LotSurveys;

typedef struct {
    PlannedHole *holes;
    size_t hole_count;
    LotSurveys *lots;      /* one for each lot of the subdivision */
    double reach_m;        /* no lot is further from its hole */
    Tally served;          /* the lots that a hole serves, and the price of all the holes */
    Tally own[NEED_COUNT]; /* the lots' own surveys, by kind */
    Tally total;           /* the lots that are asked for a survey, and the whole budget */
    Range separately_yen;  /* if each of them ordered its own */
} DrillingPlan;
