#include "pipeline/run/fingerprint.h"

#include "pipeline/geodata/geodata.h"
#include "report/drawing/base_map.h"

#include <string.h>

static void digest_bytes(GChecksum *digest, const void *bytes, size_t size) {
    g_checksum_update(digest, bytes, (gssize)size);
}

static void digest_source(GChecksum *digest, const Source *source) {
    digest_text(digest, source->name);
    digest_text(digest, source->digest);
    for (const Attachment *tests = source->tests; tests; tests = tests->next)
        digest_source(digest, tests->source);
}

/* Which problems of a divided file are a lot's depends on which of its surveys have a lot. */
static void digest_share(GChecksum *digest, Share share) {
    digest_source(digest, share.source);
    digest_bytes(digest, &share.label, sizeof share.label);
    for (size_t i = 0;
         share.label != WHOLE_FILE && share.source->divided && i < source_label_count(share.source); i++)
        digest_bytes(digest, &source_label(share.source, i)->owned, sizeof(bool));
}

static void digest_problems(GChecksum *digest, const Problems *problems) {
    for (size_t i = 0; i < problems->count; i++) {
        const Problem *problem = &problems->items[i];
        digest_text(digest, problem->code);
        digest_text(digest, problem->place.file);
        digest_text(digest, problem->place.sheet);
        digest_bytes(digest, &problem->place.line, sizeof problem->place.line);
        for (const char *const *pair = problem->pairs; *pair; pair++)
            digest_text(digest, *pair);
    }
}

static void digest_entry(GChecksum *digest, const LotEntry *entry) {
    const Lot *lot = &entry->lot;
    digest_text(digest, lot->id);
    digest_text(digest, entry->report);
    digest_bytes(digest, entry->row_digest, sizeof entry->row_digest);
    /* These may come from outside the row. */
    if (position_known(lot->position))
        digest_bytes(digest, &lot->position, sizeof lot->position);
    if (lot->outline.placed)
        digest_bytes(digest, lot->outline.placed, lot->outline.count * sizeof(Position));
    if (lot->outline.local)
        digest_bytes(digest, lot->outline.local, lot->outline.count * sizeof(Offset));
    if (known(lot->house.lot_area_m2))
        digest_bytes(digest, &lot->house.lot_area_m2, sizeof lot->house.lot_area_m2);
    digest_text(digest, lot->address);
    digest_text(digest, lot->found.title);
    digest_text(digest, lot->landform.landform ? lot->landform.landform->name : NULL);
    digest_text(digest, lot->landform.other ? lot->landform.other->name : NULL);
    digest_text(digest, lot->landform.source);
    digest_text(digest, lot->shaking.source);
    if (lot->shaking.source)
        digest_bytes(digest, &lot->shaking.chances, sizeof lot->shaking.chances);
    digest_problems(digest, &entry->problems);
    for (size_t i = 0; i < entry->own_count; i++)
        digest_share(digest, entry->own[i]);
    if (entry->levels)
        digest_source(digest, entry->levels);
}

static GChecksum *digest_of_job(const Job *job) {
    /* These digests only tell a change; nothing trusts them. */
    GChecksum *digest = g_checksum_new(G_CHECKSUM_MD5);
    digest_text(digest, job->basis_digest);
    digest_text(digest, job->output_digest);
    return digest;
}

void fingerprint_lot(LotState *state, const LotSet *lot_set, const LotEntry *entry) {
    g_autoptr(GChecksum) digest = digest_of_job(lot_set->catalog->job);
    digest_entry(digest, entry);
    /* Borings further off than those that the lot looked at do not matter. */
    Neighbour candidates[MAX_CANDIDATES];
    size_t count = lot_set_candidates(lot_set, entry, candidates);
    for (size_t i = 0; i < MIN(count, state->candidates); i++) {
        digest_share(digest, lot_set->lent[candidates[i].item]);
        digest_bytes(digest, &candidates[i].distance_m, sizeof candidates[i].distance_m);
    }
    g_strlcpy(state->fingerprint, g_checksum_get_string(digest), sizeof state->fingerprint);
}

bool lot_is_current(const LotState *stored, const LotSet *lot_set, const LotEntry *entry) {
    LotState now = *stored;
    fingerprint_lot(&now, lot_set, entry);
    return strcmp(now.fingerprint, stored->fingerprint) == 0;
}

gint64 tiles_stamp(const Tiles *tiles, Position position) {
    enum { COARSEST_ZOOM = 13, MOST_OF_A_ZOOM = 64 };
    if (!tiles->has || !position_in_japan(position))
        return 0;
    Extent around = extent_widened((Extent){position, position}, (Offset){LOT_MAP_REACH_M, LOT_MAP_REACH_M});
    gint64 stamp = 0;
    for (int zoom = COARSEST_ZOOM; zoom <= LOT_ZOOM; zoom++)
        stamp = stamp * MOST_OF_A_ZOOM + (gint64)tiles_cached(tiles, tiles_over(around, zoom));
    return stamp;
}

const char *fingerprint_job(const LotSet *lot_set, Arena *arena) {
    g_autoptr(GChecksum) digest = digest_of_job(lot_set->catalog->job);
    for (size_t i = 0; i < lot_set->count; i++)
        digest_entry(digest, &lot_set->entries[i]);
    for (size_t i = 0; i < lot_set->boring_count; i++)
        digest_share(digest, lot_set->lent[i]);
    for (const char **heading = lot_set->extra_headings; *heading; heading++)
        digest_text(digest, *heading);
    return arena_text(arena, g_checksum_get_string(digest));
}
