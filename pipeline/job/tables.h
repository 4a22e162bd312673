/* The tables of data/: the built-in ones, and what a job's own data/ puts in their place. */
#pragma once

#include "calc/lot/basis.h"
#include "pipeline/ingest/survey/soil_names.h"
#include "pipeline/ingest/vocabulary.h"
#include "pipeline/job/landforms.h"

typedef struct {
    Basis basis;
    SoilNames soil_names;
    Vocabulary vocabulary;
    Landforms landforms;
} Tables;

/* `job_dir` is NULL for the built-in tables alone. The bytes of the job's own are added to `digest`. */
void tables_load(Tables *tables, const char *job_dir, Arena *arena, GChecksum *digest, Problems *problems);

/* Whether a path in a job is that of one of these tables. */
bool tables_has_path(const char *path);
