/* Accounts for the elements of a delivery's XML that no reader asks for. One that the DTDs define is known
 * not to matter, and --explain lists it. Any other may be a misspelt datum, and draws a warning. */
#pragma once

#include "pipeline/ingest/xml.h"

/* For the sections and records that xml_read() did not keep. */
void delivery_account_for_unwanted(const Xml *xml);

/* For the fields of a record that is read, which may be NULL. */
void delivery_check_fields(const Xml *xml, const XmlNode *record);
