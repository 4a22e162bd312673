#include "pipeline/lots/list_file.h"

#include "base/files.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_header.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

bool list_file_has_name(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    lower[file_name_length(lower)] = '\0';
    return text_is_one_of(lower, "lots.csv|lots.tsv|lots.xlsx|lots.xlsm|lots.xls");
}

bool list_file_sounds_like_one(const char *path) {
    g_autoptr(Arena) arena = arena_new();
    NameWords name;
    name_words_of(&name, arena, path_last_part(path));
    return name_has(&name, "一覧|リスト|台帳|名簿|list|lots|lotlist|plots|parcels");
}

bool list_file_is_named_as_one(const char *path) {
    g_autoptr(Arena) arena = arena_new();
    return list_file_sounds_like_one(path) && text_has_one_of(text_fold(arena, path), "区画|宅地|lot") &&
           path_subject(path, arena) != SUBJECT_SURVEY;
}

/* A survey with a column for its lot repeats the id on every row. */
static bool has_distinct_ids(const Table *table) {
    enum { SAMPLE_ROWS = 100 };
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    guint rows = 0;
    for (const Row *row = NULL; rows < SAMPLE_ROWS && table_next_row(table, &row); rows++)
        if (*table_text(table, row, LIST_ID))
            g_hash_table_add(ids, (gpointer)arena_printf(table->input->arena, "%s\n%s",
                                                         table_text(table, row, LIST_BLOCK),
                                                         table_text(table, row, LIST_ID)));
    return rows > 0 && 2 * g_hash_table_size(ids) >= rows;
}

/* Columns that we know count, and then the name. Ids alone may be those of a price list. */
static int likeness_of_sheet(const Input *input, const Sheet *sheet) {
    Table table;
    if (sheet->hidden ||
        (!list_header_find(&table, input, sheet, false) && !list_header_find(&table, input, sheet, true)))
        return 0;
    ListTable list;
    list_header_read(&list, table);
    if (!has_distinct_ids(&list.table))
        return 0;
    bool described = false;
    for (int i = 0; i < table_width(&list.table); i++)
        described |=
            (table_column_at(&list.table, i) > LIST_ID && table_column_at(&list.table, i) != LIST_BLOCK) ||
            list.water[i];
    return (described ? 2 : 0) + (list_file_sounds_like_one(input->file) || table_width(&table) == 1 ? 1 : 0);
}

int list_file_likeness(const Input *file) {
    Problems ignored = {.arena = file->arena, .limit = 1};
    Input input = *file;
    input.problems = &ignored;
    input.explainer = NULL;
    Book book;
    int best = 0;
    for (size_t i = book_read_as_survey(&input, &book) ? book.count : 0; i-- > 0;) {
        int likeness = likeness_of_sheet(&input, &book.sheets[i]);
        best = MAX(best, likeness);
    }
    return best;
}

/* Whether the last line has fewer cells than the header, while the line before it has them all. Empty cells
 * at a row's end count, so this goes by the text. */
static bool lacks_cells(const char *text, size_t width) {
    static const char MARKS[] = ",\t;";
    size_t last[3] = {0, 0, 0}, before[3] = {0, 0, 0};
    bool quoted = false, lacking = false;
    for (const char *at = text; *at; at++) {
        quoted ^= *at == '"';
        if (!quoted && strchr(MARKS, *at))
            last[strchr(MARKS, *at) - MARKS]++;
        if (!quoted && (*at == '\n' || *at == '\r') && at > text && at[-1] != '\n' && at[-1] != '\r') {
            memcpy(before, last, sizeof last);
            memset(last, 0, sizeof last);
        }
    }
    for (size_t i = 0; i < COUNT_OF(last); i++)
        lacking |= before[i] + 1 >= width && last[i] + 1 < width;
    return lacking;
}

static size_t decimals_of(const char *number) {
    return strchr(number, '.') ? strlen(strchr(number, '.') + 1) : 0;
}

/* A last cell that cannot be whole: 140. or taro@exa. */
static bool ends_inside_cell(const Table *table, const Row *row) {
    const char *cell = row->cells[row->count - 1], *domain = strrchr(cell, '@');
    int column = table_column_at(table, (int)row->count - 1);
    if (column == LIST_EMAIL)
        return !value_is_missing(cell) && g_str_is_ascii(cell) &&
               (!domain || !strchr(domain, '.') || g_str_has_suffix(cell, "."));
    if (column == LIST_LAT || column == LIST_LON) {
        const char *other = table_text(table, row, column == LIST_LAT ? LIST_LON : LIST_LAT);
        /* A whole degree is 90 km, and nobody gives one axis to a metre and the other to a kilometre. */
        if (!cell[strspn(cell, "0123456789.")] &&
            (decimals_of(cell) == 0 || (decimals_of(cell) < 3 && decimals_of(other) > 3)))
            return true;
    }
    return column != NO_COLUMN && g_ascii_isdigit(*cell) && g_str_has_suffix(cell, ".");
}

bool list_file_is_cut_short(const Table *table, const Row *row) {
    const Input *input = table->input;
    const Sheet *sheet = table->sheet;
    if (sheet->name || row->line != sheet->rows[sheet->count - 1].line ||
        input->data[input->size - 1] == '\n')
        return false;
    const char *text = text_decode(input);
    size_t length = strlen(text);
    return !strchr("\r\n", text[length - 1]) &&
           (lacks_cells(text, table->header->count) || ends_inside_cell(table, row));
}
