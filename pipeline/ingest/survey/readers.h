/* The survey formats. Each reader adds what it finds to `records`, an array of Record; if it adds an error
 * too, the records are not to be used. A new format is a reader, and a row in formats.c.
 * A reader may stop once `records` holds more than MAX_SURVEYS. */
#pragma once

#include "pipeline/ingest/survey/survey_builder.h"

void boring_xml_read(const Input *input, const SoilNames *names, GArray *records);
void sounding_xml_read(const Input *input, const SoilNames *names, GArray *records);
