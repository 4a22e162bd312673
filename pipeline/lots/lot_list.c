#include "pipeline/lots/lot_list.h"

#include "base/files.h"
#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/lot_row.h"

#include <string.h>

bool lot_list_has_name(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    lower[file_name_length(lower)] = '\0';
    return text_is_one_of(lower, "lots.csv|lots.tsv|lots.xlsx|lots.xlsm|lots.xls");
}

static bool is_known_column(const Table *table, int index) {
    for (size_t i = 0; i < table->kind->count; i++)
        if (table->index[i] == index)
            return true;
    return false;
}

/* A misspelt heading would be passed on as text while its value went unused. */
static void warn_if_misspelt(const Table *table, const char *heading) {
    const char *key = heading_of(table->input->arena, heading).key;
    for (int i = 0; i < (int)table->kind->count; i++) {
        const Column *column = &table->kind->columns[i];
        const char *id = heading_of(table->input->arena, column->id).key;
        size_t japanese = strcspn(column->names, "|");
        bool near = (strlen(id) > 4 && text_distance(key, id) <= 2) ||
                    (japanese > 6 && strstr(key, arena_text_n(table->input->arena, column->names, japanese)));
        if (near && !table_has(table, i)) {
            problem_warning(table->input->problems, table_place(table, table->header), "column_unknown",
                            "column", heading, "nearest", column->id, NULL);
            return;
        }
    }
}

/* Returns the positions of the unknown columns, with NO_COLUMN at the end. */
static const int *find_extras(LotSet *lot_set, const Table *table) {
    Arena *arena = lot_set->catalog->arena;
    size_t width = MAX(table->header->count, table->second_header ? table->second_header->count : 0),
           count = 0;
    int *extras = ARENA_NEW(table->input->arena, int, width + 1);
    lot_set->extra_headings = ARENA_NEW(arena, const char *, width + 1);
    for (int i = 0; i < (int)width; i++) {
        if (is_known_column(table, i) || !*table_heading(table, i))
            continue;
        warn_if_misspelt(table, table_heading(table, i));
        lot_set->extra_headings[count] = arena_text(arena, table_heading(table, i));
        extras[count++] = i;
    }
    extras[count] = NO_COLUMN;
    return extras;
}

static void digest_row(LotEntry *entry, const Table *table, const Row *row, const int *extras,
                       GChecksum *digest) {
    g_checksum_reset(digest);
    for (int i = 0; i < (int)table->kind->count; i++) {
        const char *text = table_text(table, row, i), *unit = *text ? table->unit[i] : "";
        g_checksum_update(digest, (const guchar *)text, (gssize)strlen(text) + 1);
        g_checksum_update(digest, (const guchar *)unit, (gssize)strlen(unit) + 1);
    }
    for (; *extras != NO_COLUMN; extras++)
        g_checksum_update(digest, (const guchar *)row_cell(row, *extras),
                          (gssize)strlen(row_cell(row, *extras)) + 1);
    g_checksum_get_digest(digest, entry->row_digest, &(gsize){sizeof entry->row_digest});
}

static void read_entry(LotEntry *entry, const LotSet *lot_set, const Table *list, const Row *row,
                       const int *extras) {
    Arena *arena = lot_set->catalog->arena;
    g_autoptr(Arena) scratch = arena_new();
    entry->problems = (Problems){.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = *list->input;
    input.arena = scratch;
    input.problems = &entry->problems;
    Table table = *list;
    table.input = &input;
    entry->lot = lot_of_row(lot_set->catalog->job, &table, row, arena);
    entry->lot.place.sheet = entry->lot.place.sheet ? g_intern_string(entry->lot.place.sheet) : NULL;
    size_t count = g_strv_length((char **)lot_set->extra_headings);
    const char **values = ARENA_NEW(arena, const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        values[i] = arena_text(arena, row_cell(row, extras[i]));
    entry->lot.extras = values;
    table_warn_if_shifted(&table, row);
}

static void read_rows(LotSet *lot_set, const Table *table) {
    Problems *problems = table->input->problems;
    const int *extras = find_extras(lot_set, table);
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_MD5);
    lot_set->entries = ARENA_NEW(lot_set->catalog->arena, LotEntry, (size_t)(table->end - table->first));
    for (const Row *row = NULL; table_next_row(table, &row);) {
        const char *id = table_text(table, row, 0);
        LotEntry *entry = g_hash_table_lookup(by_id, id);
        if (!*id) {
            table_refuse(table, row, 0, "value_missing");
        } else if (entry) {
            /* Neither row can be trusted with the report. */
            problem_error(&entry->problems, table_place(table, row), "lot_repeated", "id", id, "line",
                          number_short(problems->arena, entry->lot.place.line), NULL);
        } else {
            entry = &lot_set->entries[lot_set->count++];
            read_entry(entry, lot_set, table, row, extras);
            digest_row(entry, table, row, extras, digest);
            g_hash_table_insert(by_id, (gpointer)id, entry);
        }
    }
}

bool lot_list_read(LotSet *lot_set, Problems *problems) {
    const Job *job = lot_set->catalog->job;
    g_autoptr(Arena) scratch = arena_new();
    g_autoptr(GPtrArray) names = folder_names(job->dir);
    Input input = {.arena = scratch, .problems = problems, .vocabulary = &job->tables.vocabulary};
    for (guint i = 0; names && i < names->len; i++) {
        if (!lot_list_has_name(names->pdata[i]))
            continue;
        if (input.file)
            return problem_error(problems, input_place(&input, 0), "lot_lists", "other", names->pdata[i],
                                 NULL);
        input.file = arena_text(lot_set->catalog->arena, names->pdata[i]);
    }
    if (!input.file)
        return names != NULL;
    lot_set->listed = true;
    Table table;
    if (!input_load(&input, job_path(job, scratch, input.file), MAX_LOT_LIST_BYTES) ||
        !table_read(&table, &input, &LOT_TABLE))
        return false;
    Problems found = {.arena = scratch, .limit = MAX_PROBLEMS_PER_FILE};
    input.problems = &found;
    read_rows(lot_set, &table);
    problems_add_all(problems, &found);
    return true;
}
