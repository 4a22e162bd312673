/* Excel's .xlsx and .xlsm: a zip of XML parts (ECMA-376). Formulas are not worked out; a cell has the value
 * that was saved with it. */
#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"
#include "pipeline/ingest/workbook/book_builder.h"
#include "pipeline/ingest/xml.h"

#include <string.h>

enum { MAX_ZIP_PARTS = 10000 };

typedef struct {
    BookBuilder builder;
    size_t allowance; /* for unpacking */
    unsigned next_row;
    GString *text;
} Xlsx;

static bool load_part(Xlsx *xlsx, const char *path, Input *part) {
    g_autoptr(Zip) zip = zip_open(xlsx->builder.input, NULL, &xlsx->allowance);
    const char *name = NULL;
    for (int i = 0; xlsx->builder.good && i < MAX_ZIP_PARTS && (name = zip_next(zip)); i++)
        if (g_ascii_strcasecmp(name, path) == 0)
            return xlsx->builder.good = zip_read(zip, part, MAX_WORKBOOK_BYTES);
    xlsx->builder.good = xlsx->builder.good && zip_is_sound(zip);
    book_builder_refuse(&xlsx->builder, path);
    return false;
}

static bool read_tree(Xlsx *xlsx, const char *path, const char *wanted, Xml *xml, Input *part) {
    *part = *xlsx->builder.input;
    return load_part(xlsx, path, part) && (xlsx->builder.good = xml_read(xml, part, wanted));
}

static void read_each(Xlsx *xlsx, const char *path, const char *wanted, XmlVisit visit) {
    g_autoptr(Arena) arena = arena_new();
    Input part = *xlsx->builder.input;
    part.arena = arena;
    if (path && load_part(xlsx, path, &part) && !xml_each(&part, wanted, visit, xlsx) &&
        !sheet_is_full(&xlsx->builder.fill))
        xlsx->builder.good = false;
}

static bool is_named(const XmlNode *node, const char *name) {
    return strcmp(node->name, name) == 0;
}

static unsigned whole(const char *text) {
    return (unsigned)MIN(g_ascii_strtoull(text, NULL, 10), G_MAXINT);
}

/* A character that XML cannot hold is written _x000D_. */
static void append_unescaped(GString *out, const char *text, const char *end) {
    while (text < end) {
        bool escaped = end - text >= 7 && text[0] == '_' && text[1] == 'x' && text[6] == '_' &&
                       strspn(text + 2, "0123456789ABCDEFabcdef") == 4;
        gunichar character = escaped ? (gunichar)g_ascii_strtoull(text + 2, NULL, 16) : 0;
        if (!escaped)
            g_string_append_c(out, *text);
        else if (character != 0 && character != '\r' && g_unichar_validate(character))
            g_string_append_unichar(out, character);
        text += escaped ? 7 : 1;
    }
}

/* The text and its runs; the reading aid (ふりがな) in rPh is no part of it. */
static void append_runs(GString *out, const Xml *xml, const XmlNode *node) {
    for (const XmlNode *child = node->child; child; child = child->next)
        if (is_named(child, "t"))
            append_unescaped(out, xml->text + child->text_start, xml->text + child->text_end);
        else if (is_named(child, "r"))
            append_runs(out, xml, child);
}

static const char *string_in(Xlsx *xlsx, const Xml *xml, const XmlNode *node) {
    append_runs(g_string_truncate(xlsx->text, 0), xml, node);
    return xlsx->text->str;
}

static bool read_string(const Xml *xml, const XmlNode *node, void *context) {
    Xlsx *xlsx = context;
    book_builder_add_string(&xlsx->builder, string_in(xlsx, xml, node));
    return xlsx->builder.good;
}

static bool read_style(const Xml *xml G_GNUC_UNUSED, const XmlNode *list, void *context) {
    BookBuilder *builder = &((Xlsx *)context)->builder;
    for (const XmlNode *node = list->child; node; node = node->next) {
        unsigned id = whole(xml_attribute(node, "numFmtId"));
        if (is_named(node, "xf"))
            book_builder_add_style(builder, id);
        else if (is_named(node, "numFmt"))
            book_builder_add_format(builder, id, xml_attribute(node, "formatCode"));
    }
    return true;
}

/* Moves `cell` to a reference such as B12; what the reference leaves out stays. */
static void move_to(CellAddress *cell, const char *reference) {
    unsigned column = 0;
    for (; g_ascii_isalpha(*reference); reference++)
        column = MIN(26 * column + (unsigned)(g_ascii_toupper(*reference) - 'A') + 1, G_MAXUINT16);
    cell->column = column > 0 ? column - 1 : cell->column;
    cell->row = whole(reference) > 0 ? whole(reference) - 1 : cell->row;
}

static void read_cell(Xlsx *xlsx, const Xml *xml, const XmlNode *node, CellAddress cell) {
    BookBuilder *builder = &xlsx->builder;
    const char *type = xml_attribute(node, "t"), *value = xml_text(xml, xml_find(node, "v"));
    const XmlNode *inline_string = xml_find(node, "is"), *formula = xml_find(node, "f");
    char *rest = NULL;
    double number = g_ascii_strtod(value, &rest);
    if (inline_string)
        book_builder_put_text(builder, cell, string_in(xlsx, xml, inline_string));
    else if (!*value && formula && !(strcmp(type, "str") == 0 && xml_find(node, "v")))
        /* Saved by a program that does not calculate. It must not pass for an empty cell. */
        book_builder_put_text(builder, cell, arena_printf(xml->input->arena, "=%s", xml_text(xml, formula)));
    else if (!*value)
        return;
    else if (strcmp(type, "s") == 0)
        book_builder_put_shared(builder, cell, *rest ? G_MAXSIZE : whole(value));
    else if (strcmp(type, "b") == 0)
        book_builder_put_text(builder, cell, strcmp(value, "0") == 0 ? "FALSE" : "TRUE");
    else if (*rest || text_is_one_of(type, "str|e|d"))
        book_builder_put_text(builder, cell, value);
    else
        book_builder_put_number(builder, cell, number);
}

static bool read_row_or_merge(const Xml *xml, const XmlNode *node, void *context) {
    Xlsx *xlsx = context;
    CellAddress cell = {xlsx->next_row, 0, 0};
    if (is_named(node, "mergeCell")) {
        const char *range = xml_attribute(node, "ref"), *colon = strchr(range, ':');
        CellAddress last = cell;
        move_to(&cell, range);
        move_to(&last, colon ? colon + 1 : range);
        book_builder_merge(&xlsx->builder, cell, last.row);
        return xlsx->builder.good;
    }
    move_to(&cell, xml_attribute(node, "r"));
    xlsx->next_row = cell.row + 1;
    for (const XmlNode *child = node->child; child; child = child->next, cell.column++) {
        move_to(&cell, xml_attribute(child, "r"));
        cell.style = whole(xml_attribute(child, "s"));
        if (is_named(child, "c"))
            read_cell(xlsx, xml, child, cell);
    }
    return xlsx->builder.good && !sheet_is_full(&xlsx->builder.fill);
}

/* The path of the part of this type, and of this id unless that is NULL; NULL if there is none. */
static const char *related(const Xml *relations, const char *type, const char *id) {
    for (const XmlNode *node = relations->root->child; node; node = node->next) {
        const char *target = xml_attribute(node, "Target");
        if (g_str_has_suffix(xml_attribute(node, "Type"), type) &&
            (!id || strcmp(xml_attribute(node, "Id"), id) == 0))
            return *target == '/' ? target + 1 : arena_printf(relations->input->arena, "xl/%s", target);
    }
    return NULL;
}

static void read_sheets(Xlsx *xlsx, const Xml *workbook, const Xml *relations) {
    BookBuilder *builder = &xlsx->builder;
    for (const XmlNode *node = workbook->root->child; node && builder->good; node = node->next) {
        if (!is_named(node, "sheet")) {
            builder->days_from_1904 |= text_is_one_of(xml_attribute(node, "date1904"), "1|true");
            continue;
        }
        const char *id = xml_attribute(node, "id");
        if (!related(relations, "", id))
            book_builder_refuse(builder, xml_attribute(node, "name"));
        xlsx->next_row = 0;
        /* A chart on a sheet of its own has no cells. */
        read_each(xlsx, related(relations, "/worksheet", id), "row|mergeCell", read_row_or_merge);
        book_builder_end_sheet(builder, xml_attribute(node, "name"),
                               text_is_one_of(xml_attribute(node, "state"), "hidden|veryHidden"));
    }
}

bool xlsx_read(const Input *input, SheetFill fill, Book *book) {
    g_autoptr(GString) text = g_string_new(NULL);
    Xlsx xlsx = {.builder = book_builder_new(input, fill), .text = text};
    xlsx.allowance = xlsx.builder.allowance;
    Input parts[2];
    Xml workbook, relations;
    if (read_tree(&xlsx, "xl/workbook.xml", "workbookPr|sheet", &workbook, &parts[0]) &&
        read_tree(&xlsx, "xl/_rels/workbook.xml.rels", "Relationship", &relations, &parts[1])) {
        read_each(&xlsx, related(&relations, "/styles", NULL), "numFmts|cellXfs", read_style);
        read_each(&xlsx, related(&relations, "/sharedStrings", NULL), "si", read_string);
        read_sheets(&xlsx, &workbook, &relations);
    }
    return book_builder_finish(&xlsx.builder, book);
}
