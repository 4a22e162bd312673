/* Raising a site with fill: what each lot takes of soil and of retaining wall, and what stands beside it. */
#pragma once

#include "calc/design/bill.h"
#include "calc/site/outline.h"

typedef struct {
    double max_fill_m;  /* the search for the least fill ends here */
    double lot_area_m2; /* of a lot that has none */
    double road_m;      /* a gap up to this wide between raised lots is raised with them */
} EarthworkSettings;

/* A lot in the site's plane. Start from site_lot(). */
typedef struct {
    const Offset *corners;
    size_t corner_count;   /* 0 without an outline */
    Range east_m, north_m; /* the box around the outline, else around the centre; NAN without either */
    bool house_stands;     /* then it is not raised */
} SiteLot;

SiteLot site_lot(const Offset *corners, size_t corner_count, Offset centre, bool house_stands);

typedef struct {
    double area_m2; /* with its half of the roads inside the site */
    double wall_m;
} Earthwork;

/* The earthwork of a lot with an outline (ours). From each half metre of its edge, look straight out. Where
 * the first lot within `road_m` is raised too, half the gap is filled; anywhere else there is a wall. */
Earthwork earthwork_by_outline(const SiteLot *lots, size_t count, size_t index, double area_m2,
                               double road_m);

/* That of a lot without one: its share of the edge of a square site (ours).
 *
 *     wall = 4·√A · a/A     a is the lot's area, and A that of all lots that are raised, in m² */
Earthwork earthwork_by_area(double area_m2, double raised_m2);

/* Whether no other lot that is raised can come within `road_m` of this one. */
bool is_raised_alone(const SiteLot *lots, size_t count, size_t index, double road_m);

/* Fill of area·height, levelling of the area, and a wall face of length·height. */
Bill earthwork_bill(Earthwork earthwork, double fill_m, const PriceList *prices);

/* Whether a house stands on a lot that comes nearer than `reach_m` to this one. A lot without an outline is
 * taken to reach 12 m from its centre, and one without a position to lie beside every other (ours). */
bool house_stands_beside(const SiteLot *lots, size_t count, size_t index, double reach_m);
