/* What a job lacks, as questions to the services. Each step rests on the answers of those before it. */
#pragma once

#include "pipeline/fetch/client.h"
#include "pipeline/lots/lot_set.h"

void fetch_positions(Client *client, LotSet *lot_set);
void fetch_landforms(Client *client, LotSet *lot_set);
void fetch_shaking(Client *client, LotSet *lot_set);
void fetch_borings(Client *client, const LotSet *lot_set);
void fetch_base_map(Client *client, const LotSet *lot_set);
