/* The laboratory files of an electronic delivery, joined to their boring: the list of samples (SOILTESTLIST)
 * and the data sheets. */
#pragma once

#include "base/record.h"
#include "pipeline/ingest/input.h"

/* Adds the file's samples to a boring. With `by_name`, the file may serve several borings, and only the
 * samples that name this one are taken; otherwise a name only has to raise no doubt. */
bool soil_tests_read(const Input *input, Record *boring, bool by_name);
