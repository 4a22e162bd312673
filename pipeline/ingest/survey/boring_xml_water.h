/* The water levels of a boring's XML. */
#pragma once

#include "base/record.h"
#include "pipeline/ingest/xml.h"

/* The free texts of a log, which may give a level too. */
#define NOTE_FIELDS "観察記事_記事|備考_備考内容|フリー情報"

/* Adds a WaterReading to `readings` for each 孔内水位. */
void boring_water_read(const Xml *xml, double vertical, GArray *readings);

/* Explains which reading counted in the finished `boring`, and warns of signs that the water is shallower. */
void boring_water_account(const Xml *xml, const Record *boring);
