/* The members of a job's zip files, as sources named "a.zip/DATA/BED0001.XML". Nothing is written to disk.
 * Most of a delivery is photographs and drawings; only what is ours is kept, and that packed. */
#pragma once

#include "pipeline/lots/catalog.h"

void catalog_unpack(Catalog *catalog);
