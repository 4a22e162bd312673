#include "pipeline/lots/lot_list.h"

#include "base/files.h"
#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/parcels/parcel.h"
#include "pipeline/ingest/table/heading.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_file.h"
#include "pipeline/lots/list_ids.h"
#include "pipeline/lots/list_table.h"
#include "pipeline/lots/lot_row.h"

#include <string.h>

enum { AT_TOP = 10 };

static void digest_row(LotEntry *entry, const ListTable *list, const Row *row, GChecksum *digest) {
    const Table *table = &list->table;
    g_checksum_reset(digest);
    for (int i = 0; i < (int)table->kind->count; i++) {
        digest_text(digest, table_text(table, row, i));
        digest_text(digest, *table_text(table, row, i) ? table->unit[i] : "");
    }
    for (const int *index = list->passed_on; *index != NO_COLUMN; index++)
        digest_text(digest, row_cell(row, *index));
    /* Headings and notes have a say in these. */
    digest_text(digest, list->datum);
    if (known(entry->lot.water_m))
        g_checksum_update(digest, (const guchar *)&entry->lot.water_m, sizeof entry->lot.water_m);
    g_checksum_get_digest(digest, entry->row_digest, &(gsize){sizeof entry->row_digest});
}

static void read_entry(LotEntry *entry, const LotSet *lot_set, ListTable list, const Row *row) {
    Arena *arena = lot_set->catalog->arena;
    g_autoptr(Arena) scratch = arena_new();
    entry->problems = (Problems){.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = *list.table.input;
    input.arena = scratch;
    input.problems = &entry->problems;
    list.table.input = &input;
    if (list_file_is_cut_short(&list.table, row))
        problem_error(&entry->problems, table_place(&list.table, row), "list_cut_short", NULL);
    entry->lot = lot_of_row(lot_set->catalog->job, &list, row, arena);
    entry->block = list_block_of(&list, row, arena);
    entry->lot.place.sheet = entry->lot.place.sheet ? g_intern_string(entry->lot.place.sheet) : NULL;
    size_t count = g_strv_length((char **)lot_set->extra_headings);
    const char **values = ARENA_NEW(arena, const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        values[i] = arena_text(arena, row_cell(row, list.passed_on[i]));
    entry->lot.extras = values;
    table_warn_if_shifted(&list.table, row);
    problems_add_all(&entry->problems, &list.doubts);
}

static void read_rows(LotSet *lot_set, const ListTable *list) {
    const Table *table = &list->table;
    Arena *arena = lot_set->catalog->arena;
    lot_set->extra_headings = ARENA_NEW(arena, const char *, (size_t)table_width(table) + 1);
    for (size_t i = 0; list->passed_on[i] != NO_COLUMN; i++)
        lot_set->extra_headings[i] = arena_text(arena, table_heading(table, list->passed_on[i]));
    lot_set->ids_are_parcel_numbers =
        text_is_one_of(heading_key(table->input->arena, table_heading(table, table->index[LIST_ID])),
                       PARCEL_NUMBER_HEADINGS);
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_MD5);
    lot_set->entries = ARENA_NEW(arena, LotEntry, (size_t)(table->end - table->first));
    for (const Row *row = NULL; table_next_row(table, &row);) {
        const char *id = table_text(table, row, LIST_ID);
        LotEntry *entry = g_hash_table_lookup(by_id, id);
        if (!*id) {
            table_refuse(table, row, LIST_ID, "value_missing");
        } else if (entry) {
            /* Neither row can be trusted with the report. */
            problem_error(&entry->problems, table_place(table, row), "lot_repeated", "id", id, "line",
                          number_short(table->input->arena, entry->lot.place.line), NULL);
        } else {
            entry = &lot_set->entries[lot_set->count++];
            read_entry(entry, lot_set, *list, row);
            digest_row(entry, list, row, digest);
            g_hash_table_insert(by_id, (gpointer)id, entry);
        }
    }
}

/* Sets `file` to lots.csv or the like, if the job has one. */
static bool find_by_name(const Catalog *catalog, const char **file, Problems *problems) {
    g_autoptr(GPtrArray) names = folder_names(catalog->job->dir);
    for (guint i = 0; names && i < names->len; i++) {
        if (!list_file_has_name(names->pdata[i]))
            continue;
        if (*file)
            return problem_error(problems, (Place){*file, NULL, 0}, "lot_lists", "other", names->pdata[i],
                                 NULL);
        *file = arena_text(catalog->arena, names->pdata[i]);
    }
    return names != NULL;
}

/* One at the top of the job goes before any in a folder. A workbook may hold the list beside surveys. */
static int claim_to_be_list(const Job *job, const Source *source) {

    bool at_top = !strchr(source->name, '/');
    bool beside_surveys = at_top && source_has_surveys(source) && file_is_workbook(source->name) &&
                          list_file_sounds_like_one(source->name);
    if (source->kind == FILE_BROKEN && at_top && !source->is_archive &&
        list_file_is_named_as_one(source->name))
        return AT_TOP;
    if (source->kind != FILE_LOT_LIST && !beside_surveys)
        return 0;
    g_autoptr(Arena) arena = arena_new();
    Problems ignored = {.arena = arena};
    Input input = {.arena = arena, .problems = &ignored};
    int likeness = source_load(job, source, &input) ? list_file_likeness(&input) : 0;
    return likeness > 0 && at_top ? likeness + AT_TOP : likeness;
}

static bool find_by_content(const Catalog *catalog, Source **best, Problems *problems) {
    const Source *rival = NULL;
    int strongest = 0;
    for (guint i = 0; i < catalog->sources->len; i++) {
        int claim = claim_to_be_list(catalog->job, catalog_at(catalog, i));
        rival = claim > strongest ? NULL : claim > 0 && claim == strongest ? catalog_at(catalog, i) : rival;
        *best = claim > strongest ? catalog_at(catalog, i) : *best;
        strongest = MAX(strongest, claim);
    }
    /* Each lot's folder may have a form of its own. */
    if (rival && strongest < AT_TOP && !list_file_sounds_like_one(rival->name))
        *best = NULL;
    return !rival || !*best ||
           problem_error(problems, (Place){(*best)->name, NULL, 0}, "lot_lists", "other", rival->name, NULL);
}

/* The list's own workbook is matched like any other if it holds surveys too. */
static void set_aside(Catalog *catalog, Source *source, const Input *input, const Book *book,
                      const Sheet *sheet) {
    FileKind kind = !source && book->count > 1 ? file_kind(input) : FILE_OTHER;
    if (kind == FILE_BORING || kind == FILE_SOUNDING)
        source = catalog_add(catalog, input->file, NULL);
    if (source)
        source->list_sheet = g_intern_string(sheet->name ? sheet->name : "");
}

bool lot_list_read(LotSet *lot_set, Problems *problems) {
    Catalog *catalog = lot_set->catalog;
    g_autoptr(Arena) scratch = arena_new();
    Problems found = {.arena = scratch, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = {.arena = scratch, .problems = &found, .vocabulary = &catalog->job->tables.vocabulary};
    Source *source = NULL;
    if (!find_by_name(catalog, &input.file, problems) ||
        (!input.file && !find_by_content(catalog, &source, problems)))
        return false;
    if (!input.file && !source)
        return true;
    Book book;
    ListTable list;
    input.file = source ? source->name : input.file;
    bool read = source && source->kind != FILE_BROKEN
                    ? source_load(catalog->job, source, &input)
                    : input_load(&input, job_path(catalog->job, scratch, source ? source->path : input.file),
                                 MAX_LOT_LIST_BYTES);
    lot_set->list_file = input.file;
    input.explainer = catalog->explainer;
    read = read && book_read(&input, &book) && list_table_read(&list, &input, &book);
    input.explainer = NULL;
    if (read) {
        read_rows(lot_set, &list);
        set_aside(catalog, source, &input, &book, list.table.sheet);
    }
    problems_add_all(problems, &found);
    return read;
}
