/* The lots of a job by their ids, in each form in which a name may hold one. */
#pragma once

#include "pipeline/lots/lot_set.h"

typedef struct Named Named;
struct Named {
    LotEntry *entry;
    const char *text; /* its id from the first word on, in one width and case */
    bool from_date;
    Named *next;
};

typedef struct {
    Arena *arena;
    GHashTable *by_id, *by_key;
    GHashTable *divided; /* the keys that some lot's key continues: 1, where there is a lot 1-2 */
    GHashTable *by_part; /* by the start or the end of an id: the 1 of A-1, the A-1 of A-1山田邸 */
    size_t longest;      /* in words */
    bool numbered;       /* some id is a number and no more */
} LotNames;

LotNames *lot_names_new(const LotSet *lot_set);
void lot_names_free(LotNames *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LotNames, lot_names_free)
