#include "pipeline/ingest/survey/formats.h"

#include "pipeline/ingest/levels.h"
#include "pipeline/ingest/survey/readers.h"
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
    {"SOILTESTLIST|土の粒度試験データシート情報", FILE_SOIL_TESTS, NULL},
};

typedef struct {
    const TableKind *table;
    FileKind kind;
    void (*read)(Table *table, const SoilNames *names, GArray *records);
} TableFormat;

/* A sounding's sheet often has a column of converted N too, so it is looked for first. */
static const TableFormat TABLE_FORMATS[] = {
    {&SOUNDING_TABLE, FILE_SOUNDING, sounding_table_read},
    {&BORING_TABLE, FILE_BORING, boring_table_read},
};

static bool has_extension(const char *path, const char *extensions) {
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    return text_is_one_of(extension, extensions);
}

bool file_is_passed_over(const char *path) {
    return has_extension(
        path, "pdf|jpg|jpeg|png|gif|bmp|tif|tiff|heic|mp4|mov|dwg|dxf|jww|p21|sfc|dtd|xsl|doc|docx|"
              "pptx|html|md|ini|sqlite|db|eml|ttf");
}

bool file_is_named_as_input(const char *path) {
    return has_extension(path, "xml|csv|tsv|xlsx|xlsm|xls");
}

static const XmlFormat *xml_format(const char *root) {
    for (size_t i = 0; root && i < COUNT_OF(XML_FORMATS); i++)
        if (text_is_one_of(root, XML_FORMATS[i].roots))
            return &XML_FORMATS[i];
    return NULL;
}

static const TableFormat *table_format(Table *table, const Input *input, const Sheet *sheet) {
    for (size_t i = 0; i < COUNT_OF(TABLE_FORMATS); i++)
        if (table_find(table, input, sheet, TABLE_FORMATS[i].table))
            return &TABLE_FORMATS[i];
    return NULL;
}

FileKind file_kind(const Input *file) {
    Problems ignored = {.arena = file->arena};
    Input input = *file;
    input.problems = &ignored;
    bool promised = file_is_named_as_input(input.file), named_xml = has_extension(input.file, "xml");
    if (xml_is_likely(&input)) {
        const char *root = xml_root_name(&input);
        if (xml_format(root))
            return xml_format(root)->kind;
        /* Some programs save HTML under .xls, and a failed download is a web page under any name. */
        bool foreign = root && named_xml && g_ascii_strcasecmp(root, "html") != 0;
        return promised && !foreign ? FILE_BROKEN : FILE_OTHER;
    }
    Book book;
    if (!book_read(&input, &book))
        return promised ? FILE_BROKEN : FILE_OTHER;
    FileKind kind = FILE_OTHER;
    for (size_t i = 0; i < book.count; i++) {
        Table table;
        const TableFormat *format = table_format(&table, &input, &book.sheets[i]);
        if (format && (kind == FILE_OTHER || format->kind < kind))
            kind = format->kind;
        else if (kind == FILE_OTHER && levels_recognise(&input, &book.sheets[i]))
            kind = FILE_LEVELS;
    }
    if (kind != FILE_OTHER || !promised)
        return kind;
    return named_xml || input.size == 0 ? FILE_BROKEN : FILE_UNRECOGNISED;
}

static void read_tables(const Input *input, const SoilNames *names, GArray *records) {
    Book book;
    if (!book_read(input, &book))
        return;
    for (size_t i = 0; i < book.count; i++) {
        Table table;
        const TableFormat *format = table_format(&table, input, &book.sheets[i]);
        if (format && table_is_shown(&table))
            format->read(&table, names, records);
        else if (!format && book.count > 1 && book.sheets[i].count > 0 && !book.sheets[i].hidden &&
                 !levels_recognise(input, &book.sheets[i]))
            problem_warning(input->problems, (Place){input->file, book.sheets[i].name, 0}, "sheet_ignored",
                            NULL);
    }
}

bool surveys_read(const Input *input, const SoilNames *names, GArray *records) {
    size_t errors = input->problems->errors;
    guint count = records->len;
    if (input->size == 0)
        return problem_error(input->problems, input_place(input, 0), "file_empty", NULL);
    if (xml_is_likely(input)) {
        const XmlFormat *format = xml_format(xml_root_name(input));
        if (format && format->read)
            format->read(input, names, records);
    } else {
        read_tables(input, names, records);
    }
    if (records->len == count && input->problems->errors == errors)
        problem_error(input->problems, input_place(input, 1), "not_a_survey", NULL);
    return input->problems->errors == errors;
}
