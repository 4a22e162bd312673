#include "pipeline/ingest/survey_sheet/join_parts.h"

#include "pipeline/ingest/survey_sheet/attached_parts.h"
#include "pipeline/ingest/survey_sheet/point_name.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static double first_depth_in(const DataRow *row) {
    const char *rest = NULL;
    Meaning meaning = meanings_first(row->set->meanings & FROM_TO(MEANS_DEPTH, MEANS_BOTTOM));
    return meaning == MEANS_UNKNOWN
               ? NAN
               : fabs(value_leading_depth(row_folded(row, meaning), row->sheet->sheet.decimal_comma, &rest));
}

static bool lots_differ(const Part *a, const Part *b) {
    return *a->lot && *b->lot && strcmp(a->lot, b->lot) != 0;
}

/* A printed table repeats its header on each page, or goes on beside itself. */
static bool goes_on(const Part *before, const Part *part) {
    Arena *arena = part->sheet->input->arena;
    bool same_point =
        !*part->point || !*before->point || point_names_agree(arena, part->point, before->point);
    return before->kind == part->kind && before->set->meanings == part->set->meanings && same_point &&
           !lots_differ(before, part) && !(part->set->shared & DEPTHS && before->header == part->header) &&
           first_depth_in(part_row(part, 0)) > first_depth_in(part_row(before, before->rows->len - 1));
}

static GPtrArray *with_pages_joined(const GPtrArray *parts) {
    GPtrArray *joined = g_ptr_array_new();
    for (guint i = 0; i < parts->len; i++) {
        Part *part = parts->pdata[i], *before = NULL;
        /* The page before is the last part that stood in the same place, or else the last of all. */
        for (guint j = joined->len; j-- > 0 && !before;) {
            Part *other = joined->pdata[j];
            bool is_last = j + 1 == joined->len, is_beside = part->number > 0 &&
                                                             other->number == part->number &&
                                                             other->header != part->header;
            if ((is_beside ||
                 (is_last && (other->header == part->header || part->number <= 1) &&
                  !(other->number > 1 && other->header != part->header && other->set->shared))) &&
                goes_on(other, part))
                before = other;
            if (is_beside || (part->number == 0 && is_last))
                break;
        }
        if (!before) {
            g_ptr_array_add(joined, part);
            continue;
        }
        before->number =
            before->header == part->header && before->number == 1 && i + 1 == parts->len ? 0 : before->number;
        before->point = *before->point ? before->point : part->point;
        g_array_append_vals(before->rows, part->rows->data, part->rows->len);
        g_ptr_array_extend(before->notes, part->notes, NULL, NULL);
    }
    return joined;
}

static void replace_dittos(const Part *part) {
    for (guint i = 1; i < part->rows->len; i++) {
        const DataRow *row = part_row(part, i), *above = part_row(part, i - 1);
        for (SheetColumn *const *column = row->set->all; *column; column++) {
            int index = (*column)->index;
            if (!text_is_ditto(sheet_cell(row->sheet, row->row, index)))
                continue;
            const SheetColumn *same = above->set == row->set || (*column)->meaning == MEANS_UNKNOWN
                                          ? *column
                                          : above->set->by_meaning[(*column)->meaning];
            row->sheet->sheet.rows[row->row].cells[index] = sheet_cell(above->sheet, above->row, same->index);
        }
    }
}

static bool is_named_in(const Part *survey, const Part *part) {
    Arena *arena = part->sheet->input->arena;
    const char *own = *survey->point ? survey->point : survey->sheet->sheet.name,
               *sheet = part->sheet->sheet.name;
    if (*part->point || !own)
        return own && point_names_agree(arena, own, part->point);
    if (!sheet || survey->sheet == part->sheet)
        return false;
    /* A sheet called B-1 粒度 goes with B-1, and not with B-10. */
    const char *name = text_fold(arena, own), *found = strstr(text_fold(arena, sheet), name);
    return found && !g_ascii_isdigit(found[strlen(name)]);
}

typedef enum { BY_NAME, BY_SHEET, BY_FILE, WAY_COUNT } Way;

static bool fits(const Part *survey, const Part *part, Way way) {
    if (lots_differ(survey, part))
        return false;
    if (way == BY_NAME)
        return is_named_in(survey, part);
    bool other_name = *part->point && *survey->point;
    return !other_name && (way == BY_FILE || survey->sheet == part->sheet);
}

/* A boring goes before a sounding, whose table is whole without these. Returns how many fit alike. */
static size_t find_survey(const GPtrArray *surveys, const Part *part, Part **found) {
    for (Way way = 0; way < WAY_COUNT; way++) {
        size_t counts[2] = {0, 0};
        Part *last[2] = {NULL, NULL};
        for (guint i = 0; i < surveys->len; i++) {
            Part *survey = surveys->pdata[i];
            if (!fits(survey, part, way))
                continue;
            counts[survey->kind == PART_SOUNDING]++;
            last[survey->kind == PART_SOUNDING] = survey;
        }
        size_t choice = counts[0] ? 0 : 1;
        if ((*found = last[choice]))
            return counts[choice];
    }
    return 0;
}

/* With a table of layers for each table of tests, and no names, they pair in their order. */
static Part *partner_in_order(const GPtrArray *parts, const Part *part) {
    size_t before = 0, of_kind = 0, surveys = 0;
    Part *partner = NULL;
    for (guint i = 0; i < parts->len; i++) {
        const Part *other = parts->pdata[i];
        before = other == part ? of_kind : before;
        of_kind += other->kind == part->kind ? 1 : 0;
    }
    for (guint i = 0; i < parts->len; i++)
        if (((Part *)parts->pdata[i])->kind == PART_TESTS && surveys++ == before)
            partner = parts->pdata[i];
    return of_kind == surveys && partner && partner->sheet == part->sheet ? partner : NULL;
}

static void attach(const GPtrArray *parts, GPtrArray *surveys, guint searched, Part *part) {
    Problems *problems = part->sheet->input->problems;
    Part *survey = NULL;
    size_t count = find_survey(&(GPtrArray){surveys->pdata, searched}, part, &survey);
    bool matters =
        part->kind == PART_LAYERS || part_has(part, LABORATORY | ONLY(MEANS_WATER)) || part->notes->len > 0;
    bool stands_alone = part->kind == PART_LAYERS && (part_has(part, ONLY(MEANS_MEAN_N)) || searched == 0);
    if (count > 1)
        survey = partner_in_order(parts, part);
    /* Layers with their own mean N are a boring, unless they describe one whose tests name no soil. */
    if (stands_alone && !(survey && !part_has(survey, ONLY(MEANS_SOIL)) && survey->kind == PART_TESTS))
        g_ptr_array_add(surveys, part);
    else if (survey && !(part->kind == PART_LAYERS && attached_layers(survey)))
        g_ptr_array_add(survey->attached, part);
    else if (matters && searched > 0 && count == 0 && *part->point && part->kind == PART_SAMPLES &&
             !part_has(part, ONLY(MEANS_WATER)))
        problem_warning(problems, part_place(part), "samples_of_other_hole", "point", part->point, NULL);
    else if (matters && searched > 0)
        problem_error(problems, part_place(part), "table_without_survey", NULL);
}

GPtrArray *parts_join(const GPtrArray *all) {
    g_autoptr(GPtrArray) parts = with_pages_joined(all);
    GPtrArray *surveys = g_ptr_array_new();
    for (guint i = 0; i < parts->len; i++) {
        replace_dittos(parts->pdata[i]);
        if (((Part *)parts->pdata[i])->kind <= PART_TESTS)
            g_ptr_array_add(surveys, parts->pdata[i]);
    }
    guint with_tests = surveys->len;
    for (PartKind kind = PART_LAYERS; kind <= PART_SAMPLES; kind++)
        for (guint i = 0; i < parts->len; i++)
            if (((Part *)parts->pdata[i])->kind == kind)
                attach(parts, surveys, kind == PART_LAYERS ? with_tests : surveys->len, parts->pdata[i]);
    return surveys;
}
