/* `?q=`, the facets and `?about=`: the records that an index finds below a published directory. */
#ifndef MOD_MLR_SEARCH_H
#define MOD_MLR_SEARCH_H

#include "config/module.h"

/* Whether the client's query has any of a search's arguments. */
bool search_is_asked(const request_rec *r);

/* Returns what a handler returns. */
int search_serve(request_rec *r);

/* The total and the facets of the folder, with its newest records as the hits or with none. NULL if
 * no index answers. */
const mlr_results_t *search_whole_folder(request_rec *r, bool wants_newest);

#endif
