#include "report/document/style.h"

#include <stddef.h>
#include <string.h>

static const struct {
    const char *key;
    size_t offset;
} COLOURS[] = {
    {"colour.ink", offsetof(Style, theme.ink)},
    {"colour.muted", offsetof(Style, theme.muted)},
    {"colour.rule", offsetof(Style, theme.rule)},
    {"colour.tint", offsetof(Style, theme.tint)},
    {"colour.accent", offsetof(Style, theme.accent)},
    {"colour.rank_a", offsetof(Style, ranks[RANK_A])},
    {"colour.rank_b1", offsetof(Style, ranks[RANK_B1])},
    {"colour.rank_b2", offsetof(Style, ranks[RANK_B2])},
    {"colour.rank_b3", offsetof(Style, ranks[RANK_B3])},
    {"colour.rank_c", offsetof(Style, ranks[RANK_C])},
    {"colour.unranked", offsetof(Style, unranked)},
    {"colour.alarm", offsetof(Style, alarm)},
    {"colour.water", offsetof(Style, water)},
    {"colour.liquefied", offsetof(Style, liquefied)},
    {"colour.works", offsetof(Style, works)},
    {"colour.sand", offsetof(Style, sand)},
    {"colour.gravel", offsetof(Style, gravel)},
    {"colour.silt", offsetof(Style, silt)},
    {"colour.clay", offsetof(Style, clay)},
    {"colour.organic", offsetof(Style, organic)},
    {"colour.fill", offsetof(Style, fill)},
    {"colour.rock", offsetof(Style, rock)},
    {"colour.map_a", offsetof(Style, hazard[RANK_A])},
    {"colour.map_b1", offsetof(Style, hazard[RANK_B1])},
    {"colour.map_b2", offsetof(Style, hazard[RANK_B2])},
    {"colour.map_b3", offsetof(Style, hazard[RANK_B3])},
    {"colour.map_c", offsetof(Style, hazard[RANK_C])},
    {"colour.map_landform", offsetof(Style, landform)},
};

static Colour colour_named(const char *text) {
    guint64 value = 0;
    bool valid = text[0] == '#' && strlen(text) == 7 &&
                 g_ascii_string_to_unsigned(text + 1, 16, 0, 0xFFFFFF, &value, NULL);
    return valid ? RGB((guint32)value) : 0;
}

bool style_read(Style *style, const Words *words, Problems *problems) {
    size_t errors = problems->errors;
    Place place = {.file = arena_printf(problems->arena, "templates/%s", words_language(words))};
    for (size_t i = 0; i < COUNT_OF(COLOURS); i++) {
        const char *text = words_get(words, COLOURS[i].key);
        Colour colour = colour_named(text);
        if (!colour)
            problem_error(problems, place, "style_colour", "key", COLOURS[i].key, "value", text, NULL);
        memcpy((char *)style + COLOURS[i].offset, &colour, sizeof colour);
    }
    const char *width = words_get(words, "style.type_width_pct");
    guint64 width_pct = 100;
    if (!g_ascii_string_to_unsigned(width, 10, 70, 100, &width_pct, NULL))
        problem_error(problems, place, "style_type_width", "value", width, NULL);
    style->type_width = (double)width_pct / 100.0;
    return problems->errors == errors;
}

Colour colour_tint(Colour colour, double strength) {
    guint32 tinted = 0;
    for (int shift = 0; shift <= 16; shift += 8)
        tinted |= (guint32)lround(255.0 - (255.0 - (colour >> shift & 0xFF)) * strength) << shift;
    return RGB(tinted);
}

Colour style_ink_on(const Style *style, Colour ground) {
    double luma = 0.299 * (ground >> 16 & 0xFF) + 0.587 * (ground >> 8 & 0xFF) + 0.114 * (ground & 0xFF);
    return luma < 135.0 ? WHITE : style->theme.ink;
}

Rank rank_named(const char *id) {
    Rank rank = RANK_A;
    while (rank < RANK_COUNT && strcmp(rank_id(rank), id) != 0)
        rank++;
    return rank;
}
