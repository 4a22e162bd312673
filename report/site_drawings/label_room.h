/* Where labels may go: the parts of a drawing that are taken, and the inside of an outline. */
#pragma once

#include "report/pdf/canvas.h"

/* Ground is taken by what must stay readable, and wanted by a label that may still have to move. */
enum { ROOM_TAKEN = 1, ROOM_WANTED = 2 };

typedef struct {
    Box box;
    size_t across, down;
    guint8 *cells;
} LabelRoom;

LabelRoom label_room_new(Arena *arena, Box box);
void label_room_claim(LabelRoom *room, Box box, int claim);

/* False also for a box that leaves the room. */
bool label_room_is_free(const LabelRoom *room, Box box, int claims);

/* The nearest free place for a label of this size, at least `clear` from a point. False if there is none. */
bool label_room_beside(const LabelRoom *room, Point at, double clear, int claims, Box *label);

Box box_around(Point centre, double width, double height);
bool outline_holds_box(const Point *corners, size_t count, Box box);

/* A point well inside an outline: `centre`, unless that lies near an edge or outside, as in a flag lot. */
Point outline_roomiest(const Point *corners, size_t count, Point centre);
