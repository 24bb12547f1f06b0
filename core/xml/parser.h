/* A document's elements and text as events, from libxml2's SAX2 push parser, within limits. */
#ifndef MLR_XML_PARSER_H
#define MLR_XML_PARSER_H

#include "xml/problems.h"
#include "xml/source.h"

/* The pointers that SAX2 gives for an attribute. */
enum {
    XML_LOCAL_NAME,
    XML_PREFIX,
    XML_NAMESPACE,
    XML_VALUE,
    XML_VALUE_END,
    XML_POINTERS_PER_ATTRIBUTE,
};

typedef struct {
    const char *name;   /* the local name as written; it lives as long as the problems' pool */
    const char *prefix; /* these two may be NULL, and live as long as the name */
    const char *namespace;
    int line;
    int namespace_count;
    const unsigned char **namespaces; /* that it declares, each as a prefix and a URI */
    int attribute_count;
    const unsigned char **attributes; /* as SAX2 gives them */
} xml_tag_t;

/* The bytes of the attribute of that local name, which no NUL ends; or NULL. */
const char *xml_tag_attribute(const xml_tag_t *tag, const char *name, size_t *length);

/* A handler stops the parser by calling xml_fail(). */
typedef struct {
    void (*start)(void *baton, const xml_tag_t *tag);
    void (*end)(void *baton);
    void (*text)(void *baton, const char *bytes, size_t length);
    void *baton;
} xml_events_t;

/* Call once in a process, before any thread parses. It changes no setting of libxml2's. */
void xml_initialize(void);

/* Parses up to the end or the first error. What does not start as XML, and HTML, gives no event
 * and no error. */
void xml_parse(const xml_source_t *source, const xml_events_t *events, xml_problems_t *problems);

#endif
