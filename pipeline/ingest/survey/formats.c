#include "pipeline/ingest/survey/formats.h"

#include "base/files.h"
#include "base/number.h"
#include "pipeline/ingest/levels.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey/lab_sample.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/survey_sheet/survey_book.h"
#include "pipeline/ingest/table/book.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/xml.h"

#include <string.h>

typedef struct {
    const char *roots;
    FileKind kind;
    void (*read)(const Input *input, const SoilNames *names, GArray *records);
} XmlFormat;

static const XmlFormat XML_FORMATS[] = {
    {"ボーリング情報", FILE_BORING, boring_xml_read},
    {"スウェーデン式サウンディング試験データシート情報|スクリューウエイト貫入試験データシート情報",
     FILE_SOUNDING, sounding_xml_read},
    {"SOILTESTLIST|" LAB_SHEETS, FILE_SOIL_TESTS, NULL},
    {"地図", FILE_PARCELS, NULL},
};

size_t file_name_length(const char *path) {
    size_t length = strlen(path);
    return length > 3 && g_ascii_strcasecmp(path + length - 3, ".gz") == 0 ? length - 3 : length;
}

static bool has_extension(const char *path, const char *extensions) {
    g_autofree char *name = g_ascii_strdown(path, (gssize)file_name_length(path));
    const char *dot = strrchr(name, '.');
    return dot && text_is_one_of(dot + 1, extensions);
}

bool file_is_litter(const char *name) {
    return text_starts_with_one_of(name, ".|~$") || text_is_one_of(name, "__MACOSX");
}

bool file_is_archive(const char *path) {
    return has_extension(path, "zip") && !path[file_name_length(path)];
}

bool file_is_unsupported(const char *path) {
    return has_extension(path, "ods|xlsb|numbers|lzh|7z|rar|tar|tgz|bz2|xz");
}

bool file_is_document(const char *path) {
    return has_extension(path, "pdf|tif|tiff|doc|docx|rtf|odt|jtd|xdw|xbd|xps|html|htm");
}

bool file_is_picture(const char *path) {
    return has_extension(path, "jpg|jpeg|png|gif|bmp|heic");
}

bool file_is_workbook(const char *path) {
    return has_extension(path, "xlsx|xlsm|xls");
}

bool file_is_sima(const char *path) {
    return has_extension(path, "sim");
}

/* Other files of these formats may hold anything that has a shape. */
static bool is_named_as_parcels(const char *path) {
    const char *name = path_last_part(path);
    return g_ascii_strncasecmp(name, "parcels", strlen("parcels")) == 0 &&
           has_extension(path, "geojson|json|sim");
}

bool file_is_passed_over(const char *path) {
    return file_is_document(path) || file_is_picture(path) ||
           (file_is_sima(path) && !is_named_as_parcels(path)) ||
           has_extension(path, "mp4|mov|dwg|dxf|jww|p21|sfc|dtd|xsl|pptx|md|ini|sqlite|db|eml|ttf");
}

static bool is_named_as_input(const char *path) {
    return has_extension(path, "xml|csv|tsv|xlsx|xlsm|xls|zip");
}

FileKind file_kind_unread(const char *path) {
    if (is_named_as_parcels(path))
        return FILE_PARCELS;
    return file_is_unsupported(path) ? FILE_UNRECOGNISED : is_named_as_input(path) ? FILE_BROKEN : FILE_OTHER;
}

static const XmlFormat *xml_format(const char *root) {
    for (size_t i = 0; root && i < COUNT_OF(XML_FORMATS); i++)
        if (text_is_one_of(root, XML_FORMATS[i].roots))
            return &XML_FORMATS[i];
    return NULL;
}

FileKind file_kind(const Input *file) {
    if (file_is_unsupported(file->file))
        return FILE_UNRECOGNISED;
    if (is_named_as_parcels(file->file))
        return FILE_PARCELS;
    Problems ignored = {.arena = file->arena, .limit = 1};
    Input input = *file;
    input.problems = &ignored;
    bool named_as_input = is_named_as_input(input.file), named_xml = has_extension(input.file, "xml");
    if (xml_is_likely(&input)) {
        const char *root = xml_root_name(&input);
        if (xml_format(root))
            return xml_format(root)->kind;
        /* Some programs save HTML under .xls, and a failed download is a web page under any name. */
        bool foreign = root && named_xml && g_ascii_strcasecmp(root, "html") != 0;
        return named_as_input && !foreign ? FILE_BROKEN : FILE_OTHER;
    }
    Book book;
    if (!book_read_as_survey(&input, &book))
        return named_as_input ? FILE_BROKEN : FILE_OTHER;
    SurveyKinds surveys = survey_book_kinds(&input, &book);
    FileKind kind = surveys.boring ? FILE_BORING : surveys.sounding ? FILE_SOUNDING : FILE_OTHER;
    for (size_t i = 0; i < book.count && kind == FILE_OTHER; i++)
        kind = levels_recognise(&input, &book.sheets[i]) ? FILE_LEVELS : FILE_OTHER;
    if (kind != FILE_OTHER || !named_as_input)
        return kind;
    return named_xml || input.size == 0 ? FILE_BROKEN : FILE_UNRECOGNISED;
}

static void read_surveys(const Input *input, const SoilNames *names, GArray *records) {
    if (input->size == 0) {
        problem_error(input->problems, input_place(input, 0), "file_empty", NULL);
    } else if (file_is_unsupported(input->file)) {
        problem_error(input->problems, input_place(input, 0), "format_unsupported", NULL);
    } else if (xml_is_likely(input)) {
        const XmlFormat *format = xml_format(xml_root_name(input));
        if (format && format->read)
            format->read(input, names, records);
    } else {
        Book book;
        if (book_read_as_survey(input, &book))
            survey_book_read(input, &book, names, records);
    }
}

bool surveys_read(const Input *file, const SoilNames *names, GArray *records) {
    Problems problems = {.arena = file->arena, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = *file;
    input.problems = &problems;
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(Record));
    read_surveys(&input, names, found);
    if (found->len == 0 && problems.errors == 0)
        problem_error(&problems, input_place(&input, 1), "not_a_survey", NULL);
    if (found->len > MAX_SURVEYS)
        problem_error(&problems, input_place(&input, 0), "too_many_points", "limit",
                      number_short(input.arena, MAX_SURVEYS), NULL);
    problems_add_all(file->problems, &problems);
    g_array_append_vals(records, found->data, found->len);
    return problems.errors == 0;
}
