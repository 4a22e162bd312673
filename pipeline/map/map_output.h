/* out/map/: from the stored surveys and the job's geodata to the files of the hazard map. */
#pragma once

#include "pipeline/geodata/geodata.h"
#include "pipeline/store/store.h"
#include "report/map/map_model.h"

#define MAP_FOLDER "map"

/* Fills a model that has its basis, words and arena. False, with an error, if there is nothing to map. */
bool map_compile(MapModel *map_model, const Job *job, Database *store, Geodata *geodata, Problems *problems);

/* Each file appears whole or not at all. */
bool map_publish(const MapModel *map_model, const Job *job, Problems *problems);
