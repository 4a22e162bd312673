/* What the XML formats of the electronic delivery (電子納品) have in common. */
#pragma once

#include "calc/geo/geodesy.h"
#include "pipeline/ingest/xml.h"

#define DEEPEST_M 2000.0

/* The position under `node`, which may be NULL, on the world datum. */
Position delivery_position(const Xml *xml, const XmlNode *node);

/* A depth; NAN when blank, and with an error when it is anything but a depth. */
double delivery_depth_m(const Xml *xml, const XmlNode *node);

/* An elevation; NAN for anything else, and for the nines that mean "no value". */
double delivery_elevation_m(const Xml *xml, const XmlNode *node);

/* The sentences of a free text, for g_strfreev(), so that a depth in one is not taken for the water level
 * that another speaks of. */
char **delivery_sentences(const char *text);
