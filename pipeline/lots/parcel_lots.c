#include "pipeline/lots/parcel_lots.h"

#include "pipeline/lots/lot_row.h"
#include "pipeline/lots/parcel_names.h"

#include <string.h>

/* What tells two parcels of one name apart. */
static const char *qualifier_of(const Parcel *parcel, Arena *arena) {
    return !*parcel->id ? parcel->town : *parcel->block ? arena_printf(arena, "%s-", parcel->block) : "";
}

/* Where two blocks or towns have parcels of one name, every id starts with its block or town. */
static bool names_repeat(const Parcel *parcels, size_t count, const bool *is_lot, Arena *arena) {
    g_autoptr(GHashTable) qualifiers = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < count; i++) {
        const char *qualifier = is_lot[i] ? qualifier_of(&parcels[i], arena) : "";
        if (!*qualifier)
            continue;
        const char *other = g_hash_table_lookup(qualifiers, parcel_name(&parcels[i]));
        if (other && strcmp(other, qualifier) != 0)
            return true;
        g_hash_table_insert(qualifiers, (gpointer)parcel_name(&parcels[i]), (gpointer)qualifier);
    }
    return false;
}

static LotEntry entry_of_parcel(const Catalog *catalog, const Parcel *parcel, const char *id) {
    Arena *arena = catalog->arena;
    LotEntry entry = {.lot = lot_without_row(catalog->job, arena_text(arena, id)),
                      .problems = {.arena = arena}};
    entry.lot.place = parcel->place;
    if (*parcel->town)
        entry.lot.address = arena_printf(arena, "%s%s%s", parcel->municipality, parcel->town, parcel->number);
    if (*parcel->block)
        entry.block = parcel_id_key(parcel->block, arena);
    return entry;
}

ParcelClaim *lot_set_from_parcels(LotSet *lot_set, const Parcel *parcels, size_t count, bool *claimed,
                                  Arena *arena) {
    for (size_t i = 0; i < count; i++)
        claimed[i] = *parcel_name(&parcels[i]) && !parcel_is_no_lot(&parcels[i], arena);
    bool qualified = names_repeat(parcels, count, claimed, arena);
    ParcelClaim *claims = ARENA_NEW(arena, ParcelClaim, count);
    lot_set->entries = ARENA_NEW(lot_set->catalog->arena, LotEntry, count);
    g_autoptr(GHashTable) by_key = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < count; i++) {
        if (!claimed[i])
            continue;
        const Parcel *parcel = &parcels[i];
        const char *id =
            arena_printf(arena, "%s%s", qualified ? qualifier_of(parcel, arena) : "", parcel_name(parcel));
        const char *key = parcel_id_key(id, arena);
        key = *key ? key : id;
        ParcelClaim *claim = g_hash_table_lookup(by_key, key);
        if (!claim) {
            claim = &claims[lot_set->count];
            claim->rule = "parcel_is_lot";
            lot_set->entries[lot_set->count++] = entry_of_parcel(lot_set->catalog, parcel, id);
            g_hash_table_insert(by_key, (gpointer)key, claim);
        }
        parcel_claim_add(claim, parcel);
    }
    return claims;
}
