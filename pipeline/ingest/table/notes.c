/* The notes in a table's titles and footers: the water level, the point, the date. */
#include "pipeline/ingest/table/table.h"

#include "pipeline/ingest/text.h"

#include <string.h>

enum { LONGEST_NOTE_BYTES = 200, LONGEST_KEY_BYTES = 60 };

static Note note_in_cell(Arena *arena, const Row *row, size_t index, const Column *column) {
    const char *cell = row->cells[index];
    const char *unit = heading_match(heading_of(arena, cell), column);
    if (unit) {
        /* A merged key leaves empty cells before its value; so does a missing value before the next key. */
        while (++index < row->count && *row->cells[index] == '\0') {
        }
        const char *value = row_cell(row, (int)index);
        return (Note){row, table_is_label(arena, value) ? "" : value, unit};
    }
    for (const char *at = cell; *at && at - cell <= LONGEST_KEY_BYTES; at = g_utf8_next_char(at)) {
        size_t mark = text_starts_with_one_of(at, ":|：|=|＝| |　|GL|ＧＬ");
        unit = mark ? heading_match(heading_of(arena, arena_text_n(arena, cell, (size_t)(at - cell))), column)
                    : NULL;
        if (!unit || text_starts_with_one_of(at + mark, "(|（|:|：|=|＝"))
            continue;
        const char *value = text_starts_with_one_of(at, "GL|ＧＬ") ? at : at + mark;
        return (Note){row, text_trim(arena_text(arena, value)), unit};
    }
    return (Note){NULL, "", ""};
}

static Note note_between(const Table *table, const Row *row, const Row *end, const Column *column) {
    for (; row < end; row++) {
        g_autoptr(Arena) scratch = arena_new();
        for (size_t i = 0; i < row->count; i++) {
            if (!*row->cells[i] || strlen(row->cells[i]) > LONGEST_NOTE_BYTES)
                continue;
            Note note = note_in_cell(scratch, row, i, column);
            if (*note.text)
                return (Note){row, arena_text(table->input->arena, note.text),
                              arena_text(table->input->arena, note.unit)};
        }
    }
    return (Note){NULL, "", ""};
}

/* The rows between two blocks are the second one's titles, unless this sheet writes such notes below. */
Note table_note(const Table *table, const Column *column) {
    const Row *last = table->sheet->rows + table->sheet->count, *footer = table_last_footer(table);
    bool written_below = note_between(table, footer, last, column).row != NULL;
    bool is_first = table->above == table->sheet->rows;
    Note note = {NULL, "", ""};
    if (is_first || !written_below)
        note = note_between(table, table->above, table->header, column);
    return note.row || !written_below ? note : note_between(table, table->end, table->below, column);
}
