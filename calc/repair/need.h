/* Whether a house needs levelling, by table 2-1 of 小規模建築物の沈下修復方法の手引き (住宅地盤品質協会,
 * 2013): at least two measured items and two symptoms. */
#pragma once

#include "calc/repair/damage.h"
#include "calc/repair/settlement.h"

enum { ITEM_TILT, ITEM_DEFORMATION, ITEM_DIFFERENTIAL, ITEM_RELATIVE, ITEM_COLUMN, ITEM_COUNT };
enum { ITEMS_NEEDED = 2 };

typedef struct {
    const char *id; /* carries the unit */
    double value;   /* to one decimal, as printed and as judged */
    double limit;
    Answer reached; /* unknown when it was not measured */
} NeedItem;

typedef struct {
    NeedItem items[ITEM_COUNT];
    int items_reached, symptoms_seen;
    Answer by_measurement, by_symptoms;
    Answer needed; /* unknown only where what is missing could make it yes */
} RepairNeed;

/* Need of repair (沈下修復の要否): table 2-1. Two of these, and two of the six symptoms.
 *
 *     tilt ≥ 6/1000              deformation angle ≥ 5/1000      column tilt ≥ 6/1000
 *     differential ≥ 25 mm       relative settlement ≥ 10 mm
 *
 * Checked against the example in the source's table 1-2. */
RepairNeed repair_need(const Settlement *settlement, const Damage *damage);
