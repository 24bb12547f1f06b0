/* What is read of an OAI-PMH 2.0 envelope: headers, provenance and the resumption token. */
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

/* Where a harvested record came from, by the `provenance` that OAI's guidelines define. */
typedef struct {
    const char *base_url;
    const char *identifier; /* these two are the record's in that repository, and may be NULL */
    const char *datestamp;
    const char *xml; /* the element as xml/copy.h writes it, if the search asks for copies */
} oai_origin_t;

/* The latest origin that a `provenance` gives, copied into `pool`; NULL if it names none. */
oai_origin_t *oai_origin_read(apr_pool_t *pool, const xml_element_t *provenance);

/* Looks for the token in the last bytes of a page that cannot be parsed that far. */
const char *oai_salvage_token(apr_pool_t *pool, const xml_source_t *source);

#endif
