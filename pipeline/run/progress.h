/* A progress bar with the time left, on stderr and only if that is a terminal. One thread at a time. */
#pragma once

#include "base/words.h"

typedef struct {
    const Words *words;
    size_t done, total;
    gint64 started_us, drawn_us;
    bool visible;
    const char *key; /* of its words */
} Progress;

Progress progress_start(size_t total, const Words *words);
void progress_step(Progress *progress);
void progress_end(const Progress *progress);
