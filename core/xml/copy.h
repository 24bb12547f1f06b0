/* Writes the parser's events out again, so that an element can be taken out of its document.
 *
 * The parser has decoded and repaired the bytes, so a copy is always well-formed UTF-8. It declares
 * all namespaces that were in scope, the default one even if that is empty, and so means the same
 * inside any other document. Comments and processing instructions are not kept. */
#ifndef MLR_XML_COPY_H
#define MLR_XML_COPY_H

#include "util/buffer.h"
#include "xml/parser.h"

/* A prefix that the document never declared needs some namespace, or no strict parser reads on. It
 * gets this one, with the prefix at its end. */
#define XML_UNDECLARED "urn:x-undeclared:"

/* It must be given every event of the document, since it follows the namespaces. */
typedef struct {
    buffer_t out;
    buffer_t elements;   /* a stack of the open elements */
    buffer_t namespaces; /* a stack of their declarations */
} xml_copier_t;

xml_copier_t xml_copier_make(apr_pool_t *pool);

void xml_copier_start(xml_copier_t *copier, const xml_tag_t *tag);
void xml_copier_text(xml_copier_t *copier, const char *bytes, size_t length);

/* Ends the open element. With a pool, it returns a copy of that element, which lives there. That is
 * NULL if the memory ran out, or the element's start has been forgotten. */
const char *xml_copier_end(xml_copier_t *copier, apr_pool_t *pool);

/* Frees the room of all that has been written, where no open element is wanted. */
void xml_copier_forget(xml_copier_t *copier);

/* Adds text that is valid UTF-8 as the content of an element, or the value of an attribute. */
void xml_add_escaped(buffer_t *out, const char *text);

#endif
