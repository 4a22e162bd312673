#include "pipeline/geodata/mesh_file.h"

#include "base/number.h"
#include "base/workers.h"
#include "pipeline/geodata/mesh_table.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

enum { BLOCK_BYTES = 1 << 16, LONGEST_LINE = 8192, MOST_FIELDS = 256, FAULTS_TOLD = 5 };

typedef struct {
    const MeshFormat *format;
    void *context;
    Problems *problems;
    Place place;
    char delimiter; /* NUL until the header is met */
    int code_field, value_fields[MAX_MESH_VALUES], last_field;
    int width; /* the fields of the first row */
    bool headless;
    size_t rows, faults;

    char line[LONGEST_LINE + 1];
    size_t length; /* beyond LONGEST_LINE for a line that is too long */
    char previous;
} Reader;

/* Cuts a line into at most so many fields in place, without their padding and quotes. */
static int split(char *line, char delimiter, char **fields, int most) {
    int count = 0;
    for (bool more = true; more && count < most; line++) {
        char *out = fields[count++] = line;
        for (bool quoted = false; *line && (quoted || *line != delimiter); line++) {
            if (*line == '"')
                quoted = !quoted;
            else if (out > fields[count - 1] || (*line != ' ' && *line != '\t'))
                *out++ = *line;
        }
        more = *line != '\0';
        while (out > fields[count - 1] && (out[-1] == ' ' || out[-1] == '\t'))
            out--;
        *out = '\0';
    }
    return count;
}

gint64 mesh_whole_number(const char *text) {
    const char *start = text += *text == '\'' || *text == '=' ? 1 : 0;
    gint64 number = 0;
    for (; g_ascii_isdigit(*text) && text - start < 15; text++)
        number = number * 10 + (*text - '0');
    if (text > start && *text == '.')
        text += 1 + strspn(text + 1, "0");
    return text > start && !*text ? number : -1;
}

/* −1 if no field has one of the names. */
static int field_named(char **fields, int count, const char *names) {
    for (int i = 0; i < count; i++)
        if (text_is_one_of(fields[i] + strspn(fields[i], "# "), names))
            return i;
    return -1;
}

static bool take_header(Reader *reader, const char *line) {
    const char *const *columns = reader->format->columns;
    for (const char *delimiter = ",;\t"; *delimiter; delimiter++) {
        g_autofree char *copy = g_ascii_strup(line, -1);
        char *fields[MOST_FIELDS];
        int count = split(copy, *delimiter, fields, MOST_FIELDS), values[MAX_MESH_VALUES] = {0};
        int code = field_named(fields, count, "CODE|MESHCODE"), first = code, last = code;
        for (int i = 0; i < MAX_MESH_VALUES && columns[i]; i++) {
            values[i] = field_named(fields, count, columns[i]);
            first = MIN(first, values[i]);
            last = MAX(last, values[i]);
        }
        if (first >= 0) {
            reader->delimiter = *delimiter;
            reader->code_field = code;
            memcpy(reader->value_fields, values, sizeof values);
            reader->last_field = last;
            reader->width = 0;
            return true;
        }
    }
    return false;
}

static void refuse(Reader *reader, const char *code, const char *value) {
    if (++reader->faults > FAULTS_TOLD)
        return;
    g_autofree char *shown = g_utf8_make_valid(value, (gssize)MIN(strlen(value), 60));
    problem_error(reader->problems, reader->place, code, "value", shown, NULL);
}

static void take_row(Reader *reader, char *line, bool ended) {
    char *fields[MOST_FIELDS];
    int count = split(line, reader->delimiter, fields,
                      ended && reader->width > 0 ? reader->last_field + 1 : MOST_FIELDS);
    MeshRow row = {.code = reader->code_field < count ? fields[reader->code_field] : "",
                   .cut_off = !ended && count < reader->width};
    row.values_cut_off = row.cut_off && count <= reader->last_field + 1;
    bool blank = !*row.code;
    for (int i = 0; i < MAX_MESH_VALUES && reader->format->columns[i]; i++) {
        row.values[i] = reader->value_fields[i] < count ? fields[reader->value_fields[i]] : NULL;
        blank = blank && !(row.values[i] && *row.values[i]);
    }
    if (blank)
        return;
    reader->rows++;
    reader->width = MAX(reader->width, count);
    bool placed = mesh_of_code(mesh_whole_number(row.code), &row.mesh) && mesh_table_covers(row.mesh);
    RowFault fault =
        placed ? reader->format->take_row(&row, reader->context) : (RowFault){"mesh_code", row.code};
    if (fault.code)
        refuse(reader, fault.code, fault.value);
}

static void take_line(Reader *reader, bool ended) {
    bool whole = reader->length <= LONGEST_LINE;
    reader->line[MIN(reader->length, LONGEST_LINE)] = '\0';
    reader->length = 0;
    reader->place.line++;
    char *line = reader->line + (g_str_has_prefix(reader->line, "\xEF\xBB\xBF") ? 3 : 0);
    const char *start = line + strspn(line, " \"");
    if (!g_ascii_isdigit(*start) && (take_header(reader, line) || *start == '#' || *start == '\x1A'))
        return;
    if (!reader->delimiter)
        reader->headless = strspn(start, "0123456789") >= 10;
    else if (whole)
        take_row(reader, line, ended);
    else
        refuse(reader, "mesh_code", line);
}

static void take_byte(Reader *reader, char byte) {
    if (byte == '\r' || (byte == '\n' && reader->previous != '\r'))
        take_line(reader, true);
    else if (byte != '\n' && reader->length <= LONGEST_LINE)
        reader->line[reader->length++] = (char)(byte ? byte : '?');
    reader->previous = byte;
}

/* `block` has a NUL after it. */
static void take_bytes(Reader *reader, const char *block, size_t size) {
    for (const char *at = block, *end = block + size; at < end;) {
        size_t plain = strcspn(at, "\r\n"), kept = MIN(plain, LONGEST_LINE + 1 - reader->length);
        memcpy(reader->line + reader->length, at, kept);
        reader->length += kept;
        at += plain;
        if (plain > 0)
            reader->previous = at[-1];
        if (at < end)
            take_byte(reader, *at++);
    }
}

/* All that matters is ASCII, so of UTF-16 only those characters are kept. */
static void take_block(Reader *reader, const char *block, size_t size, int low_byte) {
    if (low_byte < 0)
        take_bytes(reader, block, size);
    for (size_t i = 0; low_byte >= 0 && i + 1 < size; i += 2)
        take_byte(reader, (char)(block[i + 1 - (size_t)low_byte] ? '?' : block[i + (size_t)low_byte]));
}

/* False if the archive is damaged. */
static bool read_member(Reader *reader, struct archive *archive) {
    char block[BLOCK_BYTES + 1];
    int low_byte = -1;
    la_ssize_t size = 0;
    size_t total = 0;
    while (!reader->headless && !stop_requested() &&
           (size = archive_read_data(archive, block, BLOCK_BYTES)) > 0) {
        if (total == 0 && size >= 2)
            low_byte = memcmp(block, "\xFF\xFE", 2) == 0 ? 0 : memcmp(block, "\xFE\xFF", 2) == 0 ? 1 : -1;
        size_t mark = total == 0 && low_byte >= 0 ? 2 : 0;
        block[size] = '\0';
        take_block(reader, block + mark, (size_t)size - mark, low_byte);
        total += (size_t)size;
        if (total > reader->format->max_bytes) {
            archive_set_error(archive, 0, "> %zu MiB", reader->format->max_bytes / MEBIBYTE);
            return false;
        }
    }
    if (stop_requested())
        return problem_error(reader->problems, (Place){NULL, NULL, 0}, "stopped", NULL);
    if (size < 0)
        return false;
    if (reader->length > 0 && !reader->headless)
        take_line(reader, false);
    Place file = {reader->place.file, NULL, 0};
    if (!reader->delimiter)
        problem_error(reader->problems, file, reader->format->no_header, NULL);
    else if (reader->rows == 0)
        problem_warning(reader->problems, file, reader->format->unused, NULL);
    if (reader->faults > FAULTS_TOLD)
        problem_error(reader->problems, file, "mesh_more_faults", "count",
                      number_grouped(reader->problems->arena, (double)(reader->faults - FAULTS_TOLD)), NULL);
    return true;
}

/* What messages call the member; NULL for one that is no mesh file. */
static const char *member_name(struct archive *archive, struct archive_entry *entry, const char *name,
                               Arena *arena) {
    if ((archive_format(archive) & ARCHIVE_FORMAT_BASE_MASK) != ARCHIVE_FORMAT_ZIP)
        return name;
    /* A name that the C locale cannot hold is lost, so such a member is tried. */
    const char *inner = archive_entry_pathname(entry);
    if (!inner)
        return archive_entry_filetype(entry) == AE_IFREG && archive_entry_size(entry) > 0 ? name : NULL;
    const char *lower = arena_keep(arena, g_ascii_strdown(inner, -1));
    return g_str_has_suffix(lower, ".csv") && !strstr(inner, "__MACOSX/")
               ? arena_printf(arena, "%s/%s", name, (char *)arena_keep(arena, g_utf8_make_valid(inner, -1)))
               : NULL;
}

bool mesh_file_read(const char *path, const char *name, const MeshFormat *format, void *context,
                    Problems *problems) {
    Place place = {name, NULL, 0};
    g_autoptr(Arena) arena = arena_new();
    struct archive *archive = archive_read_new();
    archive_read_support_filter_gzip(archive);
    archive_read_support_format_zip(archive);
    archive_read_support_format_raw(archive);
    archive_read_support_format_empty(archive);
    int status = archive_read_open_filename(archive, path, BLOCK_BYTES);
    size_t members = 0;
    for (struct archive_entry *entry; status == ARCHIVE_OK || status == ARCHIVE_WARN;) {
        status = archive_read_next_header(archive, &entry);
        const char *member =
            status == ARCHIVE_OK || status == ARCHIVE_WARN ? member_name(archive, entry, name, arena) : NULL;
        Reader reader = {
            .format = format, .context = context, .problems = problems, .place = {member, NULL, 0}};
        members += member ? 1 : 0;
        const char *refusal = member ? format->refusal(member) : NULL;
        if (refusal)
            problem_error(problems, reader.place, refusal, NULL);
        else if (member && !read_member(&reader, archive))
            status = ARCHIVE_FATAL;
    }
    const char *cause = archive_error_string(archive);
    if (status != ARCHIVE_EOF && !stop_requested())
        problem_error(problems, place, "mesh_unreadable", "cause",
                      arena_keep(arena, g_utf8_make_valid(cause ? cause : "?", -1)), NULL);
    else if (members == 0)
        problem_warning(problems, place, format->unused, NULL);
    archive_read_free(archive);
    return status == ARCHIVE_EOF;
}
