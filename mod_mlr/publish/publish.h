/* `SetHandler mlr`: a directory becomes a catalog, and a record file is converted by the filter.
 * Any other request goes back to the handler that it would have had. */
#ifndef MOD_MLR_PUBLISH_H
#define MOD_MLR_PUBLISH_H

#include "http/module.h"

void publish_register(void);

/* Whether the request is for a plain file of a source type under the handler. */
bool publish_is_record(const request_rec *r);

/* The URL of the catalog that lists such a file, or NULL. */
const char *publish_catalog_of(request_rec *r);

#endif
