#include "pipeline/lots/lent_borings.h"

#include "pipeline/lots/lot_geodata.h"

typedef struct {
    GArray *shares, *points; /* of Share and of SpatialPoint */
} Lending;

static void lend(Lending lending, Share share, Position position) {
    if (!position_known(position))
        return;
    g_array_append_val(lending.points, ((SpatialPoint){position, lending.shares->len}));
    g_array_append_val(lending.shares, share);
}

static bool is_boring(const Source *source, size_t label) {
    return source->located && source_label(source, label)->is_boring;
}

typedef struct {
    LotEntry *entry;
    Share boring;
} Ownership;

/* The own borings of the lots that have outlines. */
static GArray *ownerships_of(const LotSet *lot_set) {
    GArray *found = g_array_new(FALSE, FALSE, sizeof(Ownership));
    for (LotEntry *entry = lot_set->entries; entry < lot_set->entries + lot_set->count; entry++)
        for (const Share *own = entry->own;
             entry->lot.outline.count > 0 && own != entry->own + entry->own_count; own++)
            for (size_t i = 0; i < source_label_count(own->source); i++)
                if ((own->label == WHOLE_FILE || (size_t)own->label == i) && is_boring(own->source, i))
                    g_array_append_val(found, ((Ownership){entry, {own->source, (int)i}}));
    return found;
}

static SurveyLabel *label_of(Share share) {
    return source_label(share.source, (size_t)share.label);
}

static void lend_from_lots(const LotSet *lot_set, Lending lending) {
    g_autoptr(GArray) found = ownerships_of(lot_set);
    g_autoptr(GHashTable) firsts = g_hash_table_new(NULL, NULL), lasts = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < found->len; i++) {
        const Ownership *one = &g_array_index(found, Ownership, i);
        if (g_hash_table_insert(lasts, label_of(one->boring), one->entry))
            g_hash_table_insert(firsts, label_of(one->boring), one->entry);
    }
    for (guint i = 0; i < found->len; i++) {
        Ownership one = g_array_index(found, Ownership, i);
        const LotEntry *other = g_hash_table_lookup(firsts, label_of(one.boring));
        other = other == one.entry ? g_hash_table_lookup(lasts, label_of(one.boring)) : other;
        if (other != one.entry) {
            problem_warning(&one.entry->problems, share_place(one.boring), "boring_of_several_lots", "other",
                            other->lot.id, NULL);
            continue;
        }
        if (!position_known(share_position(one.boring)))
            lend(lending, one.boring, one.entry->lot.position);
        lend(lending, one.boring, entry_position_in_drawing(one.entry));
    }
}

static void mark_wanted(const LotSet *lot_set) {
    for (size_t i = 0; i < lot_set->count; i++) {
        Neighbour candidates[MAX_CANDIDATES];
        for (size_t count = lot_set_candidates(lot_set, &lot_set->entries[i], candidates); count-- > 0;) {
            Share share = lot_set->lent[candidates[count].item];
            share.source->wanted = label_of(share)->wanted = true;
        }
    }
}

void lot_set_lend_borings(LotSet *lot_set) {
    Catalog *catalog = lot_set->catalog;
    bool borrowing = false, outlined = false;
    for (size_t i = 0; i < lot_set->count; i++) {
        borrowing = borrowing || entry_would_borrow(&lot_set->entries[i]);
        outlined = outlined || lot_set->entries[i].lot.outline.count > 0;
    }
    if (borrowing)
        catalog_add_public_borings(catalog);
    catalog_locate(catalog, FILE_BORING, borrowing || outlined);
    if (!borrowing && !outlined)
        return;
    Lending lending = {g_array_new(FALSE, FALSE, sizeof(Share)),
                       g_array_new(FALSE, FALSE, sizeof(SpatialPoint))};
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        for (size_t j = 0; j < source_label_count(source); j++)
            if (is_boring(source, j))
                lend(lending, (Share){source, (int)j}, source_label(source, j)->position);
    }
    lend_from_lots(lot_set, lending);
    lot_set->boring_count = lending.shares->len;
    lot_set->lent = arena_keep(catalog->arena, g_array_free(lending.shares, FALSE));
    lot_set->borings = arena_keep(catalog->arena, g_array_free(lending.points, FALSE));
    spatial_build(lot_set->borings, lot_set->boring_count);
    mark_wanted(lot_set);
}
