#include "pipeline/subdivision/strays.h"

#include <stdlib.h>

enum { MOST_STRAYS = 10 };

typedef struct {
    double key_m;
    const SubdivisionLot *lot;
} Keyed;

static int by_key(const void *a, const void *b) {
    const Keyed *first = a, *second = b;
    return first->key_m != second->key_m ? ORDER(first->key_m, second->key_m)
                                         : ORDER(first->lot, second->lot);
}

static double median_m(Keyed *lots, size_t count, bool north) {
    for (size_t i = 0; i < count; i++)
        lots[i].key_m = north ? lots[i].lot->centre.north_m : lots[i].lot->centre.east_m;
    qsort(lots, count, sizeof *lots, by_key);
    return lots[count / 2].key_m;
}

static void sort_from_middle(Keyed *lots, size_t count) {
    double east_m = median_m(lots, count, false), north_m = median_m(lots, count, true);
    for (size_t i = 0; i < count; i++)
        lots[i].key_m = hypot(lots[i].lot->centre.east_m - east_m, lots[i].lot->centre.north_m - north_m);
    qsort(lots, count, sizeof *lots, by_key);
}

const char *const *strays_of(const SubdivisionLot *lots, size_t count, double span_m, Arena *arena) {
    Keyed *placed = ARENA_NEW(arena, Keyed, count);
    size_t placed_count = 0, found = 0;
    for (size_t i = 0; i < count; i++)
        if (known(lots[i].centre.east_m))
            placed[placed_count++].lot = &lots[i];
    const char **ids = ARENA_NEW(arena, const char *, MOST_STRAYS + 1);
    if (placed_count == 0)
        return ids;
    sort_from_middle(placed, placed_count);
    Range east_m = {NAN, NAN}, north_m = {NAN, NAN};
    for (const Keyed *next = placed; next < placed + placed_count; next++) {
        Range wider_m = range_including(east_m, next->lot->centre.east_m);
        Range taller_m = range_including(north_m, next->lot->centre.north_m);
        if (hypot(wider_m.high - wider_m.low, taller_m.high - taller_m.low) <= span_m) {
            east_m = wider_m;
            north_m = taller_m;
        } else if (found < MIN(MOST_STRAYS, placed_count / 3)) {
            ids[found++] = next->lot->lot->id;
        } else {
            ids[0] = NULL;
            break;
        }
    }
    return ids;
}
