/* HTML in which every text stays text. Tags and attributes are the caller's own, and go in as they are. */
#pragma once

#include "base/words.h"
#include "report/pdf/canvas.h"

void markup_text(GString *out, const char *text);
const char *markup_escaped(Arena *arena, const char *text);

/* `<tag attributes>text</tag>`; nothing for an empty text. */
void markup_element(GString *out, const char *tag, const char *attributes, const char *text);

/* Opens a link to a file, by its path from the page. */
void markup_open_link(GString *out, const char *path);

/* "#RRGGBB", or "none". */
void markup_colour(GString *out, Colour colour);

/* Cells of a table. A number is set to the right, and sorts by `order`, or last where that is NAN. */
void markup_cell(GString *out, const char *text);
void markup_number_cell(GString *out, const char *text, double order);

typedef struct {
    const char *key; /* of its words */
    bool numbers;
} MarkupHeading;

/* A table that sorts, in a frame that scrolls. */
void markup_open_table(GString *out, const char *id, const Words *words, const MarkupHeading *headings,
                       size_t count);
void markup_close_table(GString *out);
