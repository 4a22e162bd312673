#include "pipeline/ingest/xml.h"

#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/values.h"

#include <expat.h>
#include <string.h>

struct XmlPlace {
    size_t offset;
    int line;
};

typedef struct {
    XML_Parser parser;
    const Input *input;
    Arena *arena;       /* for nodes */
    const char *wanted; /* NULL to stop at the root */
    GString *text;
    XmlNode *open[MAX_XML_DEPTH], *last_child[MAX_XML_DEPTH];
    XmlNode *first_unwanted, *last_unwanted;
    size_t kept_depth; /* of `open`; the root is always there */
    size_t depth, elements, default_bytes;
    const char *refusal; /* a problem's code; "" when the reading was only stopped */
    XmlVisit visit;
    void *context;
    const char *source; /* these three as in Xml */
    size_t skipped;
    XmlPlace *place;
} Builder;

static void refuse(Builder *builder, const char *code) {
    builder->refusal = code;
    XML_StopParser(builder->parser, XML_FALSE);
}

static void XMLCALL on_text(void *context, const XML_Char *text, int length) {
    g_string_append_len(((Builder *)context)->text, text, length);
}

static const char *without_prefix(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static const char *const *copy_attributes(Arena *arena, const XML_Char **attributes) {
    size_t count = g_strv_length((char **)attributes);
    const char **copy = ARENA_NEW(arena, const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        copy[i] = arena_text(arena, i % 2 ? attributes[i] : without_prefix(attributes[i]));
    return copy;
}

static void note_unwanted(Builder *builder, const char *name) {
    enum { GRANDCHILD_DEPTH = 3 };
    XmlNode *last = builder->last_unwanted;
    if (builder->visit || builder->depth > GRANDCHILD_DEPTH || (last && strcmp(last->name, name) == 0))
        return;
    XmlNode *node = ARENA_NEW(builder->arena, XmlNode, 1);
    *node = (XmlNode){.name = arena_text(builder->arena, name),
                      .offset = (size_t)XML_GetCurrentByteIndex(builder->parser)};
    if (last)
        last->next = node;
    else
        builder->first_unwanted = node;
    builder->last_unwanted = node;
}

static void XMLCALL on_start(void *context, const XML_Char *name, const XML_Char **attributes) {
    Builder *builder = context;
    if (builder->refusal)
        return;
    if (++builder->depth > MAX_XML_DEPTH || ++builder->elements > MAX_XML_ELEMENTS) {
        refuse(builder, "xml_too_large");
        return;
    }
    name = without_prefix(name);
    size_t level = builder->kept_depth;
    if (level == 1 && !text_is_one_of(name, builder->wanted)) {
        note_unwanted(builder, name);
        return;
    }
    if (level == 1 && builder->visit)
        builder->arena = arena_new();
    XmlNode *node = ARENA_NEW(builder->arena, XmlNode, 1);
    *node = (XmlNode){.name = arena_text(builder->arena, name),
                      .attributes = attributes[0] ? copy_attributes(builder->arena, attributes) : NULL,
                      .text_start = builder->text->len,
                      .text_end = builder->text->len,
                      .offset = (size_t)XML_GetCurrentByteIndex(builder->parser)};
    if (level > (builder->visit ? 1 : 0)) {
        XmlNode *previous = builder->last_child[level - 1];
        *(previous ? &previous->next : &builder->open[level - 1]->child) = node;
        builder->last_child[level - 1] = node;
    }
    builder->open[level] = node;
    builder->last_child[level] = NULL;
    builder->kept_depth++;
    if (level == 1)
        XML_SetCharacterDataHandler(builder->parser, on_text);
    if (!builder->wanted)
        refuse(builder, "");
}

static void forget_element(Builder *builder) {
    if (builder->arena != builder->input->arena)
        arena_free(builder->arena);
    builder->arena = builder->input->arena;
}

static void visit_element(Builder *builder) {
    Input input = *builder->input;
    input.arena = builder->arena;
    Xml xml = {.input = &input,
               .source = builder->source,
               .text = builder->text->str,
               .skipped = builder->skipped,
               .place = builder->place};
    if (!builder->visit(&xml, builder->open[1], builder->context))
        refuse(builder, "");
    forget_element(builder);
    g_string_truncate(builder->text, 0);
    builder->elements = 0;
}

static void XMLCALL on_end(void *context, const XML_Char *name) {
    (void)name;
    Builder *builder = context;
    builder->depth--;
    if (builder->refusal || builder->kept_depth <= 1)
        return;
    builder->open[--builder->kept_depth]->text_end = builder->text->len;
    if (builder->kept_depth == 1)
        XML_SetCharacterDataHandler(builder->parser, NULL);
    if (builder->kept_depth == 1 && builder->visit)
        visit_element(builder);
}

static void XMLCALL on_entity(void *context, const XML_Char *name G_GNUC_UNUSED, int parameter G_GNUC_UNUSED,
                              const XML_Char *value G_GNUC_UNUSED, int length G_GNUC_UNUSED,
                              const XML_Char *base G_GNUC_UNUSED, const XML_Char *system G_GNUC_UNUSED,
                              const XML_Char *public_id G_GNUC_UNUSED,
                              const XML_Char *notation G_GNUC_UNUSED) {
    refuse(context, "xml_entity");
}

/* A default is copied into every element, so a long one multiplies as an entity does. */
static void XMLCALL on_attribute_list(void *context, const XML_Char *element G_GNUC_UNUSED,
                                      const XML_Char *name G_GNUC_UNUSED, const XML_Char *type G_GNUC_UNUSED,
                                      const XML_Char *fallback, int required G_GNUC_UNUSED) {
    enum { MOST_DEFAULT_BYTES = 256, BYTES_FOR_EACH = 32 };
    Builder *builder = context;
    builder->default_bytes += BYTES_FOR_EACH + (fallback ? strlen(fallback) : 0);
    if (builder->default_bytes > MOST_DEFAULT_BYTES)
        refuse(builder, "xml_entity");
}

/* Expat passes over an entity that the unread DTD might define; its text would be lost in silence. */
static void XMLCALL on_skipped_entity(void *context, const XML_Char *name G_GNUC_UNUSED, int parameter) {
    if (!parameter && ((Builder *)context)->kept_depth > 1)
        refuse(context, "xml_entity");
}

static int ends_line(const char *at) {
    return at[0] == '\n' || (at[0] == '\r' && at[1] != '\n') ? 1 : 0;
}

/* Counts on from the last place, so that many messages do not each count from the top. */
static int line_at(const Xml *xml, size_t offset) {
    XmlPlace *place = xml->place;
    while (place->offset < offset)
        place->line += ends_line(xml->source + place->offset++);
    while (place->offset > offset)
        place->line -= ends_line(xml->source + --place->offset);
    return place->line;
}

static bool parse(Xml *xml, Builder builder) {
    const Input *input = builder.input;
    const char *source = text_decode(input);
    if (!source)
        return false;
    /* An editor may leave blank lines before the declaration. */
    size_t skipped = strspn(source, " \t\r\n");
    builder.parser = XML_ParserCreate("UTF-8");
    builder.arena = input->arena;
    builder.source = source;
    builder.skipped = skipped;
    builder.place = arena_copy(input->arena, &(XmlPlace){0, 1}, sizeof(XmlPlace));
    builder.text = g_string_sized_new(4096);
    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, on_start, on_end);
    XML_SetEntityDeclHandler(builder.parser, on_entity);
    XML_SetSkippedEntityHandler(builder.parser, on_skipped_entity);
    XML_SetAttlistDeclHandler(builder.parser, on_attribute_list);
    bool good = XML_Parse(builder.parser, source + skipped, (int)strlen(source + skipped), XML_TRUE) ==
                    XML_STATUS_OK ||
                (!builder.wanted && builder.kept_depth == 1);
    forget_element(&builder);
    *xml = (Xml){.input = input,
                 .root = builder.open[0],
                 .source = source,
                 .text = arena_keep(input->arena, g_string_free(builder.text, FALSE)),
                 .skipped = skipped,
                 .place = builder.place,
                 .unwanted = builder.first_unwanted};
    if (!good && (!builder.refusal || *builder.refusal)) {
        Place place =
            input_place(input, line_at(xml, skipped) - 1 + (int)XML_GetCurrentLineNumber(builder.parser));
        problem_error(input->problems, place, builder.refusal ? builder.refusal : "xml_syntax", "cause",
                      XML_ErrorString(XML_GetErrorCode(builder.parser)), "depth",
                      number_short(input->arena, MAX_XML_DEPTH), "elements",
                      number_grouped(input->arena, MAX_XML_ELEMENTS), NULL);
    }
    XML_ParserFree(builder.parser);
    return good;
}

bool xml_read(Xml *xml, const Input *input, const char *wanted) {
    return parse(xml, (Builder){.input = input, .wanted = wanted});
}

bool xml_each(const Input *input, const char *wanted, XmlVisit visit, void *context) {
    Xml xml;
    return parse(&xml, (Builder){.input = input, .wanted = wanted, .visit = visit, .context = context});
}

bool xml_is_likely(const Input *input) {
    /* strchr() finds the NULs of UTF-16 as well as the marks and the spaces. */
    for (size_t i = 0; i < input->size; i++)
        if (!strchr("\xEF\xBB\xBF\xFE\xFF \t\r\n", input->data[i]))
            return input->data[i] == '<';
    return false;
}

const char *xml_root_name(const Input *input) {
    /* Most roots come within a few hundred bytes. A '>' is never the second byte of a character, so the
     * head may be cut there. */
    enum { HEAD_BYTES = 1024 };
    Problems ignored = {.arena = input->arena};
    Input head = {.file = input->file,
                  .data = input->data,
                  .size = MIN(input->size, HEAD_BYTES),
                  .arena = input->arena,
                  .problems = &ignored};
    while (head.size > 0 && head.data[head.size - 1] != '>')
        head.size--;
    Xml xml;
    return xml_read(&xml, &head, NULL) || xml_read(&xml, input, NULL) ? xml.root->name : NULL;
}

const XmlNode *xml_find(const XmlNode *node, const char *name) {
    for (const XmlNode *child = node ? node->child : NULL; child; child = child->next) {
        const XmlNode *found = strcmp(child->name, name) == 0 ? child : xml_find(child, name);
        if (found)
            return found;
    }
    return NULL;
}

const XmlNode *xml_field(const XmlNode *record, const char *suffix) {
    size_t length = strlen(record->name);
    for (const XmlNode *child = record->child; child; child = child->next)
        if (strncmp(child->name, record->name, length) == 0 && child->name[length] == '_' &&
            text_is_one_of(child->name + length + 1, suffix))
            return child;
    return NULL;
}

const char *xml_text(const Xml *xml, const XmlNode *node) {
    if (!node || node->text_end == node->text_start)
        return "";
    return text_trim(
        arena_text_n(xml->input->arena, xml->text + node->text_start, node->text_end - node->text_start));
}

const char *xml_folded(const Xml *xml, const XmlNode *node) {
    return text_fold(xml->input->arena, xml_text(xml, node));
}

const char *xml_attribute(const XmlNode *node, const char *name) {
    for (const char *const *pair = node->attributes; pair && pair[0]; pair += 2)
        if (strcmp(pair[0], name) == 0)
            return pair[1];
    return "";
}

double xml_plain_number(const Xml *xml, const XmlNode *node) {
    enum { MOST_DIGITS = 9 };
    if (!node || node->text_end == node->text_start)
        return NAN;
    /* Most are a few digits, which need no copying or folding. */
    size_t at = node->text_start;
    int whole = 0;
    while (at < node->text_end && at < node->text_start + MOST_DIGITS && g_ascii_isdigit(xml->text[at]))
        whole = 10 * whole + g_ascii_digit_value(xml->text[at++]);
    return at == node->text_end ? whole : value_number(xml_folded(xml, node));
}

double xml_number(const Xml *xml, const XmlNode *node) {
    double value = xml_plain_number(xml, node);
    if (!known(value) && !value_is_missing(xml_folded(xml, node)))
        problem_warning(xml->input->problems, xml_place(xml, node), "value_ignored", "column", node->name,
                        "value", xml_text(xml, node), NULL);
    return value;
}

Place xml_place(const Xml *xml, const XmlNode *node) {
    return input_place(xml->input, line_at(xml, xml->skipped + node->offset));
}
