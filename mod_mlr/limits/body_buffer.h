/* Collects a body as it arrives, and inflates it if it is compressed. */
#ifndef MOD_MLR_BODY_BUFFER_H
#define MOD_MLR_BODY_BUFFER_H

#include "config/module.h"

struct z_stream_s;

typedef struct {
    apr_pool_t *pool; /* its own, which the owner may destroy once the bytes are used */
    size_t limit;     /* collecting stops soon after the text has passed it */
    buffer_t raw;     /* as it came */
    buffer_t inflated;
    struct z_stream_s *inflater; /* NULL if the body is not compressed */
    bool is_in_member;           /* a compressed stream has begun and not ended */
    const char *error;           /* why the text is incomplete */

    /* Optional. It is called whenever the text has grown, and may empty the buffers. */
    void (*drain)(void *baton, buffer_t *text);
    void *baton;
} body_buffer_t;

/* NULL if the content coding is neither gzip nor deflate, nor absent. */
body_buffer_t *body_buffer_open(apr_pool_t *parent, const char *coding, size_t limit);

/* Takes as much of a data bucket as one read gives, and deletes that. */
apr_status_t body_buffer_take(body_buffer_t *body, apr_bucket *bucket);

/* Call at the end of the body. */
void body_buffer_close(body_buffer_t *body);

/* Whether there is no point in taking more. */
bool body_buffer_is_full(const body_buffer_t *body);

/* The body so far, without its content coding. */
buffer_t *body_buffer_text(body_buffer_t *body);

#endif
