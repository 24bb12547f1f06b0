/* What is read of an OAI-PMH 2.0 envelope: the headers and the resumption token. */
#ifndef MLR_XML_OAI_H
#define MLR_XML_OAI_H

#include "xml/source.h"
#include "xml/tree.h"

typedef struct {
    const char *identifier;
    const char *datestamp;
    bool is_deleted;
    int line;
} oai_header_t;

oai_header_t oai_header_read(const xml_element_t *header);

/* Looks for the token in the last bytes of a page that cannot be parsed that far. */
const char *oai_salvage_token(apr_pool_t *pool, const xml_source_t *source);

#endif
