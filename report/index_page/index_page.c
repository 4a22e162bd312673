#include "report/index_page/index_page.h"

#include "base/bundle.h"
#include "base/number.h"
#include "report/index_page/page_parts.h"
#include "report/summary/job_totals.h"
#include "report/summary/row_phrases.h"

#include <string.h>

typedef struct {
    size_t lots, groups[GROUP_COUNT], errors, warnings;
} Counts;

static void count_lot(const SummaryRow *row, void *context) {
    Counts *counts = context;
    counts->lots++;
    counts->groups[row_group(row)]++;
}

static void count_problem(const ProblemRow *row, void *context) {
    Counts *counts = context;
    ++*(strcmp(row->severity, severity_id(SEVERITY_ERROR)) == 0 ? &counts->errors : &counts->warnings);
}

static const char *count_text(const IndexPage *page, size_t count) {
    return number_grouped(page->arena, (double)count);
}

static void write_counts(const IndexPage *page, const Basis *basis) {
    const Words *words = page->words;
    Counts counts = {0};
    page->rows->each_lot(page->rows, count_lot, &counts);
    page->rows->each_problem(page->rows, count_problem, &counts);
    markup_element(page->out, "p", "", overview_intro(words, page->arena, basis, counts.lots));
    g_string_append(page->out, "<dl id=\"counts\">");
    for (int group = 0; group < GROUP_COUNT; group++) {
        g_string_append_printf(page->out, "<div class=\"group%d\">", group);
        markup_element(page->out, "dt", "", group_text(words, group));
        markup_element(page->out, "dd", "", count_text(page, counts.groups[group]));
        g_string_append(page->out, "</div>");
    }
    g_string_append(page->out, "</dl>\n");
    page_note(page, words_get(words, "overview.counts_note"));
    if (counts.errors + counts.warnings > 0)
        markup_element(
            page->out, "p", counts.errors ? "id=\"problems\" class=\"warning\"" : "id=\"problems\"",
            words_fill(words, page->arena, "index_page.problems", "errors", count_text(page, counts.errors),
                       "warnings", count_text(page, counts.warnings), NULL));
}

static void write_files(const IndexPage *page) {
    static const char *const FILES[] = {"summary.pdf", "summary.xlsx", "summary.csv", "problems.csv"};
    g_string_append(page->out, "<nav>");
    for (size_t i = page->linked ? 0 : 1; i < COUNT_OF(FILES); i++) {
        markup_open_link(page->out, FILES[i]);
        g_string_append_printf(page->out, "%s</a> ", FILES[i]);
    }
    g_string_append(page->out, "</nav>\n");
}

static void put_property(GString *css, const char *name, Colour colour) {
    g_string_append_printf(css, "--%s: ", name);
    markup_colour(css, colour);
    g_string_append(css, "; ");
}

/* The house style, for index.css. */
static const char *colours_of(const Style *style, Arena *arena) {
    GString *css = g_string_new(":root { ");
    put_property(css, "ink", style->theme.ink);
    put_property(css, "muted", style->theme.muted);
    put_property(css, "rule", style->theme.rule);
    put_property(css, "tint", style->theme.tint);
    put_property(css, "accent", style->theme.accent);
    put_property(css, "alarm", style->alarm);
    for (int group = 0; group < GROUP_COUNT; group++) {
        Colour colour = group < RANK_COUNT ? style->ranks[group] : style->unranked;
        g_string_append_printf(css, "}\n.group%d { ", group);
        put_property(css, "rank", colour);
        put_property(css, "on-rank", style_ink_on(style, colour));
    }
    return arena_keep(arena, g_string_free(g_string_append_c(css, '}'), FALSE));
}

/* The page's policy lets no script run but the one with this digest. */
static const char *digest_of(const Bundled *script, Arena *arena) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    guint8 digest[32];
    gsize size = sizeof digest;
    g_checksum_update(checksum, (const guchar *)script->text, (gssize)script->size);
    g_checksum_get_digest(checksum, digest, &size);
    return arena_keep(arena, g_base64_encode(digest, size));
}

void index_page_write(FILE *stream, const Rows *rows, const ReportOptions *report_options, const Basis *basis,
                      bool linked) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GString) body = g_string_new(NULL);
    const Words *words = report_options->words;
    Style style;
    style_read(&style, words, &(Problems){.arena = arena}); /* a colour that is refused is left out */
    IndexPage page = {body, arena, rows, words, &style, linked};
    write_files(&page);
    write_counts(&page, basis);
    page_plan_write(&page);
    page_plans_write(&page);
    page_holes_write(&page);
    page_lots_write(&page);

    const Bundled *script = bundle_find("templates/index/index.js");
    const char *title = words_get(words, "overview.title");
    const char *const values[] = {
        "language",
        words_language(words),
        "title",
        markup_escaped(arena, title),
        "job",
        markup_escaped(arena, report_options->title),
        "company",
        markup_escaped(arena, report_options->company),
        "date",
        markup_escaped(arena, words_fill(words, arena, "page.date", "date", report_options->date, NULL)),
        "notice",
        markup_escaped(arena, words_get(words, "page.notice")),
        "body",
        body->str,
        "colours",
        colours_of(&style, arena),
        "style",
        bundle_find("templates/index/index.css")->text,
        "script",
        script->text,
        "digest",
        digest_of(script, arena),
        NULL};
    fputs(template_fill(arena, bundle_find("templates/index/index.html")->text, values), stream);
}
