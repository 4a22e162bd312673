#include "pipeline/ingest/workbook/compound.h"

#include <string.h>

enum { HEADER_BYTES = 512, ENTRY_BYTES = 128, MINI_SECTOR_BYTES = 64, MINI_STREAM_BYTES = 4096 };
enum { ENTRY_STREAM = 2, LAST_SECTOR = 0x7FFFFFFF };

static const Bytes DAMAGED = {NULL, 0, true};

Bytes bytes_take(Bytes *bytes, size_t size) {
    if (bytes->overrun || size > bytes->left) {
        *bytes = DAMAGED;
        return DAMAGED;
    }
    Bytes taken = {bytes->at, size, false};
    bytes->at += size;
    bytes->left -= size;
    return taken;
}

guint64 bytes_number(Bytes *bytes, size_t size) {
    Bytes taken = bytes_take(bytes, size);
    guint64 number = 0;
    while (taken.left > 0)
        number = number << 8 | taken.at[--taken.left];
    return number;
}

static size_t number_at(Bytes bytes, size_t offset, size_t size) {
    bytes_take(&bytes, offset);
    return bytes_number(&bytes, size);
}

/* Sectors of one size, and the table that gives the next of each. */
typedef struct {
    Bytes sectors, table;
    size_t sector_bytes;
} Space;

/* The last sector of a file may be cut short. */
static Bytes sector_of(const Space *space, size_t number) {
    Bytes rest = space->sectors;
    bytes_take(&rest, number * space->sector_bytes);
    return rest.left > 0 ? bytes_take(&rest, MIN(rest.left, space->sector_bytes)) : DAMAGED;
}

/* No chain is longer than its space, so one that runs in a circle is caught. */
static bool append(GByteArray *joined, const Space *space, size_t number) {
    Bytes sector = sector_of(space, number);
    g_byte_array_append(joined, sector.at, (guint)sector.left);
    return !sector.overrun && joined->len <= space->sectors.left;
}

static Bytes settled(Arena *arena, GByteArray *joined, bool good) {
    size_t size = joined->len;
    const guint8 *data = arena_keep(arena, g_byte_array_free(joined, FALSE));
    return good && data ? (Bytes){data, size, false} : DAMAGED;
}

static Bytes chain_from(Arena *arena, const Space *space, size_t number) {
    GByteArray *joined = g_byte_array_new();
    bool good = true;
    for (; good && number <= LAST_SECTOR; number = number_at(space->table, 4 * number, 4))
        good = append(joined, space, number) && 4 * number < space->table.left;
    return settled(arena, joined, good);
}

/* The header lists the table's first 109 sectors; further lists each end in the number of the next. */
static Bytes sector_table(Arena *arena, const Space *space, Bytes header) {
    GByteArray *joined = g_byte_array_new();
    size_t count = number_at(header, 44, 4), next_list = number_at(header, 68, 4);
    Bytes list = header;
    bytes_take(&list, 76);
    bool good = true;
    for (size_t i = 0; good && i < count; i++) {
        if (list.left == 0) {
            Bytes sector = sector_of(space, next_list);
            list = bytes_take(&sector, space->sector_bytes - 4);
            next_list = bytes_number(&sector, 4);
        }
        good = append(joined, space, bytes_number(&list, 4)) && !list.overrun;
    }
    return settled(arena, joined, good);
}

static bool is_stream_named(Bytes entry, const char *name) {
    bool same = number_at(entry, 66, 1) == ENTRY_STREAM;
    for (size_t i = 0; same && i <= strlen(name); i++) {
        size_t unit = number_at(entry, 2 * i, 2);
        same = unit < 0x80 && g_ascii_tolower((char)unit) == g_ascii_tolower(name[i]);
    }
    return same;
}

static Bytes entry_at(Bytes directory, size_t index) {
    bytes_take(&directory, index * ENTRY_BYTES);
    return bytes_take(&directory, ENTRY_BYTES);
}

/* Searches the root's own children, a tree of siblings: an embedded workbook has a stream of the same name.
 */
static Bytes find_entry(Bytes directory, const char *name) {
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(size_t));
    g_array_append_vals(waiting, (size_t[]){number_at(directory, 76, 4)}, 1);
    for (guint i = 0; i < waiting->len && i <= 2 * directory.left / ENTRY_BYTES; i++) {
        Bytes entry = entry_at(directory, g_array_index(waiting, size_t, i));
        if (is_stream_named(entry, name))
            return entry;
        if (!entry.overrun)
            g_array_append_vals(waiting, ((size_t[]){number_at(entry, 68, 4), number_at(entry, 72, 4)}), 2);
    }
    return DAMAGED;
}

Bytes compound_stream(const Input *input, const char *name) {
    Arena *arena = input->arena;
    Space space = {.sectors = {(const guint8 *)input->data, input->size, false}};
    Bytes header = bytes_take(&space.sectors, HEADER_BYTES);
    space.sector_bytes = number_at(header, 30, 2) == 12 ? 4096 : 512;
    bytes_take(&space.sectors, space.sector_bytes - HEADER_BYTES);
    space.table = sector_table(arena, &space, header);
    Bytes directory = chain_from(arena, &space, number_at(header, 48, 4));
    Bytes entry = find_entry(directory, name);
    if (entry.overrun)
        return DAMAGED;
    size_t size = number_at(entry, 120, 4);
    /* Small streams share the root's stream. */
    if (size < MINI_STREAM_BYTES)
        space = (Space){chain_from(arena, &space, number_at(directory, 116, 4)),
                        chain_from(arena, &space, number_at(header, 60, 4)), MINI_SECTOR_BYTES};
    Bytes stream = chain_from(arena, &space, number_at(entry, 116, 4));
    return bytes_take(&stream, size);
}
