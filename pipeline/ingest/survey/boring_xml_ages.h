/* The geological ages of a boring's XML. */
#pragma once

#include "pipeline/ingest/xml.h"

#define AGE_RECORDS "地質時代|地層区分|地層岩体区分"

/* Sets `old` in `layers`, an array of Layer, where the records say Pleistocene or older and none says less.
 */
void boring_ages_read(const Xml *xml, double vertical, GArray *layers);
