/* The plan of the site, laid out large enough for every label, and shrunk by the page until it is zoomed. */
#include "report/index_page/page_parts.h"
#include "report/index_page/sketch_svg.h"
#include "report/site_drawings/plan_layout.h"
#include "report/summary/no_site.h"

/* In points. */
static const Box LEAST_BOX = {0.0, 0.0, 560.0, 340.0}, SWATCH = {0.0, 0.0, 18.0, 11.0};
static const double MOST_ENLARGED = 8.0, MARGIN = 40.0;

static SvgLink link_of(const void *subject, const void *context) {
    const PlanLot *lot = subject;
    const IndexPage *page = context;
    return (SvgLink){arena_printf(page->arena, "%s: %s", lot->id, lot->sign),
                     page->linked ? lot->report : ""};
}

static PlanView view_of(const PlanModel *model) {
    PlanView view = plan_view_of(model, LEAST_BOX, NULL);
    view.points_per_m = plan_legible_scale(model, view, MOST_ENLARGED * view.points_per_m);
    view.box.width = fmax(model->bounds.width * view.points_per_m + 2.0 * MARGIN, LEAST_BOX.height);
    view.box.height = model->bounds.height * view.points_per_m + 2.0 * MARGIN;
    return view;
}

static void write_legend(const IndexPage *page, const PlanModel *model) {
    Key keys[PLAN_KEY_COUNT];
    plan_model_keys(model, keys);
    g_string_append(page->out, "<ul class=\"legend\">");
    for (const Key *key = keys; key < keys + PLAN_KEY_COUNT; key++) {
        if (!key->text)
            continue;
        g_autoptr(Sketch) swatch = sketch_new(page->arena, SWATCH);
        Point middle = box_centre(SWATCH);
        if (key->paint.fill)
            sketch_box(swatch, SWATCH, key->paint, (Pen){page->style->theme.muted, 0.6, DASH_NONE});
        else if (key->pen.colour)
            sketch_line(swatch, (Point){0.0, middle.y}, (Point){SWATCH.width, middle.y}, key->pen);
        else
            sketch_mark(swatch, middle, key->mark);
        g_string_append(page->out, "<li>");
        sketch_svg(page->out, swatch, arena_printf(page->arena, "key%td", key - keys), NULL, NULL);
        markup_text(page->out, key->text);
        g_string_append(page->out, "</li>");
    }
    g_string_append(page->out, "</ul>\n");
}

void page_plan_write(const IndexPage *page) {
    const PlanModel *model = plan_model_of(page->rows, page->words, page->style, page->arena);
    if (!model) {
        const char *reason = no_site_reason(page->rows->subdivision, page->words, page->arena);
        markup_element(page->out, "p", "id=\"no-plan\"",
                       reason ? reason : words_get(page->words, "index_page.no_places"));
        return;
    }
    page_heading(page, "overview.plan");
    g_string_append(page->out, "<p class=\"controls\" hidden>");
    markup_element(page->out, "button", "type=\"button\" id=\"zoom-in\"",
                   words_get(page->words, "index_page.zoom_in"));
    markup_element(page->out, "button", "type=\"button\" id=\"zoom-out\"",
                   words_get(page->words, "index_page.zoom_out"));
    markup_element(page->out, "span", "class=\"note\"",
                   page->linked ? words_get(page->words, "index_page.plan_hint") : "");
    g_string_append(page->out, "</p><div id=\"plan-frame\" class=\"scrolls\" tabindex=\"0\">");
    PlanView view = view_of(model);
    size_t unlabelled = 0;
    g_autoptr(Sketch) sketch = plan_layout(model, &view, &unlabelled);
    sketch_svg(page->out, sketch, "plan", link_of, page);
    g_string_append(page->out, "</div>\n");
    write_legend(page, model);
    page_note(page, unlabelled > 0 ? words_get(page->words, "site_plan.still_crowded") : "");
    page_note(page, plan_model_notes(model));
}
