/* A record with all that its envelope or its package adds to it. From that, it can be converted
 * again without its file, and gives the same graph. */
#ifndef MLR_CONVERT_STORED_H
#define MLR_CONVERT_STORED_H

#include "record/record.h"

typedef struct stored_record {
    const char *xml;       /* as xml/copy.h writes it; NULL for a deleted record */
    const char *namespace; /* that of its root, or NULL */
    const char *url;       /* NULL if it is named under its document's */
    size_t ordinal;        /* as in record_t */
    bool has_claimed_name; /* no earlier record of its document had the name that it asked for */
    oai_header_t header;   /* it has no identifier outside OAI-PMH */
    const oai_origin_t *origin; /* or NULL */
    record_context_t context;   /* from a package's manifest */
} stored_record_t;

#endif
