/* What is known of a place from outside the surveys: the job's landform/ and hazard/ folders, and what `ekijo
 * fetch` has cached in the output folder. Nothing here uses the network. Safe from any thread once open. */
#pragma once

#include "pipeline/geodata/cache.h"

/* The base map is cached at LOT_ZOOM for LOT_MAP_REACH_M on every side of each lot. Two overviews cover the
 * whole job with a margin: the finest zoom up to FINEST_OVERVIEW_ZOOM that takes at most OVERVIEW_TILES, and
 * the zoom two below it. Any tile may be missing, so look from fine to coarse. */
enum {
    LOT_ZOOM = 17,
    LOT_MAP_REACH_M = 200,
    FINEST_OVERVIEW_ZOOM = 16,
    COARSEST_OVERVIEW_ZOOM = 2,
    OVERVIEW_TILES = 80
};

typedef struct Geodata Geodata;

/* Never NULL: a faulty file adds a problem and gives no data. With `may_write`, the mesh files are kept in
 * the output folder in a form that the next run need not parse. */
Geodata *geodata_open(const Job *job, bool may_write, Problems *problems);
void geodata_close(Geodata *geodata);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Geodata, geodata_close)

/* From the job's polygons, else its mesh files, else what was fetched. Its `landform` is NULL for water and
 * where there is no data; its `source` too, unless a polygon says water. */
LandformFinding geodata_landform(Geodata *geodata, Position position);

/* The chances of shaking at each position: from the job's hazard files, else what was fetched; no `source`
 * where there are none. The files are read for all the positions at once, so this is for one thread only. */
void geodata_shaking(Geodata *geodata, const Position *positions, size_t count, ShakingFinding *found,
                     Problems *problems);

/* What the address search made of an address as the lot list spells it. */
AddressMatch geodata_address(Geodata *geodata, const char *address, Arena *arena);

/* False when no lookup could find anything. */
bool geodata_has_any(const Geodata *geodata);

/* NULL when nothing has been fetched. */
Cache *geodata_cache(Geodata *geodata);

/* The questions under which the cache holds the landform of a position. The zoom is the first of GSI's
 * detailed ones, with tiles of 2 km. */
enum { LANDFORM_ZOOM = 14 };
char *landform_tile_question(Position position);
char *mesh_question(Position position);
