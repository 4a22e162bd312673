#include "pipeline/lots/unused_files.h"

#include "base/files.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

static void report_surveys(const Catalog *catalog, Source *source, Problems *problems) {
    for (size_t i = 0; i < source_label_count(source); i++) {
        const SurveyLabel *label = source_label(source, i);
        Place place = share_place((Share){source, (int)i});
        if (label->owned || label->record == NO_RECORD)
            continue;
        explain(catalog->explainer, place, label->wanted ? "file_lent" : "file_without_lot", NULL);
        g_autofree char *name = g_strstrip(g_strjoin(" ", label->lot, label->point, NULL));
        if (!label->wanted && *name)
            problem_warning(problems, place, "point_without_lot", "point", name, NULL);
        else if (!label->wanted)
            problem_warning(problems, place, "survey_without_lot", NULL);
    }
}

/* The faults of a file, but for those on sheets that a lot has. False if there were any. */
static bool report_faults(const Catalog *catalog, const Source *source, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Problems found = {.arena = arena};
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    if (source->kind == FILE_LEVELS || source->located ||
        source_read_surveys(catalog->job, source, arena, &found, records))
        return true;
    for (size_t i = 0; i < found.count; i++) {
        const char *sheet = found.items[i].place.sheet;
        bool told = source->owned && !sheet;
        for (size_t j = 0; j < source_label_count(source); j++)
            told |= source_label(source, j)->owned && g_strcmp0(source_label(source, j)->sheet, sheet) == 0;
        if (!told)
            problems_add(problems, found.items[i]);
    }
    return false;
}

/* Whether it has a survey of no lot that cannot be lent. */
static bool has_stray(const Source *source, bool sound) {
    if (source->kind == FILE_LEVELS || source_is_other_paper(source))
        return false;
    bool found = !source->divided && (!sound || source_label_count(source) == 0);
    for (size_t i = 0; i < source_label_count(source); i++) {
        const SurveyLabel *label = source_label(source, i);
        found |= !label->owned && label->record != NO_RECORD &&
                 !(sound && label->is_boring && position_known(label->position));
    }
    return found;
}

static void report_readable(const Catalog *catalog, Source *source, Problems *problems, GPtrArray *strays) {
    Place place = {source->name, NULL, 0};
    bool sound = report_faults(catalog, source, problems);
    if (has_stray(source, sound))
        g_ptr_array_add(strays, source);
    if (source->divided || (sound && source->wanted)) {
        report_surveys(catalog, source, problems);
        return;
    }
    explain(catalog->explainer, place, sound ? "file_without_lot" : "file_faulty", NULL);
    if (sound)
        problem_warning(problems, place, "survey_without_lot", NULL);
}

static const char *stem_of(const Source *source, Arena *arena) {
    const char *name = path_last_part(source->name);
    return arena_text_n(arena, name, strcspn(name, "."));
}

/* Keys for the set of places where surveys were read. A stem has no mark, since it has no slash. */
static const char *folder_key(const Source *source, Arena *arena) {
    return arena_printf(arena, "%s/", (char *)arena_keep(arena, g_path_get_dirname(source->name)));
}

static const char *top_folder_key(const Source *source, Arena *arena) {
    return arena_printf(arena, "/%.*s", (int)strcspn(source->name, "/"), source->name);
}

/* By its name, or by lying numbered among surveys, or in a folder of surveys of which none can be read. */
static bool may_be_survey(const Source *source, GHashTable *read, Arena *arena) {
    const char *stem = stem_of(source, arena);
    Subject subject = path_subject(source->name, arena);
    if (subject == SUBJECT_OTHER || g_hash_table_contains(read, stem))
        return false;
    if (subject == SUBJECT_SURVEY && !g_hash_table_contains(read, top_folder_key(source, arena)))
        return true;
    if (source->kind == FILE_DOCUMENT &&
        (g_hash_table_size(read) == 0 || path_subject(stem, arena) == SUBJECT_SURVEY))
        return true;
    return strpbrk(stem, "0123456789") && g_hash_table_contains(read, folder_key(source, arena));
}

/* A file of no lot that cannot be read matters while some lot lacks a survey. XML that is not ours is an
 * index. */
static void report_unreadable(const LotSet *lot_set, Problems *problems, GPtrArray *strays) {
    const Catalog *catalog = lot_set->catalog;
    bool lacking = lot_set->lots_are_files;
    for (size_t i = 0; i < lot_set->count; i++)
        lacking |= lot_set->entries[i].own_count == 0;
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GPtrArray) unread = g_ptr_array_new();
    for (guint i = 0; lacking && i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (!source->owned && !source->named && !source->credit &&
            (source->kind == FILE_DOCUMENT ||
             (source->kind == FILE_OTHER && file_kind_unread(source->name) == FILE_OTHER)))
            g_ptr_array_add(unread, source);
    }
    g_autoptr(GHashTable) read = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; unread->len > 0 && i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        const char *const keys[] = {stem_of(source, arena), folder_key(source, arena),
                                    top_folder_key(source, arena)};
        for (size_t j = 0; source_has_surveys(source) && j < COUNT_OF(keys); j++)
            g_hash_table_add(read, (gpointer)keys[j]);
    }
    for (guint i = 0; i < unread->len; i++) {
        Source *source = unread->pdata[i];
        if (!may_be_survey(source, read, arena))
            continue;
        g_ptr_array_add(strays, source);
        problem_warning(problems, (Place){source->name, NULL, 0},
                        source->kind == FILE_DOCUMENT ? "survey_is_document" : "file_not_read", "file",
                        source->name, NULL);
    }
}

static bool is_named_like_survey(const Source *source) {
    g_autoptr(Arena) arena = arena_new();
    Subject subject = path_subject(source->name, arena);
    return subject == SUBJECT_SURVEY ||
           (subject == SUBJECT_UNTOLD && strpbrk(text_fold(arena, stem_of(source, arena)), "0123456789"));
}

void lot_set_report_unused(const LotSet *lot_set, Problems *problems, GPtrArray *strays) {
    const Catalog *catalog = lot_set->catalog;
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        Place place = {source->name, NULL, 0};
        if (source->kind == FILE_SOIL_TESTS)
            explain(catalog->explainer, place, source->is_attached ? "file_soil_tests" : "file_without_lot",
                    NULL);
        if ((source->owned && !source->divided) || source->credit || source->kind == FILE_SOIL_TESTS ||
            source->kind == FILE_PARCELS || source_is_the_list(source))
            continue;
        if (source->kind == FILE_DOCUMENT) {
            explain(catalog->explainer, place, "file_document", NULL);
        } else if (source->kind == FILE_LOT_LIST) {
            explain(catalog->explainer, place, "file_other_list", NULL);
            problem_warning(problems, place, "lot_list_unused", NULL);
        } else if (source->kind == FILE_OTHER || source->kind == FILE_PASSED_OVER) {
            explain(catalog->explainer, place, source->is_archive ? "file_archive" : "file_passed_over",
                    NULL);
        } else if (source->kind == FILE_UNRECOGNISED) {
            explain(catalog->explainer, place, "file_not_understood", NULL);
            problem_warning(problems, place,
                            file_is_unsupported(source->name) ? "format_unsupported" : "table_ignored", NULL);
            if (is_named_like_survey(source))
                g_ptr_array_add(strays, source);
        } else {
            report_readable(catalog, source, problems, strays);
        }
    }
    report_unreadable(lot_set, problems, strays);
}
