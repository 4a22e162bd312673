/* Which lot one name stands for: that of a file, a folder, a sheet or a survey point. */
#pragma once

#include "pipeline/lots/lot_index.h"

typedef enum {
    FIT_NONE,
    FIT_NEAR,   /* it resembles the lot's name, too little to be used */
    FIT_LIKELY, /* it holds the lot's name among other words */
    FIT_POINT,  /* the lot's name and a point's number: A-1-2 */
    FIT_LOOSE,  /* the lot's name in another spelling, or with a suffix */
    FIT_EXACT,
} NameFit;

enum { MAX_NAMED_LOTS = 32 };

typedef struct {
    NameFit fit;
    LotEntry *lots[MAX_NAMED_LOTS]; /* more than one when the name cannot tell them apart */
    size_t count;
    LotEntry *near;   /* another lot that it may have meant, or NULL */
    bool of_lot;      /* it says 号地, 区画 or the like */
    bool bare;        /* a number or a letter and no more, as any series is counted */
    bool like_hole;   /* B-1, No.1: as holes and points are named */
    bool leading;     /* the lot's name comes first */
    bool first_point; /* FIT_POINT, and the point is number 1 */
    bool from_date;   /* FIT_NEAR, to what the lot's id was before Excel made a date of it */
} Naming;

typedef enum { NAME_OF_FILE, NAME_OF_FOLDER, NAME_OF_SURVEY } NameRole;

/* A file's name comes with its extension. */
Naming lot_names_find(const LotNames *names, const char *text, NameRole role, Arena *arena);

/* Whether a name that fits no lot is plainly that of a lot which the list lacks: 9号地, or A-9 beside A-1. */
bool lot_names_lack(const LotNames *names, const char *text, Arena *arena);

bool naming_holds(const Naming *naming, const LotEntry *entry);

/* Adds a lot that the naming does not hold yet. */
void naming_add(Naming *naming, LotEntry *entry);
