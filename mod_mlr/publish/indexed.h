/* Where a published folder stands in its index, and the replies when the index cannot answer. */
#ifndef MOD_MLR_INDEXED_H
#define MOD_MLR_INDEXED_H

#include "access/request.h"
#include "mlr_index.h"

/* The scheme and host by which the client knows the server, as records are named under them. */
const char *indexed_origin(request_rec *r);

/* It stays open until the request ends. */
mlr_index_status_t indexed_open(request_rec *r, const index_config_t *config, mlr_index_t **index);

/* Logs a failure: as an error if the operator has to mend it. */
void indexed_log(const request_rec *r, const index_config_t *config, mlr_index_status_t status);

/* These two reply with an error, and return what a handler returns. */
int indexed_refuse(request_rec *r, const index_config_t *config, mlr_index_status_t status);
int indexed_refuse_without_index(request_rec *r);

#endif
