/* What a lot gains from outside its row and its files: a position for its address, a landform and chances of
 * shaking for its position, and public borings to borrow. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* Adds the borings that were fetched. They have a credit, so they are lent but are no lot's own. */
void catalog_add_public_borings(Catalog *catalog);

/* May be repeated as the cache grows. */
void lot_set_use_geodata(LotSet *lot_set);

/* After that: chances of shaking for each lot whose row has none, in place of those of the settings. */
void lot_set_find_shaking(LotSet *lot_set, Problems *problems);

/* Tells the catalog's explainer, if it has one, where each lot's landform and chances came from. */
void lot_set_explain_geodata(const LotSet *lot_set);
