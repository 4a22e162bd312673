/* A part: the rows that one point has in one table. A survey is a part, or a part of tests with those of its
 * layers and its samples. */
#pragma once

#include "pipeline/ingest/survey_sheet/column_sets.h"

/* A row, seen through one set of columns. */
typedef struct {
    SurveySheet *sheet;
    const Header *header;
    const ColumnSet *set;
    size_t row;
} DataRow;

/* Something said of a survey as a whole, outside its table. */
typedef struct {
    Meaning meaning;
    const char *label, *text;
    const char *point; /* the one that it is written under or beside, or "" */
    bool in_words;     /* free text that speaks of water or of a lot: it has no label */
    SurveySheet *sheet;
    size_t row;
    int column;
} SheetNote;

typedef enum {
    PART_SOUNDING,
    PART_TESTS,   /* a boring's penetration tests, perhaps with its soils and samples */
    PART_LAYERS,  /* soils without tests */
    PART_SAMPLES, /* laboratory values, or anything else by depth */
} PartKind;

typedef struct Part Part;
struct Part {
    PartKind kind;
    SurveySheet *sheet;
    const Header *header;
    const ColumnSet *set;
    const char *point;   /* "" without a name */
    const char *lot;     /* under a column of lots; else "" */
    size_t top, end;     /* its rows in the sheet; the first part of a table has the header's too */
    int number;          /* among the sets of its kind that stand side by side, from 1; else 0 */
    GArray *rows;        /* of DataRow */
    GPtrArray *notes;    /* of SheetNote */
    GPtrArray *attached; /* of Part: its layers and samples */
};

/* Adds the parts of a table to `parts`, which frees them with part_free(). */
void parts_of_table(SurveySheet *sheet, Header *header, GPtrArray *parts);
void part_free(void *data);

static inline const DataRow *part_row(const Part *part, size_t index) {
    return &g_array_index(part->rows, DataRow, index);
}

static inline bool part_has(const Part *part, Meanings any) {
    return (part->set->meanings & any) != 0;
}

Place part_place(const Part *part);
