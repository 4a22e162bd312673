#include "report/pdf/haru.h"

#include "base/arena.h"
#include "report/pdf/deflate.h"

#include <hpdf.h>
#include <stddef.h>
#include <string.h>

/* This file reaches into structs and calls functions that libharu does not promise to keep. To accept another
 * version: compare its hpdf_doc.h, hpdf_objects.h and hpdf_pages.h with the fields below, check that it
 * leaves a plain dictionary's `attr` and `write_fn` alone, add it here, and run `make test`. */
#if !defined(HPDF_MAJOR_VERSION) || HPDF_MAJOR_VERSION != 2 || HPDF_MINOR_VERSION != 3
#error                                                                                                       \
    "ekijo needs libharu 2.3 (libhpdf-dev of Debian 12). Install it, or follow the comment above this check."
#endif

/* A field has its type, and on a 64-bit machine its offset, as in libharu 2.3.0. */
#define KNOWN_FIELD(record, field, type, offset)                                                             \
    _Static_assert(__builtin_types_compatible_p(__typeof__(((record *)0)->field), type) &&                   \
                       (sizeof(void *) != 8 || offsetof(record, field) == (offset)),                         \
                   #record "." #field " differs from libharu 2.3.0. Install that version, "                  \
                           "or follow the comment at the top of report/pdf/haru.c.")

KNOWN_FIELD(HPDF_Doc_Rec, pdf_version, HPDF_PDFVer, 4);
KNOWN_FIELD(HPDF_Doc_Rec, mmgr, HPDF_MMgr, 8);
KNOWN_FIELD(HPDF_Doc_Rec, catalog, HPDF_Dict, 16);
KNOWN_FIELD(HPDF_Doc_Rec, xref, HPDF_Xref, 32);
KNOWN_FIELD(HPDF_Doc_Rec, info, HPDF_Dict, 104);
KNOWN_FIELD(HPDF_Dict_Rec, write_fn, HPDF_STATUS (*)(HPDF_Dict, HPDF_Stream), 40);
KNOWN_FIELD(HPDF_Dict_Rec, stream, HPDF_Stream, 64);
KNOWN_FIELD(HPDF_Dict_Rec, attr, void *, 88);
KNOWN_FIELD(HPDF_PageAttr_Rec, contents, HPDF_Dict, 96);

typedef struct {
    HPDF_Doc pdf;
    Arena *arena;
} HaruWriter;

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

static HPDF_Dict new_object(const HaruWriter *writer, const char *entries) {
    HPDF_Dict dict = HPDF_Dict_New(writer->pdf->mmgr);
    HPDF_Xref_Add(writer->pdf->xref, dict);
    return with_entries(dict, entries);
}

static HPDF_Dict fill_stream(HPDF_Dict dict, const char *entries, const void *data, size_t size) {
    HPDF_Stream_Write(dict->stream, data, (HPDF_UINT)size);
    return with_entries(dict, entries);
}

static HPDF_Dict new_stream(const HaruWriter *writer, const char *entries, GBytes *data) {
    return fill_stream(HPDF_DictStream_New(writer->pdf->mmgr, writer->pdf->xref), entries,
                       g_bytes_get_data(data, NULL), g_bytes_get_size(data));
}

static const char DEFLATED[] = "/Filter /FlateDecode";

static HPDF_Dict new_font(const HaruWriter *writer, const Subset *subset) {
    Arena *arena = writer->arena;
    int ascent = (int)(FONT_ASCENT * 1000.0 + 0.5);
    HPDF_Dict descriptor =
        new_object(writer, arena_printf(arena,
                                        "/Type /FontDescriptor /FontName /%s /Flags 4 /ItalicAngle 0 "
                                        "/FontBBox [-200 -300 1200 1100] /Ascent %d /Descent %d "
                                        "/CapHeight 760 /StemV 80",
                                        subset->name, ascent, ascent - 1000));
    HPDF_Dict_Add(descriptor, "FontFile2",
                  new_stream(writer, arena_printf(arena, "%s /Length1 %zu", DEFLATED, subset->file_size),
                             subset->file));
    HPDF_Dict glyphs = new_object(
        writer, arena_printf(arena,
                             "/Type /Font /Subtype /CIDFontType2 /BaseFont /%s /W [1 [%s]] "
                             "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
                             subset->name, subset->widths));
    HPDF_Dict_Add(glyphs, "FontDescriptor", descriptor);
    HPDF_Dict_Add(glyphs, "CIDToGIDMap", new_stream(writer, DEFLATED, subset->glyph_map));
    HPDF_Dict font = new_object(
        writer,
        arena_printf(arena, "/Type /Font /Subtype /Type0 /Encoding /Identity-H /BaseFont /%s", subset->name));
    HPDF_Array descendants = HPDF_Array_New(writer->pdf->mmgr);
    HPDF_Dict_Add(font, "DescendantFonts", descendants);
    HPDF_Array_Add(descendants, glyphs);
    HPDF_Dict_Add(font, "ToUnicode", new_stream(writer, DEFLATED, subset->to_unicode));
    return font;
}

static HPDF_Dict new_image(const HaruWriter *writer, const Raster *raster) {
    return new_stream(writer,
                      arena_printf(writer->arena, "/Type /XObject /Subtype /Image %s", raster->entries),
                      raster->data);
}

static HPDF_Dict add_group(const HaruWriter *writer, HPDF_Dict resources, const char *kind) {
    HPDF_Dict group = HPDF_Dict_New(writer->pdf->mmgr);
    HPDF_Dict_Add(resources, kind, group);
    return group;
}

static HPDF_Dict new_resources(const HaruWriter *writer, const PdfContent *pdf_content) {
    HPDF_Dict resources = new_object(
        writer, pdf_content->pictures->len ? "/ExtGState << /Overprint << /BM /Multiply /ca 0.7 >> >>" : "");
    HPDF_Dict fonts = add_group(writer, resources, "Font");
    for (int i = 0; i < FONT_SLOTS; i++)
        if (pdf_content->fonts[i])
            HPDF_Dict_Add(fonts, arena_printf(writer->arena, "F%d", i),
                          new_font(writer, pdf_content->fonts[i]));
    HPDF_Dict patterns = add_group(writer, resources, "Pattern");
    for (guint i = 0; i < pdf_content->patterns->len; i++) {
        const Pattern *pattern = &g_array_index(pdf_content->patterns, Pattern, i);
        HPDF_Dict_Add(patterns, arena_printf(writer->arena, "P%u", i),
                      fill_stream(HPDF_DictStream_New(writer->pdf->mmgr, writer->pdf->xref), pattern->entries,
                                  pattern->content, strlen(pattern->content)));
    }
    HPDF_Dict images = add_group(writer, resources, "XObject");
    for (guint i = 0; i < pdf_content->pictures->len; i++) {
        const Picture *picture = pdf_content->pictures->pdata[i];
        HPDF_Dict image = new_image(writer, &picture->colour);
        if (picture->alpha.data)
            HPDF_Dict_Add(image, "SMask", new_image(writer, &picture->alpha));
        HPDF_Dict_Add(images, arena_printf(writer->arena, "I%u", i), image);
    }
    return resources;
}

/* A text string in UTF-16, which needs none of libharu's encoders. */
static void add_text(const HaruWriter *writer, HPDF_Dict dict, const char *key, const char *text) {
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
                  HPDF_Binary_New(writer->pdf->mmgr, (HPDF_BYTE *)units, (HPDF_UINT)(2 * count + 2)));
}

static void add_pdf_info(const HaruWriter *writer, const PdfInfo *pdf_info) {
    HPDF_Doc pdf = writer->pdf;
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(pdf_info->time_s);
    if (time) {
        g_autofree char *date = g_date_time_format(time, "D:%Y%m%d%H%M%SZ");
        HPDF_Dict_Add(pdf->info, "CreationDate", HPDF_String_New(pdf->mmgr, date, NULL));
    }
    add_text(writer, pdf->info, "Title", pdf_info->title);
    add_text(writer, pdf->info, "Author", pdf_info->author);
    add_text(writer, pdf->info, "Creator", pdf_info->creator);
    HPDF_Dict_Add(pdf->catalog, "Lang", HPDF_String_New(pdf->mmgr, pdf_info->language, NULL));
}

static bool add_page(const HaruWriter *writer, const PdfContent *pdf_content, guint index,
                     HPDF_Dict resources) {
    HPDF_Page page = HPDF_AddPage(writer->pdf);
    if (!page)
        return false;
    HPDF_Page_SetWidth(page, (HPDF_REAL)pdf_content->paper.width);
    HPDF_Page_SetHeight(page, (HPDF_REAL)pdf_content->paper.height);
    HPDF_Dict_Add(page, "Resources", resources);
    const GString *content = pdf_content->pages->pdata[index];
    g_autoptr(GBytes) packed = deflated(content->str, content->len, DEFLATE_QUICK);
    fill_stream(((HPDF_PageAttr)page->attr)->contents, DEFLATED, g_bytes_get_data(packed, NULL),
                g_bytes_get_size(packed));
    for (guint i = 0; i < pdf_content->bookmarks->len; i++) {
        const Bookmark *bookmark = &g_array_index(pdf_content->bookmarks, Bookmark, i);
        HPDF_Outline outline =
            bookmark->page == index ? HPDF_CreateOutline(writer->pdf, NULL, "", NULL) : NULL;
        if (!outline)
            continue;
        add_text(writer, outline, "Title", bookmark->title);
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

GBytes *haru_write(const PdfContent *pdf_content, const PdfInfo *pdf_info) {
    g_autoptr(Arena) arena = arena_new();
    HaruWriter writer = {HPDF_NewEx(NULL, allocate, g_free, 0, NULL), arena};
    writer.pdf->pdf_version = HPDF_VER_15; /* for transparent and 16-bit pictures */
    add_pdf_info(&writer, pdf_info);
    HPDF_Dict resources = new_resources(&writer, pdf_content);
    guint added = 0;
    while (added < pdf_content->pages->len && add_page(&writer, pdf_content, added, resources))
        added++;
    GBytes *file = saved(writer.pdf);
    HPDF_Free(writer.pdf);
    return file;
}
