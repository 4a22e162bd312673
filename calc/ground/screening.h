/* Screening (概略判定): what the landform and the plain look of the log suggest, before any calculation.
 * It never overrules a survey. */
#pragma once

#include "calc/ground/profile.h"

/* 無 < 極小 < 小 < 大 < 極大 */
typedef enum { GRADE_NONE, GRADE_VERY_LOW, GRADE_LOW, GRADE_HIGH, GRADE_VERY_HIGH, GRADE_COUNT } Grade;

/* One row of data/landforms.csv. */
typedef struct {
    const char *name, *english;
    Grade medium, large;
    int shallow_water_upgrade; /* grades added where water is within 3 m */
    bool terrace;              /* graded 無, but worth a study where water is within 3 m */
} Landform;

typedef struct {
    const Landform *landform; /* NULL when the lot names none; the grades are then meaningless */
    Grade medium, large;
    bool upgraded;
    bool upgrade_open; /* the water table is unknown, and a shallow one would raise the grade */
    bool study_terrace;
    Answer ground_conditions; /* saturated sand within 20 m with N ≤ 15 */
    double loose_sand_m;      /* its thickness */
} Screening;

/* Grade by landform (微地形区分): 液状化地域ゾーニングマニュアル (国土庁, 1999), as table 2 of 人見's
 * 宅地耐震設計における地盤の液状化評価法に関する研究 prints it; the rows are in data/landforms.csv.
 *
 *     water ≤ 3 m deep:   a levee rises one grade and a dune two, at most to 極大; a terrace is flagged
 *     loose sand:         assessed ground with N ≤ 15
 *
 * The source's shallow water is "2 to 3 m". It counts loose sand to 15 m; here it is counted to 20 m.
 * `water_m` is NAN when nothing is known of it; `profile` is NULL for a lot with no survey. */
Screening screen(const Landform *landform, double water_m, const Profile *profile);

const char *grade_id(Grade grade);
