#include "pipeline/lots/unowned_surveys.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

/* Headings of the columns whose cells a survey may be named after. */
#define NAMING_HEADINGS                                                                                      \
    "地番|名|施主|買主|購入|ファイル|調査|孔|柱状図|ボーリング|sws|file|name|parcel|boring|survey"
#define AFTER_A_NAME "様邸|様宅|様|邸|氏|宅|さん"

/* A value that more lots have than this, such as a developer's name, tells none of them. */
enum { MOST_SHARING = 3, FAMILY_NAME_CHARACTERS = 3 };

/* Half the side of a lot of 200 m², for one whose area is not given. */
static const double USUAL_REACH_M = 7.0;

typedef struct {
    size_t count;
    struct {
        LotEntry *entry;
        const char *cell;
    } lots[MOST_SHARING];
} Bearers;

typedef struct {
    Arena *arena;
    GHashTable *by_key; /* of Bearers */
} Cells;

static const char *without_title(const char *word, Arena *arena) {
    for (const char *at = g_utf8_next_char(word); *at; at = g_utf8_next_char(at))
        if (text_is_one_of(at, AFTER_A_NAME))
            return arena_text_n(arena, word, (size_t)(at - word));
    return word;
}

/* The words from `start` on, but for dates and words such as SWS: the same for 山田 太郎 and 山田太郎様
 * 柱状図. */
static const char *key_of(const NameWords *name, size_t start, Arena *arena) {
    const char *key = "";
    for (size_t i = start; i < name->count; i += MAX(1, name_date_length(name, i))) {
        const NameWord *word = &name->words[i];
        if (name_date_length(name, i) || text_is_one_of(word->text, SURVEY_WORDS "|" AFTER_A_NAME))
            continue;
        bool apart = *key && word->kind == WORD_NUMBER && g_ascii_isdigit(key[strlen(key) - 1]);
        key = arena_printf(arena, "%s%s%s", key, apart ? "-" : "", without_title(word->text, arena));
    }
    return key;
}

/* The 12-3 of 緑町12番3; "" for less than two numbers. */
static const char *parcel_of(const NameWords *name, Arena *arena) {
    size_t start = name->count;
    while (start > 0 && name->words[start - 1].kind == WORD_NUMBER)
        start--;
    return start + 1 < name->count ? key_of(name, start, arena) : "";
}

static const char *stem_of(const char *path, Arena *arena) {
    const char *name = path;
    for (const char *at = path; *at; at++)
        name = *at == '/' || *at == '\\' ? at + 1 : name;
    char *stem = arena_text_n(arena, name, file_name_length(name)), *dot = strrchr(stem, '.');
    if (dot && g_ascii_isalpha(dot[1]))
        *dot = '\0';
    return stem;
}

static void add_key(Cells *cells, const char *key, LotEntry *entry, const char *cell) {
    if (!*key)
        return;
    Bearers *bearers = g_hash_table_lookup(cells->by_key, key);
    if (!bearers)
        g_hash_table_insert(cells->by_key, arena_text(cells->arena, key),
                            bearers = ARENA_NEW(cells->arena, Bearers, 1));
    if (bearers->count < MOST_SHARING) {
        if (bearers->count > 0 && bearers->lots[bearers->count - 1].entry == entry)
            return;
        bearers->lots[bearers->count].entry = entry;
        bearers->lots[bearers->count].cell = cell;
    }
    bearers->count++;
}

static void add_cell(Cells *cells, LotEntry *entry, const char *cell, bool is_person) {
    if (!*cell)
        return;
    g_autoptr(Arena) arena = arena_new();
    NameWords name;
    name_words_of(&name, arena, stem_of(cell, arena));
    const char *key = key_of(&name, 0, arena);
    add_key(cells, key, entry, cell);
    add_key(cells, parcel_of(&name, arena), entry, cell);
    if (is_person && name.count > 1)
        add_key(cells, name.words[0].text, entry, cell);
    /* Without a space, the family name's length is not known. */
    for (glong length = 2; is_person && length <= FAMILY_NAME_CHARACTERS && length < g_utf8_strlen(key, -1);
         length++)
        if ((guchar)*key >= 0x80)
            add_key(cells, arena_keep(arena, g_utf8_substring(key, 0, length)), entry, cell);
}

static void add_rows(Cells *cells, const LotSet *lot_set) {
    for (size_t i = 0; i < lot_set->count; i++) {
        add_cell(cells, &lot_set->entries[i], lot_set->entries[i].lot.owner, true);
        add_cell(cells, &lot_set->entries[i], lot_set->entries[i].lot.address, false);
    }
    for (size_t column = 0; lot_set->extra_headings[column]; column++) {
        const char *heading = text_fold(cells->arena, lot_set->extra_headings[column]);
        bool names = text_has_one_of(heading, NAMING_HEADINGS);
        for (size_t i = 0; i < lot_set->count; i++) {
            const char *cell = lot_set->entries[i].lot.extras[column];
            if (names || text_has_one_of(cell, ".csv|.CSV|.xls|.XLS|.xml|.XML"))
                add_cell(cells, &lot_set->entries[i], cell, text_has_one_of(heading, "氏名|名義|主|者"));
        }
    }
}

/* `told` holds the lots that have heard of this source. */
static void tell_bearers(const Cells *cells, const char *key, const Source *source, GHashTable *told) {
    const Bearers *bearers = g_hash_table_lookup(cells->by_key, key);
    for (size_t i = 0; bearers && bearers->count <= MOST_SHARING && i < bearers->count; i++)
        if (g_hash_table_add(told, bearers->lots[i].entry))
            problem_warning(&bearers->lots[i].entry->problems, (Place){source->name, NULL, 0},
                            "survey_named_in_row", "value", bearers->lots[i].cell, NULL);
}

static void look_up_path(const Cells *cells, const Source *source) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GHashTable) told = g_hash_table_new(NULL, NULL);
    g_auto(GStrv) parts = g_strsplit(source->name, "/", 0);
    for (char **part = parts; *part; part++) {
        const char *stem = stem_of(*part, arena);
        NameWords name;
        name_words_of(&name, arena, stem);
        tell_bearers(cells, key_of(&name, 0, arena), source, told);
        for (size_t i = 0; i < name.count; i++)
            if (name.words[i].kind == WORD_JAPANESE)
                tell_bearers(cells, without_title(name.words[i].text, arena), source, told);
        g_auto(GStrv) pieces = g_strsplit_set(stem, "_ ", 0);
        for (char **piece = pieces; *piece; piece++) {
            name_words_of(&name, arena, *piece);
            tell_bearers(cells, parcel_of(&name, arena), source, told);
        }
    }
}

static void warn_by_names(LotSet *lot_set) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GHashTable) by_key = NULL;
    Cells cells = {arena, NULL};
    for (guint i = 0; i < lot_set->catalog->sources->len; i++) {
        const Source *source = catalog_at(lot_set->catalog, i);
        if (source->owned || source->credit || !source_has_surveys(source))
            continue;
        if (!by_key) {
            cells.by_key = by_key = g_hash_table_new(g_str_hash, g_str_equal);
            add_rows(&cells, lot_set);
        }
        look_up_path(&cells, source);
    }
}

static GArray *unowned_borings(const Catalog *catalog) {
    GArray *borings = g_array_new(FALSE, FALSE, sizeof(Share));
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        for (size_t j = 0;
             !source->credit && (!source->owned || source->divided) && j < source_label_count(source); j++) {
            const SurveyLabel *label = source_label(source, j);
            if (label->is_boring && !label->owned && position_known(label->position))
                g_array_append_val(borings, ((Share){source, (int)j}));
        }
    }
    return borings;
}

static void warn_by_positions(LotSet *lot_set) {
    g_autoptr(GArray) borings = unowned_borings(lot_set->catalog);
    g_autoptr(Arena) arena = arena_new();
    SpatialPoint *points = ARENA_NEW(arena, SpatialPoint, borings->len);
    for (guint i = 0; i < borings->len; i++)
        points[i] = (SpatialPoint){share_position(g_array_index(borings, Share, i)), i};
    spatial_build(points, borings->len);
    for (size_t i = 0; borings->len > 0 && i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        if (!position_known(entry->lot.position))
            continue;
        Neighbour found[MAX_CANDIDATES];
        double reach_m = known_or(sqrt(entry->lot.house.lot_area_m2) / 2.0, USUAL_REACH_M);
        size_t count =
            spatial_nearest(points, borings->len, entry->lot.position, reach_m, found, COUNT_OF(found));
        /* The nearest governs a lot that has no survey. */
        for (size_t j = entry->own_count == 0 ? 1 : 0; j < count; j++)
            problem_warning(&entry->problems, share_place(g_array_index(borings, Share, found[j].item)),
                            "boring_on_lot", "distance", number_fixed(arena, found[j].distance_m, 0), NULL);
    }
}

void lot_set_warn_of_likely_surveys(LotSet *lot_set) {
    if (lot_set->lots_are_files)
        return;
    warn_by_names(lot_set);
    warn_by_positions(lot_set);
}

void lot_set_warn_borrowers(LotSet *lot_set, const GPtrArray *strays) {
    for (size_t i = 0; strays->len > 0 && i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        Neighbour candidates[MAX_CANDIDATES];
        if (entry->own_count == 0 && lot_set_candidates(lot_set, entry, candidates) > 0)
            problem_warning(&entry->problems, (Place){NULL, NULL, 0}, "borrowed_beside_unused", "file",
                            ((const Source *)strays->pdata[0])->name, NULL);
    }
}
