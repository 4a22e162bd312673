/* Surveys and floor levels as they were read, each with the file that it came from. */
#pragma once

#include "base/arena.h"
#include "calc/ground/survey.h"
#include "calc/repair/floor.h"

/* A survey as it was read. */
typedef struct {
    Survey survey;
    const char *file;        /* relative to the job */
    const char *sheet;       /* of its workbook, or NULL */
    const char *point;       /* the hole's or the sounding's own name; may be "" */
    const char *lot;         /* the lot that its table names, as written; "" or NULL without */
    const char *date;        /* YYYY-MM-DD or "" */
    const char *firm;        /* that made the survey; may be "" */
    double elevation_m;      /* of the collar, as stated; NAN if it is not */
    const char *fingerprint; /* SHA-256 of the file, in hex */
    const char *credit;      /* an id of `credit` in templates/ for public data, or NULL */
    double vertical;         /* the factor on its depths: below 1 for an inclined hole */
} Record;

/* A sheet of floor levels as it was read. */
typedef struct {
    Floor floor;
    const char *file, *fingerprint;
} Levels;

/* With its layers, tests, samples and readings in `arena`. */
Survey survey_copy(Arena *arena, Survey survey);
