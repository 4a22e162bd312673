/* What the marks of a report stand for: the unconfirmed figures that bear on this lot. */
#include "report/document/phrases.h"
#include "report/sections/section.h"

/* A line for each setting, with the value that this job used. */
static const char *settings_of(const Document *document, const Unconfirmed *figure) {
    const ReportOptions *report_options = &document->resources->report_options;
    const char *lines = NULL;
    for (size_t i = 0; i < report_options->setting_count; i++) {
        const SettingLine *line = &report_options->settings[i];
        if (!g_strv_contains(figure->settings, line->key))
            continue;
        const char *text = say_setting(document, line);
        lines = lines ? arena_printf(document->arena, "%s\n%s", lines, text) : text;
    }
    return lines ? lines : say(document, "unconfirmed.fixed");
}

static void draw(Document *document) {
    document_chapter(document, say(document, "heading.unconfirmed"), 70.0);
    flow_space(&document->flow, 8.0);
    flow_text(&document->flow, flow_type(&document->flow, 8.0),
              phrase_continued(document->words, document->arena, say(document, "unconfirmed.not_read"),
                               say(document, "unconfirmed.marked")));
    flow_space(&document->flow, 4.0);
    Tabular *table = document_table(document, "hLl", "unconfirmed", "sign", "figure", "settings", NULL);
    tabular_set_size(table, 7.2);
    for (size_t i = 0; i < document->unconfirmed.count; i++) {
        const Unconfirmed *figure = document->unconfirmed.figures[i];
        tabular_cell(table, say_mark(document, i));
        tabular_cell(table, say_of(document, "unconfirmed_figure", figure->id));
        tabular_cell(table, settings_of(document, figure));
    }
    tabular_draw(table);
}

static bool applies(const LotResult *result) {
    return unconfirmed_of(result).count > 0;
}

const Section UNCONFIRMED_SECTION = {"unconfirmed", applies, draw, NULL};
