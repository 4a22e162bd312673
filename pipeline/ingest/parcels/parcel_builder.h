/* What the readers of parcels share: from corners as a file has them to a checked outline, position and area.
 */
#pragma once

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/parcels/parcel.h"

/* What a file's coordinates are. 1 to 19 are the plane rectangular zones. */
enum { FRAME_DEGREES = -1, FRAME_LOCAL = 0 };

typedef struct {
    const Input *input;
    Arena *kept;     /* owns what the parcels point to */
    GArray *parcels; /* of Parcel: this file's */
    int frame;
    Parcel parcel;                          /* the one being read. Its texts are copied when it ends */
    GArray *corners, *rings;                /* of that one */
    size_t ring_start;                      /* in `corners`, of the ring being read */
    size_t corners_of_parcel, corners_read; /* repeated ones too */
} ParcelBuilder;

ParcelBuilder parcel_builder_new(const Input *input, Arena *kept);
void parcel_builder_clear(ParcelBuilder *builder);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ParcelBuilder, parcel_builder_clear)

/* Whether the file has more parcels or corners than are read. */
bool parcel_builder_is_full(const ParcelBuilder *builder);

void parcel_begin(ParcelBuilder *builder, Place place);

/* The first fault stands. Returns false. */
bool parcel_refuse(ParcelBuilder *builder, const char *code, const char *detail);

/* Each returns false once the parcel has a fault. In degrees, a corner's east is its longitude. */
bool parcel_add_corner(ParcelBuilder *builder, Offset corner);

/* Where `must_close`, the last corner has to repeat the first. */
bool parcel_end_ring(ParcelBuilder *builder, bool is_hole, bool must_close);

void parcel_end(ParcelBuilder *builder);

/* Whether two corners are one, to the precision of a survey. */
bool parcel_corners_meet(const ParcelBuilder *builder, Offset a, Offset b);

/* Whether plane coordinates are within the reach of a zone: in Japan, and not too far east or west of its
 * origin. */
bool plane_is_in_zone(int zone, Offset point);
