/* Moves a posted package or multipart form into a temporary file while it arrives. */
#ifndef MOD_MLR_SPOOL_H
#define MOD_MLR_SPOOL_H

#include "limits/body_buffer.h"

typedef struct {
    body_buffer_t *body;
    bool is_multipart;
    mlr_start_t start;
    apr_file_t *file;    /* NULL while the body is in its buffer */
    size_t length;       /* of the file */
    size_t received;     /* bytes, before any inflation */
    apr_status_t status; /* of the file */
} spool_t;

/* From now on the spool empties the body's buffer, unless the body proves to be neither kind. The
 * file lasts as long as the body's pool. */
void spool_attach(spool_t *spool, body_buffer_t *body, bool is_multipart);

/* Whether the file has failed, or has passed the limit. */
bool spool_is_full(const spool_t *spool, size_t limit);

/* Logs that the file has failed, and answers so. Returns what the handler is to return. */
int spool_fail(request_rec *r, apr_status_t status);

#endif
