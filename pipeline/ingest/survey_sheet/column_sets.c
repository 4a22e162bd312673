#include "pipeline/ingest/survey_sheet/column_sets.h"

#include "pipeline/ingest/survey_sheet/column_meanings.h"
#include "pipeline/ingest/survey_sheet/point_name.h"

#include <string.h>

/* A table may have any number of these. */
#define REPEATABLE                                                                                           \
    (ONLY(MEANS_WATER) | ONLY(MEANS_REMARK) | ONLY(MEANS_DATE) | ONLY(MEANS_FL) | ONLY(MEANS_UNKNOWN) |      \
     ONLY(MEANS_IGNORED) | ONLY(MEANS_LOT))

enum { SHARED = -1 };

/* Some neighbouring columns, and the set that each belongs to. */
typedef struct {
    SheetColumn **columns;
    int *set_of;
    int count, sets;
} Panel;

static Meanings meanings_in(SheetColumn *const *columns, int count) {
    Meanings found = 0;
    for (int i = 0; i < count; i++)
        found |= ONLY(columns[i]->meaning);
    return found;
}

/* Where the next block starts: at the first of the `marks` that comes again, or at the columns that lead up
 * to it as they did in this block. */
static int end_of_block(SheetColumn *const *columns, int count, Meanings marks) {
    for (int again = 1; again < count; again++) {
        for (int first = 0; first < again && meanings_have(marks, columns[again]->meaning); first++) {
            if (columns[first]->meaning != columns[again]->meaning)
                continue;
            int lead = 0;
            while (lead < first && again - lead - 1 > first &&
                   columns[first - lead - 1]->meaning == columns[again - lead - 1]->meaning)
                lead++;
            return again - lead;
        }
    }
    return count;
}

static bool stands_alone(SheetColumn *const *columns, int count) {
    Meanings found = meanings_in(columns, count);
    return (found & DEPTHS & ~ONLY(MEANS_ELEVATION)) && (found & TABLE_HEADINGS & ~DEPTHS);
}

/* A panel has depths of its own. It ends at a blank column before another such, or where its depths come
 * again. */
static int end_of_panel(const Header *header, SheetColumn *const *columns, int count) {
    int end = end_of_block(columns, count, DEPTHS & ~ONLY(MEANS_ELEVATION));
    for (int i = 1; i < count && i <= end + 2; i++) {
        bool apart =
            columns[i]->index > columns[i - 1]->index + 1 && !*header->columns[columns[i]->index - 1].heading;
        if (apart && i <= end && stands_alone(columns, i) && stands_alone(columns + i, count - i))
            return i;
    }
    return end;
}

static Meanings repeated_in(const Panel *panel) {
    Meanings seen = 0, repeated = 0;
    for (int i = 0; i < panel->count; i++) {
        repeated |= seen & ONLY(panel->columns[i]->meaning);
        seen |= ONLY(panel->columns[i]->meaning);
    }
    return repeated;
}

static const char *point_of(const SheetColumn *column) {
    return column->sense.point ? column->sense.point : column->unknown_part ? column->unknown_part : "";
}

static void divide_by_name(Panel *panel, Meanings repeated) {
    for (int i = 0; i < panel->count; i++) {
        const SheetColumn *column = panel->columns[i];
        panel->set_of[i] = SHARED;
        for (int j = 0; j < i && panel->set_of[i] == SHARED; j++)
            if (strcmp(point_of(panel->columns[j]), point_of(column)) == 0 &&
                (*point_of(column) || meanings_have(repeated, column->meaning)))
                panel->set_of[i] = panel->set_of[j];
        if (panel->set_of[i] == SHARED && meanings_have(repeated & ~REPEATABLE, column->meaning))
            panel->set_of[i] = panel->sets++;
    }
    /* A column may stand before the first that gave its point a set. One that the table has once serves all.
     */
    for (int i = 0; i < panel->count; i++)
        for (int j = 0; j < panel->count && panel->set_of[i] == SHARED && *point_of(panel->columns[i]); j++)
            if (strcmp(point_of(panel->columns[j]), point_of(panel->columns[i])) == 0)
                panel->set_of[i] = panel->set_of[j];
    for (int i = 0; i < panel->count; i++)
        if (meanings_have((DEPTHS | ONLY(MEANS_WATER)) & ~repeated, panel->columns[i]->meaning))
            panel->set_of[i] = SHARED;
}

/* What stands before the first repeated column, or after the last, serves every set. */
static void divide_by_order(Panel *panel, Meanings repeated) {
    int first = 0, end = panel->count;
    while (!meanings_have(repeated & ~ONLY(MEANS_IGNORED), panel->columns[first]->meaning))
        panel->set_of[first++] = SHARED;
    while (!meanings_have(repeated & ~ONLY(MEANS_IGNORED), panel->columns[end - 1]->meaning))
        panel->set_of[--end] = SHARED;
    for (; first < end; panel->sets++)
        for (int last = first + end_of_block(panel->columns + first, end - first, ~REPEATABLE); first < last;
             first++)
            panel->set_of[first] =
                meanings_have(DEPTHS, panel->columns[first]->meaning) ? SHARED : panel->sets;
}

static int first_with(const Panel *panel, Meaning meaning) {
    int first = 0;
    while (panel->columns[first]->meaning != meaning)
        first++;
    return first;
}

/* A bare number names a point only on a column that every point has: Fc(2) may be a second test. */
static bool names_are_plain(const Panel *panel, Meanings decisive) {
    for (int i = 0; i < panel->count; i++)
        if (panel->columns[i]->sense.point_is_bare &&
            meanings_have(LABORATORY & ~decisive, panel->columns[i]->meaning))
            return false;
    return true;
}

/* Columns that come again without all the readings, or in another order, are no second point. */
static bool repeats_a_whole_run(const Panel *panel, Meanings decisive) {
    if (meanings_in(panel->columns, panel->count) & (PENETRATION_TEST | SOUNDING_READINGS) & ~decisive)
        return false;
    for (int i = 0, before = -1; i < panel->count; i++) {
        if (!meanings_have(decisive, panel->columns[i]->meaning))
            continue;
        if (before >= 0 && panel->set_of[before] == panel->set_of[i] &&
            first_with(panel, panel->columns[i]->meaning) <
                first_with(panel, panel->columns[before]->meaning))
            return false;
        before = i;
    }
    return true;
}

static void refuse_repeated(const SurveySheet *sheet, const Header *header, const SheetColumn *column) {
    problem_error(sheet->input->problems, sheet_place(sheet, header->top), "column_repeated", "column",
                  column->heading, NULL);
}

/* Points are told apart by their names in the headings, or by a run of columns that comes again. One column
 * that comes again without a name tells nothing. */
static bool divide(const SurveySheet *sheet, const Header *header, Panel *panel) {
    Meanings repeated = repeated_in(panel), decisive = repeated & ~REPEATABLE;
    bool named = false;
    for (int i = 0; i < panel->count; i++)
        named =
            named || (meanings_have(decisive, panel->columns[i]->meaning) && *point_of(panel->columns[i]));
    bool of_points =
        decisive & (PENETRATION_TEST | SOUNDING_READINGS | ONLY(MEANS_CONVERTED_N) | ONLY(MEANS_MEAN_N)) ||
        !(meanings_in(panel->columns, panel->count) & (PENETRATION_TEST | SOUNDING_READINGS));
    if (!decisive)
        panel->sets = 1;
    else if (named && of_points)
        divide_by_name(panel, repeated);
    else if ((decisive & (decisive - 1)) && of_points)
        divide_by_order(panel, repeated);
    if (decisive && panel->sets > 0 &&
        !(named ? names_are_plain(panel, decisive) : repeats_a_whole_run(panel, decisive)))
        panel->sets = 0;
    if (panel->sets > 1 && !named && !(decisive & SOUNDING_READINGS))
        problem_warning(sheet->input->problems, sheet_place(sheet, header->top), "points_unnamed", NULL);
    for (int i = panel->count; panel->sets == 0 && i-- > 0;) {
        if (meanings_have(decisive, panel->columns[i]->meaning)) {
            refuse_repeated(sheet, header, panel->columns[i]);
            break;
        }
    }
    return panel->sets > 0;
}

/* 荷重.1 is what a program makes of the second 荷重, so it is the second point's. */
static const char *name_of_set(const SheetColumn *column) {
    return *point_of(column) == '.' ? "" : point_of(column) + strspn(point_of(column), "_-");
}

static ColumnSet set_at(const SurveySheet *sheet, const Header *header, const Panel *panel, int number,
                        bool among_points) {
    ColumnSet set = {.all = ARENA_NEW(sheet->input->arena, SheetColumn *, (size_t)panel->count + 1),
                     .left = -1,
                     .point = ""};
    for (int i = 0, count = 0; i < panel->count; i++) {
        SheetColumn *column = panel->columns[i];
        bool shared = panel->set_of[i] == SHARED;
        if (!shared && panel->set_of[i] != number)
            continue;
        if (meanings_have(set.meanings & ~REPEATABLE, column->meaning))
            refuse_repeated(sheet, header, column);
        if (column->meaning != MEANS_UNKNOWN && !set.by_meaning[column->meaning])
            set.by_meaning[column->meaning] = column;
        set.all[count++] = column;
        set.meanings |= ONLY(column->meaning);
        set.shared |= shared ? ONLY(column->meaning) : 0;
        if (shared)
            continue;
        set.left = set.left < 0 ? column->index : set.left;
        set.right = column->index + 1;
        if (!*set.point && (among_points || !(column->unknown_part || column->sense.point_is_bare)) &&
            !meanings_have(REPEATABLE, column->meaning))
            set.point = name_of_set(column);
    }
    return set;
}

ColumnSet *column_sets(SurveySheet *sheet, Header *header, size_t *count) {
    Arena *arena = sheet->input->arena;
    column_meanings_settle(sheet, header);
    SheetColumn **columns = ARENA_NEW(arena, SheetColumn *, (size_t)header->width);
    int total = 0;
    for (int i = 0; i < header->width; i++)
        if (header->columns[i].meaning != MEANS_IGNORED)
            columns[total++] = &header->columns[i];
    ColumnSet *sets = ARENA_NEW(arena, ColumnSet, (size_t)total);
    *count = 0;
    for (int from = 0; from < total;) {
        Panel panel = {.columns = columns + from,
                       .count = end_of_panel(header, columns + from, total - from)};
        panel.set_of = ARENA_NEW(arena, int, (size_t)panel.count);
        from += panel.count;
        if (!divide(sheet, header, &panel))
            continue;
        bool among_points = panel.sets > 1 || panel.count < total;
        for (int i = 0; i < panel.sets; i++)
            sets[(*count)++] = set_at(sheet, header, &panel, i, among_points);
        for (int i = 0; i < panel.count; i++)
            column_check_heading(sheet, header, panel.columns[i],
                                 among_points && (panel.sets == 1 || panel.set_of[i] != SHARED));
    }
    return sets;
}
