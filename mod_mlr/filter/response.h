/* One response on its way through the filter: what to make of it, and the RDF or the error. */
#ifndef MOD_MLR_RESPONSE_H
#define MOD_MLR_RESPONSE_H

#include "access/request.h"
#include "limits/body_buffer.h"
#include "reply/reply.h"

typedef struct {
    request_rec *r;
    preferences_t preferences;
    choice_t choice;
    bool is_file;            /* httpd sends it from the disk, so no script or backend has made it */
    bool hides_conditions;   /* the handler was not shown If-None-Match and the like */
    const char *source_type; /* without parameters; "" if it has none */
    const char *charset;
    body_buffer_t *body; /* NULL unless it is being collected */
    mlr_start_t start;   /* what its first bytes have told */
    apr_file_t *file;    /* the file that is the whole body, or NULL */
    size_t file_length;
} response_t;

/* Whether the body need not be collected, since it is a package that can be read in place. */
static inline bool response_is_read_in_place(const response_t *response)
{
    return response->start == MLR_PACKAGE && response->file && !response->body->inflater;
}

/* Each of these returns why the response is to pass through, or NULL. */

/* Looks at the status and the headers, and chooses. Opens the body buffer unless the choice is
 * refused. */
const char *response_examine(response_t *response);

/* Looks at the start of the text, until it has seen enough. */
const char *response_sniff(response_t *response);

/* Converts the text. `transfer_error` says why the body did not arrive whole, or is NULL. */
const char *response_convert(response_t *response, const char *transfer_error, reply_t *reply);

#endif
