/* Which parcel is which lot's. docs/parcels.md gives the rules. */
#pragma once

#include "pipeline/ingest/parcels/parcel.h"
#include "pipeline/lots/lot_set.h"

/* A lot and the parcels that bear its name. */
typedef struct {
    const Parcel *parcel;   /* NULL where none does */
    const Parcel *rival;    /* a second one, or NULL */
    bool rival_agrees;      /* all of them are the same piece of land */
    const LotEntry *sharer; /* another lot that names the same parcel, or NULL */
    const char *rule;       /* an id of `explain` in templates/ */
    bool doubtful;          /* the two numbers may agree by chance */
} ParcelClaim;

/* Adds a parcel that bears the lot's name. Of two that agree, one that lies on the map goes first. */
void parcel_claim_add(ParcelClaim *claim, const Parcel *parcel);

/* A claim for each lot of the list. Sets `claimed` for each parcel that is in one. */
ParcelClaim *parcels_match(const LotSet *lot_set, const Parcel *parcels, size_t count, bool *claimed,
                           Arena *arena);
