#include "report/pdf/font.h"

#include "report/common/number.h"
#include "report/pdf/deflate.h"

#include <hb-ot.h>
#include <hb-subset.h>
#include <math.h>
#include <string.h>

enum { PLANE_SIZE = 0x10000, GETA_MARK = 0x3013, MAX_NAME = 64 };

struct Face {
    hb_face_t *face;
    hb_font_t *font;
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
static float advance_of(const Face *face, hb_codepoint_t id) {
    double ems = (double)hb_font_get_glyph_h_advance(face->font, id) / hb_face_get_upem(face->face);
    return (float)(round(ems * 1000.0) / 1000.0);
}

Glyph face_glyph(const Face *face, gunichar character) {
    guint16 code = character < PLANE_SIZE ? face->codes[character] : 0;
    if (code)
        return (Glyph){character, code, face->advances[code]};
    hb_codepoint_t id = glyph_id(face->font, character);
    return id ? (Glyph){character, 0, advance_of(face, id)} : face_glyph(face, face->stand_in);
}

static hb_face_t *cut_face(const Face *face, const gunichar *characters, size_t count) {
    static const char *const UNUSED[] = {"GSUB", "GPOS", "GDEF", "BASE", "vhea", "vmtx", "meta"};
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    if (!input)
        return NULL;
    hb_subset_input_set_flags(input, HB_SUBSET_FLAGS_NO_HINTING);
    for (size_t i = 0; i < G_N_ELEMENTS(UNUSED); i++)
        hb_set_add(hb_subset_input_set(input, HB_SUBSET_SETS_DROP_TABLE_TAG),
                   hb_tag_from_string(UNUSED[i], -1));
    for (size_t i = 0; i < count; i++)
        hb_set_add(hb_subset_input_unicode_set(input), characters[i]);
    hb_face_t *cut = hb_subset_or_fail(face->face, input);
    hb_subset_input_destroy(input);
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
static char *tagged_name(const Face *face, const gunichar *characters, size_t count) {
    guint32 hash = 5381;
    for (size_t i = 0; i < count; i++)
        hash = hash * 33 + characters[i];
    char tag[7] = "";
    for (int i = 0; i < 6; i++, hash /= 26)
        tag[i] = (char)('A' + hash % 26);
    return g_strconcat(tag, "+", face->name, NULL);
}

Subset *face_subset(const Face *face, const gunichar *characters, size_t count) {
    hb_face_t *cut = cut_face(face, characters, count);
    if (!cut)
        return NULL;
    hb_blob_t *blob = hb_face_reference_blob(cut);
    hb_face_t *written = hb_face_create(blob, 0);
    hb_font_t *font = hb_font_create(written);
    guint16 *glyph_map = g_new0(guint16, count + 1);
    GString *widths = g_string_new("");
    for (size_t i = 0; i < count; i++) {
        glyph_map[i + 1] = g_htons((guint16)glyph_id(font, characters[i]));
        number_append(widths, face_glyph(face, characters[i]).advance * 1000.0, 0);
        g_string_append_c(widths, i % 32 == 31 ? '\n' : ' ');
    }
    unsigned size = 0;
    const char *file = hb_blob_get_data(blob, &size);
    Subset *subset = g_new(Subset, 1);
    *subset = (Subset){.name = tagged_name(face, characters, count),
                       .widths = g_string_free(widths, FALSE),
                       .file = deflated(file, size, face->common ? DEFLATE_QUICK : DEFLATE_SMALL),
                       .to_unicode = to_unicode_map(characters, count),
                       .glyph_map = deflated(glyph_map, (count + 1) * sizeof *glyph_map, DEFLATE_QUICK),
                       .file_size = size};
    g_free(glyph_map);
    hb_font_destroy(font);
    hb_face_destroy(written);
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

static void read_name(Face *face) {
    unsigned size = MAX_NAME;
    if (!hb_ot_name_get_utf8(face->face, HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID, &size,
                             face->name))
        g_strlcpy(face->name, "Font", MAX_NAME);
    g_strcanon(face->name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '-');
}

static void make_common(Face *face, const char *text) {
    face->codes = g_new0(guint16, PLANE_SIZE);
    g_autofree bool *wanted = g_new0(bool, PLANE_SIZE);
    wanted[face->stand_in] = true;
    for (gunichar character = ' '; character <= '~'; character++)
        wanted[character] = true;
    for (; *text; text = g_utf8_next_char(text))
        if (g_utf8_get_char(text) < PLANE_SIZE)
            wanted[g_utf8_get_char(text)] = true;

    g_autoptr(GArray) characters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (gunichar character = ' '; character < PLANE_SIZE; character++)
        if (wanted[character] && glyph_id(face->font, character))
            g_array_append_val(characters, character);
    face->advances = g_new0(float, characters->len + 1);
    for (guint i = 0; i < characters->len; i++) {
        gunichar character = g_array_index(characters, gunichar, i);
        face->codes[character] = (guint16)(i + 1);
        face->advances[i + 1] = advance_of(face, glyph_id(face->font, character));
    }
    face->common = face_subset(face, &g_array_index(characters, gunichar, 0), characters->len);
}

static bool has_outlines(hb_face_t *face) {
    hb_blob_t *table = hb_face_reference_table(face, HB_TAG('g', 'l', 'y', 'f'));
    bool found = hb_blob_get_length(table) > 0;
    hb_blob_destroy(table);
    return found;
}

Face *face_open(const char *path, const char *common_text) {
    Face *face = g_new0(Face, 1);
    hb_blob_t *blob = hb_blob_create_from_file(path);
    face->face = hb_face_create(blob, 0);
    hb_blob_destroy(blob);
    face->font = hb_font_create(face->face);
    hb_font_make_immutable(face->font);
    face->stand_in = glyph_id(face->font, GETA_MARK) ? GETA_MARK : '?';
    if (has_outlines(face->face) && glyph_id(face->font, face->stand_in)) {
        read_name(face);
        make_common(face, common_text);
    }
    if (!face->common)
        g_clear_pointer(&face, face_close);
    return face;
}

void face_close(Face *face) {
    if (!face)
        return;
    subset_free(face->common);
    g_free(face->codes);
    g_free(face->advances);
    hb_font_destroy(face->font);
    hb_face_destroy(face->face);
    g_free(face);
}

const Subset *face_common(const Face *face) {
    return face->common;
}
