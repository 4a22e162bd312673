#include "calc/hazard_map/holes.h"

#include "calc/liquefaction/charts.h"

#include <stdlib.h>

static const double SAME_HOLE_M = 10.0;
static const Offset DEGREE = {90000.0, 111000.0}; /* at 36° N; near enough for sorting out strays */

int layer_level_count(size_t layer) {
    return layer_measure(layer) == MEASURE_RANK ? RANK_COUNT : PL_CLASS_COUNT;
}

Readings readings_none(void) {
    Readings readings;
    for (size_t i = 0; i < MAX_LAYERS; i++) {
        readings.level[i] = NO_LEVEL;
        readings.pl[layer_scenario(i)] = NAN;
    }
    return readings;
}

void readings_set(Readings *readings, size_t scenario, bool level2, const Verdict *verdict) {
    if (!verdict_ranked(verdict))
        return;
    readings->level[layer_of(scenario, MEASURE_RANK)] = (short)verdict->worst.rank;
    PlClass worst = pl_class(verdict->worst.pl, level2);
    if (worst == PL_VERY_LARGE && pl_class(verdict->best.pl, level2) <= PL_SMALL)
        return;
    readings->level[layer_of(scenario, MEASURE_PL)] = (short)worst;
    readings->pl[scenario] = (float)verdict->worst.pl;
}

void readings_add(Readings *readings, const Readings *other) {
    for (size_t i = 0; i < MAX_LAYERS; i++)
        if (other->level[i] > readings->level[i])
            readings->level[i] = other->level[i];
    for (size_t i = 0; i < MAX_SCENARIOS; i++)
        readings->pl[i] = fmaxf(readings->pl[i], other->pl[i]);
}

static int by_log_and_lat(const void *first, const void *second) {
    const Hole *a = first, *b = second;
    if (a->log != b->log)
        return ORDER(a->log, b->log);
    return a->position.lat != b->position.lat ? ORDER(a->position.lat, b->position.lat)
                                              : ORDER(a->item, b->item);
}

/* The copy from the hole's own lot replaces a borrowed one: it has the right water table and privacy. */
static void merge_duplicate(Hole *kept, Hole *copy) {
    if (kept->borrowed && !copy->borrowed) {
        Hole own = *copy;
        *copy = *kept;
        *kept = own;
    } else if (kept->borrowed == copy->borrowed) {
        readings_add(&kept->readings, &copy->readings);
        kept->confidential = kept->confidential || copy->confidential;
    }
    copy->use = HOLE_DUPLICATE;
}

void holes_mark_duplicates(Hole *holes, size_t count) {
    qsort(holes, count, sizeof *holes, by_log_and_lat);
    /* Those kept are gathered at the front, so that a thousand copies are not looked through again. */
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        Hole hole = holes[i];
        for (size_t j = kept;
             j-- > 0 && hole.use != HOLE_DUPLICATE && holes[j].log == hole.log &&
             (hole.position.lat - holes[j].position.lat) * DEGREE.north_m <= 2.0 * SAME_HOLE_M;)
            if (position_distance_m(hole.position, holes[j].position) <= SAME_HOLE_M)
                merge_duplicate(&holes[j], &hole);
        size_t place = hole.use == HOLE_DUPLICATE ? i : kept++;
        holes[i] = holes[place];
        holes[place] = hole;
    }
}

typedef struct Square Square;
struct Square {
    int row, column;
    size_t holes;   /* of the whole group, in its root */
    Square *parent; /* towards the root; NULL in it */
};

static int by_place(const void *first, const void *second) {
    const Square *a = first, *b = second;
    return a->row != b->row ? ORDER(a->row, b->row) : ORDER(a->column, b->column);
}

static Square square_at(Position position, double side_m) {
    return (Square){(int)(position.lat * DEGREE.north_m / side_m),
                    (int)(position.lon * DEGREE.east_m / side_m), 1, NULL};
}

static Square *group_root_at(Square *squares, size_t count, Square place) {
    Square *square = bsearch(&place, squares, count, sizeof *squares, by_place);
    while (square && square->parent)
        square = square->parent;
    return square;
}

/* Sorts the squares, one for each hole, into distinct ones joined in groups; returns how many are left. */
static size_t group_squares(Square *squares, size_t holes) {
    static const int TOUCHING[][2] = {{0, 1}, {1, -1}, {1, 0}, {1, 1}};
    qsort(squares, holes, sizeof *squares, by_place);
    size_t count = 0;
    for (size_t i = 0; i < holes; i++) {
        if (count > 0 && by_place(&squares[count - 1], &squares[i]) == 0)
            squares[count - 1].holes++;
        else
            squares[count++] = squares[i];
    }
    for (size_t i = 0; i < count; i++)
        for (size_t side = 0; side < COUNT_OF(TOUCHING); side++) {
            Square next = {.row = squares[i].row + TOUCHING[side][0],
                           .column = squares[i].column + TOUCHING[side][1]};
            Square *one = group_root_at(squares, count, squares[i]),
                   *other = group_root_at(squares, count, next);
            if (!one || !other || one == other)
                continue;
            Square *larger = one->holes >= other->holes ? one : other, *smaller = larger == one ? other : one;
            larger->holes += smaller->holes;
            smaller->parent = larger;
        }
    return count;
}

size_t holes_far_bytes(size_t count) {
    return count * sizeof(Square);
}

static void mark_strays(Hole *holes, size_t count, double far_m, Square *squares) {
    size_t used = 0, strays = 0, largest = 0;
    for (size_t i = 0; i < count; i++)
        if (holes[i].use == HOLE_USED)
            squares[used++] = square_at(holes[i].position, far_m);
    size_t square_count = group_squares(squares, used);
    for (size_t i = 0; i < square_count; i++)
        largest = squares[i].holes > largest ? squares[i].holes : largest;
    for (Hole *hole = holes; hole < holes + count; hole++) {
        const Square *group = hole->use == HOLE_USED
                                  ? group_root_at(squares, square_count, square_at(hole->position, far_m))
                                  : NULL;
        if (group && group->holes < largest && (group->holes <= 2 || 20 * group->holes < used)) {
            hole->use = HOLE_FAR;
            strays++;
        }
    }
    Extent rest = holes_extent(holes, count);
    for (Hole *hole = holes; hole < holes + count; hole++)
        if (hole->use == HOLE_FAR && position_in_japan(hole->position) &&
            (extent_holds(rest, hole->position) || 3 * strays > used))
            hole->use = HOLE_USED;
}

void holes_mark_far(Hole *holes, size_t count, double far_m, void *storage) {
    for (size_t i = 0; i < count; i++)
        if (holes[i].use == HOLE_USED && !position_in_japan(holes[i].position))
            holes[i].use = HOLE_FAR;
    if (far_m >= 1.0)
        mark_strays(holes, count, far_m, storage);
}

Extent holes_extent(const Hole *holes, size_t count) {
    Extent extent = EXTENT_EMPTY;
    for (size_t i = 0; i < count; i++)
        if (holes[i].use == HOLE_USED)
            extent_add(&extent, holes[i].position);
    return extent;
}
