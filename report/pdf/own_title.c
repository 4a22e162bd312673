#include "report/pdf/own_title.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

/* Room for a title and an author of the greatest length that haru.c writes. */
enum { START_BYTES = 8192, UNIT_DIGITS = 4 };

/* What follows `mark`, or NULL. */
static const char *after(const char *mark, const char *start, size_t size) {
    for (size_t i = 0; i + strlen(mark) <= size; i++)
        if (memcmp(start + i, mark, strlen(mark)) == 0)
            return start + i + strlen(mark);
    return NULL;
}

/* Texts are UTF-16 in hex; this is "ekijo ". */
bool pdf_is_ours(const char *start, size_t size) {
    return after("/Creator <FEFF0065006B0069006A006F0020", start, size) != NULL;
}

char *pdf_own_title(const char *path) {
    char start[START_BYTES + 1] = "";
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) && !g_file_test(path, G_FILE_TEST_IS_SYMLINK)
                     ? fopen(path, "rb")
                     : NULL;
    if (!file)
        return NULL;
    size_t size = fread(start, 1, START_BYTES, file);
    fclose(file);
    const char *hex = pdf_is_ours(start, size) ? after("/Title <FEFF", start, size) : NULL;
    if (!hex)
        return NULL;
    gunichar2 units[START_BYTES / UNIT_DIGITS] = {0};
    size_t digits = 0;
    for (; g_ascii_isxdigit(hex[digits]); digits++)
        units[digits / UNIT_DIGITS] =
            (gunichar2)(units[digits / UNIT_DIGITS] * 16 + g_ascii_xdigit_value(hex[digits]));
    return hex[digits] == '>' ? g_utf16_to_utf8(units, (glong)(digits / UNIT_DIGITS), NULL, NULL, NULL)
                              : NULL;
}
