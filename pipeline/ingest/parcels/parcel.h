/* A parcel (筆, 画地) as a file gives it. Text that is missing is "". */
#pragma once

#include "base/problem.h"
#include "calc/site/outline.h"

/* The heading_key()s of a column or a property that holds the 地番. */
#define PARCEL_NUMBER_HEADINGS "地番|筆番|筆番号|所在地番|登記地番|chiban|parcel|parcelno|parcelnumber"

typedef struct {
    Place place;
    const char *id;                  /* the lot's number, where the file tells that from the 地番 */
    const char *block;               /* 街区 */
    const char *label;               /* a name or a number that may be the lot's, or only the file's own */
    const char *number;              /* 地番; in SIMA, whatever the parcel is called */
    const char *municipality, *town; /* 市区町村; 大字, 丁目 and 小字 */
    const char *land_use;            /* 地目 */
    bool registered;                 /* from the registry's map, which shows the neighbours too */
    bool unsettled;     /* one of several whose boundaries are not settled (筆界未定); it has no shape */
    const char *fault;  /* the code of the problem with its outline, or NULL */
    const char *detail; /* that problem's value */
    Outline outline;    /* of its largest part */
    bool has_holes;     /* other parcels may lie within the outline */
    Position position;  /* unknown in a drawing's own coordinates */
    double area_m2;     /* NAN without an outline */
} Parcel;

/* What people call it. */
static inline const char *parcel_name(const Parcel *parcel) {
    return *parcel->id ? parcel->id : *parcel->number ? parcel->number : parcel->label;
}
