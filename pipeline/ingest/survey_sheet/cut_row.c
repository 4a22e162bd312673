#include "pipeline/ingest/survey_sheet/cut_row.h"

/* No part takes "4." for a row. */
static bool is_start_of_number(const Row *row) {
    return row->count == 1 && g_regex_match_simple("^-?\\d+\\.$", row->cells[0], 0, 0);
}

static bool last_row_is_cut(const Sheet *sheet, const GPtrArray *parts, guint first) {
    if (!sheet->ends_open)
        return false;
    size_t end = sheet->count - 1;
    const Row *last = &sheet->rows[end];
    bool cut = false;
    for (guint i = first; i < parts->len; i++) {
        const Part *part = parts->pdata[i];
        if (part->header->end != sheet->count)
            continue;
        for (guint k = 0; k < part->rows->len; k++) {
            size_t row = part_row(part, k)->row;
            if (row != end && sheet->rows[row].written <= last->written)
                return false;
        }
        cut = cut || (last->written < part->header->width &&
                      (part->end == sheet->count || is_start_of_number(last)));
    }
    return cut;
}

void cut_row_refuse(const SurveySheet *sheet, const GPtrArray *parts, guint first) {
    int line = last_row_is_cut(&sheet->sheet, parts, first) ? sheet_place(sheet, sheet->sheet.count - 1).line
                                                            : sheet->cut_line;
    if (line)
        problem_error(sheet->input->problems, input_place(sheet->input, line), "survey_cut_short", NULL);
}
