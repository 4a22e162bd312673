/* PDF reads PNG's filtered rows and JPEG's data as they are, so no pixel is decoded here. libharu's own PNG
 * loader would decode and compress the picture again for each document, and it aborts on a damaged file. */
#include "report/pdf/picture.h"

#include "base/arena.h"
#include "report/pdf/deflate.h"

#include <hpdf.h>
#include <stdbool.h>
#include <string.h>
#include <zlib.h>

enum { MAX_SIDE = 8192, MAX_FILTER = 4 };
enum { PNG_PALETTE = 1, PNG_COLOUR = 2, PNG_ALPHA = 4 };

typedef struct {
    const guint8 *data;
    size_t size;
} Chunk;

typedef struct {
    Chunk header, palette, opacity;
    GByteArray *rows; /* still compressed */
} Png;

static guint32 big_endian(const guint8 *bytes) {
    return (guint32)bytes[0] << 24 | (guint32)bytes[1] << 16 | (guint32)bytes[2] << 8 | bytes[3];
}

static void read_chunks(Png *png, const guint8 *next, size_t left) {
    enum { FRAME = 12 }; /* length, type and checksum */
    while (left >= FRAME && big_endian(next) <= left - FRAME) {
        Chunk chunk = {next + 8, big_endian(next)};
        if (memcmp(next + 4, "IHDR", 4) == 0)
            png->header = chunk;
        else if (memcmp(next + 4, "PLTE", 4) == 0)
            png->palette = chunk;
        else if (memcmp(next + 4, "tRNS", 4) == 0)
            png->opacity = chunk;
        else if (memcmp(next + 4, "IDAT", 4) == 0)
            g_byte_array_append(png->rows, chunk.data, (guint)chunk.size);
        next += chunk.size + FRAME;
        left -= chunk.size + FRAME;
    }
}

/* A palette's transparent entries are blended with the white of the paper. */
static char *palette_space(const Png *png) {
    GString *space = g_string_new("");
    g_string_printf(space, "[/Indexed /DeviceRGB %zu <", png->palette.size / 3 - 1);
    for (size_t i = 0; i < png->palette.size; i++) {
        unsigned opacity = i / 3 < png->opacity.size ? png->opacity.data[i / 3] : 255;
        g_string_append_printf(space, "%02X", 255 - (255U - png->palette.data[i]) * opacity / 255);
    }
    return g_string_free(g_string_append(space, ">]"), FALSE);
}

static Raster png_raster(const Picture *picture, const char *space, unsigned channels, unsigned bits,
                         GBytes *data) {
    return (Raster){g_strdup_printf("/Width %u /Height %u /ColorSpace %s /BitsPerComponent %u "
                                    "/Filter /FlateDecode /DecodeParms << /Predictor 15 /Colors %u "
                                    "/BitsPerComponent %u /Columns %u >>",
                                    picture->width, picture->height, space, bits, channels, bits,
                                    picture->width),
                    data};
}

/* Some bytes of every pixel. A row's filter works on each channel alone, so it holds for the part too. */
static GBytes *channels_of(const Picture *picture, const guint8 *rows, size_t pixel, size_t first,
                           size_t count) {
    size_t size = picture->height * (1 + picture->width * count);
    guint8 *part = g_malloc(size);
    guint8 *next = part;
    for (unsigned y = 0; y < picture->height; y++) {
        *next++ = *rows++;
        for (unsigned x = 0; x < picture->width; x++, rows += pixel, next += count)
            memcpy(next, rows + first, count);
    }
    GBytes *packed = deflated(part, size, DEFLATE_SMALL);
    g_free(part);
    return packed;
}

static bool is_valid_kind(unsigned kind, unsigned bits, size_t palette_size) {
    bool whole_bytes = bits == 8 || bits == 16, packed = bits == 1 || bits == 2 || bits == 4;
    if (kind == (PNG_PALETTE | PNG_COLOUR))
        return (packed || bits == 8) && palette_size >= 3 && palette_size <= 768 && palette_size % 3 == 0;
    return kind == 0 ? packed || whole_bytes
                     : (kind & ~(unsigned)(PNG_COLOUR | PNG_ALPHA)) == 0 && whole_bytes;
}

static bool load_png(Picture *picture, const guint8 *file, size_t size) {
    g_autoptr(GByteArray) packed = g_byte_array_new();
    Png png = {.rows = packed};
    read_chunks(&png, file + 8, size - 8);
    if (png.header.size != 13)
        return false;
    picture->width = big_endian(png.header.data);
    picture->height = big_endian(png.header.data + 4);
    unsigned bits = png.header.data[8], kind = png.header.data[9], interlaced = png.header.data[12];
    if (interlaced || picture->width - 1 >= MAX_SIDE || picture->height - 1 >= MAX_SIDE ||
        !is_valid_kind(kind, bits, png.palette.size))
        return false;

    unsigned colours = (kind & PNG_COLOUR) && !(kind & PNG_PALETTE) ? 3 : 1;
    unsigned channels = colours + (kind & PNG_ALPHA ? 1 : 0);
    size_t row_size = 1 + ((size_t)picture->width * channels * bits + 7) / 8;
    uLongf rows_size = row_size * picture->height;
    g_autoptr(Arena) arena = arena_new();
    guint8 *rows = arena_alloc(arena, rows_size);
    if (uncompress(rows, &rows_size, packed->data, packed->len) != Z_OK ||
        rows_size != row_size * picture->height)
        return false;
    for (size_t at = 0; at < rows_size; at += row_size)
        if (rows[at] > MAX_FILTER)
            return false;

    g_autofree char *space =
        kind & PNG_PALETTE ? palette_space(&png) : g_strdup(colours == 3 ? "/DeviceRGB" : "/DeviceGray");
    if (!(kind & PNG_ALPHA)) {
        picture->colour = png_raster(picture, space, colours, bits, g_bytes_new(packed->data, packed->len));
        return true;
    }
    size_t sample = bits / 8, pixel = channels * sample;
    picture->colour =
        png_raster(picture, space, colours, bits, channels_of(picture, rows, pixel, 0, pixel - sample));
    picture->alpha = png_raster(picture, "/DeviceGray", 1, bits,
                                channels_of(picture, rows, pixel, pixel - sample, sample));
    return true;
}

static bool load_jpeg(Picture *picture, GBytes *file) {
    HPDF_Doc scratch = HPDF_New(NULL, NULL);
    HPDF_Image image =
        HPDF_LoadJpegImageFromMem(scratch, g_bytes_get_data(file, NULL), (HPDF_UINT)g_bytes_get_size(file));
    const char *space = image ? HPDF_Image_GetColorSpace(image) : NULL;
    if (space) {
        picture->width = HPDF_Image_GetWidth(image);
        picture->height = HPDF_Image_GetHeight(image);
        /* Adobe's programs, the usual source of CMYK, store it inverted. */
        picture->colour = (Raster){
            g_strdup_printf("/Width %u /Height %u /ColorSpace /%s /BitsPerComponent 8 /Filter /DCTDecode%s",
                            picture->width, picture->height, space,
                            strcmp(space, "DeviceCMYK") == 0 ? " /Decode [1 0 1 0 1 0 1 0]" : ""),
            g_bytes_ref(file)};
    }
    HPDF_Free(scratch);
    return picture->width > 0 && picture->height > 0;
}

Picture *picture_load(GBytes *file) {
    size_t size = 0;
    const guint8 *bytes = g_bytes_get_data(file, &size);
    if (size <= 8)
        return NULL;
    Picture *picture = g_new0(Picture, 1);
    bool is_png = memcmp(bytes, "\x89PNG\r\n\x1a\n", 8) == 0;
    if (is_png ? load_png(picture, bytes, size) : load_jpeg(picture, file))
        return picture;
    picture_free(picture);
    return NULL;
}

void picture_free(Picture *picture) {
    if (!picture)
        return;
    g_free(picture->colour.entries);
    g_free(picture->alpha.entries);
    g_bytes_unref(picture->colour.data);
    g_bytes_unref(picture->alpha.data);
    g_free(picture);
}
