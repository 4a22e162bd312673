/* data/headings.csv. */
#pragma once

#include "pipeline/ingest/vocabulary.h"

/* The first file read makes the vocabulary. A later one adds the job's own words to it, and no meanings. */
void headings_read(Vocabulary *vocabulary, const Input *input);
