#include "pipeline/lots/name_conflicts.h"

#include "pipeline/lots/lot_names.h"
#include "pipeline/lots/name_words.h"
#include "pipeline/lots/path_naming.h"

#include <string.h>

/* Where a name stands decides how little it takes to be a lot's. */
typedef enum { IN_FOLDER, IN_FILE_NAME, IN_SHEET, IN_POINT, IN_NOTE } Whereabouts;

typedef struct {
    const LotNames *names;
    LotEntry *entry;
    Share share;
    Arena *arena;
} Holding;

static bool is_plain(const Holding *holding, const Naming *naming, const char *text, Whereabouts where) {
    if (naming->fit <= FIT_NEAR || naming->of_lot)
        return naming->fit > FIT_NEAR;
    if (where == IN_NOTE)
        return naming->fit >= FIT_POINT || !(naming->bare || naming->like_hole);
    /* B-2 after B-1 is a lot, and after A-1 a hole. */
    bool is_hole = naming->like_hole && !(where == IN_FILE_NAME && *text == *holding->entry->lot.id);
    return where != IN_POINT && where != IN_FOLDER && naming->fit >= FIT_POINT && !naming->bare && !is_hole;
}

/* A row that names a file which bears another lot's name shares it knowingly. */
static bool is_shared_knowingly(const Holding *holding, const Naming *other) {
    if (!entry_names_surveys(holding->entry))
        return false;
    Naming path = path_naming_of(holding->names, holding->share.source->name, holding->arena).naming;
    return path.fit > FIT_NEAR && path.count == 1 && naming_holds(other, path.lots[0]);
}

static void tell_holder(const Holding *holding, const char *text) {
    problem_warning(&holding->entry->problems, share_place(holding->share), "survey_names_other_lot", "lot",
                    holding->entry->lot.id, "name", text, NULL);
}

/* True if the text names another lot. */
static bool check(const Holding *holding, const char *text, Whereabouts where) {
    if (!*text)
        return false;
    NameWords words;
    name_words_of(&words, holding->arena, text);
    Naming naming = lot_names_find(holding->names, text, NAME_OF_SURVEY, holding->arena);
    bool is_own = naming_holds(&naming, holding->entry) && (naming.fit > FIT_NEAR || !strstr(text, "号"));
    if ((is_own && where != IN_FILE_NAME) || name_has(&words, BESIDE))
        return false;
    bool listed = is_plain(holding, &naming, text, where) && !(is_own && naming.count == 1);
    bool may_lack = (where != IN_POINT && where != IN_FOLDER) || strstr(text, "号");
    if (listed ? is_shared_knowingly(holding, &naming)
               : !may_lack || !lot_names_lack(holding->names, text, holding->arena))
        return false;
    tell_holder(holding, text);
    for (size_t i = 0; listed && i < naming.count; i++) {
        LotEntry *other = naming.lots[i];
        if (!entry_names_surveys(other) && !entry_holds(other, holding->share.source))
            problem_warning(&other->problems, share_place(holding->share), "survey_went_to_other_lot", "lot",
                            other->lot.id, "other", holding->entry->lot.id, "name", text, NULL);
    }
    return true;
}

/* Its folders, and each piece of the file's name between _ and _ after the first. */
static void check_path(const Holding *holding) {
    const char *path = holding->share.source->name, *id = holding->entry->lot.id;
    g_auto(GStrv) parts = g_strsplit(arena_text_n(holding->arena, path, file_name_length(path)), "/", 0);
    char **part = parts;
    for (; part[1]; part++)
        check(holding, *part, IN_FOLDER);
    bool has_id = g_str_has_prefix(*part, id) && strchr("_.", (*part)[strlen(id)]);
    char *rest = *part + (has_id ? strlen(id) : 0);
    if (strrchr(rest, '.'))
        *strrchr(rest, '.') = '\0';
    if (has_id && *rest)
        *rest = '_';
    g_auto(GStrv) pieces = g_strsplit(rest, "_", 0);
    for (char **piece = pieces; *piece; piece++)
        check(holding, *piece, IN_FILE_NAME);
}

/* Of many sheets that are not the lot's own, the first says enough to a lot whose row names the file. */
static void check_labels(Holding holding) {
    const Source *source = holding.share.source;
    int only = holding.share.label, end = only == WHOLE_FILE ? (int)source_label_count(source) : only + 1;
    const SurveyLabel *before = NULL;
    for (int i = MAX(only, 0); i < end; i++) {
        const SurveyLabel *label = source_label(source, (size_t)i);
        if (label->record == NO_RECORD)
            continue;
        holding.share.label = i;
        bool is_new = !before || before->sheet != label->sheet || before->lot != label->lot;
        bool found =
            (is_new && (check(&holding, label->lot, IN_NOTE) || check(&holding, label->sheet, IN_SHEET))) ||
            (strcmp(label->point, label->sheet) != 0 && check(&holding, label->point, IN_POINT));
        if (found && entry_names_surveys(holding.entry))
            return;
        before = label;
    }
}

/* Each block may count its lots from 1. Where the list names no block, two among a lot's files tell of that.
 */
static void check_block(const Holding *holding, const char **first) {
    const char *path = holding->share.source->name, *block = name_block(path, holding->arena);
    const char *own = holding->entry->block ? holding->entry->block : *first;
    if (block && own && strcmp(block, own) != 0)
        tell_holder(holding, path);
    *first = *first ? *first : block;
}

void lot_set_warn_of_conflicts(LotSet *lot_set, const LotNames *names) {
    for (LotEntry *entry = lot_set->entries; entry < lot_set->entries + lot_set->count; entry++) {
        g_autoptr(Arena) arena = arena_new();
        const char *first_block = NULL;
        for (size_t i = 0; i < entry->own_count; i++) {
            Holding holding = {names, entry, entry->own[i], arena};
            const Source *source = holding.share.source;
            if (!source_has_surveys(source))
                continue;
            if (!entry_names_surveys(entry) && !source->divided) {
                check_path(&holding);
                check_block(&holding, &first_block);
            }
            if (source->by_labels)
                check_labels(holding);
        }
    }
}
