#include "pipeline/ingest/survey_sheet/note_owners.h"

#include "pipeline/ingest/survey_sheet/point_name.h"

/* Where a sheet writes the notes of one meaning. */
typedef struct {
    bool above_first, between, below_last;
} Habit;

typedef struct {
    Part *const *parts;
    size_t count;
    const GArray *notes;
    size_t top, end; /* of all the parts */
    Habit habits[MEANING_COUNT];
} SheetLayout;

static SheetNote *note_at(const GArray *notes, guint index) {
    return &g_array_index(notes, SheetNote, index);
}

/* The parts nearest to a note; each may be NULL. */
typedef struct {
    const Part *above, *below;
    bool is_beside; /* it stands in some part's own rows */
} Gap;

static bool spans(const Part *part, size_t row) {
    return part_row(part, 0)->row <= row ? row < part->end : part->top <= row && row < part->header->data;
}

static Gap gap_of(const SheetLayout *layout, size_t row) {
    Gap gap = {NULL, NULL, false};
    for (size_t i = 0; i < layout->count; i++) {
        const Part *part = layout->parts[i];
        size_t first = part_row(part, 0)->row;
        gap.is_beside = gap.is_beside || spans(part, row);
        if (part->end <= row && (!gap.above || part->end > gap.above->end))
            gap.above = part;
        if (first > row && (!gap.below || first < part_row(gap.below, 0)->row))
            gap.below = part;
    }
    return gap;
}

/* Parts side by side count as one row of the layout, however long each is. */
static bool is_level_with(const Part *part, const Part *nearest) {
    return nearest && nearest->header == part->header && (nearest == part || nearest->set != part->set);
}

static bool may_own(const SheetLayout *layout, const Part *part, const SheetNote *note, Gap gap) {
    Habit habit = layout->habits[note->meaning], names = layout->habits[MEANS_POINT];
    bool is_first = note->row < layout->top, is_last = note->row >= layout->end;
    if (gap.is_beside)
        return spans(part, note->row) || (!habit.between && note->meaning != MEANS_POINT &&
                                          part->header->top <= note->row && note->row < part->header->end);
    /* A note that a table of several points has once is for them all. */
    bool is_once = !habit.between && note->meaning != MEANS_POINT;
    if (is_once && (is_first || is_last))
        return part->header == layout->parts[is_first ? 0 : layout->count - 1]->header ||
               note->meaning == MEANS_DATUM;
    if (!habit.above_first && !habit.below_last)
        habit = names;
    bool may_head = habit.above_first || !habit.below_last,
         may_follow = habit.below_last || !habit.above_first;
    if (may_head && may_follow && note->meaning != MEANS_WATER)
        may_follow = false;
    return ((may_head || is_first) && is_level_with(part, gap.below)) ||
           ((may_follow || is_last) && is_level_with(part, gap.above));
}

/* The part's share of the sheet's width reaches to where the next beside it starts. */
static bool is_over(const SheetLayout *layout, const Part *part, int column) {
    int nearest = -1, leftmost = part->set->left;
    for (size_t i = 0; i < layout->count; i++) {
        int left = layout->parts[i]->set->left;
        if (layout->parts[i]->header != part->header || layout->parts[i]->kind != part->kind)
            continue;
        leftmost = MIN(leftmost, left);
        nearest = left <= column ? MAX(nearest, left) : nearest;
    }
    return part->set->left == (nearest < 0 ? leftmost : nearest);
}

/* Parts side by side share a note, unless it and another of its meaning stand over different ones. */
static bool is_for_a_neighbour(const SheetLayout *layout, const Part *part, const SheetNote *note) {
    enum { REACH_NOTES = 60 };
    if (part->number == 0 || is_over(layout, part, note->column))
        return false;
    guint index = (guint)(note - note_at(layout->notes, 0));
    for (guint i = index > REACH_NOTES ? index - REACH_NOTES : 0;
         i < MIN(layout->notes->len, index + REACH_NOTES); i++) {
        const SheetNote *other = note_at(layout->notes, i);
        if (other->meaning == note->meaning && other->row == note->row &&
            is_over(layout, part, other->column))
            return true;
    }
    return false;
}

static void give(const SheetLayout *layout, SheetNote *note) {
    Gap gap = gap_of(layout, note->row);
    for (size_t i = 0; i < layout->count; i++) {
        Part *part = layout->parts[i];
        if (!may_own(layout, part, note, gap) || is_for_a_neighbour(layout, part, note))
            continue;
        g_ptr_array_add(part->notes, note);
        if (note->meaning == MEANS_POINT && !*part->point)
            part->point = note->text;
    }
}

void notes_give(Part *const *parts, size_t count, GArray *notes, GPtrArray *for_the_book) {
    SheetLayout layout = {.parts = parts, .count = count, .notes = notes, .top = G_MAXSIZE};
    for (size_t i = 0; i < count; i++) {
        layout.top = MIN(layout.top, part_row(parts[i], 0)->row);
        layout.end = MAX(layout.end, parts[i]->end);
    }
    for (guint i = 0; i < notes->len; i++) {
        const SheetNote *note = note_at(notes, i);
        Habit *habit = &layout.habits[note->meaning];
        if (note->in_words || *note->point || gap_of(&layout, note->row).is_beside)
            continue;
        *(note->row < layout.top    ? &habit->above_first
          : note->row >= layout.end ? &habit->below_last
                                    : &habit->between) = true;
    }
    for (guint i = 0; i < notes->len; i++) {
        SheetNote *note = note_at(notes, i);
        if (count == 0 || *note->point)
            g_ptr_array_add(for_the_book, note);
        else
            give(&layout, note);
    }
}

void notes_give_in_book(const GPtrArray *surveys, const GPtrArray *notes) {
    for (guint i = 0; i < notes->len; i++) {
        SheetNote *note = notes->pdata[i];
        bool found = false;
        for (guint j = 0; j < surveys->len; j++) {
            Part *survey = surveys->pdata[j];
            Arena *arena = survey->sheet->input->arena;
            const char *number = arena_printf(arena, "%d", survey->number), *name = survey->sheet->sheet.name;
            if (!point_names_agree(arena, note->point,
                                   *survey->point   ? survey->point
                                   : survey->number ? number
                                   : name           ? name
                                                    : ""))
                continue;
            g_ptr_array_add(survey->notes, note);
            found = true;
        }
        /* Another point's level is a reading on the same site, but its position and its height are its own.
         */
        bool is_general =
            *note->point ? note->meaning == MEANS_WATER
                         : note->meaning != MEANS_POINT && !(note->meaning == MEANS_LOT && note->in_words);
        for (guint j = 0; !found && is_general && j < surveys->len; j++)
            g_ptr_array_add(((Part *)surveys->pdata[j])->notes, note);
    }
}
