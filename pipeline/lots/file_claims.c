#include "pipeline/lots/file_claims.h"

#include "base/files.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

typedef enum {
    DOUBT_GUESSED,  /* used, on a name that may mean something else */
    DOUBT_POINT,    /* used as a further point, which is sure only beside a first one */
    DOUBT_NEAR,     /* not used */
    DOUBT_UNUSABLE, /* the lot's, and not readable */
} DoubtKind;

typedef struct {
    DoubtKind kind;
    LotEntry *entry;
    Share share;
    const char *name;
    bool from_date;
    bool always; /* it is told even to a lot that has other surveys */
} Doubt;

Claims claims_new(Catalog *catalog) {
    return (Claims){catalog, arena_new(), g_array_new(FALSE, FALSE, sizeof(Doubt))};
}

double claim_distance_m(const Claim *claim) {
    return claim->naming.count == 1
               ? position_distance_m(claim->naming.lots[0]->lot.position, share_position(claim->share))
               : NAN;
}

static void add_doubt(Claims *claims, DoubtKind kind, const Claim *claim, LotEntry *entry, bool always) {
    Doubt doubt = {
        kind, entry, claim->share, arena_text(claims->arena, claim->name), claim->naming.from_date, always};
    if (!entry_names_surveys(entry) || claim->share.source->kind == FILE_LEVELS)
        g_array_append_val(claims->doubts, doubt);
}

static void mark_owned(Share share) {
    share.source->owned = true;
    if (share.label != WHOLE_FILE)
        source_label(share.source, (size_t)share.label)->owned = true;
}

static bool row_decides(const LotEntry *entry, const Source *source) {
    return source->kind == FILE_LEVELS ? *entry->lot.levels_path != '\0' : entry_names_surveys(entry);
}

static void refuse_shared_name(Claims *claims, const Claim *claim) {
    const Naming *naming = &claim->naming;
    const char *first = naming->lots[0]->lot.id, *second = naming->lots[1]->lot.id;
    for (size_t i = 0; !claim->in_row && i < naming->count; i++) {
        if (row_decides(naming->lots[i], claim->share.source))
            continue;
        const char *other = i == 0 ? second : first;
        problem_error(&naming->lots[i]->problems, share_place(claim->share), "path_names_two_lots", "lot",
                      naming->lots[i]->lot.id, "other", other, NULL);
        explain(claims->catalog->explainer, share_place(claim->share), "file_names_two", "lot",
                naming->lots[i]->lot.id, "other", other, NULL);
        mark_owned(claim->share);
    }
}

/* False when the lot has floor levels already. */
static bool give_levels(const Claim *claim, LotEntry *entry) {
    Source *source = claim->share.source;
    if (entry->levels) {
        problem_error(&entry->problems, entry->lot.place, "levels_several", "first", entry->levels->name,
                      "second", source->name, NULL);
        return false;
    }
    entry->levels = source;
    entry->lot.house.existing = source->owned = true;
    return true;
}

static void give(Claims *claims, const Claim *claim, LotEntry *entry) {
    Source *source = claim->share.source;
    const Naming *naming = &claim->naming;
    bool understood = source->kind != FILE_UNRECOGNISED && source->kind != FILE_LOT_LIST;
    if (entry->levels == source && !source_has_surveys(source))
        return;
    if (row_decides(entry, source)) {
        if (!claim->in_row && understood)
            problem_warning(&entry->problems, share_place(claim->share), "survey_not_in_row", NULL);
        if (!claim->in_row)
            explain(claims->catalog->explainer, share_place(claim->share), "file_not_in_row", "lot",
                    entry->lot.id, NULL);
        /* That says enough of it, unless it cannot be read at all. */
        if (understood && source->kind != FILE_BROKEN)
            mark_owned(claim->share);
        return;
    }
    if (source->kind != FILE_LEVELS)
        entry_own(entry, claim->share, claims->catalog->arena);
    else if (!give_levels(claim, entry))
        return;
    explain(claims->catalog->explainer, share_place(claim->share), claim->rule, "lot", entry->lot.id, "name",
            claim->name, NULL);
    bool counted = naming->fit == FIT_POINT && !naming->first_point && !naming->of_lot;
    if (claim->doubtful || naming->fit == FIT_LIKELY || counted)
        add_doubt(claims, counted && !claim->doubtful ? DOUBT_POINT : DOUBT_GUESSED, claim, entry, true);
}

/* A document, or a file of no format that we know. */
static void claim_unusable(Claims *claims, const Claim *claim) {
    Source *source = claim->share.source;
    Subject subject = path_subject(source->name, claims->arena);
    if (claim->in_row || subject == SUBJECT_OTHER ||
        (claim->naming.fit == FIT_NEAR && subject != SUBJECT_SURVEY && !claim->naming.from_date))
        return;
    source->named = true;
    bool always = source->kind == FILE_OTHER && !source->is_archive && !claim->by_folder &&
                  claim->naming.fit >= FIT_POINT;
    for (size_t i = 0; i < claim->naming.count; i++)
        add_doubt(claims, DOUBT_UNUSABLE, claim, claim->naming.lots[i], always);
}

/* Lowers the fit of a name that is too weak for what the file is. */
static void weigh(Claim *claim, Arena *arena) {
    Naming *naming = &claim->naming;
    const Source *source = claim->share.source;
    if (naming->fit == FIT_EXACT && claim->share.label == WHOLE_FILE) {
        const LotEntry *entry = naming->lots[0];
        /* Hole B-2, which a row has placed on its lot, does not stand on lot B-2 as well. */
        bool placed_by_row =
            claim->in_row && source->kind == FILE_BORING && !claim->by_folder && entry->lot.outline.count > 0;
        if (placed_by_row ||
            (source_is_other_paper(source) && path_subject(entry->lot.id, arena) != SUBJECT_OTHER))
            naming->fit = FIT_NONE;
        return;
    }
    bool whole = claim->share.label == WHOLE_FILE;
    bool unread = whole ? !source_has_surveys(source) && source->kind != FILE_LEVELS
                        : source_label(source, (size_t)claim->share.label)->record == NO_RECORD;
    bool of_other_things = unread && path_subject(whole ? source->name : claim->name, arena) == SUBJECT_OTHER;
    /* B-1 and No.1 are the names of holes too, so the position decides where there is one. */
    bool off_outline = naming->count == 1 && !naming->of_lot && !claim->by_folder &&
                       outline_is_far_from(&naming->lots[0]->lot.outline, share_position(claim->share));
    bool elsewhere = (off_outline || ((naming->like_hole || naming->bare || naming->fit == FIT_LIKELY) &&
                                      claim_distance_m(claim) > ON_LOT_M)) &&
                     !share_is_sounding(claim->share);
    if ((claim->in_row && whole) || of_other_things || elsewhere)
        naming->fit = FIT_NONE;
    else if (unread && naming->fit == FIT_LIKELY)
        naming->fit = FIT_NEAR;
}

static void claim_near(Claims *claims, const Claim *claim, LotEntry *entry, bool always) {
    /* A boring with a position is lent by that. */
    bool placed = !share_is_sounding(claim->share) && position_known(share_position(claim->share)) &&
                  position_known(entry->lot.position);
    if (!claim->in_row && claim->share.source->kind != FILE_LEVELS && (!placed || claim->naming.from_date))
        add_doubt(claims, DOUBT_NEAR, claim, entry, always);
}

void claims_grant(Claims *claims, Claim claim) {
    const Naming *naming = &claim.naming;
    FileKind kind = claim.share.source->kind;
    if (naming->fit == FIT_NONE)
        return;
    if (kind == FILE_OTHER || kind == FILE_DOCUMENT) {
        claim_unusable(claims, &claim);
        return;
    }
    weigh(&claim, claims->arena);
    if (naming->fit == FIT_NONE)
        return;
    if (naming->near)
        claim_near(claims, &claim, naming->near, false);
    if (naming->fit == FIT_NEAR) {
        for (size_t i = 0; i < naming->count; i++)
            claim_near(claims, &claim, naming->lots[i],
                       naming->leading && !claim.by_folder && claim.share.label == WHOLE_FILE);
    } else if (naming->count > 1) {
        refuse_shared_name(claims, &claim);
    } else {
        double distance_m = claim_distance_m(&claim);
        claim.doubtful |= naming->like_hole && !claim.in_row && distance_m > ON_LOT_M;
        claim.doubtful |= naming->like_hole && claim.in_row && claim.share.source->kind == FILE_BORING;
        if (distance_m <= ON_LOT_M) {
            claim.naming.fit = MAX(naming->fit, FIT_LOOSE);
            claim.doubtful = false;
        }
        give(claims, &claim, naming->lots[0]);
    }
}

/* A-1.dat beside A-1.csv is the machine's own record of the same survey. */
static bool has_own_twin(const LotEntry *entry, const Source *source) {
    const char *name = path_last_part(source->name);
    for (size_t i = 0; i < entry->own_count; i++) {
        g_autofree char *own = g_path_get_basename(entry->own[i].source->name);
        if (strncmp(own, name, strcspn(name, ".") + 1) == 0)
            return true;
    }
    return false;
}

static void tell_unused(const Claims *claims, const Doubt *doubt) {
    LotEntry *entry = doubt->entry;
    Source *source = doubt->share.source;
    /* A lot that has failed borrows nothing, and its error may be about this very archive. */
    if (entry->own_count > 0
            ? !doubt->always || (doubt->kind == DOUBT_UNUSABLE && has_own_twin(entry, source))
            : entry->problems.errors > 0)
        return;
    entry->must_not_borrow |= entry->own_count == 0;
    const char *code = doubt->from_date                ? "id_became_date"
                       : doubt->kind == DOUBT_NEAR     ? "name_nearly_matches"
                       : source->kind == FILE_DOCUMENT ? "survey_is_document"
                                                       : "own_file_unreadable";
    const char *const pairs[] = {"lot", entry->lot.id, "name", doubt->name, "file", source->name, NULL};
    problems_add(&entry->problems, (Problem){SEVERITY_WARNING, code, share_place(doubt->share), pairs});
    explain(claims->catalog->explainer, share_place(doubt->share), "file_not_used", "lot", entry->lot.id,
            NULL);
    source->owned |= doubt->kind == DOUBT_UNUSABLE;
}

void claims_finish(Claims *claims) {
    const Doubt *doubts = (const Doubt *)(void *)claims->doubts->data;
    g_autoptr(GHashTable) guesses = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < claims->doubts->len; i++)
        if (doubts[i].kind <= DOUBT_POINT)
            g_hash_table_insert(
                guesses, doubts[i].entry,
                GSIZE_TO_POINTER(GPOINTER_TO_SIZE(g_hash_table_lookup(guesses, doubts[i].entry)) + 1));
    for (guint i = 0; i < claims->doubts->len; i++) {
        LotEntry *entry = doubts[i].entry;
        bool has_sure = entry->own_count > GPOINTER_TO_SIZE(g_hash_table_lookup(guesses, entry));
        if (doubts[i].kind > DOUBT_POINT)
            tell_unused(claims, &doubts[i]);
        else if (doubts[i].kind == DOUBT_GUESSED || !has_sure)
            problem_warning(&entry->problems, share_place(doubts[i].share), "match_uncertain", "lot",
                            entry->lot.id, "name", doubts[i].name, NULL);
    }
    g_array_unref(claims->doubts);
    arena_free(claims->arena);
}
