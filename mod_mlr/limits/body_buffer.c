/* Collects the body of a response or an upload from its buckets. A compressed body is also kept as
 * it came, since the filter passes it on untouched if it holds no record. */
#include "limits/body_buffer.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    CHUNK_SIZE = 64 * 1024,
    GZIP_OR_ZLIB = MAX_WBITS + 32, /* makes inflateInit2() tell the two by their headers */
};

static apr_status_t end_inflater(void *inflater)
{
    inflateEnd(inflater);
    return APR_SUCCESS;
}

body_buffer_t *body_buffer_open(apr_pool_t *parent, const char *coding, size_t limit)
{
    const bool is_plain = !coding || !*coding || text_equals_nocase(coding, "identity");
    if (!is_plain && !text_is_one_of(coding, "gzip x-gzip deflate")) {
        return NULL;
    }
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, parent);
    body_buffer_t *body = apr_palloc(parent, sizeof *body);
    *body = (body_buffer_t){
        .pool = pool,
        .limit = limit,
        .raw = buffer_make(pool),
        .inflated = buffer_make(pool),
    };
    if (!is_plain) {
        body->inflater = apr_pcalloc(pool, sizeof *body->inflater);
        if (inflateInit2(body->inflater, GZIP_OR_ZLIB) != Z_OK) {
            body->error = "out of memory";
        }
        apr_pool_cleanup_register(pool, body->inflater, end_inflater, apr_pool_cleanup_null);
    }
    return body;
}

buffer_t *body_buffer_text(body_buffer_t *body)
{
    if (body->inflater) {
        return &body->inflated;
    }
    return &body->raw;
}

bool body_buffer_is_full(const body_buffer_t *body)
{
    if (body->error) {
        return true;
    }
    if (!body->inflater) {
        return body->raw.length > body->limit;
    }
    /* A compressed stream can go on for ever without giving any text, so it has a limit too. */
    return body->inflated.length > body->limit || body->raw.length > body->limit + CHUNK_SIZE;
}

static void drain(body_buffer_t *body)
{
    if (body->drain) {
        body->drain(body->baton, body_buffer_text(body));
    }
}

/* Inflates one chunk at a time, so that a small input cannot grow far past the limit. */
static void inflate_bytes(body_buffer_t *body, const char *bytes, size_t length)
{
    z_stream *stream = body->inflater;
    buffer_t *text = &body->inflated;
    stream->next_in = (const Bytef *)bytes;
    stream->avail_in = (uInt)length;
    bool has_more = length > 0;
    while (has_more && !body->error && text->length <= body->limit &&
           buffer_reserve(text, CHUNK_SIZE)) {
        stream->next_out = (Bytef *)text->data + text->length;
        stream->avail_out = CHUNK_SIZE;
        const int status = inflate(stream, Z_NO_FLUSH);
        text->length += CHUNK_SIZE - stream->avail_out;
        drain(body);
        body->is_in_member = status != Z_STREAM_END;
        has_more = stream->avail_in > 0 || (body->is_in_member && stream->avail_out == 0);
        if (status == Z_STREAM_END) {
            /* A gzip file is a series of members (RFC 1952, 2.2). */
            inflateReset(stream);
        } else if (status != Z_OK && status != Z_BUF_ERROR) {
            body->error = "the compressed data is damaged";
        }
    }
}

apr_status_t body_buffer_take(body_buffer_t *body, apr_bucket *bucket)
{
    if (APR_BUCKET_IS_FILE(bucket)) {
        /* Reading costs less than mapping, and a file that shrinks meanwhile raises no signal. */
        apr_bucket_file_enable_mmap(bucket, 0);
        apr_bucket_file_set_buf_size(bucket, CHUNK_SIZE);
    } else if (bucket->length != (apr_size_t)-1 && bucket->length > CHUNK_SIZE) {
        /* The caller checks the limit after each chunk. A length of -1 is one that is not known
         * yet. */
        apr_bucket_split(bucket, CHUNK_SIZE);
    }
    const char *bytes = NULL;
    apr_size_t length = 0;
    const apr_status_t status = apr_bucket_read(bucket, &bytes, &length, APR_BLOCK_READ);
    if (status != APR_SUCCESS) {
        return status;
    }
    buffer_add(&body->raw, bytes, length);
    if (body->inflater) {
        inflate_bytes(body, bytes, length);
    } else {
        drain(body);
    }
    if (body->raw.overflowed || body->inflated.overflowed) {
        body->error = "out of memory";
    }
    apr_bucket_delete(bucket);
    return APR_SUCCESS;
}

void body_buffer_close(body_buffer_t *body)
{
    if (body->is_in_member && !body->error && body->inflated.length <= body->limit) {
        body->error = "the compressed data is cut off";
    }
}
