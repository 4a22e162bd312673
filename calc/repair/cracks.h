/* Repair of the footing itself, by the width of its cracks: table 2-2 A of
 * 小規模建築物の沈下修復方法の手引き. */
#pragma once

#include "calc/design/bill.h"
#include "calc/repair/damage.h"

typedef struct {
    const char *id; /* also its item in the price list; NULL when no crack is recorded */
    Bill per_metre; /* nobody records a crack's length */
} CrackRepair;

/* Resin sets hard, so it suits only a crack that is known to have stopped moving. */
CrackRepair crack_repair(const Damage *damage, Answer still_settling, const PriceList *prices);
