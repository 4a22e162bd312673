/* Repair of the footing itself, by the width of its cracks: table 2-2 A of
 * 小規模建築物の沈下修復方法の手引き. */
#pragma once

#include "calc/design/bill.h"
#include "calc/repair/damage.h"

typedef struct {
    const char *id; /* also its item in the price list; NULL when no crack is recorded */
    Bill per_metre; /* the lot list has no column for a crack's length */
} CrackRepair;

/* Repair of cracks (ひび割れ補修), by their width w.
 *
 *     w ≤ 0.2 mm                        sealing シーリング工法
 *     w ≤ 1 mm, and settlement ended    resin 樹脂注入工法
 *     any other                         U-cut and fill Uカット充填工法
 *     a broken footing                  added concrete 増し打ち工法
 *
 * Resin sets hard, so it suits only a crack that is known to have stopped moving. */
CrackRepair crack_repair(const Damage *damage, Answer still_settling, const PriceList *prices);
