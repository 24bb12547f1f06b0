/* The request as a backend must see it when RDF is wanted: a plain GET of the whole XML.
 * It is put back before anything else looks, or mod_cache and the log would take the edits for
 * the client's. */
#ifndef MOD_MLR_DISGUISE_H
#define MOD_MLR_DISGUISE_H

#include "http/request.h"

/* Takes _mediatype and _profile out of the query, wherever httpd keeps a copy of it. */
void disguise_query(request_rec *r);

/* Makes XML acceptable. */
void disguise_accept(request_rec *r, const wish_t *wish, const mlr_format_t *format);

/* Also hides ranges, conditions and codings, and turns HEAD into GET. */
void disguise_as_plain_get(request_rec *r, const wish_t *wish, const mlr_format_t *format);

/* Undoes all of the above. It may be called at any time. */
void disguise_remove(request_rec *r);

/* For the request of an internal redirect, which has copied the disguise of the one before. */
void disguise_remove_inherited(request_rec *r);

#endif
