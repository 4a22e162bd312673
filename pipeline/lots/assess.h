/* One lot, from its files to its result. */
#pragma once

#include "pipeline/lots/roster.h"

/* The borings that one thread last borrowed, already read: neighbouring lots borrow the same ones. */
typedef struct Shelf Shelf;
Shelf *shelf_new(void);
void shelf_free(Shelf *shelf);

/* Fills in `result`, which lives in `arena` and holds until the shelf is next used. Returns how many of the
 * lot's candidate borings the result rests on; one more than there are when none was usable. */
size_t assess_lot(LotResult *result, const Roster *roster, const Entry *entry, Shelf *shelf, Arena *arena);
