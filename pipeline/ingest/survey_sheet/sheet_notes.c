#include "pipeline/ingest/survey_sheet/sheet_notes.h"

#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

enum { LONGEST_LABEL_BYTES = 60, LONGEST_VALUE_BYTES = 240 };

#define LABELS (ABOUT_THE_POINT | FROM_TO(MEANS_REMARK, MEANS_IGNORED))

static Meaning label_in(const SurveySheet *sheet, const char *text) {
    Meanings meanings = lexicon_meanings(sheet->lexicon, text, false);
    /* A point may be called C, and a label that holds a figure is no mere label. */
    if (strlen(text) <= 1 || (meanings_have(meanings, MEANS_WATER) && strpbrk(text, "0123456789") &&
                              text_has_one_of(text, "GL|ＧＬ|m|ｍ")))
        return MEANS_UNKNOWN;
    Meaning meaning = meanings_first(meanings & LABELS);
    return meaning == MEANS_NUMBER ? MEANS_POINT : meaning;
}

static void add_note(SurveySheet *sheet, GArray *notes, SheetNote note) {
    note.sheet = sheet;
    note.point = note.point ? note.point : "";
    if (meanings_have(ABOUT_THE_POINT, note.meaning))
        g_array_append_val(notes, note);
}

/* The cells that hold the names after a label of points: 測点,No.1,No.2. */
typedef struct {
    size_t row;
    int first, end;
} PointRow;

static int end_of_names(const SurveySheet *sheet, size_t row, int label) {
    int end = label + 1;
    for (int i = end; i < (int)sheet->sheet.rows[row].count; i++) {
        const char *text = text_fold(sheet->input->arena, sheet_cell(sheet, row, i));
        if (*text && !point_name_is(text) && !point_name_is_bare(text) && strlen(text) > 1)
            break;
        end = *text ? i + 1 : end;
    }
    return end;
}

static PointRow point_row_near(const SurveySheet *sheet, size_t row) {
    enum { REACH_ROWS = 8 };
    for (size_t above = row; above-- > 0 && row - above <= REACH_ROWS;) {
        int label = 0, names = 0;
        while (!*sheet_cell(sheet, above, label))
            label++;
        if (sheet_is_value(sheet, sheet_cell(sheet, above, label)))
            break;
        int end = label_in(sheet, sheet_cell(sheet, above, label)) == MEANS_POINT
                      ? end_of_names(sheet, above, label)
                      : 0;
        for (int i = label + 1; i < end; i++)
            names += *sheet_cell(sheet, above, i) ? 1 : 0;
        if (names > 1)
            return (PointRow){above, label + 1, end};
    }
    return (PointRow){0, 0, 0};
}

static bool is_unit_or_datum(const SurveySheet *sheet, const char *text) {
    const char *key = heading_key(sheet->input->arena, text);
    size_t length = 0;
    elevation_datum(key, &length);
    key += length + text_starts_with_one_of(key + length, "gl|約");
    return text_is_one_of(key + (*key == '+'), "m|cm|mm|度|分|秒|°|年|月|日") || !key[*key == '+'];
}

/* A value may take several cells, as in GL-,1.2,m. It ends at the next label, known or not. */
static bool is_next_label(const SurveySheet *sheet, size_t row, int column, Meaning meaning) {
    const char *text = sheet_cell(sheet, row, column);
    if (sheet_is_value(sheet, text) || is_unit_or_datum(sheet, text) ||
        (meaning == MEANS_WATER && lexicon_qualifies(sheet->lexicon, text, meaning) &&
         label_in(sheet, text) == MEANS_UNKNOWN))
        return false;
    return meaning != MEANS_WATER || label_in(sheet, text) != MEANS_UNKNOWN || strpbrk(text, ":=") ||
           strstr(text, "：") ||
           sheet_is_value(sheet, sheet_cell(sheet, row, sheet_next_free(sheet, row, column + 1)));
}

static const char *with_cell(Arena *arena, const char *text, const char *cell, Meaning meaning) {
    const char *folded = text_fold(arena, text);
    bool runs_on = meaning != MEANS_WATER || g_str_has_suffix(folded, "+") ||
                   (g_str_has_suffix(folded, "-") && strlen(folded) > 1) ||
                   text_is_one_of(text_fold(arena, cell), "m|cm|mm");
    bool both_digits = *folded && g_ascii_isdigit(folded[strlen(folded) - 1]) && g_ascii_isdigit(*cell);
    return !*text ? cell
                  : arena_printf(arena, "%s%s%s", text,
                                 both_digits && runs_on ? " "
                                 : runs_on              ? ""
                                                        : "、",
                                 cell);
}

/* Takes the value that starts at `column`, as far as `end`. */
static const char *take_value(SurveySheet *sheet, size_t row, int column, int end, Meaning meaning) {
    const char *text = "";
    bool is_single =
        meaning == MEANS_POINT || meaning == MEANS_DATUM || meaning == MEANS_SURVEYOR || meaning == MEANS_LOT;
    for (int i = sheet_next_free(sheet, row, column); i >= 0 && i < end;
         i = sheet_next_free(sheet, row, i + 1)) {
        const char *cell = sheet_cell(sheet, row, i);
        bool is_label = !is_unit_or_datum(sheet, cell) && label_in(sheet, cell) != MEANS_UNKNOWN;
        bool may_be_label =
            *text || (meaning == MEANS_WATER && !strpbrk(text_fold(sheet->input->arena, cell), "0123456789"));
        if (is_label || meaning == MEANS_REMARK || (*text && is_single) ||
            (may_be_label && is_next_label(sheet, row, i, meaning)))
            break;
        /* The value of a label that does not matter may itself speak of water. */
        if (meaning != MEANS_WATER && water_is_mentioned(sheet->input, cell))
            break;
        text = with_cell(sheet->input->arena, text, cell, meaning);
        sheet_take(sheet, row, i);
    }
    return text;
}

static void read_beside(SurveySheet *sheet, GArray *notes, SheetNote note) {
    PointRow points =
        meanings_have(ABOUT_THE_POINT, note.meaning) ? point_row_near(sheet, note.row) : (PointRow){0, 0, 0};
    int names_end = note.meaning == MEANS_POINT || note.meaning == MEANS_LOT
                        ? end_of_names(sheet, note.row, note.column)
                        : 0,
        start = note.column + 1;
    bool added = false;
    for (int i = start; note.column + 1 == points.first && i < points.end; i++) {
        int next = i + 1;
        if (!*(note.point = sheet_cell(sheet, points.row, i)))
            continue;
        while (next < points.end && !*sheet_cell(sheet, points.row, next))
            next++;
        note.text = take_value(sheet, note.row, i, next == points.end ? G_MAXINT : next, note.meaning);
        add_note(sheet, notes, note);
        added = true;
    }
    note.point = NULL;
    for (int i = sheet_next_free(sheet, note.row, start); i >= 0 && i < names_end;
         i = sheet_next_free(sheet, note.row, i + 1)) {
        note.text = take_value(sheet, note.row, i, i + 1, note.meaning);
        note.column = added ? i : note.column;
        add_note(sheet, notes, note);
        added = true;
    }
    if (added)
        return;
    note.text = take_value(sheet, note.row, start, G_MAXINT, note.meaning);
    add_note(sheet, notes, note);
}

/* Labels side by side, with their values in the rows under them. */
static bool is_row_of_labels(const SurveySheet *sheet, size_t row) {
    size_t labels = 0, cells = 0, labels_below = 0;
    for (int i = sheet_next_free(sheet, row, 0); i >= 0; i = sheet_next_free(sheet, row, i + 1)) {
        if (sheet_is_value(sheet, sheet_cell(sheet, row, i)))
            return false;
        cells++;
        labels += label_in(sheet, sheet_cell(sheet, row, i)) != MEANS_UNKNOWN ? 1 : 0;
        labels_below +=
            meanings_have(ABOUT_THE_POINT, label_in(sheet, sheet_free_cell(sheet, row + 1, i))) ? 1 : 0;
    }
    int first = sheet_next_free(sheet, row, 0);
    if (cells == 1)
        return labels == 1 && sheet_is_value(sheet, sheet_free_cell(sheet, row + 1, first));
    return 2 * labels > cells && labels_below == 0 && sheet_next_free(sheet, row + 1, 0) >= first;
}

/* There may be a row for each point, or for each reading of the water. */
static void read_below(SurveySheet *sheet, GArray *notes, size_t head) {
    int first = sheet_next_free(sheet, head, 0), end = (int)sheet->sheet.rows[head].count, points = -1;
    Meaning *labels = ARENA_NEW(sheet->input->arena, Meaning, (size_t)end);
    for (int i = end; i-- > first;) {
        labels[i] = label_in(sheet, sheet_free_cell(sheet, head, i));
        points = labels[i] == MEANS_POINT ? i : points;
    }
    size_t row = head + 1, units = head;
    if (is_unit_or_datum(sheet, sheet_free_cell(sheet, row, end - 1)) &&
        *sheet_free_cell(sheet, row, end - 1))
        units = row++;
    size_t last = row;
    while (points >= 0 && sheet_next_free(sheet, last + 1, 0) >= 0 &&
           sheet_next_free(sheet, last + 1, points + 1) >= 0 && *sheet_free_cell(sheet, last + 1, points) &&
           label_in(sheet, sheet_cell(sheet, last + 1, points)) == MEANS_UNKNOWN)
        last++;
    for (int i = first; i < end && points < 0; i++)
        while (labels[i] == MEANS_WATER && sheet_is_value(sheet, sheet_free_cell(sheet, last + 1, i)))
            last++;
    for (; row <= last; row++) {
        for (int i = first; i < end; i++) {
            const char *label = sheet_cell(sheet, head, i);
            if (labels[i] == MEANS_UNKNOWN)
                continue;
            if (units != head)
                label = arena_printf(sheet->input->arena, "%s %s", label, sheet_cell(sheet, units, i));
            const char *point = points >= 0 && last > units + 1 ? sheet_cell(sheet, row, points) : NULL;
            /* A column of lots is a list of them, and no note. */
            bool is_list = labels[i] == MEANS_LOT && !point && *sheet_free_cell(sheet, row + 1, i);
            if (!(point && i == points) && !is_list)
                add_note(sheet, notes,
                         (SheetNote){.meaning = labels[i],
                                     .label = label,
                                     .text = sheet_free_cell(sheet, row, i),
                                     .point = point,
                                     .row = row,
                                     .column = i});
            sheet_take(sheet, row, i);
            sheet_take(sheet, head, i);
            sheet_take(sheet, units, i);
        }
    }
}

/* 孔内水位：GL-1.2m, or 測点 No.1. A cell may hold several such, with spaces between. */
static bool read_in_cell(SurveySheet *sheet, GArray *notes, SheetNote note, const char *cell) {
    Arena *arena = sheet->input->arena;
    for (const char *at = cell; *at && at - cell <= LONGEST_LABEL_BYTES; at = g_utf8_next_char(at)) {
        size_t mark = text_starts_with_one_of(at, ":|：|=|＝| |　|\n|GL|ＧＬ");
        if (!mark || at == cell || text_starts_with_one_of(at + mark, "(|（|:|：|=|＝"))
            continue;
        note.label = arena_text_n(arena, cell, (size_t)(at - cell));
        note.meaning = label_in(sheet, note.label);
        if (note.meaning == MEANS_UNKNOWN || note.meaning == MEANS_REMARK || g_str_has_prefix(cell, "※"))
            continue;
        char *value = text_trim(arena_text(arena, text_starts_with_one_of(at, "GL|ＧＬ") ? at : at + mark));
        for (char *space = value; *space && space - value <= LONGEST_VALUE_BYTES;
             space = g_utf8_next_char(space)) {
            size_t blank = text_starts_with_one_of(space, " |　|\n|、");
            if (blank && read_in_cell(sheet, notes, note, space + blank))
                *space = '\0';
            if (!*space)
                break;
        }
        if (note.meaning != MEANS_WATER && water_is_mentioned(sheet->input, value))
            return false;
        note.text = text_trim(value);
        add_note(sheet, notes, note);
        return true;
    }
    return false;
}

static void read_cell(SurveySheet *sheet, GArray *notes, size_t row, int column) {
    const char *cell = sheet_cell(sheet, row, column),
               *next = sheet_cell(sheet, row, sheet_next_free(sheet, row, column + 1));
    SheetNote note = {
        .meaning = label_in(sheet, cell), .label = cell, .text = cell, .row = row, .column = column};
    bool is_alone = column == sheet_next_free(sheet, row, 0) &&
                    column + 1 == (int)sheet->sheet.rows[row].count && !sheet->taken[row];
    bool is_water = note.meaning == MEANS_UNKNOWN && water_is_mentioned(sheet->input, cell);
    if (note.meaning == MEANS_UNKNOWN &&
        meanings_have(lexicon_meanings(sheet->lexicon, cell, true), MEANS_WATER) && *next) {
        /* No.2 地下水位,0.8 */
        Sense sense = lexicon_sense(sheet->lexicon, &cell, 1);
        sheet_take(sheet, row, column);
        add_note(sheet, notes,
                 (SheetNote){.meaning = MEANS_WATER,
                             .label = "",
                             .text = take_value(sheet, row, column + 1, G_MAXINT, MEANS_WATER),
                             .point = sense.point_is_bare ? NULL : sense.point,
                             .row = row,
                             .column = column});
    } else if (note.meaning != MEANS_UNKNOWN) {
        sheet_take(sheet, row, column);
        read_beside(sheet, notes, note);
    } else if (is_alone && point_name_is(text_fold(sheet->input->arena, cell))) {
        sheet_take(sheet, row, column);
        note.meaning = MEANS_POINT;
        add_note(sheet, notes, note);
    } else if (read_in_cell(sheet, notes, note, cell)) {
        sheet_take(sheet, row, column);
    } else if (is_water) {
        sheet_take(sheet, row, column);
        const char *value = sheet_is_value(sheet, next) || is_unit_or_datum(sheet, next)
                                ? take_value(sheet, row, column + 1, G_MAXINT, MEANS_WATER)
                                : "";
        note.meaning = MEANS_WATER;
        note.in_words = true;
        note.text = *value ? arena_printf(sheet->input->arena, "%s %s", cell, value) : cell;
        /* A label of another wording, with a bare figure, is still a level in metres. */
        if (known(value_number(text_fold(sheet->input->arena, value))) && !strpbrk(cell, "(") &&
            !strstr(cell, "（"))
            note.text = arena_printf(sheet->input->arena, "%s m", note.text);
        add_note(sheet, notes, note);
    }
}

/* Whether the cell before it is a label such as 調査名, and it holds an id such as A-2 that is no hole's. */
static bool is_site_with_id(const SurveySheet *sheet, size_t row, int before, const char *cell) {
    if (before < 0 || !text_has_one_of(sheet_cell(sheet, row, before), "調査名|件名|現場名|工事名"))
        return false;
    const char *text = text_fold(sheet->input->arena, cell), *hyphen = strrchr(text, '-');
    return hyphen && hyphen > text && g_ascii_isdigit(hyphen[1]) && g_ascii_isalpha(hyphen[-1]) &&
           !strchr("bspt", hyphen[-1]) && (hyphen - 1 == text || !g_ascii_isalpha(hyphen[-2]));
}

/* みどり台 3号地, as a title or as the value of any label. */
static void read_lot_in_words(SurveySheet *sheet, GArray *notes, size_t row) {
    for (int i = sheet_next_free(sheet, row, 0), before = -1; i >= 0;
         before = i, i = sheet_next_free(sheet, row, i + 1)) {
        const char *cell = sheet_cell(sheet, row, i);
        if (strlen(cell) <= LONGEST_VALUE_BYTES &&
            (text_has_one_of(cell, "号地|号棟") || is_site_with_id(sheet, row, before, cell)) &&
            label_in(sheet, cell) == MEANS_UNKNOWN)
            add_note(sheet, notes,
                     (SheetNote){.meaning = MEANS_LOT,
                                 .label = "",
                                 .text = cell,
                                 .in_words = true,
                                 .row = row,
                                 .column = i});
    }
}

void sheet_notes_read(SurveySheet *sheet, GArray *notes) {
    for (size_t row = 0; row < sheet->sheet.count; row++)
        read_lot_in_words(sheet, notes, row);
    for (size_t row = 0; row < sheet->sheet.count; row++) {
        if (sheet_next_free(sheet, row, 0) >= 0 && is_row_of_labels(sheet, row))
            read_below(sheet, notes, row);
        for (int i = sheet_next_free(sheet, row, 0); i >= 0; i = sheet_next_free(sheet, row, i + 1))
            read_cell(sheet, notes, row, i);
    }
}
