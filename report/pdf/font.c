#include "report/pdf/font.h"

#include "base/number.h"
#include "report/pdf/deflate.h"

#include <hb-ot.h>
#include <hb-subset.h>
#include <math.h>
#include <string.h>

enum { PLANE_SIZE = 0x10000, GETA_MARK = 0x3013, MAX_NAME = 64 };

struct Font {
    hb_face_t *hb_face;
    hb_font_t *hb_font;
    char name[MAX_NAME];
    gunichar stand_in;
    guint16 *codes;  /* by character of the basic plane */
    float *advances; /* by code */
    Subset *common;
};

static hb_codepoint_t glyph_id(hb_font_t *font, gunichar character) {
    hb_codepoint_t id = 0;
    return hb_font_get_nominal_glyph(font, character, &id) ? id : 0;
}

/* Whole thousandths, as the PDF states them, so that a viewer sets a line as wide as we measured it. */
static float advance_of(const Font *font, hb_codepoint_t id) {
    double ems = (double)hb_font_get_glyph_h_advance(font->hb_font, id) / hb_face_get_upem(font->hb_face);
    return (float)(round(ems * 1000.0) / 1000.0);
}

Glyph font_glyph(const Font *font, gunichar character) {
    guint16 code = character < PLANE_SIZE ? font->codes[character] : 0;
    if (code)
        return (Glyph){character, code, font->advances[code]};
    hb_codepoint_t id = glyph_id(font->hb_font, character);
    return id ? (Glyph){character, 0, advance_of(font, id)} : font_glyph(font, font->stand_in);
}

/* Sets `glyph_map` from its second element on to each character's glyph in the cut font, big-endian. A PDF
 * finds the glyphs through that map, so the font needs no cmap. */
static hb_face_t *cut_font(const Font *font, const gunichar *characters, size_t count, guint16 *glyph_map) {
    static const char *const UNUSED[] = {"cmap", "GSUB", "GPOS", "GDEF", "BASE", "vhea", "vmtx", "meta"};
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    if (!input)
        return NULL;
    hb_subset_input_set_flags(input, HB_SUBSET_FLAGS_NO_HINTING);
    for (size_t i = 0; i < G_N_ELEMENTS(UNUSED); i++)
        hb_set_add(hb_subset_input_set(input, HB_SUBSET_SETS_DROP_TABLE_TAG),
                   hb_tag_from_string(UNUSED[i], -1));
    for (size_t i = 0; i < count; i++)
        hb_set_add(hb_subset_input_unicode_set(input), characters[i]);
    hb_subset_plan_t *plan = hb_subset_plan_create_or_fail(font->hb_face, input);
    hb_subset_input_destroy(input);
    if (!plan)
        return NULL;
    const hb_map_t *new_ids = hb_subset_plan_old_to_new_glyph_mapping(plan);
    for (size_t i = 0; i < count; i++)
        glyph_map[i + 1] = g_htons((guint16)hb_map_get(new_ids, glyph_id(font->hb_font, characters[i])));
    hb_face_t *cut = hb_subset_plan_execute_or_fail(plan);
    hb_subset_plan_destroy(plan);
    return cut;
}

static GBytes *to_unicode_map(const gunichar *characters, size_t count) {
    enum { BLOCK = 100 }; /* the most that one section of a CMap may hold */
    g_autoptr(GString) map =
        g_string_new("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                     "1 begincodespacerange <0000> <FFFF> endcodespacerange\n");
    for (size_t i = 0; i < count; i++) {
        if (i % BLOCK == 0)
            g_string_append_printf(map, "%zu beginbfchar\n", MIN(count - i, BLOCK));
        gunichar beyond = characters[i] - PLANE_SIZE;
        if (characters[i] < PLANE_SIZE)
            g_string_append_printf(map, "<%04zX> <%04X>\n", i + 1, characters[i]);
        else
            g_string_append_printf(map, "<%04zX> <%04X%04X>\n", i + 1, 0xD800 + (beyond >> 10),
                                   0xDC00 + (beyond & 0x3FF));
        if (i % BLOCK == BLOCK - 1 || i + 1 == count)
            g_string_append(map, "endbfchar\n");
    }
    g_string_append(map, "endcmap CMapName currentdict /CMap defineresource pop end end\n");
    return deflated(map->str, map->len, DEFLATE_QUICK);
}

/* Viewers cache fonts by name, so different subsets need different tags. */
static char *tagged_name(const Font *font, const gunichar *characters, size_t count) {
    guint32 hash = 5381;
    for (size_t i = 0; i < count; i++)
        hash = hash * 33 + characters[i];
    char tag[7] = "";
    for (int i = 0; i < 6; i++, hash /= 26)
        tag[i] = (char)('A' + hash % 26);
    return g_strconcat(tag, "+", font->name, NULL);
}

Subset *font_subset(const Font *font, const gunichar *characters, size_t count) {
    guint16 *glyph_map = g_new0(guint16, count + 1);
    hb_face_t *cut = cut_font(font, characters, count, glyph_map);
    if (!cut) {
        g_free(glyph_map);
        return NULL;
    }
    hb_blob_t *blob = hb_face_reference_blob(cut);
    GString *widths = g_string_new("");
    for (size_t i = 0; i < count; i++) {
        number_append(widths, font_glyph(font, characters[i]).advance * 1000.0, 0);
        g_string_append_c(widths, i % 32 == 31 ? '\n' : ' ');
    }
    unsigned size = 0;
    const char *file = hb_blob_get_data(blob, &size);
    Subset *subset = g_new(Subset, 1);
    *subset = (Subset){.name = tagged_name(font, characters, count),
                       .widths = g_string_free(widths, FALSE),
                       .file = deflated(file, size, font->common ? DEFLATE_QUICK : DEFLATE_SMALL),
                       .to_unicode = to_unicode_map(characters, count),
                       .glyph_map = deflated(glyph_map, (count + 1) * sizeof *glyph_map, DEFLATE_QUICK),
                       .file_size = size};
    g_free(glyph_map);
    hb_blob_destroy(blob);
    hb_face_destroy(cut);
    return subset;
}

void subset_free(Subset *subset) {
    if (!subset)
        return;
    g_free(subset->name);
    g_free(subset->widths);
    g_bytes_unref(subset->file);
    g_bytes_unref(subset->to_unicode);
    g_bytes_unref(subset->glyph_map);
    g_free(subset);
}

static void read_name(Font *font) {
    unsigned size = MAX_NAME;
    if (!hb_ot_name_get_utf8(font->hb_face, HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID, &size,
                             font->name))
        g_strlcpy(font->name, "Font", MAX_NAME);
    g_strcanon(font->name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '-');
}

static void make_common(Font *font, const char *text) {
    font->codes = g_new0(guint16, PLANE_SIZE);
    g_autofree bool *wanted = g_new0(bool, PLANE_SIZE);
    wanted[font->stand_in] = true;
    for (gunichar character = ' '; character <= '~'; character++)
        wanted[character] = true;
    for (; *text; text = g_utf8_next_char(text))
        if (g_utf8_get_char(text) < PLANE_SIZE)
            wanted[g_utf8_get_char(text)] = true;

    g_autoptr(GArray) characters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (gunichar character = ' '; character < PLANE_SIZE; character++)
        if (wanted[character] && glyph_id(font->hb_font, character))
            g_array_append_val(characters, character);
    font->advances = g_new0(float, characters->len + 1);
    for (guint i = 0; i < characters->len; i++) {
        gunichar character = g_array_index(characters, gunichar, i);
        font->codes[character] = (guint16)(i + 1);
        font->advances[i + 1] = advance_of(font, glyph_id(font->hb_font, character));
    }
    font->common = font_subset(font, &g_array_index(characters, gunichar, 0), characters->len);
}

static bool has_outlines(hb_face_t *hb_face) {
    hb_blob_t *table = hb_face_reference_table(hb_face, HB_TAG('g', 'l', 'y', 'f'));
    bool found = hb_blob_get_length(table) > 0;
    hb_blob_destroy(table);
    return found;
}

Font *font_open(const char *path, const char *common_text) {
    Font *font = g_new0(Font, 1);
    hb_blob_t *blob = hb_blob_create_from_file(path);
    font->hb_face = hb_face_create(blob, 0);
    hb_blob_destroy(blob);
    font->hb_font = hb_font_create(font->hb_face);
    hb_font_make_immutable(font->hb_font);
    font->stand_in = glyph_id(font->hb_font, GETA_MARK) ? GETA_MARK : '?';
    if (has_outlines(font->hb_face) && glyph_id(font->hb_font, font->stand_in)) {
        read_name(font);
        make_common(font, common_text);
    }
    if (!font->common)
        g_clear_pointer(&font, font_close);
    return font;
}

void font_close(Font *font) {
    if (!font)
        return;
    subset_free(font->common);
    g_free(font->codes);
    g_free(font->advances);
    hb_font_destroy(font->hb_font);
    hb_face_destroy(font->hb_face);
    g_free(font);
}

const Subset *font_common(const Font *font) {
    return font->common;
}
