#include "calc/site/hole_cover.h"

#include <stdlib.h>

enum { DIRECTIONS = 8 };

typedef struct {
    double band, along_m;
    size_t lot;
} BandPoint;

/* Points in bands one reach wide, each from west to east. */
typedef struct {
    BandPoint *points;
    size_t count;
} Bands;

typedef struct {
    CoverLot *lots;
    size_t count;
    double reach_m, band_m;
    Bands centres, spots;
    BandPoint *sweep;
    size_t *holes_near; /* for each lot, how many holes reach it */
    size_t *hosts, *guests;
} Cover;

size_t hole_cover_bytes(size_t count) {
    return 3 * count * (sizeof(BandPoint) + sizeof(size_t));
}

static int by_band(const void *a, const void *b) {
    const BandPoint *first = a, *second = b;
    if (first->band != second->band)
        return ORDER(first->band, second->band);
    return first->along_m != second->along_m ? ORDER(first->along_m, second->along_m)
                                             : ORDER(first->lot, second->lot);
}

static void bands_add(Bands *bands, const Cover *cover, Offset point, size_t lot) {
    if (known(point.east_m))
        bands->points[bands->count++] = (BandPoint){floor(point.north_m / cover->band_m), point.east_m, lot};
}

static size_t first_from(Bands bands, BandPoint from) {
    size_t low = 0, high = bands.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (by_band(&bands.points[middle], &from) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The lots whose points may be within one reach. */
static size_t bands_around(Bands bands, const Cover *cover, Offset point, size_t *found) {
    size_t count = 0;
    for (int step = -1; step <= 1 && known(point.east_m); step++) {
        double band = floor(point.north_m / cover->band_m) + step;
        for (size_t i = first_from(bands, (BandPoint){band, point.east_m - cover->band_m, 0});
             i < bands.count && bands.points[i].band == band &&
             bands.points[i].along_m <= point.east_m + cover->band_m;
             i++)
            found[count++] = bands.points[i].lot;
    }
    return count;
}

static double distance_m(const Cover *cover, size_t host, size_t lot) {
    Offset spot = cover->lots[host].spot, centre = cover->lots[lot].centre;
    double east_m = spot.east_m - centre.east_m, north_m = spot.north_m - centre.north_m;
    return sqrt(east_m * east_m + north_m * north_m) + cover->lots[host].slack_m;
}

/* The lots that a hole on `host` would serve, in `guests`; the host is always one. */
static size_t find_guests(const Cover *cover, size_t host) {
    size_t near = bands_around(cover->centres, cover, cover->lots[host].spot, cover->guests), count = 0;
    for (size_t i = 0; i < near; i++)
        if (cover->guests[i] != host && distance_m(cover, host, cover->guests[i]) <= cover->reach_m)
            cover->guests[count++] = cover->guests[i];
    cover->guests[count++] = host;
    return count;
}

/* The same the other way round, in `hosts`. */
static size_t find_hosts(const Cover *cover, size_t lot) {
    size_t near = bands_around(cover->spots, cover, cover->lots[lot].centre, cover->hosts), count = 0;
    for (size_t i = 0; i < near; i++)
        if (cover->hosts[i] != lot && distance_m(cover, cover->hosts[i], lot) <= cover->reach_m)
            cover->hosts[count++] = cover->hosts[i];
    cover->hosts[count++] = lot;
    return count;
}

static void set_drilled(Cover *cover, size_t host, bool drilled) {
    cover->lots[host].drilled = drilled;
    size_t count = find_guests(cover, host);
    for (size_t i = 0; i < count; i++) {
        size_t *holes = &cover->holes_near[cover->guests[i]];
        *holes = drilled ? *holes + 1 : *holes - 1;
    }
}

static bool is_waiting(const Cover *cover, size_t lot) {
    return cover->lots[lot].need == HOLE_NEAR && cover->holes_near[lot] == 0;
}

typedef struct {
    size_t host, gained;
    bool built_on, in_question, unsurveyed;
    double farthest_m;
} Choice;

static Choice choice_of(const Cover *cover, size_t host) {
    Choice choice = {host,
                     0,
                     cover->lots[host].built_on,
                     cover->lots[host].need != HOLE_NO_USE,
                     cover->lots[host].unsurveyed,
                     0.0};
    size_t count = find_guests(cover, host);
    for (size_t i = 0; i < count; i++)
        if (is_waiting(cover, cover->guests[i])) {
            choice.gained++;
            choice.farthest_m = fmax(choice.farthest_m, round_mm(distance_m(cover, host, cover->guests[i])));
        }
    return choice;
}

static bool is_better(Choice next, Choice held) {
    if (next.built_on != held.built_on)
        return held.built_on;
    /* A lot that asks for nothing may be so because its ground is unlike the others'. */
    if (next.in_question != held.in_question)
        return next.in_question;
    if (next.gained != held.gained)
        return next.gained > held.gained;
    if (next.unsurveyed != held.unsurveyed)
        return next.unsurveyed;
    return next.farthest_m != held.farthest_m ? next.farthest_m < held.farthest_m : next.host < held.host;
}

static size_t best_host(const Cover *cover, size_t lot) {
    size_t count = find_hosts(cover, lot);
    Choice best = choice_of(cover, cover->hosts[0]);
    for (size_t i = 1; i < count; i++) {
        Choice next = choice_of(cover, cover->hosts[i]);
        best = is_better(next, best) ? next : best;
    }
    return best.host;
}

static bool is_needless(const Cover *cover, size_t host) {
    size_t count = find_guests(cover, host);
    for (size_t i = 0; i < count; i++)
        if (cover->lots[cover->guests[i]].need == HOLE_NEAR && cover->holes_near[cover->guests[i]] < 2)
            return false;
    return cover->lots[host].need != HOLE_ON_LOT;
}

/* Returns the number of holes. */
static size_t sweep(Cover *cover, int direction) {
    /* Askew, so that a row of lots that runs due east is still taken from one end. */
    double angle = 2.0 * PI * direction / DIRECTIONS + 0.02;
    for (size_t i = 0; i < cover->count; i++) {
        Offset centre = cover->lots[i].centre;
        cover->lots[i].drilled = false;
        cover->holes_near[i] = 0;
        cover->sweep[i] =
            (BandPoint){0.0, known_or(centre.east_m * cos(angle) + centre.north_m * sin(angle), 0.0), i};
    }
    qsort(cover->sweep, cover->count, sizeof(BandPoint), by_band);
    for (size_t i = 0; i < cover->count; i++)
        if (cover->lots[i].need == HOLE_ON_LOT)
            set_drilled(cover, i, true);
    for (size_t i = 0; i < cover->count; i++)
        if (is_waiting(cover, cover->sweep[i].lot))
            set_drilled(cover, best_host(cover, cover->sweep[i].lot), true);
    size_t holes = 0;
    for (size_t i = 0; i < cover->count; i++) {
        if (cover->lots[i].drilled && is_needless(cover, i))
            set_drilled(cover, i, false);
        holes += cover->lots[i].drilled ? 1 : 0;
    }
    return holes;
}

static size_t serving_host(const Cover *cover, size_t lot) {
    HoleNeed need = cover->lots[lot].need;
    if (cover->lots[lot].drilled && need != HOLE_NO_USE)
        return lot;
    size_t count = need == HOLE_NEAR || need == HOLE_IF_NEAR ? find_hosts(cover, lot) : 0, nearest = NO_HOST;
    for (const size_t *host = cover->hosts; host < cover->hosts + count; host++)
        if (cover->lots[*host].drilled &&
            (nearest == NO_HOST || distance_m(cover, *host, lot) < distance_m(cover, nearest, lot)))
            nearest = *host;
    return nearest;
}

void hole_cover(CoverLot *lots, size_t count, double reach_m, void *storage) {
    BandPoint *points = storage;
    size_t *lists = (size_t *)(points + 3 * count);
    Cover cover = {.lots = lots,
                   .count = count,
                   .reach_m = reach_m,
                   .band_m = fmax(1.0, reach_m),
                   .centres = {points, 0},
                   .spots = {points + count, 0},
                   .sweep = points + 2 * count,
                   .holes_near = lists,
                   .hosts = lists + count,
                   .guests = lists + 2 * count};
    for (size_t i = 0; i < count; i++) {
        bands_add(&cover.centres, &cover, lots[i].centre, i);
        bands_add(&cover.spots, &cover, lots[i].spot, i);
    }
    qsort(cover.centres.points, cover.centres.count, sizeof(BandPoint), by_band);
    qsort(cover.spots.points, cover.spots.count, sizeof(BandPoint), by_band);
    int best = 0;
    size_t fewest = SIZE_MAX;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        size_t holes = sweep(&cover, direction);
        best = holes < fewest ? direction : best;
        fewest = holes < fewest ? holes : fewest;
    }
    sweep(&cover, best);
    for (size_t i = 0; i < count; i++)
        lots[i].host = serving_host(&cover, i);
}
