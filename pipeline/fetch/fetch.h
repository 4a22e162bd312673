/* What a job lacks, as questions to the services. Each step rests on the answers of those before it. */
#pragma once

#include "pipeline/fetch/client.h"
#include "pipeline/lots/roster.h"

void fetch_positions(Client *client, Roster *roster);
void fetch_landforms(Client *client, Roster *roster);
void fetch_borings(Client *client, const Roster *roster);
void fetch_base_map(Client *client, const Roster *roster);
