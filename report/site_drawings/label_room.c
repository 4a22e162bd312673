#include "report/site_drawings/label_room.h"

#include "calc/numbers/value.h"

LabelRoom label_room_new(Arena *arena, Box box) {
    size_t across = (size_t)ceil(box.width), down = (size_t)ceil(box.height);
    return (LabelRoom){box, across, down, ARENA_NEW(arena, guint8, across * down)};
}

typedef struct {
    size_t left, right, top, bottom;
} Cells;

static size_t cell_at(double from_edge, size_t count) {
    return (size_t)fmin(fmax(round(from_edge), 0.0), (double)count);
}

static Cells cells_of(const LabelRoom *room, Box box) {
    double x = box.x - room->box.x, y = box.y - room->box.y;
    return (Cells){cell_at(x, room->across), cell_at(x + box.width, room->across), cell_at(y, room->down),
                   cell_at(y + box.height, room->down)};
}

void label_room_claim(LabelRoom *room, Box box, int claim) {
    Cells cells = cells_of(room, box);
    for (size_t y = cells.top; y < cells.bottom; y++)
        for (size_t x = cells.left; x < cells.right; x++)
            room->cells[y * room->across + x] |= (guint8)claim;
}

bool label_room_is_free(const LabelRoom *room, Box box, int claims) {
    if (!(box.x >= room->box.x && box.y >= room->box.y &&
          box.x + box.width <= room->box.x + room->box.width &&
          box.y + box.height <= room->box.y + room->box.height))
        return false;
    Cells cells = cells_of(room, box);
    for (size_t y = cells.top; y < cells.bottom; y++)
        for (size_t x = cells.left; x < cells.right; x++)
            if (room->cells[y * room->across + x] & claims)
                return false;
    return true;
}

Box box_around(Point centre, double width, double height) {
    return (Box){centre.x - width / 2.0, centre.y - height / 2.0, width, height};
}

bool label_room_beside(const LabelRoom *room, Point at, double clear, int claims, Box *label) {
    static const Point SIDES[] = {{1, 0},      {-1, 0},      {0, -1},    {0, 1},
                                  {0.8, -0.8}, {-0.8, -0.8}, {0.8, 0.8}, {-0.8, 0.8}};
    static const double FURTHER[] = {1.0, 3.0, 6.0, 9.0, 12.0, 16.0, 20.0, 25.0, 31.0};
    for (size_t ring = 0; ring < COUNT_OF(FURTHER); ring++)
        for (const Point *side = SIDES; side < SIDES + COUNT_OF(SIDES); side++) {
            double gap = clear + FURTHER[ring];
            Box box = box_around((Point){at.x + side->x * (label->width / 2.0 + gap),
                                         at.y + side->y * (label->height / 2.0 + gap)},
                                 label->width, label->height);
            if (label_room_is_free(room, box, claims)) {
                *label = box;
                return true;
            }
        }
    return false;
}

static bool outline_holds(const Point *corners, size_t count, Point at) {
    bool inside = false;
    for (size_t i = 0, j = count - 1; i < count; j = i++) {
        Point a = corners[i], b = corners[j];
        if ((a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) * (b.x - a.x) / (b.y - a.y))
            inside = !inside;
    }
    return inside;
}

bool outline_holds_box(const Point *corners, size_t count, Box box) {
    for (int i = 0; i < 6; i++)
        if (!outline_holds(corners, count,
                           (Point){box.x + box.width * (i % 3) / 2.0, box.y + (i < 3 ? 0.0 : box.height)}))
            return false;
    return true;
}

/* The distance to the nearest side; 0 outside. */
static double clearance(const Point *corners, size_t count, Point at) {
    double least = outline_holds(corners, count, at) ? INFINITY : 0.0;
    for (size_t i = 0, j = count - 1; i < count && least > 0.0; j = i++) {
        double dx = corners[j].x - corners[i].x, dy = corners[j].y - corners[i].y;
        double x = at.x - corners[i].x, y = at.y - corners[i].y;
        double share = fmin(1.0, fmax(0.0, (x * dx + y * dy) / (dx * dx + dy * dy)));
        least = fmin(least, hypot(x - share * dx, y - share * dy));
    }
    return least;
}

Point outline_roomiest(const Point *corners, size_t count, Point centre) {
    enum { STEPS = 10 };
    Range x = {NAN, NAN}, y = {NAN, NAN};
    for (size_t i = 0; i < count; i++) {
        x = range_including(x, corners[i].x);
        y = range_including(y, corners[i].y);
    }
    double most = 1.2 * clearance(corners, count, centre);
    for (int i = 1; i < STEPS; i++)
        for (int j = 1; j < STEPS; j++) {
            Point at = {x.low + (x.high - x.low) * i / STEPS, y.low + (y.high - y.low) * j / STEPS};
            double room = clearance(corners, count, at);
            centre = room > most ? at : centre;
            most = fmax(most, room);
        }
    return centre;
}
