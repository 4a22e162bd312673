/* The XML layer: the wanted parts of a document as a small tree. No DTD or external entity is ever loaded,
 * and a document that declares entities of its own is refused. */
#pragma once

#include "pipeline/ingest/input.h"

typedef struct XmlNode XmlNode;
struct XmlNode {
    const char *name;              /* without its namespace prefix */
    const char *const *attributes; /* name, value … NULL; also without prefixes */
    const XmlNode *child, *next;
    size_t text_start, text_end, offset;
};

typedef struct XmlPlace XmlPlace;

typedef struct {
    const Input *input;
    const XmlNode *root; /* its children are the wanted elements, from whatever depth */
    const char *source, *text;
    size_t skipped;  /* white space before the first tag */
    XmlPlace *place; /* the last one asked for */
    /* The root's children and grandchildren that were not wanted: one empty node for each run of a name. */
    const XmlNode *unwanted;
} Xml;

/* Whether the bytes open with a tag. */
bool xml_is_likely(const Input *input);

/* The root element's name; NULL, with an error, if the document does not get that far. */
const char *xml_root_name(const Input *input);

/* `wanted` has | between element names. Each is kept with all that it holds. */
bool xml_read(Xml *xml, const Input *input, const char *wanted);

/* The same for a document too large to keep: each wanted element is visited and then forgotten, with all
 * that was allocated from its input. A visit that returns false stops the reading. */
typedef bool (*XmlVisit)(const Xml *xml, const XmlNode *node, void *context);
bool xml_each(const Input *input, const char *wanted, XmlVisit visit, void *context);

/* The first element of this name at any depth under `node`, which may be NULL; or NULL. */
const XmlNode *xml_find(const XmlNode *node, const char *name);

/* The child named as `record`, then _ and one of the suffixes (with | between): a delivery record's field. */
const XmlNode *xml_field(const XmlNode *record, const char *suffix);

/* All text inside the node, trimmed, or folded; "" for NULL. */
const char *xml_text(const Xml *xml, const XmlNode *node);
const char *xml_folded(const Xml *xml, const XmlNode *node);
const char *xml_attribute(const XmlNode *node, const char *name);

/* The number that the node holds, or NAN. */
double xml_plain_number(const Xml *xml, const XmlNode *node);

/* NAN when the node is missing or blank; NAN with a warning when it holds something else than a number. */
double xml_number(const Xml *xml, const XmlNode *node);

Place xml_place(const Xml *xml, const XmlNode *node);
