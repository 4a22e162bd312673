#include "pipeline/ingest/archive.h"

#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum { BLOCK_BYTES = 65536, GZIP_WINDOW = 16 + MAX_WBITS };

static bool is_gzip(const void *data, size_t size) {
    return size >= 2 && memcmp(data, "\x1F\x8B", 2) == 0;
}

static bool refuse_damage(const Input *input, const char *cause) {
    return problem_error(input->problems, input_place(input, 0), "archive_damaged", "cause",
                         cause ? text_trim(arena_keep(input->arena, g_utf8_make_valid(cause, -1))) : "EOF",
                         NULL);
}

static void take_bytes(Input *input, GString *bytes) {
    input->size = bytes->len;
    input->data = arena_keep(input->arena, g_string_free(bytes, FALSE));
}

bool gzip_unpack(Input *input, size_t max_bytes) {
    if (!is_gzip(input->data, input->size))
        return true;
    z_stream stream = {.next_in = (const Bytef *)input->data, .avail_in = (uInt)input->size};
    GString *bytes = g_string_new(NULL);
    int status = inflateInit2(&stream, GZIP_WINDOW);
    while (status == Z_OK && bytes->len <= max_bytes) {
        char block[BLOCK_BYTES];
        stream.next_out = (Bytef *)block;
        stream.avail_out = sizeof block;
        status = inflate(&stream, Z_NO_FLUSH);
        g_string_append_len(bytes, block, (gssize)(sizeof block - stream.avail_out));
        /* Files joined with cat are one file. */
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in != 0)
            status = inflateReset(&stream);
    }
    bool good = bytes->len > max_bytes ? input_refuse_size(input, max_bytes)
                                       : status == Z_STREAM_END || refuse_damage(input, stream.msg);
    inflateEnd(&stream);
    take_bytes(input, bytes);
    return good;
}

GBytes *gzip_pack(const Input *input) {
    z_stream stream = {.next_in = (const Bytef *)input->data, .avail_in = (uInt)input->size};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW, 8, Z_DEFAULT_STRATEGY) != Z_OK)
        g_error("out of memory");
    stream.avail_out = (uInt)deflateBound(&stream, input->size);
    g_autofree Bytef *packed = stream.next_out = g_malloc(stream.avail_out);
    deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return g_bytes_new(packed, stream.total_out);
}

struct Zip {
    const Input *input;
    struct archive *reader;
    struct archive_entry *entry;
    locale_t utf8;
    size_t *allowance, members;
    char *name;
    bool sound;
};

Zip *zip_open(const Input *input, const char *path, size_t *allowance) {
    Zip *zip = g_new0(Zip, 1);
    zip->input = input;
    zip->allowance = allowance;
    zip->utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    zip->reader = archive_read_new();
    /* Read from its directory, which comes last, a file that was cut short fails at once. */
    archive_read_support_format_zip_seekable(zip->reader);
    int status = path ? archive_read_open_filename(zip->reader, path, BLOCK_BYTES)
                      : archive_read_open_memory(zip->reader, input->data, input->size);
    zip->sound = status == ARCHIVE_OK || refuse_damage(input, archive_error_string(zip->reader));
    return zip;
}

void zip_close(Zip *zip) {
    archive_read_free(zip->reader);
    if (zip->utf8)
        freelocale(zip->utf8);
    g_free(zip->name);
    g_free(zip);
}

bool zip_is_sound(const Zip *zip) {
    return zip->sound;
}

static bool refuse_size(Zip *zip) {
    Arena *arena = zip->input->arena;
    return zip->sound = problem_error(zip->input->problems, input_place(zip->input, 0), "archive_too_large",
                                      "ratio", number_short(arena, MAX_PACKING_RATIO), "members",
                                      number_grouped(arena, MAX_ARCHIVE_MEMBERS), NULL);
}

static bool spend(Zip *zip, size_t bytes) {
    bool within = bytes <= *zip->allowance;
    *zip->allowance -= MIN(bytes, *zip->allowance);
    return within || refuse_size(zip);
}

const char *zip_next(Zip *zip) {
    while (zip->sound) {
        /* libarchive drops a name that the thread's locale cannot spell. */
        locale_t before = uselocale(zip->utf8);
        int status = archive_read_next_header(zip->reader, &zip->entry);
        const char *name =
            status == ARCHIVE_OK || status == ARCHIVE_WARN ? archive_entry_pathname(zip->entry) : NULL;
        uselocale(before);
        if (status == ARCHIVE_EOF)
            break;
        if (!name) {
            zip->sound = refuse_damage(zip->input, archive_error_string(zip->reader));
        } else if (++zip->members > MAX_ARCHIVE_MEMBERS) {
            refuse_size(zip);
        } else if (archive_entry_filetype(zip->entry) == AE_IFREG) {
            g_free(zip->name);
            /* Only now is a backslash sure to be no half of a CP932 character. */
            return zip->name = g_strdelimit(text_of_file_name(name), "\\", '/');
        }
    }
    return NULL;
}

bool zip_read(Zip *zip, Input *member, size_t max_bytes) {
    if (archive_entry_is_encrypted(zip->entry))
        return zip->sound =
                   problem_error(zip->input->problems, input_place(zip->input, 0), "encrypted", NULL);
    if ((guint64)archive_entry_size(zip->entry) > max_bytes)
        return input_refuse_size(member, max_bytes);
    GString *bytes = g_string_new(NULL);
    size_t most = MIN(max_bytes, *zip->allowance);
    la_ssize_t count = 1;
    for (char block[BLOCK_BYTES]; count > 0 && bytes->len <= most;) {
        count = archive_read_data(zip->reader, block, sizeof block);
        g_string_append_len(bytes, block, MAX(count, 0));
    }
    take_bytes(member, bytes);
    if (!spend(zip, member->size))
        return false;
    if (member->size > max_bytes)
        return input_refuse_size(member, max_bytes);
    if (count == ARCHIVE_FATAL)
        return zip->sound = refuse_damage(zip->input, archive_error_string(zip->reader));
    return count == 0 || refuse_damage(member, archive_error_string(zip->reader));
}

size_t zip_read_start(Zip *zip, char *bytes, size_t most) {
    la_ssize_t count =
        archive_entry_is_encrypted(zip->entry) ? 0 : archive_read_data(zip->reader, bytes, most);
    return count > 0 ? (size_t)count : 0;
}

bool zip_gunzip(Zip *zip, Input *member) {
    if (!is_gzip(member->data, member->size))
        return true;
    bool good = gzip_unpack(member, MAX_FILE_BYTES);
    return spend(zip, member->size) && good;
}
