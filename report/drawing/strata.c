#include "report/drawing/strata.h"

#include <string.h>

static bool is_below_log(const Slice *slice) {
    return !slice->layer && slice->soil != SOIL_FILL;
}

static const char *logged_name(const Slice *slice) {
    return slice->layer ? slice->layer->name : "";
}

static Bands no_bands(Arena *arena, const Profile *profile) {
    return (Bands){ARENA_NEW(arena, Band, profile->count), 0};
}

static void add_slice(Bands *bands, const Slice *slice, bool alike) {
    if (alike && bands->count > 0 && bands->bands[bands->count - 1].bottom_m == slice->top_m)
        bands->bands[bands->count - 1].bottom_m = slice->bottom_m;
    else
        bands->bands[bands->count++] = (Band){slice->top_m, slice->bottom_m, slice};
}

Bands soil_bands(Arena *arena, const Profile *profile, bool by_name) {
    Bands bands = no_bands(arena, profile);
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i], *above = &profile->slices[i > 0 ? i - 1 : 0];
        add_slice(&bands, slice,
                  slice->soil == above->soil && !slice->layer == !above->layer &&
                      (!by_name || strcmp(logged_name(slice), logged_name(above)) == 0));
    }
    return bands;
}

Bands liquefied_bands(Arena *arena, const Profile *profile, const Safety *safety) {
    Bands bands = no_bands(arena, profile);
    for (size_t i = 0; i < profile->count; i++)
        if (safety_liquefies(&safety[i]))
            add_slice(&bands, &profile->slices[i], true);
    return bands;
}

Bands unknown_bands(Arena *arena, const Profile *profile, const Safety *safety) {
    Bands bands = no_bands(arena, profile);
    for (size_t i = 0; i < profile->count; i++)
        if (safety_in_doubt(&profile->slices[i], &safety[i]) && !safety[i].outside_standard)
            add_slice(&bands, &profile->slices[i], true);
    return bands;
}

static Box box_of(const Chart *chart, const Band *band) {
    return chart_box(chart, chart->x.from, chart->x.to, band->top_m, band->bottom_m);
}

void bands_paint(const Document *document, const Chart *chart, Bands bands, Paint paint) {
    for (size_t i = 0; i < bands.count; i++)
        paint_box(document->canvas, box_of(chart, &bands.bands[i]), paint);
}

void bands_paint_soil(const Document *document, const Chart *chart, Bands bands, double strength) {
    for (size_t i = 0; i < bands.count; i++) {
        const Slice *slice = bands.bands[i].slice;
        Box box = box_of(chart, &bands.bands[i]);
        Paint paint =
            slice->role == ROLE_UNLOGGED
                ? unknown_paint(document->style)
                : soil_paint(document->style, slice->role == ROLE_FIRM_BASE ? SOIL_UNKNOWN : slice->soil);
        paint.fill = colour_tint(paint.fill, (1.0 + strength) / 2.0);
        paint.ink = colour_tint(paint.ink, strength);
        paint_box(document->canvas, box, paint);
        if (box.height > 0.0)
            canvas_line(document->canvas, (Point){box.x, box.y}, (Point){box.x + box.width, box.y},
                        (Pen){colour_tint(document->style->theme.muted, strength), 0.5, DASH_NONE});
    }
}

const char *slice_class_name(const Document *document, const Slice *slice) {
    if (is_below_log(slice))
        return say(document, slice->role == ROLE_FIRM_BASE ? "role.firm_base" : "role.unlogged");
    return slice->layer ? say_of(document, "soil", soil_class_id(slice->soil))
                        : say(document, "ground.planned_fill");
}

const char *slice_name(const Document *document, const Slice *slice) {
    const char *name = logged_name(slice), *soil = slice_class_name(document, slice);
    if (!*name)
        return soil;
    bool readable = strcmp(words_language(document->words), "ja") == 0 || g_str_is_ascii(name);
    return readable ? name : say_with(document, "phrase.aside", "text", soil, "aside", name);
}
