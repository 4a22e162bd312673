/* The classes and charts that stand beside the rank: PL class, Dcy degree, and the H1–H2 charts. */
#pragma once

#include "calc/liquefaction/verdict.h"

#define LARGE_H1_LIMIT_M 7.0
#define LARGE_PL_LIMIT 20.0
#define SMALL_CHART_DEPTH_M 5.0
#define SMALL_CHART_SCALE (2.0 / 3.0)

/* 0, up to 5, up to pl_class_limit() (15; 20 at level 2), and above. */
typedef enum { PL_NONE, PL_SMALL, PL_LARGE, PL_VERY_LARGE, PL_CLASS_COUNT } PlClass;
PlClass pl_class(double pl, bool level2);
double pl_class_limit(PlClass band, bool level2);

/* "none", "small", "large" or "very_large". */
const char *pl_class_id(double pl, bool level2);

/* "none", "slight" (≤ 5 cm), "small" (≤ 10), "medium" (≤ 20), "large" (≤ 40) or "severe". */
const char *dcy_degree_id(double dcy_cm);

typedef struct {
    Answer affected;      /* unknown when the gaps in the data decide it */
    double boundary_h1_m; /* at the known ground's H2 */
    bool near_boundary;   /* within 0.5 m: a closer study is advised */
} SurfaceEffect;

/* Whether liquefaction reaches the surface: left of Ishihara's (1985) 200 gal curve, or at level 2
 * under a crust thinner than 7 m. */
SurfaceEffect surface_effect(const Rules *rules, const Verdict *verdict, bool level2);

/* Whether PL ≤ 20, the least that a house lot should meet at level 2. */
Answer pl_within_limit(const Verdict *verdict);

typedef enum { EFFECT_SMALL, EFFECT_MEDIUM, EFFECT_LARGE } SmallEffect;

typedef struct {
    double h1_m, h2_m;
    SmallEffect effect;
} SmallChart;

/* The chart of 小規模建築物基礎設計指針 for the top 5 m. H2 is saturated sand whatever its N, and saturated
 * ground below the log counts as sand. Ground above `treated_m` is crust. */
SmallChart small_chart(const Rules *rules, const Profile *profile, double treated_m);

/* The zones are approximated by the 200 gal curve and by that curve scaled by ⅔. */
SmallEffect small_chart_effect(const Rules *rules, double h1_m, double h2_m);
const char *small_effect_id(SmallEffect effect);
