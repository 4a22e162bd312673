#include "pipeline/lots/name_words.h"

#include "pipeline/ingest/text.h"

#include <string.h>

#define LOT_WORDS "号地|号区画|号棟|区画|区画番号|番地|地番|画地|宅地"
#define BLOCK_WORDS "街区|ブロック"
#define FILLERS "第|号|番|の|" BLOCK_WORDS
#define NOT_FILLERS "号線|号機|号孔|番町|番目|番孔"

#define OF_GROUND                                                                                            \
    "sws|boring|borings|survey|surveys|sounding|soundings|ボーリング|柱状図|地盤|地質|土質|サウンディング|貫入|調査"
#define OF_PICTURES                                                                                          \
    "写真|図面|配置|平面|立面|位置図|案内|地図|公図|photo|photos|picture|plan|plans|drawing|drawings|map"
#define OF_PAPERS                                                                                                                                         \
    "測量|求積|登記|謄本|契約|見積|請求|領収|注文|発注|申込|申請|同意|保証|説明|価格|名簿|メモ|表紙|目次|凡例|" \
    "工程表|議事録|納品書|送付状|contract|quote|estimate|invoice|memo|notes|readme|cover"
#define OF_REPORTS "報告|柱状図|結果|report"
#define ENCLOSED "真付|図付|面付|真入|図入|真込|真含|図含|真あり|真有|添付|with|incl"

/* The bytes of a number under 100 in kanji before 号地 or the like; else 0. */
static size_t kanji_number_at(const char *text, int *number) {
    static const char DIGITS[] = "一|二|三|四|五|六|七|八|九|十";
    const char *at = text;
    *number = 0;
    for (size_t length; *number < 100 && (length = text_starts_with_one_of(at, DIGITS)); at += length) {
        g_autofree char *digit = g_strndup(at, length);
        int value = text_choice(digit, DIGITS) + 1;
        *number = value == 10 ? 10 * MAX(*number, 1) : *number + value;
    }
    return at > text && text_starts_with_one_of(at, LOT_WORDS) ? (size_t)(at - text) : 0;
}

/* ① would otherwise run into the number before it. */
static const char *normalised(Arena *arena, const char *text) {
    if (g_str_is_ascii(text))
        return arena_keep(arena, g_ascii_strdown(text, -1));
    g_autoptr(GString) plain = g_string_new(NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        int number = 0;
        size_t kanji = kanji_number_at(at, &number);
        if (kanji) {
            g_string_append_printf(plain, " %d", number);
            at = g_utf8_prev_char(at + kanji);
        } else if (character >= 0x2460 && character <= 0x2473) {
            g_string_append_printf(plain, "(%u)", character - 0x245F);
        } else {
            g_string_append_unichar(plain, character);
        }
    }
    g_autofree char *normal = g_utf8_normalize(plain->str, -1, G_NORMALIZE_NFKC);
    return arena_keep(arena, g_utf8_strdown(normal, -1));
}

/* GAP_NONE for a character of a word. */
static Gap gap_at(const char *at, const char *text) {
    gunichar character = g_utf8_get_char(at);
    if (text_starts_with_one_of(at, "~|〜|,|、|・|&|+"))
        return GAP_AND;
    /* The long vowel mark is typed for a hyphen. */
    if (g_unichar_type(character) == G_UNICODE_DASH_PUNCTUATION || text_starts_with_one_of(at, "−|─|━") ||
        (g_str_has_prefix(at, "ー") && at > text && g_ascii_isalnum(at[-1])))
        return GAP_HYPHEN;
    if (g_unichar_type(character) == G_UNICODE_OPEN_PUNCTUATION ||
        g_unichar_type(character) == G_UNICODE_CLOSE_PUNCTUATION)
        return GAP_BRACKET;
    return *at == '_' ? GAP_UNDERSCORE : g_unichar_isalnum(character) ? GAP_NONE : GAP_SPACE;
}

static size_t word_length(const char *at, const char *text) {
    if (g_str_has_prefix(at, "sws"))
        return strlen("sws");
    if (g_ascii_isalnum(*at))
        return strspn(at, g_ascii_isdigit(*at) ? "0123456789" : "abcdefghijklmnopqrstuvwxyz");
    size_t known = text_starts_with_one_of(at, NOT_FILLERS);
    known = known ? known : text_starts_with_one_of(at, LOT_WORDS "|" FILLERS "|" SURVEY_WORDS);
    const char *end = known ? at + known : g_utf8_next_char(at);
    while (!known && (guchar)*end >= 0x80 && gap_at(end, text) == GAP_NONE &&
           !text_starts_with_one_of(end, LOT_WORDS "|" SURVEY_WORDS))
        end = g_utf8_next_char(end);
    return (size_t)(end - at);
}

/* Takes a word that only marks another, which is the last one or `next`. */
static bool take_mark(NameWords *name, NameWord *next, const char *word, const char *rest) {
    NameWord *last = name->count ? &name->words[name->count - 1] : NULL;
    bool after_number = last && last->kind == WORD_NUMBER;
    if (text_is_one_of(word, LOT_WORDS "|lot")) {
        bool follows = last && last->kind != WORD_JAPANESE && (guchar)*word >= 0x80 &&
                       (next->gap == GAP_NONE || g_str_has_prefix(word, "号"));
        (follows ? last : next)->of_lot = true;
        /* 12番地3 is 12-3, but 1号地2 is a point of lot 1. */
        next->gap = MAX(next->gap, after_number && strcmp(word, "番地") != 0 ? GAP_BRACKET : GAP_HYPHEN);
    } else if (strcmp(word, "no") == 0 && g_ascii_isalnum(rest[strspn(rest, ". -_")])) {
        next->numbered = true;
        next->gap = MAX(next->gap, after_number ? GAP_BRACKET : GAP_SPACE);
    } else if (after_number && text_is_one_of(word, "と|及び|および|and")) {
        next->gap = GAP_AND;
    } else if (text_is_one_of(word, FILLERS)) {
        next->gap = MAX(next->gap, GAP_HYPHEN);
    } else {
        return false;
    }
    return true;
}

void name_words_of(NameWords *name, Arena *arena, const char *text) {
    name->text = normalised(arena, text);
    name->count = 0;
    NameWord next = {.gap = GAP_NONE};
    for (const char *at = name->text; *at && name->count < MAX_NAME_WORDS;) {
        Gap gap = gap_at(at, name->text);
        if (gap != GAP_NONE) {
            next.gap = MAX(next.gap, gap);
            next.numbered |= *at == '#';
            at = g_utf8_next_char(at);
            continue;
        }
        const char *word = arena_text_n(arena, at, word_length(at, name->text));
        next.from = at;
        at += strlen(word);
        if (take_mark(name, &next, word, at))
            continue;
        next.kind = g_ascii_isdigit(*word)   ? WORD_NUMBER
                    : g_ascii_isalpha(*word) ? WORD_LETTERS
                                             : WORD_JAPANESE;
        while (word[0] == '0' && word[1])
            word++;
        next.text = word;
        name->words[name->count++] = next;
        next = (NameWord){.gap = GAP_NONE};
    }
}

const char *name_key(const NameWords *name, size_t start, size_t end, Arena *arena) {
    size_t size = 1;
    for (size_t i = start; i < end; i++)
        size += strlen(name->words[i].text) + 1;
    char *key = arena_alloc(arena, size), *out = key;
    for (const NameWord *word = name->words + start; word < name->words + end; word++) {
        /* 1 (2) and 1・2 are not 1-2. */
        if (out > key)
            *out++ = (char)(word[-1].kind != WORD_NUMBER ? '-'
                            : word->gap == GAP_BRACKET   ? '('
                            : word->gap == GAP_AND       ? '&'
                                                         : '-');
        out = g_stpcpy(out, word->text);
    }
    return key;
}

static bool is_between(const NameWords *name, size_t index, guint64 least, guint64 most) {
    return index < name->count && !name->words[index].of_lot &&
           g_ascii_string_to_unsigned(name->words[index].text, 10, least, most, NULL, NULL);
}

static size_t length_of(const NameWords *name, size_t index, const char *choices) {
    return index < name->count && text_starts_with_one_of(name->words[index].text, choices) ? 1 : 0;
}

size_t name_date_length(const NameWords *name, size_t start) {
    if (is_between(name, start, 100101, 991231) || is_between(name, start, 19500101, 20991231))
        return 1;
    bool era = text_is_one_of(name->words[start].text, "r|h|令和|平成") && is_between(name, start + 1, 1, 31);
    if (!era && !is_between(name, start, 1950, 2099))
        return 0;
    size_t end = start + (era ? 2 : 1), parts = 0;
    end += length_of(name, end, "年");
    for (; parts < 2 && is_between(name, end, 1, parts ? 31 : 12); parts++)
        end += 1 + length_of(name, end + 1, "月|日");
    return parts >= (era ? 2 : 1) ? end - start : 0;
}

bool name_word_ends_range(const NameWord *word) {
    g_autofree char *before = g_strndup(word[-1].from, (size_t)(word->from - word[-1].from));
    return text_has_one_of(before, "~|〜");
}

bool name_has(const NameWords *name, const char *choices) {
    for (const NameWord *word = name->words; word < name->words + name->count; word++)
        if (word->kind == WORD_JAPANESE ? text_has_one_of(word->text, choices)
                                        : text_is_one_of(word->text, choices))
            return true;
    return false;
}

const char *name_block(const char *text, Arena *arena) {
    if (!text_has_one_of(text, BLOCK_WORDS))
        return NULL;
    const char *normal = normalised(arena, text), *found = NULL;
    for (const char *at = normal; *at; at = g_utf8_next_char(at)) {
        const char *start = at;
        while (start > normal && text_starts_with_one_of(at, BLOCK_WORDS) && g_ascii_isalnum(start[-1]))
            start--;
        start += at > start ? MIN(strspn(start, "0"), (size_t)(at - start) - 1) : 0;
        const char *block = at > start ? arena_text_n(arena, start, (size_t)(at - start)) : found;
        if (found && strcmp(found, block) != 0)
            return NULL;
        found = block;
    }
    return found;
}

/* The file's own name goes before its folders'. */
Subject path_subject(const char *path, Arena *arena) {
    g_auto(GStrv) parts = g_strsplit(path, "/", 0);
    bool is_report = false;
    for (guint i = g_strv_length(parts); i-- > 0;) {
        NameWords name;
        name_words_of(&name, arena, parts[i]);
        /* A survey's report may say that it has photographs, or lie among them. */
        bool says_report = name_has(&name, OF_REPORTS), of_ground = name_has(&name, OF_GROUND);
        is_report |= says_report;
        if ((name_has(&name, OF_PAPERS) && !(of_ground && says_report)) ||
            (name_has(&name, OF_PICTURES) && !is_report && !name_has(&name, ENCLOSED)))
            return SUBJECT_OTHER;
        if (of_ground)
            return SUBJECT_SURVEY;
    }
    return SUBJECT_UNTOLD;
}
