/* The Link header (RFC 8288). */
#ifndef MOD_MLR_LINK_HEADER_H
#define MOD_MLR_LINK_HEADER_H

#include "config/module.h"

/* What to link to. Each member may be NULL. */
typedef struct {
    const char *next;           /* the URL of the next page */
    const mlr_result_t *result; /* for its profiles */
    const char *url;            /* of the document or catalog, for its alternates */
    const mlr_format_t *format;
    const char *source_type;
} links_t;

void link_header_add(request_rec *r, const links_t *links);

/* The next page of an OAI-PMH list, in the same format and profile; or NULL. */
const char *link_to_next_page(request_rec *r, const mlr_format_t *format,
                              const mlr_result_t *result);

#endif
