#include "report/workbook/xlsx_verify.h"

#include <archive.h>
#include <expat.h>
#include <string.h>

static void XMLCALL count_row(void *rows, const XML_Char *name, const XML_Char **attributes) {
    (void)attributes;
    *(size_t *)rows += strcmp(name, "row") == 0 ? 1 : 0;
}

static bool part_is_whole(struct archive *book, size_t *rows) {
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, rows);
    XML_SetStartElementHandler(parser, count_row);
    char block[65536];
    la_ssize_t size = 1;
    bool good = true;
    while (good && size > 0) {
        size = archive_read_data(book, block, sizeof block);
        good = size >= 0 && XML_Parse(parser, block, (int)size, size == 0) == XML_STATUS_OK;
    }
    XML_ParserFree(parser);
    return good;
}

bool xlsx_verify(const char *path, size_t rows) {
    struct archive *book = archive_read_new();
    archive_read_support_format_zip_seekable(book);
    struct archive_entry *part = NULL;
    size_t found = 0;
    int state = archive_read_open_filename(book, path, 65536);
    while (state == ARCHIVE_OK && (state = archive_read_next_header(book, &part)) == ARCHIVE_OK)
        state = part_is_whole(book, &found) ? ARCHIVE_OK : ARCHIVE_FATAL;
    archive_read_free(book);
    return state == ARCHIVE_EOF && found == rows;
}
