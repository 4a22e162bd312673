#include "pipeline/lots/list_ids.h"

#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

static void set_cell(Row *row, int index, const char *text, Arena *arena) {
    const char **cells = ARENA_NEW(arena, const char *, MAX(row->count, (size_t)index + 1));
    for (size_t i = 0; i < MAX(row->count, (size_t)index + 1); i++)
        cells[i] = (int)i == index ? text : row_cell(row, (int)i);
    *row = (Row){row->line, row->written, MAX(row->count, (size_t)index + 1), cells};
}

void list_join_ids(const ListTable *list, Row *rows, size_t count) {
    const Table *table = &list->table;
    Arena *arena = table->input->arena;
    if (!table_has(table, LIST_BLOCK))
        return;
    g_autoptr(GHashTable) blocks_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    bool repeats = false;
    const char *above = "";
    for (Row *row = rows; row < rows + count; row++) {
        const char *id = table_text(table, row, LIST_ID), *block = table_text(table, row, LIST_BLOCK);
        if (*above && (!*block || text_is_ditto(block)))
            set_cell(row, table->index[LIST_BLOCK], block = above, arena);
        const char *other = g_hash_table_lookup(blocks_by_id, id);
        repeats |= *id && other && strcmp(other, block) != 0;
        g_hash_table_insert(blocks_by_id, (gpointer)id, (gpointer)block);
        above = block;
    }
    for (Row *row = rows; repeats && row < rows + count; row++) {
        const char *id = table_text(table, row, LIST_ID), *block = table_text(table, row, LIST_BLOCK);
        if (*id && *block)
            set_cell(row, table->index[LIST_ID], arena_printf(arena, "%s-%s", block, id), arena);
    }
}

const char *list_block_of(const ListTable *list, const Row *row, Arena *arena) {
    const Table *table = &list->table;
    Arena *scratch = table->input->arena;
    const char *cell = table_text(table, row, LIST_BLOCK), *block = name_block(cell, scratch);
    if (!block && *cell)
        block = name_block(arena_printf(scratch, "%s街区", cell), scratch);
    if (!block)
        block = name_block(table_text(table, row, LIST_ADDRESS), scratch);
    if (!block)
        block = name_block(list->titles, scratch);
    return block ? arena_text(arena, block) : NULL;
}
