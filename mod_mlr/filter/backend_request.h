/* The request as a backend must see it when RDF is wanted: a plain GET of the whole XML.
 * It is put back before anything else looks, or mod_cache and the log would take the edits for
 * the client's. */
#ifndef MOD_MLR_BACKEND_REQUEST_H
#define MOD_MLR_BACKEND_REQUEST_H

#include "access/request.h"

/* Takes our own arguments out of the query, wherever httpd keeps a copy of it. */
void backend_request_strip_query(request_rec *r);

/* Makes XML acceptable. */
void backend_request_accept_xml(request_rec *r, const preferences_t *preferences,
                                const mlr_format_t *format);

/* Also hides ranges, conditions and codings, and turns HEAD into GET. */
void backend_request_make_plain_get(request_rec *r, const preferences_t *preferences,
                                    const mlr_format_t *format);

/* Undoes all of the above. It may be called at any time. */
void backend_request_restore(request_rec *r);

/* For the request of an internal redirect, which has copied the edits of the one before. */
void backend_request_restore_inherited(request_rec *r);

#endif
