#include "pipeline/lots/parcel_match.h"

#include "pipeline/ingest/table/heading.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/parcel_names.h"

#include <string.h>

/* From the surest. A parcel that one rule gave away is not offered to the next. */
typedef enum {
    BY_ID,
    BY_NUMBER_COLUMN,
    BY_ID_AS_NAME,
    BY_ADDRESS,
    BY_ID_AS_NUMBER,
    BY_LABEL,
    RULE_COUNT
} Rule;

/* A parcel under one of its names. */
typedef struct Listing Listing;
struct Listing {
    size_t index;
    const char *text; /* as written */
    const char *town, *block;
    Listing *next;
};

typedef struct {
    const LotSet *lot_set;
    const Parcel *parcels;
    Arena *arena;
    GHashTable *by_id, *by_number, *by_label; /* of Listing */
    const bool *claimed;
    int number_column; /* among the lots' extras, or −1 */
} ParcelIndex;

static bool are_one_piece(const Parcel *a, const Parcel *b) {
    static const double SAME_SHARE = 0.01, SAME_PLACE_M = 1.0;
    return (a->unsettled && b->unsettled) ||
           (fabs(a->area_m2 - b->area_m2) <= SAME_SHARE * a->area_m2 &&
            !(position_distance_m(a->position, b->position) > SAME_PLACE_M));
}

void parcel_claim_add(ParcelClaim *claim, const Parcel *parcel) {
    if (!claim->parcel) {
        claim->parcel = parcel;
    } else if (!claim->rival || claim->rival_agrees) {
        claim->rival_agrees = are_one_piece(claim->parcel, parcel);
        bool better = claim->rival_agrees && parcel->outline.placed && !claim->parcel->outline.placed;
        claim->rival = better ? claim->parcel : parcel;
        claim->parcel = better ? parcel : claim->parcel;
    }
}

static void list_under(const ParcelIndex *index, GHashTable *table, const char *key, Listing listing) {
    if (!*key)
        return;
    listing.next = g_hash_table_lookup(table, key);
    g_hash_table_insert(table, (gpointer)key, arena_copy(index->arena, &listing, sizeof listing));
}

static void list_parcel(const ParcelIndex *index, size_t at) {
    const Parcel *parcel = &index->parcels[at];
    Arena *arena = index->arena;
    Listing listing = {at, parcel->id, "", *parcel->block ? parcel_id_key(parcel->block, arena) : "", NULL};
    if (*parcel->id)
        list_under(index, index->by_id, parcel_id_key(parcel->id, arena), listing);
    if (*parcel->id && *parcel->block)
        list_under(index, index->by_id,
                   parcel_id_key(arena_printf(arena, "%s-%s", parcel->block, parcel->id), arena), listing);
    listing.text = parcel->label;
    if (*parcel->label && !*parcel->id)
        list_under(index, index->by_label, parcel_id_key(parcel->label, arena), listing);
    ParcelName name = parcel_name_of(parcel->number, arena);
    listing.text = parcel->number;
    /* 公園1 is not parcel 1 of a town called 公園. */
    if (*name.town && parcel_is_no_lot(parcel, arena))
        name = (ParcelName){"", parcel_id_key(parcel->number, arena), false};
    listing.town = *name.town ? name.town : parcel_town_key(parcel->town, arena);
    list_under(index, index->by_number, name.key, listing);
}

/* One may start earlier than the other, at the prefecture, or stop sooner, before the 小字. */
static bool towns_agree(const char *written, const Listing *listing) {
    if (!*written || !*listing->town || g_str_has_suffix(written, listing->town))
        return true;
    for (const char *from = written; *from; from = g_utf8_next_char(from)) {
        bool starts_name =
            from == written || text_starts_with_one_of(g_utf8_prev_char(from), "都|道|府|県|郡|市|区|町|村");
        if (starts_name && g_utf8_strlen(from, -1) > 1 && g_str_has_prefix(listing->town, from))
            return true;
    }
    return false;
}

/* What a lot asks for under one rule. */
typedef struct {
    GHashTable *table;
    const char *text;
    ParcelName name;
    bool doubtful;
} Wish;

static bool is_offered(const ParcelIndex *index, Rule rule, const LotEntry *entry, const Wish *wish,
                       const Listing *listing) {
    const Parcel *parcel = &index->parcels[listing->index];
    if (index->claimed[listing->index] ||
        (entry->block && *listing->block && strcmp(entry->block, listing->block) != 0))
        return false;
    if (rule == BY_ID_AS_NAME || rule == BY_ID_AS_NUMBER)
        return parcel->registered == (rule == BY_ID_AS_NUMBER) && (!*wish->name.town || *listing->town) &&
               towns_agree(wish->name.town, listing);
    return towns_agree(wish->name.town, listing);
}

static bool is_in_other_town(const ParcelIndex *index, const LotEntry *entry, const Listing *listing,
                             Arena *arena) {
    const char *address = entry->lot.address;
    if (!*address || !index->parcels[listing->index].registered)
        return false;
    const char *town = parcel_name_of(address, arena).town;
    return !towns_agree(*town ? town : parcel_town_key(address, arena), listing);
}

/* Of several parcels, those in the town of the lot's address go first, and then those that are spelt alike.
 */
static int closeness(const ParcelIndex *index, const LotEntry *entry, const Wish *wish,
                     const Listing *listing, Arena *arena) {
    bool spelt_alike = wish->table == index->by_id && strcmp(listing->text, wish->text) == 0;
    return (is_in_other_town(index, entry, listing, arena) ? 0 : 2) + (spelt_alike ? 1 : 0);
}

static Wish wish_of(const ParcelIndex *index, Rule rule, const LotEntry *entry, bool with_block,
                    Arena *arena) {
    const Lot *lot = &entry->lot;
    const char *number = index->number_column >= 0 ? lot->extras[index->number_column] : "";
    const char *id = with_block ? arena_printf(arena, "%s-%s", entry->block, lot->id) : lot->id;
    Wish none = {index->by_number, "", {"", "", false}, false};
    if (rule == BY_ID || rule == BY_LABEL)
        return (Wish){
            rule == BY_ID ? index->by_id : index->by_label, id, {"", parcel_id_key(id, arena), false}, false};
    const char *text = rule == BY_NUMBER_COLUMN ? number : rule == BY_ADDRESS ? lot->address : id;
    Wish wish = {index->by_number, text, parcel_name_of(text, arena), false};
    /* 2番3号 is a house's number (住居表示), and lot 3 of a subdivision is not 地番 3 of its town. */
    if ((rule == BY_ADDRESS || rule == BY_ID_AS_NUMBER) && (*number || wish.name.of_lot))
        return none;
    size_t digits = strspn(wish.name.key, "0123456789");
    wish.doubtful = rule == BY_ID_AS_NUMBER && !index->lot_set->ids_are_parcel_numbers && !*wish.name.town &&
                    !strstr(id, "番") && digits > 0 && digits < 3;
    return wish;
}

/* Adds the parcels of the claim to `taken`. */
static ParcelClaim claim_by(const ParcelIndex *index, Rule rule, const LotEntry *entry, bool with_block,
                            GArray *taken) {
    enum { MOST_COMPARED = 1000 };
    static const char *const RULES[RULE_COUNT] = {"parcel_by_id",      "parcel_by_number", "parcel_by_id",
                                                  "parcel_by_address", "parcel_by_id",     "parcel_by_id"};
    g_autoptr(Arena) arena = arena_new();
    Wish wish = wish_of(index, rule, entry, with_block, arena);
    ParcelClaim claim = {.parcel = NULL};
    guint start = taken->len;
    int best = -1;
    size_t compared = 0;
    for (const Listing *listing = g_hash_table_lookup(wish.table, wish.name.key);
         listing && compared++ < MOST_COMPARED; listing = listing->next) {
        int close = is_offered(index, rule, entry, &wish, listing)
                        ? closeness(index, entry, &wish, listing, arena)
                        : -1;
        if (close < 0 || close < best)
            continue;
        const Parcel *parcel = &index->parcels[listing->index];
        if (close > best) {
            claim = (ParcelClaim){.rule = RULES[rule],
                                  .doubtful =
                                      wish.doubtful || close < 2 || (rule == BY_LABEL && *parcel->number)};
            g_array_set_size(taken, start);
        }
        best = close;
        parcel_claim_add(&claim, parcel);
        g_array_append_val(taken, listing->index);
    }
    return claim;
}

static void find_sharers(const LotSet *lot_set, ParcelClaim *claims) {
    g_autoptr(GHashTable) first_by_parcel = g_hash_table_new(NULL, NULL);
    for (ParcelClaim *claim = claims; claim < claims + lot_set->count; claim++) {
        ParcelClaim *first = g_hash_table_lookup(first_by_parcel, claim->parcel);
        if (first) {
            first->sharer = &lot_set->entries[claim - claims];
            claim->sharer = &lot_set->entries[first - claims];
        } else if (claim->parcel) {
            g_hash_table_insert(first_by_parcel, (gpointer)claim->parcel, claim);
        }
    }
}

static int number_column_of(const LotSet *lot_set, Arena *arena) {
    for (int i = 0; !lot_set->ids_are_parcel_numbers && lot_set->extra_headings[i]; i++)
        if (text_is_one_of(heading_key(arena, lot_set->extra_headings[i]), PARCEL_NUMBER_HEADINGS))
            return i;
    return -1;
}

ParcelClaim *parcels_match(const LotSet *lot_set, const Parcel *parcels, size_t count, bool *claimed,
                           Arena *arena) {
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_number = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_label = g_hash_table_new(g_str_hash, g_str_equal);
    ParcelIndex index = {lot_set,   parcels,  arena,   by_id,
                         by_number, by_label, claimed, number_column_of(lot_set, arena)};
    /* Backwards, so that each list is in the order of the files. */
    for (size_t i = count; i-- > 0;)
        list_parcel(&index, i);
    ParcelClaim *claims = ARENA_NEW(arena, ParcelClaim, lot_set->count);
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(size_t));
        for (size_t i = 0; i < lot_set->count; i++) {
            const LotEntry *entry = &lot_set->entries[i];
            if (!claims[i].parcel && entry->block && rule != BY_ID_AS_NUMBER)
                claims[i] = claim_by(&index, rule, entry, true, taken);
            if (!claims[i].parcel)
                claims[i] = claim_by(&index, rule, entry, false, taken);
        }
        for (guint i = 0; i < taken->len; i++)
            claimed[g_array_index(taken, size_t, i)] = true;
    }
    find_sharers(lot_set, claims);
    return claims;
}
