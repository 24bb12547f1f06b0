/* Collects a body as it arrives, and inflates it if it is compressed. */
#ifndef MOD_MLR_INTAKE_H
#define MOD_MLR_INTAKE_H

#include "http/module.h"

struct z_stream_s;

typedef struct {
    apr_pool_t *pool; /* its own, which the owner may destroy once the bytes are used */
    size_t limit;     /* collecting stops soon after the text has passed it */
    buffer_t raw;     /* as it came */
    buffer_t inflated;
    struct z_stream_s *inflater; /* NULL if the body is not compressed */
    bool is_in_member;
    const char *fault; /* why the text is incomplete */
} intake_t;

/* NULL if the content coding is neither gzip nor deflate, nor absent. */
intake_t *intake_open(apr_pool_t *parent, const char *coding, size_t limit);

/* Takes as much of a data bucket as one read gives, and deletes that. */
apr_status_t intake_take(intake_t *intake, apr_bucket *bucket);

/* Call at the end of the body. */
void intake_close(intake_t *intake);

/* Whether there is no point in taking more. */
bool intake_is_full(const intake_t *intake);

static inline buffer_t *intake_text(intake_t *intake)
{
    return intake->inflater ? &intake->inflated : &intake->raw;
}

#endif
