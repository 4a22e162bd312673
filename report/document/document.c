#include "report/document/document.h"

#include "base/bundle.h"
#include "report/document/phrases.h"

#include <string.h>

static const double SIDE_MARGIN = 46.0, TOP_MARGIN = 60.0, FOOT_MARGIN = 52.0, TITLE_BLOCK_TOP = 36.0;
static const double PANEL_PADDING = 9.0;

Document *document_begin(const PdfResources *resources, Paper paper) {
    Arena *arena = arena_new();
    Canvas *canvas = canvas_new(&resources->fonts, paper);
    Document *document = ARENA_NEW(arena, Document, 1);
    *document = (Document){.flow = {canvas, arena, &resources->style.theme, SIDE_MARGIN,
                                    paper.width - 2.0 * SIDE_MARGIN, TOP_MARGIN, paper.height - FOOT_MARGIN,
                                    .y = TOP_MARGIN},
                           .canvas = canvas,
                           .arena = arena,
                           .words = resources->report_options.words,
                           .style = &resources->style,
                           .resources = resources,
                           .paper = paper};
    document->notice = say(document, "page.notice");
    return document;
}

void document_set_lot(Document *document, const LotResult *result) {
    document->result = result;
    document->owner = owner_view_of(result, document->words, document->arena);
    document->unconfirmed = unconfirmed_of(result);
    for (size_t i = 0; i < document->unconfirmed.count; i++)
        for (const char *const *key = document->unconfirmed.figures[i]->texts; *key; key++)
            document->marked[document->marked_count++] = (MarkedText){words_get(document->words, *key), i};
}

/* Small print on either side of the page, with a rule above or below it. */
static void margin_line(Document *document, double y, double rule_y, const char *left, double left_share,
                        const char *right) {
    const Flow *flow = &document->flow;
    Type type = flow_muted(flow, 7.0);
    double split = flow->width * left_share;
    paragraph_fit(flow->canvas, flow->arena, left, type, (Box){flow->left, y, split - 8.0, 10.0}, ALIGN_LEFT);
    paragraph_fit(flow->canvas, flow->arena, right, type,
                  (Box){flow->left + split, y, flow->width - split, 10.0}, ALIGN_RIGHT);
    canvas_line(flow->canvas, (Point){flow->left, rule_y}, (Point){flow->left + flow->width, rule_y},
                flow_rule(flow));
}

GBytes *document_end(Document *document, const char *title, const char *subject, Place place,
                     Problems *problems) {
    const ReportOptions *report_options = &document->resources->report_options;
    guint pages = canvas_page_count(document->canvas);
    double foot = document->paper.height - FOOT_MARGIN + 10.0;
    const char *head = document->result ? say_with(document, "page.beside", "left", title, "right",
                                                   say_report_number(document))
                                        : title;
    for (guint page = 0; page < pages; page++) {
        canvas_turn_to(document->canvas, page);
        if (page > 0)
            margin_line(document, 34.0, 46.0, head, 0.6, subject);
        margin_line(document, foot + 3.0, foot, document->notice, 0.88,
                    say_with(document, "page.number", "page", say_count(document, page + 1), "pages",
                             say_count(document, pages)));
    }
    PdfInfo pdf_info = {*subject ? say_with(document, "page.file_title", "title", title, "subject", subject)
                                 : title,
                        report_options->company, arena_printf(document->arena, "ekijo %s", PROGRAM_VERSION),
                        words_language(document->words), report_options->time_s};
    GBytes *file = canvas_finish(document->canvas, &pdf_info);
    if (*canvas_missing(document->canvas))
        problem_warning(problems, place, "missing_glyph", "characters", canvas_missing(document->canvas),
                        NULL);
    if (!file)
        problem_error(problems, place, "pdf_failed", NULL);
    canvas_free(document->canvas);
    g_clear_pointer(&document->tiles, g_hash_table_unref);
    arena_free(document->arena);
    return file;
}

/* Draws the logo at the right of `box`, and returns the width that it takes. */
static double put_logo(const Document *document, Box box) {
    const Picture *logo = document->resources->logo;
    if (!logo)
        return 0.0;
    double scale = fmin(96.0 / logo->width, box.height / logo->height);
    double width = logo->width * scale, height = logo->height * scale;
    canvas_picture(document->canvas, logo,
                   (Box){box.x + box.width - width, box.y + (box.height - height) / 2.0, width, height});
    return width + 8.0;
}

/* A bookmark, and a line for the contents. */
static void add_entry(Document *document, const char *number, const char *title, double y) {
    canvas_bookmark(document->canvas, *number ? arena_printf(document->arena, "%s %s", number, title) : title,
                    y);
    if (document->entry_count < MAX_ENTRIES)
        document->entries[document->entry_count++] =
            (Entry){number, title, canvas_page_count(document->canvas) - 1};
}

static const char *issue_line(const Document *document) {
    const char *date = say_with(document, "page.date", "date", document->resources->report_options.date);
    return document->result
               ? say_with(document, "page.beside", "left", say_report_number(document), "right", date)
               : date;
}

void document_title_block(Document *document, const char *title) {
    const ReportOptions *report_options = &document->resources->report_options;
    Flow *flow = &document->flow;
    flow_break(flow);
    flow->y = canvas_page_count(flow->canvas) == 1 ? TITLE_BLOCK_TOP : flow->top;
    add_entry(document, "", say(document, "heading.front"), 0.0);
    Box box = {flow->left, flow->y, flow->width, 38.0};
    double split = box.width * 0.53, right = box.width - split - put_logo(document, box);
    double title_y = box.y + (*report_options->title ? 0.0 : 11.0);
    paragraph_fit(flow->canvas, flow->arena, title, (Type){18.0, flow->theme->accent, true},
                  (Box){box.x, title_y, split - 8.0, 24.0}, ALIGN_LEFT);
    paragraph_fit(flow->canvas, flow->arena, report_options->title, flow_type(flow, SIZE_BODY),
                  (Box){box.x, box.y + 25.0, split - 8.0, 13.0}, ALIGN_LEFT);
    paragraph_fit(flow->canvas, flow->arena, report_options->company, flow_bold(flow, SIZE_BODY),
                  (Box){box.x + split, box.y + 2.0, right, 23.0}, ALIGN_RIGHT);
    paragraph_fit(flow->canvas, flow->arena, issue_line(document), flow_muted(flow, 8.0),
                  (Box){box.x + split, box.y + 25.0, right, 13.0}, ALIGN_RIGHT);
    canvas_box(flow->canvas, (Box){box.x, box.y + 42.0, box.width, 1.6}, flow->theme->accent, NO_PEN);
    flow->y += 50.0;
}

void document_chapter(Document *document, const char *title, double following) {
    static const double HEIGHT = 20.0;
    Flow *flow = &document->flow;
    flow_space(flow, 24.0);
    flow_need(flow, HEIGHT + following);
    Box box = flow_take(flow, HEIGHT), tab = {box.x, box.y, HEIGHT, HEIGHT};
    const char *number = say_count(document, (size_t)++document->chapters);
    add_entry(document, number, title, box.y - 8.0);
    Colour accent = flow->theme->accent;
    canvas_box(flow->canvas, tab, accent, NO_PEN);
    canvas_box(flow->canvas, (Box){box.x, box.y + HEIGHT - 0.9, box.width, 0.9}, accent, NO_PEN);
    canvas_text(flow->canvas, box_centre(tab), ALIGN_CENTRE,
                (Type){11.5, style_ink_on(document->style, accent), true}, number);
    paragraph_fit(flow->canvas, flow->arena, title, (Type){13.0, accent, true},
                  (Box){box.x + HEIGHT + 8.0, box.y - 0.5, box.width - HEIGHT - 8.0, HEIGHT}, ALIGN_LEFT);
}

/* Runs a block from `y` in part of the flow's width, on this page whatever its height; returns its foot. */
static double run_within(Document *document, Block block, double left, double width, double y) {
    Flow outer = document->flow, *flow = &document->flow;
    *flow = (Flow){outer.canvas, outer.arena, outer.theme, left, width, y, INFINITY, y, outer.shrink};
    block(document);
    y = flow->y;
    *flow = outer;
    return y;
}

static double height_within(Document *document, Block block, double width) {
    bool muted = canvas_mute(document->canvas, true);
    double height = run_within(document, block, 0.0, width, 0.0);
    canvas_mute(document->canvas, muted);
    return height;
}

double document_measure(Document *document, Block block) {
    return height_within(document, block, document->flow.width);
}

static bool fits_a_page(const Flow *flow, double height) {
    return height <= flow->bottom - flow->top;
}

void document_keep(Document *document, Block block) {
    static const double HEADING_SPACE = 12.0; /* which a block measured by itself leaves out */
    double height = document_measure(document, block) + HEADING_SPACE;
    if (fits_a_page(&document->flow, height))
        flow_need(&document->flow, height);
    block(document);
}

void document_panel(Document *document, Block block, Colour fill, Colour edge) {
    Flow *flow = &document->flow;
    double width = flow->width - 2.0 * PANEL_PADDING;
    double height = height_within(document, block, width) + 2.0 * PANEL_PADDING;
    if (!fits_a_page(flow, height)) {
        block(document);
        return;
    }
    Box box = flow_take(flow, height);
    canvas_round_box(flow->canvas, box_inset(box, 0.6), 4.0, fill, (Pen){edge, 1.2, DASH_NONE});
    run_within(document, block, box.x + PANEL_PADDING, width, box.y + PANEL_PADDING);
}

void document_columns(Document *document, Block left, double left_width, Block right) {
    Flow *flow = &document->flow;
    double right_width = flow->width - left_width - COLUMN_GAP;
    if (isfinite(flow->bottom)) {
        double height =
            fmax(height_within(document, left, left_width), height_within(document, right, right_width));
        if (!fits_a_page(flow, height)) {
            left(document);
            right(document);
            return;
        }
        flow_need(flow, height);
    }
    double left_foot = run_within(document, left, flow->left, left_width, flow->y);
    double right_foot =
        run_within(document, right, flow->left + left_width + COLUMN_GAP, right_width, flow->y);
    flow->y = fmax(left_foot, right_foot);
}

/* `text` is `written`, the templates' own string, or that with its placeholders filled. */
static const char *with_marks(const Document *document, const char *written, const char *text) {
    for (size_t i = 0; i < document->marked_count; i++)
        if (document->marked[i].text == written)
            text = say_marked(document, text, document->marked[i].figure);
    return text;
}

const char *say(const Document *document, const char *key) {
    const char *text = words_get(document->words, key);
    return with_marks(document, text, text);
}

const char *say_of(const Document *document, const char *section, const char *id) {
    const char *text = words_of(document->words, section, id);
    return with_marks(document, text, text);
}

const char *say_filled(const Document *document, const char *key, ...) {
    const char *pairs[2 * MAX_PLACEHOLDERS + 1], *written = words_get(document->words, key);
    va_list arguments;
    va_start(arguments, key);
    pairs_collect(pairs, arguments);
    va_end(arguments);
    return with_marks(document, written, template_fill(document->arena, written, pairs));
}

const char *say_mark(const Document *document, size_t figure) {
    return words_fill(document->words, document->arena, "unconfirmed.mark", "number",
                      say_count(document, figure + 1), NULL);
}

const char *say_marked(const Document *document, const char *text, size_t figure) {
    return arena_printf(document->arena, "%s %s", text, say_mark(document, figure));
}

const char *say_report_number(const Document *document) {
    return say_with(document, "page.report_number", "number", document->result->report_number);
}

const char *say_setting(const Document *document, const SettingLine *line) {
    return arena_keep(document->arena, g_strconcat(line->key, " = ", *line->value ? line->value : "–", NULL));
}

const char *say_ratio(const Document *document, double value, int decimals) {
    return value >= 10.0 ? ">10" : say_number(document, value, decimals);
}

const char *say_number(const Document *document, double value, int decimals) {
    return isfinite(value) ? number_fixed(document->arena, value, decimals) : "–";
}

const char *say_count(const Document *document, size_t count) {
    return number_grouped(document->arena, (double)count);
}

const char *say_metres(const Document *document, double length_m, int decimals) {
    return known(length_m)
               ? say_with(document, "phrase.metres", "value", say_number(document, length_m, decimals))
               : "–";
}

const char *say_yen(const Document *document, Range yen) {
    return phrase_yen(document->words, document->arena, yen);
}

const char *say_about_yen(const Document *document, Range yen) {
    return phrase_about_yen(document->words, document->arena, yen);
}

const char *say_range(const Document *document, const char *from, const char *to) {
    return phrase_range(document->words, document->arena, from, to);
}

const char *say_between(const Document *document, double one, double other, int decimals) {
    return say_range(document, say_number(document, fmin(one, other), decimals),
                     say_number(document, fmax(one, other), decimals));
}

const char *say_ranks(const Document *document, Rank best, Rank worst) {
    return say_range(document, rank_id(best), rank_id(worst));
}

const char *say_answer(const Document *document, const char *section, Answer answer) {
    return say_of(document, section, answer_id(answer));
}

const char *say_scenario(const Document *document, const Scenario *scenario) {
    bool built_in = scenario - document->result->basis->scenarios <= SCENARIO_LARGE;
    return built_in ? say_of(document, "scenario", scenario->name) : scenario->name;
}

/* The digits of a name that is only a number, such as "3", "No.03" or "№３"; else NULL. */
static const char *own_number(Arena *arena, const char *point) {
    char *plain = g_utf8_normalize(point, -1, G_NORMALIZE_NFKC);
    const char *digits = plain ? arena_keep(arena, plain) : "";
    digits += g_ascii_strncasecmp(digits, "no", 2) == 0 ? 2 : 0;
    digits += strspn(digits, ". 0");
    return *digits && !digits[strspn(digits, "0123456789")] ? digits : NULL;
}

const char *say_survey(const Document *document, const Finding *finding) {
    const char *number = say_count(document, (size_t)(finding - document->result->findings) + 1);
    const char *point = finding->record->point;
    const char *own = own_number(document->arena, point);
    const char *key = !*point || g_strcmp0(own, number) == 0 ? "site.survey"
                      : own                                  ? "site.renumbered_survey"
                                                             : "site.named_survey";
    return say_with(document, key, "number", number, "point", point);
}

const char *say_kind_and_survey(const Document *document, const Finding *finding) {
    return say_with(document, "records.kind_and_survey", "kind",
                    say_of(document, "survey_kind", survey_kind_id(finding->record->survey.kind)), "survey",
                    say_survey(document, finding));
}

void document_text(Document *document, const char *text) {
    flow_text(&document->flow, flow_type(&document->flow, SIZE_BODY), text);
}

void document_bullet(Document *document, const char *text) {
    flow_bullet(&document->flow, flow_type(&document->flow, SIZE_BODY - 0.5), text);
}

Tabular *document_table(Document *document, const char *columns, const char *section, ...) {
    Tabular *table = tabular_new(&document->flow, columns, 8.0);
    va_list keys;
    va_start(keys, section);
    for (const char *key; (key = va_arg(keys, const char *));)
        tabular_cell(table, say_of(document, section, key));
    va_end(keys);
    tabular_end_head(table);
    return table;
}

Cell *document_fact(const Document *document, Tabular *table, const char *key, const char *value) {
    tabular_cell(table, say(document, key));
    return tabular_cell(table, value);
}
