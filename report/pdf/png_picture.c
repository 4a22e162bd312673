/* A PDF image can hold a PNG's compressed rows as they are, which saves compressing each map tile again for
 * every report. PDF knows neither interlacing nor an alpha channel, so such a picture is decoded, and its
 * colour and its alpha are each encoded anew. libharu's own PNG loader aborts on a damaged file. */
#include "report/pdf/png_picture.h"

#include <png.h>
#include <string.h>
#include <zlib.h>

enum { MAX_SIDE = 8192, SIGNATURE_BYTES = 8 };

/* It owns all that is allocated while reading, since libpng leaves by longjmp() on an error. */
typedef struct {
    png_structp png;
    png_infop info;
    const guint8 *unread;
    size_t unread_size;
    GByteArray *packed; /* the file's compressed rows */
    guint8 *pixels;
} PngReader;

/* Some channels of each pixel, which make one PDF image. */
typedef struct {
    const char *space;
    unsigned first, count, bits;
} Channels;

static void leave_silently(png_structp png, const char *message G_GNUC_UNUSED) {
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png G_GNUC_UNUSED, const char *message G_GNUC_UNUSED) {
}

static void keep_if_rows(png_structp png, GByteArray *packed, const guint8 *data, size_t size) {
    enum { IDAT = 'I' << 24 | 'D' << 16 | 'A' << 8 | 'T' };
    if ((png_get_io_state(png) & PNG_IO_CHUNK_DATA) && png_get_io_chunk_type(png) == IDAT)
        g_byte_array_append(packed, data, (guint)size);
}

static void read_bytes(png_structp png, guint8 *data, size_t size) {
    PngReader *reader = png_get_io_ptr(png);
    if (size > reader->unread_size)
        png_error(png, "cut short");
    memcpy(data, reader->unread, size);
    reader->unread += size;
    reader->unread_size -= size;
    keep_if_rows(png, reader->packed, data, size);
}

static void write_bytes(png_structp png, guint8 *data, size_t size) {
    keep_if_rows(png, png_get_io_ptr(png), data, size);
}

static void flush_nothing(png_structp png G_GNUC_UNUSED) {
}

static bool has_alpha(const PngReader *reader) {
    return png_get_color_type(reader->png, reader->info) & PNG_COLOR_MASK_ALPHA;
}

static bool has_palette(const PngReader *reader) {
    return png_get_color_type(reader->png, reader->info) == PNG_COLOR_TYPE_PALETTE;
}

static size_t row_size(const PngReader *reader) {
    return png_get_rowbytes(reader->png, reader->info);
}

/* Whether one colour of a picture without a palette stands for transparent. */
static bool has_clear_colour(const PngReader *reader) {
    return !has_palette(reader) && png_get_valid(reader->png, reader->info, PNG_INFO_tRNS);
}

static bool needs_encoding(const PngReader *reader) {
    return has_alpha(reader) || has_clear_colour(reader) ||
           png_get_interlace_type(reader->png, reader->info) != PNG_INTERLACE_NONE;
}

/* Keeps the pixels only if they must be encoded anew; otherwise they are decoded just to check them. */
static bool decode_rows(PngReader *reader) {
    png_structp png = reader->png;
    png_read_info(png, reader->info);
    png_set_benign_errors(png, 0); /* a fault in the rows would reach the PDF */
    bool keep = needs_encoding(reader);
    if (has_clear_colour(reader))
        png_set_tRNS_to_alpha(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, reader->info);
    size_t height = png_get_image_height(png, reader->info);
    reader->pixels = keep ? g_malloc0_n(height, row_size(reader)) : NULL;
    for (int pass = 0; pass < passes; pass++)
        for (size_t y = 0; y < height; y++)
            png_read_row(png, keep ? reader->pixels + y * row_size(reader) : NULL, NULL);
    return true;
}

static int accept_chunk(png_structp png G_GNUC_UNUSED, png_unknown_chunkp chunk G_GNUC_UNUSED) {
    return 1;
}

/* Told that IDAT is unknown, libpng verifies its checksum without decoding it. False if that will not do. */
static bool skip_rows(PngReader *reader) {
    png_set_keep_unknown_chunks(reader->png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep) "IDAT", 1);
    png_set_read_user_chunk_fn(reader->png, NULL, accept_chunk);
    png_read_info(reader->png, reader->info);
    return !needs_encoding(reader);
}

static bool read_chunks(PngReader *reader, bool (*read_rows)(PngReader *reader)) {
    png_structp png = reader->png;
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, reader, read_bytes);
    png_set_user_limits(png, MAX_SIDE, MAX_SIDE);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); /* texts, profiles and the like */
    png_set_check_for_invalid_index(png, 0);
    if (!read_rows(reader))
        return false;
    png_read_end(png, NULL);
    return true;
}

/* A palette's transparent entries are blended with the white of the paper. */
static char *colour_space(const PngReader *reader) {
    if (!has_palette(reader))
        return g_strdup(png_get_channels(reader->png, reader->info) >= 3 ? "/DeviceRGB" : "/DeviceGray");
    png_colorp palette = NULL;
    guint8 *opacities = NULL;
    int count = 0, opacity_count = 0;
    png_get_PLTE(reader->png, reader->info, &palette, &count);
    png_get_tRNS(reader->png, reader->info, &opacities, &opacity_count, NULL);
    GString *space = g_string_new("");
    g_string_printf(space, "[/Indexed /DeviceRGB %d <", count - 1);
    for (int i = 0; i < count; i++) {
        int opacity = i < opacity_count ? opacities[i] : 255;
        g_string_append_printf(space, "%02X%02X%02X", 255 - (255 - palette[i].red) * opacity / 255,
                               255 - (255 - palette[i].green) * opacity / 255,
                               255 - (255 - palette[i].blue) * opacity / 255);
    }
    return g_string_free(g_string_append(space, ">]"), FALSE);
}

/* The compressed rows of a plain PNG with these channels. A palette's indices pass for greys. With valid
 * arguments libpng fails only for want of memory, and then ends the program. */
static GBytes *encode(const PngReader *reader, const Picture *picture, Channels channels) {
    GByteArray *packed = g_byte_array_new();
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, ignore_warning);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, packed, write_bytes, flush_nothing);
    png_set_IHDR(png, info, picture->width, picture->height, (int)channels.bits,
                 channels.count == 3 ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    /* About twice as fast as libpng's defaults. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, has_palette(reader) ? PNG_FILTER_NONE : PNG_FAST_FILTERS);
    png_set_compression_level(png, 4);
    png_set_compression_strategy(png, Z_DEFAULT_STRATEGY);
    png_write_info(png, info);
    size_t sample = channels.bits / 8, part = channels.count * sample;
    size_t pixel = png_get_channels(reader->png, reader->info) * sample;
    guint8 *parts = has_alpha(reader) ? g_malloc_n(picture->width, part) : NULL;
    for (size_t y = 0; y < picture->height; y++) {
        const guint8 *row = reader->pixels + y * row_size(reader);
        const guint8 *from = row + channels.first * sample;
        for (size_t at = 0; parts && at < picture->width * part; from += pixel)
            for (size_t i = 0; i < part; i++)
                parts[at++] = from[i];
        png_write_row(png, parts ? parts : row);
    }
    g_free(parts);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    return g_byte_array_free_to_bytes(packed);
}

static Raster raster_of(const PngReader *reader, const Picture *picture, Channels channels) {
    return (Raster){g_strdup_printf("/Width %u /Height %u /ColorSpace %s /BitsPerComponent %u "
                                    "/Filter /FlateDecode /DecodeParms << /Predictor 15 /Colors %u "
                                    "/BitsPerComponent %u /Columns %u >>",
                                    picture->width, picture->height, channels.space, channels.bits,
                                    channels.count, channels.bits, picture->width),
                    reader->pixels ? encode(reader, picture, channels)
                                   : g_bytes_new(reader->packed->data, reader->packed->len)};
}

static bool is_opaque(const PngReader *reader, const Picture *picture) {
    if (!reader->pixels || !has_alpha(reader))
        return true;
    size_t pixel = row_size(reader) / picture->width,
           sample = png_get_bit_depth(reader->png, reader->info) / 8U;
    for (size_t at = pixel - sample, end = picture->height * row_size(reader); at < end; at += pixel)
        if (reader->pixels[at] != 0xFF) /* of 16 bits, the upper 8 are all that print */
            return false;
    return true;
}

static void fill_picture(Picture *picture, const PngReader *reader) {
    picture->width = png_get_image_width(reader->png, reader->info);
    picture->height = png_get_image_height(reader->png, reader->info);
    unsigned bits = png_get_bit_depth(reader->png, reader->info);
    unsigned colours = png_get_channels(reader->png, reader->info) >= 3 ? 3 : 1;
    g_autofree char *space = colour_space(reader);
    picture->colour = raster_of(reader, picture, (Channels){space, 0, colours, bits});
    if (!is_opaque(reader, picture))
        picture->alpha = raster_of(reader, picture, (Channels){"/DeviceGray", colours, 1, bits});
}

bool png_picture_has_signature(GBytes *file) {
    return g_bytes_get_size(file) >= SIGNATURE_BYTES &&
           png_sig_cmp(g_bytes_get_data(file, NULL), 0, SIGNATURE_BYTES) == 0;
}

static bool read_file(Picture *picture, GBytes *file, bool (*read_rows)(PngReader *reader)) {
    PngReader reader = {
        .png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, leave_silently, ignore_warning),
        .unread = g_bytes_get_data(file, NULL),
        .unread_size = g_bytes_get_size(file),
        .packed = g_byte_array_new()};
    reader.info = png_create_info_struct(reader.png);
    bool good = reader.info && read_chunks(&reader, read_rows);
    if (good)
        fill_picture(picture, &reader);
    png_destroy_read_struct(&reader.png, &reader.info, NULL);
    g_byte_array_unref(reader.packed);
    g_free(reader.pixels);
    return good;
}

bool png_picture_read(Picture *picture, GBytes *file, PictureCheck check) {
    return (check == PICTURE_CHECKSUMS && read_file(picture, file, skip_rows)) ||
           read_file(picture, file, decode_rows);
}
