/* Which boring a file of soil tests belongs to. In a delivery, TEST/STB0001.XML and the sheets in
 * TEST/BRG0001/ go with DATA/BED0001.XML; a file with no number may serve any boring of its delivery or
 * folder, and its samples are then matched by the hole's name. */
#pragma once

#include "pipeline/lots/catalog.h"

/* Gives each boring its soil tests, and warns of those that have no boring. */
void catalog_attach_tests(Catalog *catalog, Problems *problems);
