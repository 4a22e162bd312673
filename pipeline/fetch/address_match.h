/* Which of the address search's hits is the address that was asked for. The service answers nearly anything
 * with something: a station, a namesake in another prefecture, the centre of the town. */
#pragma once

#include "base/lot.h"

#include <jansson.h>

/* The address as it is sent: in NFKC, without its postal code. */
const char *address_query(Arena *arena, const char *address);

/* The hit whose title is the longest start of the address, however either spells its numbers. PRECISION_NONE
 * if there is none, or if two places fit alike. */
AddressMatch address_best_hit(Arena *arena, const char *address, const json_t *hits);
