#include "pipeline/lots/lot_index.h"

#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

#define MONTHS "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"

static void add_key(LotNames *names, const char *key, Named named) {
    named.next = g_hash_table_lookup(names->by_key, key);
    if (!named.from_date || !named.next || named.next->from_date)
        g_hash_table_insert(names->by_key, (gpointer)key, arena_copy(names->arena, &named, sizeof named));
}

static void add_former_id(LotNames *names, LotEntry *entry, const char *first, const char *second) {
    add_key(names, arena_printf(names->arena, "%s-%s", first, second), (Named){entry, "", true, NULL});
    names->longest = MAX(names->longest, 3);
}

/* Excel turns 1-2 into 1月2日, 2-Jan or 2026/1/2, and 1-2-3 into 2001/2/3. */
static void add_former_ids(LotNames *names, LotEntry *entry, const NameWords *id, Arena *scratch) {
    const NameWord *words = id->words;
    for (size_t i = 0; id->count == 2 && i < 2; i++) {
        int month = text_choice(words[i].text, MONTHS);
        if (month < 0)
            continue;
        add_former_id(names, entry, arena_printf(scratch, "%d", month + 1), words[1 - i].text);
        add_former_id(names, entry, words[1 - i].text, arena_printf(scratch, "%d", month + 1));
    }
    if (id->count == 4 && strcmp(words[1].text, "月") == 0 && strcmp(words[3].text, "日") == 0)
        add_former_id(names, entry, words[0].text, words[2].text);
    const char *date = words[0].kind == WORD_NUMBER && strlen(words[0].text) >= 4
                           ? value_date(scratch, text_fold(scratch, entry->lot.id))
                           : "";
    NameWords day;
    name_words_of(&day, scratch, *date ? date + 2 : "");
    if (day.count != 3)
        return;
    add_former_id(names, entry, day.words[1].text, day.words[2].text);
    add_former_id(names, entry, day.words[0].text, name_key(&day, 1, 3, scratch));
    if (strcmp(day.words[2].text, "1") == 0)
        add_former_id(names, entry, day.words[1].text, day.words[0].text);
}

static void add_part(LotNames *names, LotEntry *entry, const NameWords *id, size_t start, size_t end) {
    const char *key = name_key(id, start, end, names->arena);
    Named named = {entry, "", false, g_hash_table_lookup(names->by_part, key)};
    g_hash_table_insert(names->by_part, (gpointer)key, arena_copy(names->arena, &named, sizeof named));
}

/* Lot 1 of block A is called A-1 too. */
static void add_with_block(LotNames *names, LotEntry *entry, Arena *scratch) {
    NameWords id;
    name_words_of(&id, scratch, arena_printf(scratch, "%s-%s", entry->block, entry->lot.id));
    const char *key = name_key(&id, 0, id.count, names->arena);
    if (!g_hash_table_contains(names->by_key, key))
        add_key(names, key, (Named){entry, arena_text(names->arena, id.text), false, NULL});
    names->longest = MAX(names->longest, id.count);
}

static void add_lot(LotNames *names, LotEntry *entry, bool former) {
    g_autoptr(Arena) scratch = arena_new();
    NameWords id;
    name_words_of(&id, scratch, entry->lot.id);
    g_hash_table_insert(names->by_id, (gpointer)entry->lot.id, entry);
    if (id.count > 0 && former)
        add_former_ids(names, entry, &id, scratch);
    if (id.count == 1 && former && entry->block)
        add_with_block(names, entry, scratch);
    if (id.count == 0 || former)
        return;
    add_key(names, name_key(&id, 0, id.count, names->arena),
            (Named){entry, arena_text(names->arena, id.words[0].from), false, NULL});
    names->longest = MAX(names->longest, id.count);
    names->numbered |= id.count == 1 && id.words[0].kind == WORD_NUMBER;
    for (size_t i = 1; i < id.count; i++)
        if (id.words[i].kind == WORD_JAPANESE)
            add_part(names, entry, &id, 0, i);
        else
            add_part(names, entry, &id, i, id.count);
    if (id.count > 1)
        g_hash_table_add(names->divided, (gpointer)name_key(&id, 0, id.count - 1, names->arena));
}

LotNames *lot_names_new(const LotSet *lot_set) {
    Arena *arena = arena_new();
    LotNames *names = ARENA_NEW(arena, LotNames, 1);
    *names = (LotNames){arena,
                        g_hash_table_new(g_str_hash, g_str_equal),
                        g_hash_table_new(g_str_hash, g_str_equal),
                        g_hash_table_new(g_str_hash, g_str_equal),
                        g_hash_table_new(g_str_hash, g_str_equal),
                        0,
                        false};
    /* What an id may once have been never displaces a lot's own. */
    for (size_t i = 0; i < lot_set->count; i++)
        add_lot(names, &lot_set->entries[i], false);
    for (size_t i = 0; i < lot_set->count; i++)
        add_lot(names, &lot_set->entries[i], true);
    return names;
}

void lot_names_free(LotNames *names) {
    g_hash_table_unref(names->by_id);
    g_hash_table_unref(names->by_key);
    g_hash_table_unref(names->divided);
    g_hash_table_unref(names->by_part);
    arena_free(names->arena);
}
