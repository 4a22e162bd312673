#include "pipeline/lots/match.h"

#include "pipeline/lots/file_claims.h"
#include "pipeline/lots/name_conflicts.h"
#include "pipeline/lots/name_words.h"
#include "pipeline/lots/path_naming.h"
#include "pipeline/lots/row_paths.h"

/* A file's name that says that it holds many lots. */
#define OF_MANY_LOTS "全|一覧|各|まとめ|分譲|all|lots"

typedef struct {
    LotNames *names;
    Claims claims;
    size_t lot_count;
} Matcher;

static bool may_be_claimed(const Source *source) {
    return !source->is_attached && !source->credit && source->kind != FILE_SOIL_TESTS &&
           source->kind != FILE_PASSED_OVER && source->kind != FILE_PARCELS && !source->holds_parcels &&
           !source_is_the_list(source);
}

static Claim claim_by_path(const Matcher *matcher, Source *source) {
    g_autoptr(Arena) arena = arena_new();
    PathNaming path = path_naming_of(matcher->names, source->name, arena);
    const char *rule = path.by_folder                 ? "file_by_folder"
                       : path.naming.fit == FIT_EXACT ? "file_by_name"
                       : path.naming.fit == FIT_POINT ? "file_by_point_number"
                                                      : "file_by_spelling";
    /* A hole's name is a file's; a folder B-1 is lot B-1's. */
    path.naming.like_hole &= !path.by_folder;
    return (Claim){{source, WHOLE_FILE},
                   path.naming,
                   arena_text(matcher->claims.arena, path.part),
                   rule,
                   source->owned,
                   path.by_folder,
                   path.maybe_month};
}

static bool is_sure(const Naming *naming) {
    return naming->fit >= FIT_POINT && !naming->bare && !naming->like_hole;
}

/* Whether the file's sheets, points or position may change what its path says. */
static bool needs_labels(const Claim *claim) {
    const Source *source = claim->share.source;
    const Naming *naming = &claim->naming;
    bool settled = naming->fit == FIT_EXACT
                       ? naming->count == 1 && !naming->like_hole && !naming->near && !claim->doubtful
                       : claim->in_row;
    return source_has_surveys(source) &&
           (file_is_workbook(source->name) || source->speaks_of_lots || !settled);
}

/* A note may be left over from the form of the last lot, so it takes no survey from a file's own lot. */
static bool claim_by_note(Claim *claim, const Matcher *matcher, const Claim *file, const char *note,
                          Arena *arena) {
    if (!*note || (file->naming.count == 1 && file->naming.fit > (file->naming.bare ? FIT_LIKELY : FIT_NEAR)))
        return false;
    NameWords words;
    name_words_of(&words, arena, note);
    Naming naming = lot_names_find(matcher->names, note, NAME_OF_SURVEY, arena);
    bool is_listed = naming.fit > FIT_NEAR && !name_has(&words, BESIDE);
    if (!is_listed && !lot_names_lack(matcher->names, note, arena))
        return false;
    claim->doubtful = naming.fit < FIT_LOOSE;
    claim->naming = naming;
    claim->naming.fit = is_listed ? MAX(naming.fit, FIT_LOOSE) : FIT_NONE;
    claim->naming.bare = claim->naming.like_hole = false;
    claim->name = note;
    claim->rule = "file_by_note";
    return true;
}

/* Sheets 1, 2, 3 or No.1, No.2 are as often the points of one house as the lots of a subdivision. */
static Claim claim_by_label(const Matcher *matcher, const Claim *file, size_t index, bool of_many,
                            Arena *arena) {
    const SurveyLabel *label = source_label(file->share.source, index);
    Claim claim = {{file->share.source, (int)index},
                   lot_names_find(matcher->names, label->sheet, NAME_OF_SURVEY, arena),
                   label->sheet,
                   "file_by_sheet",
                   .in_row = file->in_row};
    Naming point = lot_names_find(matcher->names, label->point, NAME_OF_SURVEY, arena);
    if (!is_sure(&claim.naming) && !(is_sure(&point) && point.of_lot) &&
        claim_by_note(&claim, matcher, file, label->lot, arena))
        return claim;
    if (is_sure(&claim.naming) && is_sure(&point) && point.of_lot) {
        naming_add(&claim.naming, point.lots[0]);
    } else if (!is_sure(&claim.naming) && is_sure(&point)) {
        claim.naming = point;
        claim.name = label->point;
        claim.rule = "file_by_point";
        claim.doubtful = !point.of_lot && !of_many;
    } else if (claim.naming.bare && claim.naming.fit > FIT_NEAR && !(claim_distance_m(&claim) <= ON_LOT_M)) {
        bool placed = known(claim_distance_m(&claim));
        bool most_lots =
            2 * source_label_count(file->share.source) > matcher->lot_count && file->naming.fit == FIT_NONE;
        claim.naming.fit = (of_many || most_lots) && !placed ? MAX(claim.naming.fit, FIT_LOOSE) : FIT_NEAR;
        claim.doubtful = !of_many;
    } else {
        claim.doubtful = claim.naming.like_hole && label->is_boring && !known(claim_distance_m(&claim));
    }
    return claim;
}

static bool says_many_lots(const Source *source, Arena *arena) {
    g_autofree char *base = g_path_get_basename(source->name);
    NameWords name;
    name_words_of(&name, arena, base);
    return name_has(&name, OF_MANY_LOTS) || g_strrstr(base, "区画別") || g_strrstr(base, "号地別");
}

/* A file that is named after a lot is divided only if its sheets are plainly lots, that one among them. */
static bool is_divided(const Claim *file, const Claim *surveys, size_t count) {
    bool named = file->naming.fit >= FIT_POINT && file->naming.count == 1, any = false, others = false,
         plain = false, stays = false;
    for (const Claim *survey = surveys; survey < surveys + count; survey++) {
        any |= survey->naming.fit > FIT_NEAR &&
               (file->naming.fit <= FIT_NEAR || is_sure(&survey->naming) || file->naming.count > 1);
        bool same = named && survey->naming.lots[0] == file->naming.lots[0];
        others |= is_sure(&survey->naming) && !same;
        plain |= is_sure(&survey->naming) && (same || survey->naming.of_lot);
        stays |=
            same || (!is_sure(&survey->naming) &&
                     source_label(survey->share.source, (size_t)survey->share.label)->record != NO_RECORD);
    }
    return named ? others && plain && stays : any;
}

static bool is_for_row(const Claim *survey) {
    return is_sure(&survey->naming) && survey->naming.count == 1 &&
           entry_holds(survey->naming.lots[0], survey->share.source);
}

/* Whether a survey bears the name of some lot, in the list or not. */
static bool is_of_a_lot(const Matcher *matcher, const Claim *survey, Arena *arena) {
    const SurveyLabel *label = source_label(survey->share.source, (size_t)survey->share.label);
    return is_for_row(survey) || lot_names_lack(matcher->names, label->sheet, arena) ||
           lot_names_lack(matcher->names, label->lot, arena);
}

/* Where several rows name one workbook, each lot leaves out the sheets that bear other lots' names. */
static void divide_among_rows(const Matcher *matcher, const Claim *surveys, size_t count, Arena *arena) {
    Catalog *catalog = matcher->claims.catalog;
    Source *source = surveys->share.source;
    bool several = false;
    const LotEntry *first = NULL;
    for (size_t i = 0; i < count; i++) {
        first = !first && is_for_row(&surveys[i]) ? surveys[i].naming.lots[0] : first;
        several |= is_for_row(&surveys[i]) && surveys[i].naming.lots[0] != first;
    }
    source->divided = several;
    bool *of_a_lot = ARENA_NEW(arena, bool, count);
    for (size_t i = 0; several && i < count; i++)
        of_a_lot[i] = is_of_a_lot(matcher, &surveys[i], arena);
    for (size_t i = 0; several && i < count; i++) {
        LotEntry *entry = is_for_row(&surveys[i]) ? surveys[i].naming.lots[0] : NULL;
        size_t at = 0;
        while (entry && at < entry->own_count &&
               (entry->own[at].source != source || entry->own[at].label != WHOLE_FILE))
            at++;
        if (!entry || at == entry->own_count)
            continue;
        entry->own[at] = entry->own[--entry->own_count];
        for (const Claim *survey = surveys; survey < surveys + count; survey++) {
            bool own = is_sure(&survey->naming) && survey->naming.lots[0] == entry;
            if (!own && (of_a_lot[survey - surveys] ||
                         source_label(source, (size_t)survey->share.label)->record == NO_RECORD))
                continue;
            entry_own(entry, survey->share, catalog->arena);
            explain(catalog->explainer, share_place(survey->share), "file_by_row", "lot", entry->lot.id,
                    NULL);
        }
    }
}

static void match_file(Matcher *matcher, const Claim *file) {
    Source *source = file->share.source;
    size_t count = source_label_count(source);
    if (count == 0 || !needs_labels(file)) {
        claims_grant(&matcher->claims, *file);
        return;
    }
    g_autoptr(Arena) arena = arena_new();
    source->by_labels = true;
    Claim *surveys = ARENA_NEW(arena, Claim, count);
    bool of_many = file->naming.count > 1 || says_many_lots(source, arena);
    for (size_t i = 0; i < count; i++) {
        surveys[i] = claim_by_label(matcher, file, i, of_many, arena);
        SurveyLabel *label = source_label(source, i);
        label->owned |= label->record == NO_RECORD && g_strcmp0(label->sheet, source->list_sheet) == 0;
    }
    if (file->in_row)
        divide_among_rows(matcher, surveys, count, arena);
    bool divided = is_divided(file, surveys, count), named = file->naming.fit > FIT_NEAR;
    source->divided |= divided && !file->in_row;
    if (!divided)
        claims_grant(&matcher->claims, *file);
    for (size_t i = 0; i < count && (divided || !(named || file->in_row)); i++) {
        Claim rest = *file;
        rest.share = surveys[i].share;
        bool is_read = source_label(source, i)->record != NO_RECORD;
        if (is_sure(&surveys[i].naming) || (!file->in_row && (!named || file->naming.count > 1)))
            claims_grant(&matcher->claims, surveys[i]);
        else if (is_read && !file->in_row)
            claims_grant(&matcher->claims, rest);
    }
}

void lot_set_match(LotSet *lot_set) {
    Catalog *catalog = lot_set->catalog;
    guint walked = catalog->sources->len;
    lot_set_own_row_paths(lot_set);
    g_autoptr(LotNames) names = lot_names_new(lot_set);
    Matcher matcher = {names, claims_new(catalog), lot_set->count};
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(Claim));
    g_autoptr(GPtrArray) to_read = g_ptr_array_new();
    for (guint i = 0; i < walked; i++) {
        if (!may_be_claimed(catalog_at(catalog, i)))
            continue;
        Claim claim = claim_by_path(&matcher, catalog_at(catalog, i));
        g_array_append_val(files, claim);
        if (needs_labels(&claim) && !claim.share.source->labels)
            g_ptr_array_add(to_read, claim.share.source);
    }
    catalog_locate_some(catalog, to_read);
    for (guint i = 0; i < files->len; i++)
        match_file(&matcher, &g_array_index(files, Claim, i));
    claims_finish(&matcher.claims);
    lot_set_warn_of_conflicts(lot_set, names);
}
