#include "pipeline/lots/list_rows.h"

#include "calc/geo/geodesy.h"
#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

#define SUMS "合計|小計|総計|総合計|計|total|totals|subtotal|grandtotal|sum|件数|区画数"
#define MEANS "平均|最大|最小|平均値|最大値|最小値|average|mean"
#define LABELS                                                                                               \
    "以上|以下余白|備考|注|注記|凡例|単位|測地系|地下水位|孔内水位|水位|作成|作成日|作成者|更新日|調査名|調査日|調査年月日|出典|note|notes|date|source|datum|waterdepth|waterdepthm"
#define SECTIONS "期|次|期分|工区|街区|ブロック|地区|エリア|分譲|分譲分|販売|販売分"
#define MARKS "※|#|*|注|備考|★|☆"

enum { LONGEST_ID_CHARACTERS = 16, LONGEST_STATUS_CHARACTERS = 4 };

bool list_row_has_lot_data(const Table *table, const Row *row) {
    Position position = {value_degrees(table_folded(table, row, LIST_LAT)),
                         value_degrees(table_folded(table, row, LIST_LON))};
    return position_in_japan(position) || strchr(table_text(table, row, LIST_EMAIL), '@') ||
           strchr(table_text(table, row, LIST_BORING), '.') || strchr(table_text(table, row, LIST_SWS), '.');
}

/* The 保留 of ＊A-3 保留. A sentence about a lot is a note, and so is a footnote with its number: ※1
 * 面積は登記による. */
static bool is_status(const NameWord *word, bool after_bare_number) {
    if (text_starts_with_one_of(word->from, "は|が|を|に|と|も") || strstr(word->from, "。") ||
        word->gap == GAP_AND || word->gap == GAP_HYPHEN)
        return false;
    return !after_bare_number || g_utf8_strlen(word->text, -1) <= LONGEST_STATUS_CHARACTERS;
}

/* ※A-2 among. */
static bool is_shaped_like(const char *marked, const char *id, Arena *arena) {
    NameWords name, other;
    name_words_of(&name, arena, marked + text_starts_with_one_of(marked, MARKS));
    name_words_of(&other, arena, id);
    bool alike = other.count > 0 && name.count >= other.count, counted = false;
    for (size_t i = 0; alike && i < other.count; i++) {
        alike = name.words[i].kind == other.words[i].kind;
        counted |= name.words[i].kind == WORD_NUMBER || !name.words[i].text[1];
    }
    if (!alike || !counted || name.count == other.count)
        return alike && counted;
    bool bare = other.count == 1 && !name.words[0].of_lot;
    return (!bare || (name.count == 2 && !text_starts_with_one_of(name.words[1].text, "年|月|期"))) &&
           is_status(&name.words[other.count], bare);
}

static bool ends_with_one_of(const char *text, const char *choices) {
    for (; *text; text++)
        if (text_is_one_of(text, choices))
            return true;
    return false;
}

/* 【第2期】 or ■B街区, folded; but not A-3 第2期. */
static bool is_section(const char *text) {
    const char *hyphen = strrchr(text, '-');
    if (hyphen && g_ascii_isdigit(hyphen[1]))
        return false;
    g_autofree char *bare = g_strdup(text);
    for (char *at = bare; *at; at++)
        if (at > bare && text_starts_with_one_of(at, "】|]|)|>|〉|》|〕|」|(|■|◆|●"))
            *at = '\0';
    return ends_with_one_of(bare, SECTIONS) ||
           (text_has_one_of(bare, "phase|block|stage") && strpbrk(text, "[(<"));
}

/* 計2区画, 以上12件 or 第1期小計. */
static bool is_count(const char *key) {
    const char *number = key + strcspn(key, "0123456789");
    g_autofree char *before = g_strndup(key, (size_t)(number - key));
    return ends_with_one_of(key, "小計|合計|期計|区計") ||
           (text_is_one_of(before, SUMS "|全|以上|以上計|以上合計") &&
            text_is_one_of(number + strspn(number, "0123456789"), "区画|件|戸|筆|棟|宅地|lots|plots"));
}

/* `key` is that of the row's first cell. A total has figures beside it; a lot called 計 has a name. */
static bool is_total(const Table *table, const Row *row, const char *key) {
    const char *owner = table_folded(table, row, LIST_OWNER);
    bool has_owner = !value_is_missing(owner) && !strpbrk(owner, "0123456789") && strcmp(owner, key) != 0;
    if (strchr(table_text(table, row, LIST_EMAIL), '@') || (has_owner && strcmp(key, "計") == 0))
        return false;
    return text_is_one_of(key, MEANS) ||
           ((text_is_one_of(key, SUMS) || is_count(key)) && !list_row_has_lot_data(table, row));
}

/* For a folded cell that is alone in its row. */
static bool is_sentence(const Table *table, const char *text) {
    return text_has_one_of(text, "。|現在|単位|測地系") ||
           text_starts_with_one_of(text, "合計|作成|出典|total:|source:") ||
           list_speaks_of_water(table->input, text);
}

static bool is_marked_id(const Table *table, const Row *row, bool alone, const char *usual_id) {
    Arena *arena = table->input->arena;
    const char *id = table_folded(table, row, LIST_ID), *whole = row_joined(row, arena);
    if ((*id == '#' && g_ascii_isdigit(id[1])) ||
        (is_shaped_like(id, usual_id, arena) && !(alone && is_sentence(table, id))))
        return true;
    return *id && !alone && !list_speaks_of_water(table->input, whole) &&
           g_utf8_strlen(strpbrk(id, "0123456789") ? id : whole, -1) <= LONGEST_ID_CHARACTERS;
}

ListRowKind list_row_kind(const Table *table, const Row *row, const char *usual_id) {
    const char *id = table_text(table, row, LIST_ID), *first = id;
    size_t filled = 0;
    for (size_t i = row->count; i-- > 0;) {
        filled += *row->cells[i] ? 1 : 0;
        first = !*id && *row->cells[i] ? row->cells[i] : first;
    }
    const char *folded = text_fold(table->input->arena, first),
               *key = heading_of(table->input->arena, first).key;
    const char *block = table_folded(table, row, LIST_BLOCK);
    if (row_is_ruled(row) || is_total(table, row, key) || (*block && is_total(table, row, block)))
        return LIST_ROW_TOTAL;
    if (filled == 1 && is_section(folded) && !is_section(usual_id) && strpbrk(usual_id, "0123456789"))
        return LIST_ROW_NOTE;
    bool is_note = text_is_one_of(key, LABELS) || table_ignores(table, first) ||
                   (text_starts_with_one_of(folded, MARKS) ? !is_marked_id(table, row, filled == 1, usual_id)
                                                           : filled == 1 && is_sentence(table, folded));
    return is_note && !list_row_has_lot_data(table, row) ? LIST_ROW_NOTE : LIST_ROW_LOT;
}

const char *list_usual_id(const Table *table) {
    const char *section = NULL;
    for (const Row *row = table->first; row < table->below; row++) {
        const char *id = table_folded(table, row, LIST_ID);
        if (!*id || text_starts_with_one_of(id, MARKS) || is_count(id))
            continue;
        if (!is_section(id) || row->count > (size_t)table->index[LIST_ID] + 1)
            return id;
        section = section ? section : id;
    }
    /* The lots themselves may be called A街区 and B街区. */
    return section ? section : "A-1";
}
