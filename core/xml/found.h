/* A record as the finder hands it over. */
#ifndef MLR_XML_FOUND_H
#define MLR_XML_FOUND_H

#include "xml/oai.h"
#include "xml/shape.h"

typedef struct {
    apr_pool_t *pool;          /* cleared when the handler has returned */
    const xml_element_t *root; /* these two are NULL for a deleted OAI-PMH record */
    const xml_shape_t *shape;
    const char *xml;            /* the root as xml/copy.h writes it, if the search asks for that */
    const char *namespace;      /* the root's, or NULL */
    const oai_header_t *header; /* NULL outside OAI-PMH */
    const oai_origin_t *origin; /* NULL unless the document is one harvested record */
    size_t ordinal;             /* from 1, in the document or under its header */
    size_t position;            /* how many elements of the document begin before the root */
    int line;
    bool is_last; /* then the whole document has proved well formed */
} xml_found_t;

typedef LIST_OF(xml_found_t) xml_found_list_t;

#endif
