/* Laboratory results of an electronic delivery: the list of samples (SOILTESTLIST) and the grading sheets. */
#pragma once

#include "base/record.h"
#include "pipeline/ingest/xml.h"

/* Adds the file's samples to a boring. With `by_name`, the file may serve several borings, and only the
 * samples that name this one are taken; otherwise a name only has to raise no doubt. */
bool soil_tests_read(const Input *input, Record *boring, bool by_name);

/* A version 1.10 boring's own 土質試験結果; `samples` is an array of Sample. */
void soil_tests_add_embedded(const Xml *xml, const XmlNode *record, double vertical, GArray *samples);
