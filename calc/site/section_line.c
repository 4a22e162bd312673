#include "calc/site/section_line.h"

#include "calc/numbers/value.h"

static const double CORRIDOR_SHARE = 0.2;

typedef struct {
    const Offset *points;
    size_t count;
} Points;

/* A straight line, of which `heading` is the unit vector. */
typedef struct {
    Offset start, heading;
    double length_m;
} Straight;

static double apart_m(Offset a, Offset b) {
    return hypot(b.east_m - a.east_m, b.north_m - a.north_m);
}

static Straight straight_between(Offset a, Offset b) {
    double length_m = apart_m(a, b);
    Offset heading = {(b.east_m - a.east_m) / length_m, (b.north_m - a.north_m) / length_m};
    return (Straight){a, length_m > 0.0 ? heading : (Offset){1.0, 0.0}, length_m};
}

static double along_m(Straight line, Offset at) {
    return (at.east_m - line.start.east_m) * line.heading.east_m +
           (at.north_m - line.start.north_m) * line.heading.north_m;
}

static double across_m(Straight line, Offset at) {
    return (at.north_m - line.start.north_m) * line.heading.east_m -
           (at.east_m - line.start.east_m) * line.heading.north_m;
}

/* Never `from` itself, so there must be two points. */
static size_t farthest_from(Points all, size_t from) {
    size_t found = from == 0 ? 1 : 0;
    for (size_t i = 0; i < all.count; i++)
        if (apart_m(all.points[from], all.points[i]) > apart_m(all.points[from], all.points[found]))
            found = i;
    return found;
}

/* One end of the longest reach among the points, of those tried at every 5°. */
static size_t outermost(Points all) {
    enum { HEADINGS = 72 };
    size_t found = 0;
    double longest_m = 0.0;
    for (int turn = 0; turn < HEADINGS; turn++) {
        double angle = 2.0 * PI * turn / HEADINGS;
        Straight line = {.heading = {cos(angle), sin(angle)}};
        size_t end = 0;
        for (size_t i = 0; i < all.count; i++)
            end = along_m(line, all.points[i]) < along_m(line, all.points[end]) ? i : end;
        double length_m = apart_m(all.points[end], all.points[farthest_from(all, end)]);
        found = length_m > longest_m ? end : found;
        longest_m = fmax(longest_m, length_m);
    }
    return found;
}

static bool passes_through(const SectionLine *line, size_t point) {
    for (size_t i = 0; i < line->count; i++)
        if (line->points[i] == point)
            return true;
    return false;
}

/* The point of the corridor, not yet on the line, that is nearest to a place on it; or `all.count`. */
static size_t nearest_unused(Points all, const SectionLine *line, Straight straight, double place_m) {
    size_t found = all.count;
    double least_m = INFINITY;
    for (size_t i = 0; i < all.count; i++) {
        double along = along_m(straight, all.points[i]), across = across_m(straight, all.points[i]);
        double distance_m = hypot(along - place_m, across);
        if (along >= 0.0 && along <= straight.length_m &&
            fabs(across) <= CORRIDOR_SHARE * straight.length_m && distance_m < least_m &&
            !passes_through(line, i)) {
            found = i;
            least_m = distance_m;
        }
    }
    return found;
}

static SectionLine line_between(Points all, size_t one, size_t other) {
    Offset heading = straight_between(all.points[one], all.points[other]).heading;
    bool turned =
        fabs(heading.east_m) >= fabs(heading.north_m) / 2.0 ? heading.east_m < 0.0 : heading.north_m > 0.0;
    SectionLine line = {{turned ? other : one, turned ? one : other}, 2};
    Straight straight = straight_between(all.points[line.points[0]], all.points[line.points[1]]);
    for (int step = 1; step < SECTION_MAX_POINTS - 1; step++) {
        size_t point =
            nearest_unused(all, &line, straight, straight.length_m * step / (SECTION_MAX_POINTS - 1));
        if (point == all.count)
            break;
        size_t place = line.count++;
        for (; place > 1 &&
               along_m(straight, all.points[line.points[place - 1]]) > along_m(straight, all.points[point]);
             place--)
            line.points[place] = line.points[place - 1];
        line.points[place] = point;
    }
    return line;
}

size_t section_lines_choose(const Offset *points, size_t count, SectionLine lines[2]) {
    lines[0] = (SectionLine){{0}, count};
    if (count < 2)
        return count;
    Points all = {points, count};
    size_t start = outermost(all), end = farthest_from(all, start);
    lines[0] = line_between(all, start, end);

    Straight first = straight_between(points[start], points[end]);
    size_t left = start, right = start;
    for (size_t i = 0; i < count; i++) {
        left = across_m(first, points[i]) > across_m(first, points[left]) ? i : left;
        right = across_m(first, points[i]) < across_m(first, points[right]) ? i : right;
    }
    if (left == right || (passes_through(&lines[0], left) && passes_through(&lines[0], right)))
        return 1;
    lines[1] = line_between(all, left, right);
    return 2;
}
