#include "pipeline/lots/parcel_names.h"

#include "calc/numbers/value.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

/* Some towns count their 地番 in several series. */
#define SERIES "甲|乙|丙|丁|戊|己|庚|辛|壬|癸"
#define PUBLIC_LAND                                                                                                                                            \
    "道|水|川|堤|溝|道路|水路|河川|堤防|里道|市道|町道|村道|県道|国道|私道|歩道|通路|公園|緑地|広場|調整池|集会所|" \
    "ごみ置場|ゴミ置場|ごみ置き場|ゴミ置き場|開発道路|公衆用道路|用悪水路|井溝|road|street|park"
#define OFF_THE_REGISTER "外周|開発区域|区域界|地区外|別図|筆界未定|無地番|長狭物"

const char *parcel_id_key(const char *text, Arena *arena) {
    NameWords name;
    name_words_of(&name, arena, text);
    return name_key(&name, 0, name.count, arena);
}

const char *parcel_town_key(const char *text, Arena *arena) {
    static const char *const SPELLINGS[][2] = {
        {"大字", ""}, {"小字", ""}, {"字", ""},  {"ヶ", "ケ"}, {"一", "1"}, {"二", "2"}, {"三", "3"},
        {"四", "4"},  {"五", "5"},  {"六", "6"}, {"七", "7"},  {"八", "8"}, {"九", "9"}, {"-", ""}};
    if (!*text)
        return "";
    g_autoptr(GString) town = g_string_new(text_fold(arena, text));
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        g_string_replace(town, SPELLINGS[i][0], SPELLINGS[i][1], 0);
    /* 十 is 10, 十2 is 12, 2十 is 20, and 2十3 is 23. */
    for (const char *ten; (ten = strstr(town->str, "十"));) {
        gssize at = ten - town->str;
        bool tens = at > 0 && g_ascii_isdigit(ten[-1]), units = g_ascii_isdigit(ten[strlen("十")]);
        g_string_erase(town, at, (gssize)strlen("十"));
        g_string_insert(town, at, tens ? (units ? "" : "0") : (units ? "1" : "10"));
    }
    return arena_text(arena, town->str);
}

ParcelName parcel_name_of(const char *text, Arena *arena) {
    NameWords name;
    name_words_of(&name, arena, text);
    size_t start = name.count;
    while (start > 0 && name.words[start - 1].kind != WORD_JAPANESE)
        start--;
    ParcelName parts = {"", name_key(&name, 0, name.count, arena),
                        text_has_one_of(name.text, "号|区画|画地|宅地|lot")};
    /* One character before the number is part of it: 甲12, イ3, 道-1. */
    if (start == 0 || start == name.count || (start == 1 && g_utf8_strlen(name.words[0].text, -1) == 1))
        return parts;
    char *town = arena_text_n(arena, name.text, (size_t)(name.words[start].from - name.text));
    parts.key = name_key(&name, start, name.count, arena);
    char *last = g_utf8_prev_char(town + strlen(town));
    if (text_is_one_of(last, SERIES)) {
        parts.key = arena_printf(arena, "%s-%s", last, parts.key);
        *last = '\0';
    }
    parts.town = parcel_town_key(town, arena);
    return parts;
}

bool parcel_is_no_lot(const Parcel *parcel, Arena *arena) {
    NameWords name;
    name_words_of(&name, arena, parcel_name(parcel));
    for (size_t i = 0; i < name.count; i++)
        if (text_is_one_of(name.words[i].text, PUBLIC_LAND))
            return true;
    return text_has_one_of(name.text, OFF_THE_REGISTER) || text_is_one_of(parcel->land_use, PUBLIC_LAND);
}
