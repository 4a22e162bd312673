/* The classes and charts that stand beside the rank: PL class, Dcy degree, and the H1–H2 charts. */
#pragma once

#include "calc/liquefaction/verdict.h"

#define LARGE_H1_LIMIT_M 7.0
#define LARGE_PL_LIMIT 20.0
#define SMALL_CHART_DEPTH_M 5.0
#define SMALL_CHART_SCALE (2.0 / 3.0)

/* Class of PL (液状化の判定区分): 液状化地域ゾーニングマニュアル (国土庁, 1999), as table 4 of 人見's
 * 宅地耐震設計における地盤の液状化評価法に関する研究 prints it.
 *
 *                none     small          large          very large
 *     level 1     0     0 < PL ≤ 5    5 < PL ≤ 15       over 15
 *     level 2     0     0 < PL ≤ 5    5 < PL ≤ 20       over 20
 *
 * An unknown PL is very large. pl_class_limit() is the top of a class. */
typedef enum { PL_NONE, PL_SMALL, PL_LARGE, PL_VERY_LARGE, PL_CLASS_COUNT } PlClass;
PlClass pl_class(double pl, bool level2);
double pl_class_limit(PlClass band, bool level2);

/* "none", "small", "large" or "very_large". */
const char *pl_class_id(double pl, bool level2);

/* Degree of liquefaction (液状化の程度) by Dcy: AIJ 建築基礎構造設計指針.
 *
 *     Dcy up to, cm     0       5       10      20       40      above, or unknown
 *     id               none   slight   small   medium   large    severe */
const char *dcy_degree_id(double dcy_cm);

/* The rank on the H1–PL or the H1–Dcy chart alone, whichever index the rules go by. */
Rank rank_by_index(const Rules *rules, Indices indices, IndexChoice index);

typedef struct {
    Answer affected;      /* unknown when the gaps in the data decide it */
    double boundary_h1_m; /* at the known ground's H2 */
    bool near_boundary;   /* within 0.5 m: a closer study is advised */
} SurfaceEffect;

/* Whether liquefaction reaches the surface, by the H1–H2 chart (非液状化層厚と液状化層厚の関係): Ishihara
 * (1985), and for level 2 section 4 of 人見.
 *
 *     level 1:   H2 > 0 and H1 ≤ the 200 gal curve at H2, from data/ishihara_1985.csv; it ends at H1 = 3
 *     level 2:   H2 > 0 and H1 < 7
 *
 * In m, for level ground without lateral flow. */
SurfaceEffect surface_effect(const Rules *rules, const Verdict *verdict, bool level2);

/* Whether PL ≤ 20, the least that a house lot should meet at level 2 (人見, section 3). */
Answer pl_within_limit(const Verdict *verdict);

typedef enum { EFFECT_SMALL, EFFECT_MEDIUM, EFFECT_LARGE } SmallEffect;

typedef struct {
    double h1_m, h2_m;
    SmallEffect effect;
} SmallChart;

/* The chart of 小規模建築物基礎設計指針 for the top 5 m. H2 is saturated sand whatever its N, and saturated
 * ground below the log counts as sand. Ground above `treated_m` is crust. */
SmallChart small_chart(const Rules *rules, const Profile *profile, double treated_m);

/* Effect on the surface (地表面への影響): that chart's zones, approximated by the 200 gal curve f (ours).
 *
 *     large 大     H1 ≤ ⅔·f(H2/⅔), or either is unknown
 *     medium 中    H1 ≤ f(H2)
 *     small 小     beyond that, or H2 = 0
 *
 * In m, for the top 5 m. */
SmallEffect small_chart_effect(const Rules *rules, double h1_m, double h2_m);

/* The two limits of H1 in that table, at this H2. */
Range small_chart_limits_m(const Rules *rules, double h2_m);

const char *small_effect_id(SmallEffect effect);
