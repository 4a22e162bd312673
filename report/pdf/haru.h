/* Binds drawn pages and their resources into a PDF file. All use of libharu's object layer is here.
 *
 * libharu's own font and drawing calls are left aside: HPDF_GetFont() alone costs ten whole reports, loses
 * characters beyond U+FFFF and writes a malformed ToUnicode map. */
#pragma once

#include "report/pdf/font.h"
#include "report/pdf/picture.h"

typedef struct {
    double width, height; /* in points */
} Paper;

typedef struct {
    const char *title, *author, *creator;
    const char *language; /* "ja" */
    gint64 time_s;
} PdfInfo;

typedef struct {
    const char *title;
    guint page;
    double height; /* above the foot of the page */
} Bookmark;

typedef struct {
    const char *entries, *content;
} Pattern;

enum { FONT_SLOTS = 4 };

/* Pages name their resources by index: /F0, /P0, /I0. */
typedef struct {
    Paper paper;
    GPtrArray *pages;                /* of GString: content streams */
    const Subset *fonts[FONT_SLOTS]; /* NULL where unused */
    GArray *patterns;                /* of Pattern */
    GPtrArray *pictures;             /* of const Picture */
    GArray *bookmarks;               /* of Bookmark */
} PdfContent;

/* NULL when libharu refuses, as it does beyond 8,191 pages. */
GBytes *haru_write(const PdfContent *pdf_content, const PdfInfo *pdf_info);
