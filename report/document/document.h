/* One PDF in the making, in the house style: its title block, chapters, running heads and page numbers, and
 * the ways in which blocks of content are placed. */
#pragma once

#include "base/number.h"
#include "base/result.h"
#include "report/document/report_options.h"
#include "report/document/style.h"
#include "report/document/unconfirmed.h"
#include "report/owner/owner_view.h"
#include "report/pdf/tabular.h"

/* What the documents of a run share. */
typedef struct {
    ReportOptions report_options;
    Style style;
    Fonts fonts;
    Picture *logo; /* or NULL */
} PdfResources;

/* A line of the contents. */
typedef struct {
    const char *number, *title;
    guint page; /* from 0 */
} Entry;

enum { MAX_ENTRIES = 24 };

/* A text of the templates that carries the mark of an unconfirmed figure. */
typedef struct {
    const char *text;
    size_t figure; /* its place in the document's list */
} MarkedText;

typedef struct {
    Flow flow;
    Canvas *canvas;
    Arena *arena;
    const Words *words;
    const Style *style;
    const PdfResources *resources;
    Paper paper;
    int chapters;
    const char *notice;      /* at the foot of every page */
    GHashTable *tiles;       /* the pictures of base_map_draw(), or NULL */
    const LotResult *result; /* in a lot's report */
    OwnerView owner;         /* of the same lot */
    const void *subject;     /* in any other: what its blocks draw */

    Entry entries[MAX_ENTRIES]; /* of the title block and the chapters so far */
    size_t entry_count;
    Box contents_box; /* the room that is kept for them; empty without any */
    guint contents_page;

    UnconfirmedList unconfirmed;
    MarkedText marked[MAX_UNCONFIRMED * MAX_UNCONFIRMED_KEYS];
    size_t marked_count;
} Document;

Document *document_begin(const PdfResources *resources, Paper paper);

/* Makes the document this lot's report. */
void document_set_lot(Document *document, const LotResult *result);

/* Adds `title`, any report number and `subject` to the head of each page after the first, and the notice and
 * the page number to every foot. Frees the document. Warnings, and the error behind a NULL, are added at
 * `place`. */
GBytes *document_end(Document *document, const char *title, const char *subject, Place place,
                     Problems *problems);

/* The title, the job, the company with its logo, the date and any report number, at the top of a new page. */
void document_title_block(Document *document, const char *title);

/* A numbered heading with a bookmark, kept with the first `following` points of the chapter. */
void document_chapter(Document *document, const char *title, double following);

/* A block draws into the flow. It may be run more than once, so it changes nothing else. */
typedef void (*Block)(Document *document);

double document_measure(Document *document, Block block);

/* Keeps a block on one page, if a page can hold it. */
void document_keep(Document *document, Block block);

/* A block on a coloured ground, within an edge; either colour may be 0. */
void document_panel(Document *document, Block block, Colour fill, Colour edge);

/* Two blocks side by side. */
void document_columns(Document *document, Block left, double left_width, Block right);
#define COLUMN_GAP 16.0

/* Words: by key, by section and id, and with placeholders filled from name, value … A text that states
 * an unconfirmed figure of the lot comes with that figure's mark. */
const char *say(const Document *document, const char *key);
const char *say_of(const Document *document, const char *section, const char *id);
const char *say_filled(const Document *document, const char *key, ...) G_GNUC_NULL_TERMINATED;
#define say_with(...) say_filled(__VA_ARGS__, NULL)

/* The mark of the figure at this place in `unconfirmed`, alone and after a text. */
const char *say_mark(const Document *document, size_t figure);
const char *say_marked(const Document *document, const char *text, size_t figure);

const char *say_report_number(const Document *document);
const char *say_setting(const Document *document, const SettingLine *line);

/* R and FL grow without bound in dense sand, where only their being large matters. */
const char *say_ratio(const Document *document, double value, int decimals);

const char *say_number(const Document *document, double value, int decimals);
const char *say_count(const Document *document, size_t count);
const char *say_metres(const Document *document, double length_m, int decimals);
const char *say_yen(const Document *document, Range yen);
const char *say_about_yen(const Document *document, Range yen);
const char *say_range(const Document *document, const char *from, const char *to);
const char *say_between(const Document *document, double one, double other, int decimals);
const char *say_ranks(const Document *document, Rank best, Rank worst);
const char *say_answer(const Document *document, const char *section, Answer answer);
const char *say_scenario(const Document *document, const Scenario *scenario);

/* One of the lot's surveys: its number in the report, and its own name if it has one. */
const char *say_survey(const Document *document, const Finding *finding);
const char *say_kind_and_survey(const Document *document, const Finding *finding);

/* A paragraph, or an item of a list, in the body type. */
void document_text(Document *document, const char *text);
void document_bullet(Document *document, const char *text);

/* A table with one row of headings: the words of a section's keys, one for each column, then NULL. */
Tabular *document_table(Document *document, const char *columns, const char *section,
                        ...) G_GNUC_NULL_TERMINATED;

/* Adds a row to a table of two columns: the words of `key`, and a value. */
Cell *document_fact(const Document *document, Tabular *table, const char *key, const char *value);
