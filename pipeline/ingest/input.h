/* One input file on its way through a reader. */
#pragma once

#include "base/explainer.h"

typedef struct Vocabulary Vocabulary;

typedef struct {
    const char *file; /* as messages name it */
    const char *data;
    size_t size;
    Arena *arena; /* owns what the reader returns */
    Problems *problems;
    const Vocabulary *vocabulary; /* the job's headings; needed for surveys, lot lists and floor levels */
    Explainer *explainer;         /* or NULL */
} Input;

static inline Place input_place(const Input *input, int line) {
    return (Place){input->file, NULL, line};
}

/* Sets `size` alone, or adds an error if `path` is no file that can be read. */
bool input_measure(Input *input, const char *path);

/* Adds the error that the file is larger than this. Returns false. */
bool input_refuse_size(const Input *input, size_t max_bytes);

/* Adds the error that the file changed while it was in use. Returns false. */
bool input_refuse_change(const Input *input);

/* Adds the error that errno describes. Returns false. */
bool input_refuse_unreadable(const Input *input);
