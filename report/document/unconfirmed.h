/* The figures for which no source was found. This one list marks them in a report, fills the report's last
 * chapter and the JSON's `unconfirmed`, and is held against docs/assumptions.md by a test. */
#pragma once

#include "base/result.h"

enum { MAX_UNCONFIRMED = 24, MAX_UNCONFIRMED_KEYS = 8 };

typedef struct {
    const char *id; /* its words are `unconfirmed_figure.ID` */
    bool (*bears_on)(const LotResult *result);
    /* Both lists end at their first NULL. */
    const char *settings[MAX_UNCONFIRMED_KEYS]; /* that change it */
    const char *texts[MAX_UNCONFIRMED_KEYS]; /* keys of the templates that state it or a value made from it */
} Unconfirmed;

extern const Unconfirmed UNCONFIRMED[];
extern const size_t UNCONFIRMED_COUNT;

/* Those that bear on one lot. A figure's number in the report is its place here, from 1. */
typedef struct {
    const Unconfirmed *figures[MAX_UNCONFIRMED];
    size_t count;
} UnconfirmedList;

UnconfirmedList unconfirmed_of(const LotResult *result);
