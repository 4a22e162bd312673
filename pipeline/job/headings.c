#include "pipeline/job/headings.h"

#include "pipeline/ingest/table/table.h"
#include "pipeline/ingest/text.h"

#include <string.h>

enum { HEADING, MEANING, TABLE, BESIDE };

static const Column COLUMNS[] = {[HEADING] = {"heading", "見出し|heading", NULL, 0, 0},
                                 [MEANING] = {"meaning", "意味|meaning", NULL, 0, 0},
                                 [TABLE] = {"table", "表|table", NULL, 0, 0},
                                 [BESIDE] = {"beside", "beside", NULL, 0, 0}};
static const TableKind KIND = {.columns = COLUMNS,
                               .count = COUNT_OF(COLUMNS),
                               .marks = COLUMN_BIT(HEADING) | COLUMN_BIT(MEANING),
                               .required = COLUMN_BIT(HEADING) | COLUMN_BIT(MEANING)};
static const char *const TABLES[] = {"survey", "lots", "levels"};

static void add_words(const char **list, const Table *table, const Row *row, int column) {
    Arena *arena = table->input->arena;
    g_auto(GStrv) words = g_strsplit(table_text(table, row, column), "|", 0);
    GString *longer = g_string_new(*list);
    for (char **word = words; *word; word++) {
        const char *key = heading_key(arena, *word);
        if (*key)
            g_string_append(g_string_append(longer, longer->len ? "|" : ""), key);
    }
    *list = arena_keep(arena, g_string_free(longer, FALSE));
}

static Term *term_for(Vocabulary *vocabulary, const char *table, const char *meaning) {
    Term *term = vocabulary_find(vocabulary, table, meaning);
    if (!term) {
        term = &vocabulary->terms[vocabulary->count++];
        *term = (Term){table, meaning, "", "", ""};
    }
    return term;
}

static void read_built_in(Vocabulary *vocabulary, const Table *table) {
    vocabulary->terms = ARENA_NEW(table->input->arena, Term, table->sheet->count + COUNT_OF(TABLES));
    for (const Row *row = NULL; table_next_row(table, &row);) {
        Term *term = term_for(vocabulary, table_text(table, row, TABLE), table_text(table, row, MEANING));
        add_words(&term->names, table, row, HEADING);
        add_words(&term->beside, table, row, BESIDE);
    }
    for (size_t i = 0; i < COUNT_OF(TABLES); i++)
        term_for(vocabulary, TABLES[i], IGNORED);
}

/* Without a table, a row holds in every table that has its meaning. */
static void read_own_row(Vocabulary *vocabulary, const Table *table, const Row *row) {
    const char *only = table_folded(table, row, TABLE), *meaning = table_folded(table, row, MEANING);
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(TABLES); i++) {
        Term *term =
            !*only || strcmp(only, TABLES[i]) == 0
                ? vocabulary_find(vocabulary, TABLES[i], strcmp(meaning, "無視") == 0 ? IGNORED : meaning)
                : NULL;
        if (!term)
            continue;
        found = vocabulary->has_own = true;
        add_words(&term->own, table, row, HEADING);
        add_words(&term->names, table, row, HEADING);
        add_words(&term->beside, table, row, BESIDE);
    }
    if (!found)
        table_refuse(table, row, MEANING, "not_a_meaning");
    else if (!*table_text(table, row, HEADING) && !*table_text(table, row, BESIDE))
        table_refuse(table, row, HEADING, "value_missing");
}

void headings_read(Vocabulary *vocabulary, const Input *input) {
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    if (!vocabulary->terms) {
        read_built_in(vocabulary, &table);
        return;
    }
    /* Every row counts, also one whose heading would make it a note or a total in another table. */
    for (const Row *row = table.first; row < table.below; row++)
        if (*row_cell(row, 0) != '#' || row->count > 1)
            read_own_row(vocabulary, &table, row);
}
