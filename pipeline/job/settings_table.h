/* Every setting, with its default, its range and the field that it sets. The manual says what each means. */
#pragma once

#include "base/arena.h"
#include "calc/lot/basis.h"

typedef enum { SETTING_NUMBER, SETTING_FLAG, SETTING_CHOICE, SETTING_TEXT, SETTING_CHANCE } SettingKind;

enum { MAX_CHOICES = 20 };

typedef struct {
    const char *key;
    const char *fallback; /* the default; "" leaves a number NAN */
    SettingKind kind;
    double min, max;
    const char *choices[MAX_CHOICES]; /* each at the index of its enum value; NULL elsewhere */
    /* The field that it sets, if any. The compiler accepts a pointer to an enum as `choice`, and no other. */
    double *number;
    bool *flag;
    unsigned *choice;
    bool one_line;         /* a text that may hold no control character */
    bool bears_on_results; /* need not be said of a row that sets a field */
    bool site_only;        /* bears on the plans for a whole site, and on no lot's result */
} SettingRow;

/* The rows, pointing into `basis`. The last has a NULL key. */
const SettingRow *setting_rows(Basis *basis, Arena *arena);
