#include "pipeline/fetch/address_match.h"

#include "pipeline/geodata/json_values.h"
#include "pipeline/ingest/text.h"

#include <string.h>

/* In a spelling, each number ends in one of these: 丁目; 番, 番地 or 号; a dash or nothing, which may be
 * either. */
enum { CHOME = 1, PARCEL = 2, EITHER = 3 };

/* Two hits with one title are the same place within this. */
static const double SAME_PLACE_M = 100.0;

static const char *replaced(Arena *arena, const char *text, const char *pattern, const char *with) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    const char *result = arena_keep(arena, g_regex_replace_literal(regex, text, -1, 0, with, 0, NULL));
    return result ? result : text;
}

const char *address_query(Arena *arena, const char *address) {
    const char *normal = arena_keep(arena, g_utf8_normalize(address, -1, G_NORMALIZE_NFKC));
    return replaced(arena, normal ? normal : "", "^\\s*〒?\\s*[0-9]{3}[\\p{Pd}−ー]?[0-9]{4}\\s*", "");
}

static int kanji_digit(const char *text) {
    char character[8] = "";
    g_unichar_to_utf8(g_utf8_get_char(text), character);
    return text_choice(character, "〇|一|二|三|四|五|六|七|八|九|十");
}

/* Writes the number that `text` starts with in digits, and returns what follows it. */
static const char *spell_number(GString *out, const char *text) {
    size_t digits = strspn(text, "0123456789");
    g_string_append_len(out, text, (gssize)digits);
    if (digits)
        return text + digits;
    unsigned tens = 0, units = 0;
    for (int digit; (digit = kanji_digit(text)) >= 0; text = g_utf8_next_char(text)) {
        tens = digit == 10 ? MAX(units, 1) : tens;
        units = digit == 10 ? 0 : units * 10 + (unsigned)digit;
    }
    g_string_append_printf(out, "%u", tens * 10 + units);
    return text;
}

/* One spelling for the many of an address. The numerals in a name such as 八王子 change too, on both sides
 * alike. */
static const char *spelling(Arena *arena, const char *address) {
    const char *text =
        text_fold(arena, replaced(arena, address_query(arena, address), "(?<=[0-9])\\s+(?=[0-9])", "-"));
    GString *out = g_string_new(NULL);
    while (*text) {
        size_t dropped = text_starts_with_one_of(text, "大字|字"),
               small = text_starts_with_one_of(text, "ヶ|ヵ|が|ガ");
        if (dropped || small) {
            g_string_append(out, small ? "ケ" : "");
            text += dropped + small;
        } else if (g_ascii_isdigit(*text) || kanji_digit(text) >= 0) {
            text = spell_number(out, text);
            size_t chome = text_starts_with_one_of(text, "丁目|丁"),
                   parcel = text_starts_with_one_of(text, "番地|番|号");
            g_string_append_c(out, chome ? CHOME : parcel ? PARCEL : EITHER);
            text += chome + parcel;
            text += text_starts_with_one_of(text, "-|ー|の|ノ");
        } else {
            g_string_append_len(out, text, g_utf8_next_char(text) - text);
            text = g_utf8_next_char(text);
        }
    }
    return arena_keep(arena, g_string_free(out, FALSE));
}

/* An address is written with or without its prefecture, and with or without its county (郡). */
typedef struct {
    const char *prefecture, *rests[2];
} Parts;

static Parts parts_of(Arena *arena, const char *address) {
    const char *whole = spelling(arena, address);
    /* 三重県 has become "3", a mark and 重県, which is three characters too. */
    const char *rest = replaced(arena, whole, "^(東京都|北海道|京都府|大阪府|[^市区町村]{2,3}県)", "");
    return (Parts){arena_text_n(arena, whole, strlen(whole) - strlen(rest)),
                   {rest, replaced(arena, rest, "^.{1,6}?郡(?=.{1,8}[町村])", "")}};
}

/* How many bytes of the address the title leaves over; G_MAXSIZE if it is not its start. */
static size_t left_over(const char *address, const char *title) {
    for (; *title; address++, title++)
        if (*address != *title &&
            !((guchar)*address <= EITHER && (guchar)*title <= EITHER && (*address & *title)))
            return G_MAXSIZE;
    return strlen(address);
}

static size_t misfit(const Parts *address, const Parts *title) {
    size_t least = G_MAXSIZE;
    /* Without a prefecture, it takes a municipality to tell one place from its namesakes. */
    if (*address->prefecture ? strcmp(address->prefecture, title->prefecture) != 0
                             : !text_has_one_of(title->rests[0], "市|区|町|村"))
        return least;
    for (size_t i = 0; i < 4; i++)
        least = MIN(least, left_over(address->rests[i / 2], title->rests[i % 2]));
    return least;
}

/* Kanji numerals belong to names: 麻布十番 is a district. So do the lines of Hokkaido's grid, 西5線10号. */
static Precision precision_of(Arena *arena, const char *title) {
    const char *folded = text_fold(arena, title);
    if (g_regex_match_simple("[0-9]番地?[0-9]+号$", folded, 0, 0))
        return PRECISION_HOUSE;
    return g_regex_match_simple("[0-9]番地?[-0-9]*$", folded, 0, 0) ? PRECISION_BLOCK : PRECISION_AREA;
}

AddressMatch address_best_hit(Arena *arena, const char *address, const json_t *hits) {
    const AddressMatch none = {PRECISION_NONE, NULL, {NAN, NAN}};
    AddressMatch best = none;
    Parts asked = parts_of(arena, address);
    size_t least = G_MAXSIZE;
    const char *prefecture = NULL;
    bool ambiguous = false;
    for (size_t i = 0; i < json_array_size(hits); i++) {
        const json_t *properties = json_object_get(json_array_get(hits, i), "properties");
        const json_t *pair =
            json_object_get(json_object_get(json_array_get(hits, i), "geometry"), "coordinates");
        Position position = {json_figure(json_array_get(pair, 1)), json_figure(json_array_get(pair, 0))};
        const char *title = json_text(properties, "title");
        /* Hits from a gazetteer name no prefecture, and may be anywhere. */
        if (!position_in_japan(position) || json_figure_at(properties, "dataSource") > 0)
            continue;
        g_autoptr(Arena) scratch = arena_new();
        Parts found = parts_of(scratch, title);
        size_t left = *found.prefecture ? misfit(&asked, &found) : G_MAXSIZE;
        if (left == G_MAXSIZE)
            continue;
        if (prefecture && strcmp(prefecture, found.prefecture) != 0)
            return none;
        prefecture = arena_text(arena, found.prefecture);
        if (left < least) {
            best = (AddressMatch){precision_of(scratch, title), arena_text(arena, title), position};
            least = left;
            ambiguous = false;
        } else if (left == least && position_distance_m(best.position, position) > SAME_PLACE_M) {
            ambiguous = true;
        }
    }
    return ambiguous ? none : best;
}
