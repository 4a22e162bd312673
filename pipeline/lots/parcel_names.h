/* The name of a parcel as people write it: 194-1, １９４番地の１ and 千葉市作草部町194番1 are one 地番. */
#pragma once

#include "pipeline/ingest/parcels/parcel.h"

typedef struct {
    const char *town; /* what stands before the number, in one spelling; "" where nothing does */
    const char *key;  /* the rest: 194-1, 甲-12, a-1. "" for no name */
    bool of_lot;      /* it says 号地 or 区画, which no 地番 does */
} ParcelName;

ParcelName parcel_name_of(const char *text, Arena *arena);

/* All of a name as one key. */
const char *parcel_id_key(const char *text, Arena *arena);

/* A town in that one spelling: 大字本町二丁目 is 本町2丁目. */
const char *parcel_town_key(const char *text, Arena *arena);

/* Whether it is a road, a waterway, a park, the site's boundary (外周), land outside the map (地区外, 別図),
 * or the common outline of parcels whose boundaries are not settled. */
bool parcel_is_no_lot(const Parcel *parcel, Arena *arena);
