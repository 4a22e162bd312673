#include "pipeline/geodata/mesh_csv.h"

#include "base/number.h"
#include "base/workers.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

enum { BLOCK_BYTES = 1 << 16, LONGEST_LINE = 4096, MOST_FIELDS = 64, FAULTS_TOLD = 5 };

typedef struct {
    MeshTable *table;
    const Jcodes *jcodes;
    Problems *problems;
    Place place;
    char delimiter; /* NUL until the header is met */
    int code_field, jcode_field;
    int widest; /* the most fields of a row so far */
    bool headless;
    size_t rows, faults;

    char line[LONGEST_LINE + 1];
    size_t length; /* beyond LONGEST_LINE for a line that is too long */
    char previous;
} Reader;

Jcodes jcodes_of(const Landforms *landforms) {
    Jcodes jcodes;
    for (int code = 0; code <= MAX_JCODE; code++)
        jcodes.listed[code] = landforms_find_jshis(landforms, code) != NULL;
    return jcodes;
}

/* Cuts a line into fields in place, without their padding and quotes. */
static int split(char *line, char delimiter, char *fields[MOST_FIELDS]) {
    int count = 0;
    for (bool more = true; more && count < MOST_FIELDS; line++) {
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

/* −1 for anything but a whole number. A spreadsheet may have given it ".0", or a ' to keep it as text. */
static gint64 whole_number(const char *text) {
    const char *start = text += *text == '\'' || *text == '=' ? 1 : 0;
    gint64 number = 0;
    for (; g_ascii_isdigit(*text) && text - start < 15; text++)
        number = number * 10 + (*text - '0');
    if (text > start && *text == '.')
        text += 1 + strspn(text + 1, "0");
    return text > start && !*text ? number : -1;
}

static bool take_header(Reader *reader, const char *line) {
    for (const char *delimiter = ",;\t"; *delimiter; delimiter++) {
        g_autofree char *copy = g_ascii_strup(line, -1);
        char *fields[MOST_FIELDS];
        int code = -1, jcode = -1;
        for (int i = split(copy, *delimiter, fields); i-- > 0;) {
            const char *name = fields[i] + strspn(fields[i], "# ");
            code = text_is_one_of(name, "CODE|MESHCODE") ? i : code;
            jcode = strcmp(name, "JCODE") == 0 ? i : jcode;
        }
        if (code >= 0 && jcode >= 0) {
            reader->delimiter = *delimiter;
            reader->code_field = code;
            reader->jcode_field = jcode;
            reader->widest = 0;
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
    int count = split(line, reader->delimiter, fields);
    const char *code = reader->code_field < count ? fields[reader->code_field] : "";
    const char *jcode = reader->jcode_field < count ? fields[reader->jcode_field] : "";
    gint64 landform = whole_number(jcode);
    Mesh mesh;
    if (!*code && !*jcode)
        return;
    reader->rows++;
    if (!mesh_of_code(whole_number(code), &mesh) || !mesh_table_covers(mesh))
        refuse(reader, "mesh_code", code);
    /* A file cut off within "15" would turn a delta into a mountain. */
    else if (!ended && count < reader->widest && count <= reader->jcode_field + 1)
        refuse(reader, "mesh_cut_off", code);
    else if (landform < 0 || landform > MAX_JCODE || !reader->jcodes->listed[landform])
        refuse(reader, "mesh_jcode", jcode);
    else if (!mesh_table_set(reader->table, mesh, (int)landform))
        refuse(reader, "mesh_repeated", code);
    reader->widest = MAX(reader->widest, count);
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

/* All that matters is ASCII, so of UTF-16 only those characters are kept. */
static void take_block(Reader *reader, const char *block, size_t size, int low_byte) {
    for (size_t i = 0; low_byte < 0 && i < size; i++)
        take_byte(reader, block[i]);
    for (size_t i = 0; low_byte >= 0 && i + 1 < size; i += 2)
        take_byte(reader, (char)(block[i + 1 - (size_t)low_byte] ? '?' : block[i + (size_t)low_byte]));
}

/* False if the archive is damaged. */
static bool read_member(Reader *reader, struct archive *archive) {
    char block[BLOCK_BYTES];
    int low_byte = -1;
    la_ssize_t size = 0;
    size_t total = 0;
    while (!reader->headless && !stop_requested() &&
           (size = archive_read_data(archive, block, BLOCK_BYTES)) > 0) {
        if (total == 0 && size >= 2)
            low_byte = memcmp(block, "\xFF\xFE", 2) == 0 ? 0 : memcmp(block, "\xFE\xFF", 2) == 0 ? 1 : -1;
        size_t mark = total == 0 && low_byte >= 0 ? 2 : 0;
        take_block(reader, block + mark, (size_t)size - mark, low_byte);
        total += (size_t)size;
        if (total > MAX_MESH_BYTES) {
            archive_set_error(archive, 0, "> %zu MiB", MAX_MESH_BYTES / MEBIBYTE);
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
        problem_error(reader->problems, file, "mesh_header", NULL);
    else if (reader->rows == 0)
        problem_warning(reader->problems, file, "landform_file_unused", NULL);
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

void mesh_csv_read(MeshTable *table, const char *path, const char *name, const Jcodes *jcodes,
                   Problems *problems) {
    Place place = {name, NULL, 0};
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(MeshTable) cells = mesh_table_new();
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
        Reader reader = {.table = cells, .jcodes = jcodes, .problems = problems, .place = {member, NULL, 0}};
        members += member ? 1 : 0;
        if (member && strstr(member, "Z-V2-"))
            problem_error(problems, reader.place, "mesh_version", NULL);
        else if (member && !read_member(&reader, archive))
            status = ARCHIVE_FATAL;
    }
    const char *cause = archive_error_string(archive);
    size_t disputed = status == ARCHIVE_EOF ? mesh_table_join(table, cells) : 0;
    if (status != ARCHIVE_EOF && !stop_requested())
        problem_error(problems, place, "mesh_unreadable", "cause",
                      arena_keep(arena, g_utf8_make_valid(cause ? cause : "?", -1)), NULL);
    else if (members == 0)
        problem_warning(problems, place, "landform_file_unused", NULL);
    if (disputed)
        problem_error(problems, place, "mesh_files_disagree", "count",
                      number_grouped(arena, (double)disputed), NULL);
    archive_read_free(archive);
}
