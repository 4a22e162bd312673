#include "report/pdf/haru.h"

#include "report/common/arena.h"
#include "report/pdf/deflate.h"

#include <hpdf.h>
#include <string.h>

typedef struct {
    HPDF_Doc pdf;
    Arena *arena;
} Binder;

static HPDF_STATUS write_entries(HPDF_Dict dict, HPDF_Stream stream) {
    return HPDF_Stream_WriteStr(stream, dict->attr);
}

/* Entries that refer to no other object are given as text. That is also the only way to declare a filter
 * without libharu applying it again. */
static HPDF_Dict with_entries(HPDF_Dict dict, const char *entries) {
    dict->attr = (void *)entries;
    dict->write_fn = write_entries;
    return dict;
}

static HPDF_Dict new_object(const Binder *binder, const char *entries) {
    HPDF_Dict dict = HPDF_Dict_New(binder->pdf->mmgr);
    HPDF_Xref_Add(binder->pdf->xref, dict);
    return with_entries(dict, entries);
}

static HPDF_Dict fill_stream(HPDF_Dict dict, const char *entries, const void *data, size_t size) {
    HPDF_Stream_Write(dict->stream, data, (HPDF_UINT)size);
    return with_entries(dict, entries);
}

static HPDF_Dict new_stream(const Binder *binder, const char *entries, GBytes *data) {
    return fill_stream(HPDF_DictStream_New(binder->pdf->mmgr, binder->pdf->xref), entries,
                       g_bytes_get_data(data, NULL), g_bytes_get_size(data));
}

static const char DEFLATED[] = "/Filter /FlateDecode";

static HPDF_Dict new_font(const Binder *binder, const Subset *subset) {
    Arena *arena = binder->arena;
    int ascent = (int)(FONT_ASCENT * 1000.0 + 0.5);
    HPDF_Dict descriptor =
        new_object(binder, arena_printf(arena,
                                        "/Type /FontDescriptor /FontName /%s /Flags 4 /ItalicAngle 0 "
                                        "/FontBBox [-200 -300 1200 1100] /Ascent %d /Descent %d "
                                        "/CapHeight 760 /StemV 80",
                                        subset->name, ascent, ascent - 1000));
    HPDF_Dict_Add(descriptor, "FontFile2",
                  new_stream(binder, arena_printf(arena, "%s /Length1 %zu", DEFLATED, subset->file_size),
                             subset->file));
    HPDF_Dict glyphs = new_object(
        binder, arena_printf(arena,
                             "/Type /Font /Subtype /CIDFontType2 /BaseFont /%s /W [1 [%s]] "
                             "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
                             subset->name, subset->widths));
    HPDF_Dict_Add(glyphs, "FontDescriptor", descriptor);
    HPDF_Dict_Add(glyphs, "CIDToGIDMap", new_stream(binder, DEFLATED, subset->glyph_map));
    HPDF_Dict font = new_object(
        binder,
        arena_printf(arena, "/Type /Font /Subtype /Type0 /Encoding /Identity-H /BaseFont /%s", subset->name));
    HPDF_Array descendants = HPDF_Array_New(binder->pdf->mmgr);
    HPDF_Dict_Add(font, "DescendantFonts", descendants);
    HPDF_Array_Add(descendants, glyphs);
    HPDF_Dict_Add(font, "ToUnicode", new_stream(binder, DEFLATED, subset->to_unicode));
    return font;
}

static HPDF_Dict new_image(const Binder *binder, const Raster *raster) {
    return new_stream(binder,
                      arena_printf(binder->arena, "/Type /XObject /Subtype /Image %s", raster->entries),
                      raster->data);
}

static HPDF_Dict add_group(const Binder *binder, HPDF_Dict resources, const char *kind) {
    HPDF_Dict group = HPDF_Dict_New(binder->pdf->mmgr);
    HPDF_Dict_Add(resources, kind, group);
    return group;
}

static HPDF_Dict new_resources(const Binder *binder, const Binding *binding) {
    HPDF_Dict resources = new_object(
        binder, binding->pictures->len ? "/ExtGState << /Overprint << /BM /Multiply /ca 0.7 >> >>" : "");
    HPDF_Dict fonts = add_group(binder, resources, "Font");
    for (int i = 0; i < FONT_SLOTS; i++)
        if (binding->fonts[i])
            HPDF_Dict_Add(fonts, arena_printf(binder->arena, "F%d", i), new_font(binder, binding->fonts[i]));
    HPDF_Dict patterns = add_group(binder, resources, "Pattern");
    for (guint i = 0; i < binding->patterns->len; i++) {
        const Pattern *pattern = &g_array_index(binding->patterns, Pattern, i);
        HPDF_Dict_Add(patterns, arena_printf(binder->arena, "P%u", i),
                      fill_stream(HPDF_DictStream_New(binder->pdf->mmgr, binder->pdf->xref), pattern->entries,
                                  pattern->content, strlen(pattern->content)));
    }
    HPDF_Dict images = add_group(binder, resources, "XObject");
    for (guint i = 0; i < binding->pictures->len; i++) {
        const Picture *picture = binding->pictures->pdata[i];
        HPDF_Dict image = new_image(binder, &picture->colour);
        if (picture->alpha.data)
            HPDF_Dict_Add(image, "SMask", new_image(binder, &picture->alpha));
        HPDF_Dict_Add(images, arena_printf(binder->arena, "I%u", i), image);
    }
    return resources;
}

/* A text string in UTF-16, which needs none of libharu's encoders. */
static void add_text(const Binder *binder, HPDF_Dict dict, const char *key, const char *text) {
    enum { MAX_UNITS = 500 };
    if (!text || !*text)
        return;
    guint16 units[MAX_UNITS + 2] = {g_htons(0xFEFF)};
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree gunichar2 *utf16 = g_utf8_to_utf16(valid, -1, NULL, NULL, NULL);
    size_t count = 0;
    for (; utf16[count] && (count < MAX_UNITS || (utf16[count] & 0xFC00) == 0xDC00); count++)
        units[count + 1] = g_htons(utf16[count]);
    HPDF_Dict_Add(dict, key,
                  HPDF_Binary_New(binder->pdf->mmgr, (HPDF_BYTE *)units, (HPDF_UINT)(2 * count + 2)));
}

static void add_colophon(const Binder *binder, const Colophon *colophon) {
    HPDF_Doc pdf = binder->pdf;
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(colophon->time_s);
    if (time) {
        g_autofree char *date = g_date_time_format(time, "D:%Y%m%d%H%M%SZ");
        HPDF_Dict_Add(pdf->info, "CreationDate", HPDF_String_New(pdf->mmgr, date, NULL));
    }
    add_text(binder, pdf->info, "Title", colophon->title);
    add_text(binder, pdf->info, "Author", colophon->author);
    add_text(binder, pdf->info, "Creator", colophon->creator);
    HPDF_Dict_Add(pdf->catalog, "Lang", HPDF_String_New(pdf->mmgr, colophon->language, NULL));
}

static bool add_page(const Binder *binder, const Binding *binding, guint index, HPDF_Dict resources) {
    HPDF_Page page = HPDF_AddPage(binder->pdf);
    if (!page)
        return false;
    HPDF_Page_SetWidth(page, (HPDF_REAL)binding->paper.width);
    HPDF_Page_SetHeight(page, (HPDF_REAL)binding->paper.height);
    HPDF_Dict_Add(page, "Resources", resources);
    const GString *content = binding->pages->pdata[index];
    g_autoptr(GBytes) packed = deflated(content->str, content->len, DEFLATE_QUICK);
    fill_stream(((HPDF_PageAttr)page->attr)->contents, DEFLATED, g_bytes_get_data(packed, NULL),
                g_bytes_get_size(packed));
    for (guint i = 0; i < binding->bookmarks->len; i++) {
        const Bookmark *bookmark = &g_array_index(binding->bookmarks, Bookmark, i);
        HPDF_Outline outline =
            bookmark->page == index ? HPDF_CreateOutline(binder->pdf, NULL, "", NULL) : NULL;
        if (!outline)
            continue;
        add_text(binder, outline, "Title", bookmark->title);
        HPDF_Destination destination = HPDF_Page_CreateDestination(page);
        HPDF_Destination_SetFitH(destination, (HPDF_REAL)bookmark->height);
        HPDF_Outline_SetDestination(outline, destination);
    }
    return true;
}

static GBytes *saved(HPDF_Doc pdf) {
    if (HPDF_GetError(pdf) != HPDF_OK || HPDF_SaveToStream(pdf) != HPDF_OK)
        return NULL;
    HPDF_UINT32 size = HPDF_GetStreamSize(pdf);
    HPDF_BYTE *file = g_malloc(size);
    HPDF_ResetStream(pdf);
    HPDF_ReadFromStream(pdf, file, &size);
    return g_bytes_new_take(file, size);
}

/* Like every other allocation of the program, libharu's succeed or end it. */
static void *allocate(HPDF_UINT size) {
    return g_malloc(MAX(size, 1));
}

GBytes *haru_bind(const Binding *binding, const Colophon *colophon) {
    g_autoptr(Arena) arena = arena_new();
    Binder binder = {HPDF_NewEx(NULL, allocate, g_free, 0, NULL), arena};
    binder.pdf->pdf_version = HPDF_VER_15; /* for transparent and 16-bit pictures */
    add_colophon(&binder, colophon);
    HPDF_Dict resources = new_resources(&binder, binding);
    guint added = 0;
    while (added < binding->pages->len && add_page(&binder, binding, added, resources))
        added++;
    GBytes *file = saved(binder.pdf);
    HPDF_Free(binder.pdf);
    return file;
}
