#include "pipeline/ingest/survey_sheet/about_point.h"

#include "base/number.h"
#include "pipeline/ingest/position_text.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const Part *part_at(const Part *part, guint index) {
    return index == 0 ? part : part->attached->pdata[index - 1];
}

static void explain_note(const SheetNote *note, const char *read_as) {
    explain(note->sheet->input->explainer, sheet_place(note->sheet, note->row), "survey_note", "text",
            note->text, "meaning", MEANINGS[note->meaning].id, "value", read_as, NULL);
}

/* The first that is filled in, in a column or else in a note; its text is "" if there is none. */
static SheetNote said_of(const Part *survey, Meaning meaning) {
    for (guint i = 0; i <= survey->attached->len; i++) {
        const Part *part = part_at(survey, i);
        for (guint j = 0; part_has(part, ONLY(meaning)) && j < part->rows->len; j++) {
            const DataRow *row = part_row(part, j);
            if (*row_text(row, meaning))
                return (SheetNote){.meaning = meaning,
                                   .label = row->set->by_meaning[meaning]->heading,
                                   .text = row_text(row, meaning),
                                   .sheet = row->sheet,
                                   .row = row->row};
        }
        for (guint j = 0; j < part->notes->len; j++) {
            const SheetNote *note = part->notes->pdata[j];
            if (note->meaning == meaning && *note->text) {
                explain_note(note, note->text);
                return *note;
            }
        }
    }
    return (SheetNote){.meaning = meaning,
                       .label = MEANINGS[meaning].id,
                       .text = "",
                       .sheet = survey->sheet,
                       .row = survey->header->top};
}

/* Its column, else all its labelled notes, else all its titles: several may name different lots. */
static const char *lot_of(const Part *part) {
    const char *texts[2] = {"", ""};
    for (guint i = 0; !*part->lot && i < part->notes->len; i++) {
        const SheetNote *note = part->notes->pdata[i];
        const char **text = &texts[note->in_words];
        if (note->meaning != MEANS_LOT || !*note->text || strcmp(*text, note->text) == 0)
            continue;
        explain_note(note, note->text);
        *text = **text ? arena_printf(part->sheet->input->arena, "%s, %s", *text, note->text) : note->text;
    }
    return *part->lot ? part->lot : *texts[0] ? texts[0] : texts[1];
}

static Position position_of(const Part *part) {
    const Input *input = part->sheet->input;
    SheetNote lat = said_of(part, MEANS_LAT), lon = said_of(part, MEANS_LON),
              datum = said_of(part, MEANS_DATUM);
    Place place = sheet_place(lat.sheet, lat.row);
    Position position = {degrees_in(input, place, lat.label, lat.text),
                         degrees_in(input, sheet_place(lon.sheet, lon.row), lon.label, lon.text)};
    /* The datum may also stand in the label: 緯度(日本測地系). */
    const char *name = *datum.text || !text_has_one_of(lat.label, "測地|datum") ? datum.text : lat.label;
    return position_on_world_datum(input, sheet_place(datum.sheet, datum.row),
                                   position_checked(position, place, input->problems), name);
}

/* A height that cannot be read stays unknown; whatever needs it is then refused. */
static Elevation collar_of(const Part *part) {
    SheetNote note = said_of(part, MEANS_COLLAR);
    Arena *arena = part->sheet->input->arena;
    const char *folded = text_fold(arena, note.text), *rest = NULL;
    const char *datum =
        elevation_datum_in(text_fold(arena, arena_printf(arena, "%s %s", note.text, note.label)));
    size_t length = 0;
    elevation_datum(folded, &length);
    folded += length + text_starts_with_one_of(folded + length, "h=|=");
    double height_m = value_leading_number(folded, note.sheet->sheet.decimal_comma, &rest);
    if (strpbrk(rest, "0123456789"))
        return NO_ELEVATION;
    double factor = strstr(rest, "cm") || strstr(note.label, "cm")   ? 0.01
                    : strstr(rest, "mm") || strstr(note.label, "mm") ? 0.001
                                                                     : 1.0;
    return (Elevation){height_m * factor, datum ? datum : ""};
}

SurveyBuilder survey_begin(const Part *part, const SoilNames *names, Elevation *collar) {
    const Input *input = part->sheet->input;
    SurveyBuilder builder = survey_builder_new(
        input, names, part->kind == PART_SOUNDING ? SURVEY_SWS : SURVEY_BORING, part_place(part));
    const char *sheet = part->kind == PART_SOUNDING ? part->sheet->sheet.name : NULL;
    builder.record.point = *part->point   ? part->point
                           : part->number ? arena_printf(input->arena, "%d", part->number)
                           : sheet        ? sheet
                                          : "";
    builder.record.lot = lot_of(part);
    builder.record.date = value_date(input->arena, text_fold(input->arena, said_of(part, MEANS_DATE).text));
    builder.record.firm = said_of(part, MEANS_SURVEYOR).text;
    builder.record.survey.position = position_of(part);
    *collar = collar_of(part);
    /* A site's own benchmark tells nothing of the height above the sea. */
    builder.elevation_m = elevation_above_sea_m(*collar);
    return builder;
}

const char *row_remarks(const DataRow *row) {
    const char *remarks = "";
    for (SheetColumn *const *column = row->set->all; *column; column++) {
        const char *text = sheet_cell(row->sheet, row->row, (*column)->index);
        bool is_worded = (*column)->meaning == MEANS_REMARK || (*column)->meaning == MEANS_UNKNOWN ||
                         meanings_have(SOUNDING_READINGS | ONLY(MEANS_SOIL), (*column)->meaning);
        if (*text && is_worded && !known(value_number(text)))
            remarks = arena_printf(row->sheet->input->arena, "%s %s", remarks, text);
    }
    for (int i = sheet_next_free(row->sheet, row->row, 0); i >= 0;
         i = sheet_next_free(row->sheet, row->row, i + 1))
        remarks =
            arena_printf(row->sheet->input->arena, "%s %s", remarks, sheet_cell(row->sheet, row->row, i));
    return remarks;
}

static WaterContext context_at(const SurveySheet *sheet, size_t row, const char *label, Elevation collar) {
    return (WaterContext){sheet->input, sheet_place(sheet, row), text_fold(sheet->input->arena, label),
                          sheet->sheet.decimal_comma, collar};
}

static double noted_water_m(const SheetNote *note, Elevation collar) {
    WaterContext context = context_at(note->sheet, note->row, note->in_words ? "" : note->label, collar);
    double depth_m =
        note->in_words ? water_in_remark(&context, note->text) : water_in_cell(&context, note->text);
    if (*note->text)
        explain_note(note, known(depth_m) ? arena_printf(context.input->arena, "%s m",
                                                         number_short(context.input->arena, depth_m))
                                          : "-");
    return depth_m;
}

/* A mark, or the bare word, says that the water stands at its row. */
static bool marks_the_level(const DataRow *row, const char *text, bool in_water_column) {
    return text_is_one_of(text, "▽|▼|∇") || (in_water_column && text_is_one_of(text, "○|●|←")) ||
           (!strpbrk(text_fold(row->sheet->input->arena, text), "0123456789(") &&
            meanings_have(
                lexicon_meanings(row->sheet->lexicon, text + text_starts_with_one_of(text, "▽|▼|∇"), false),
                MEANS_WATER));
}

static bool has_depth_of_water(const ColumnSet *set, Arena *arena) {
    for (SheetColumn *const *column = set->all; *column; column++)
        if ((*column)->meaning == MEANS_WATER && !elevation_datum_in(text_fold(arena, (*column)->heading)))
            return true;
    return false;
}

static double water_in_column(const DataRow *row, const SheetColumn *column, Elevation collar) {
    const char *text = sheet_cell(row->sheet, row->row, column->index);
    bool is_water = column->meaning == MEANS_WATER;
    if (!*text || (!is_water && column->meaning != MEANS_REMARK && column->meaning != MEANS_UNKNOWN) ||
        (!is_water && known(value_number(text))))
        return NAN;
    WaterContext context = context_at(row->sheet, row->row, is_water ? column->heading : "", collar);
    if (marks_the_level(row, text, is_water)) {
        RowDepths depths = row_depths(row, collar);
        return fmin(fmin(depths.depth_m, depths.from_m), fmin(depths.top_m, depths.bottom_m));
    }
    /* The same level may be given twice, as a depth and as an elevation. */
    if (is_water && !known(collar.height_m) && elevation_datum_in(context.unit) &&
        has_depth_of_water(row->set, context.input->arena))
        return NAN;
    return is_water ? water_in_cell(&context, text) : water_in_remark(&context, text);
}

/* A column may be filled with zeros where nothing was read, so its levels count one by one; of the notes, the
 * shallowest does. */
void survey_add_water(SurveyBuilder *builder, const Part *survey, Elevation collar) {
    WaterReading noted = {.depth_m = NAN};
    for (guint i = 0; i <= survey->attached->len; i++) {
        const Part *part = part_at(survey, i);
        for (guint j = 0; j < part->notes->len; j++)
            if (((const SheetNote *)part->notes->pdata[j])->meaning == MEANS_WATER)
                noted.depth_m = fmin(noted.depth_m, noted_water_m(part->notes->pdata[j], collar));
        for (guint j = 0; j < part->rows->len; j++) {
            for (SheetColumn *const *column = part_row(part, j)->set->all; *column; column++) {
                WaterReading reading = {.depth_m = water_in_column(part_row(part, j), *column, collar)};
                if (known(reading.depth_m) && !(noted.depth_m <= 0.0))
                    g_array_append_val(builder->readings, reading);
            }
        }
    }
    if (known(noted.depth_m))
        g_array_append_val(builder->readings, noted);
}
