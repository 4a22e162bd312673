/* The parts of index.html. Each adds its heading and its HTML, or nothing if it has nothing to show. */
#pragma once

#include "report/document/style.h"
#include "report/index_page/markup.h"
#include "report/summary/row.h"

typedef struct {
    GString *out;
    Arena *arena;
    const Rows *rows;
    const Words *words;
    const Style *style;
    bool linked; /* the run writes PDFs */
} IndexPage;

void page_plan_write(const IndexPage *page);
void page_plans_write(const IndexPage *page);
void page_holes_write(const IndexPage *page);
void page_lots_write(const IndexPage *page);

static inline void page_heading(const IndexPage *page, const char *key) {
    markup_element(page->out, "h2", "", words_get(page->words, key));
}

static inline void page_note(const IndexPage *page, const char *text) {
    markup_element(page->out, "p", "class=\"note\"", text);
}
