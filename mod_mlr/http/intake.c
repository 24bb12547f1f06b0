#include "http/intake.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    PIECE = 64 * 1024,
    GZIP_OR_ZLIB = MAX_WBITS + 32,
};

static apr_status_t end_inflater(void *inflater)
{
    inflateEnd(inflater);
    return APR_SUCCESS;
}

intake_t *intake_open(apr_pool_t *parent, const char *coding, size_t limit)
{
    const bool is_plain = !coding || !*coding || text_equals_nocase(coding, "identity");
    if (!is_plain && !text_is_one_of(coding, "gzip x-gzip deflate")) {
        return NULL;
    }
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, parent);
    intake_t *intake = apr_palloc(parent, sizeof *intake);
    *intake = (intake_t){pool, limit, buffer_make(pool), buffer_make(pool), NULL, false, NULL};
    if (!is_plain) {
        intake->inflater = apr_pcalloc(pool, sizeof *intake->inflater);
        if (inflateInit2(intake->inflater, GZIP_OR_ZLIB) != Z_OK) {
            intake->fault = "out of memory";
        }
        apr_pool_cleanup_register(pool, intake->inflater, end_inflater, apr_pool_cleanup_null);
    }
    return intake;
}

bool intake_is_full(const intake_t *intake)
{
    /* A compressed stream can go on for ever without giving any text. */
    const size_t slack = intake->inflater ? PIECE : 0;
    return intake->fault || intake->inflated.length > intake->limit ||
           intake->raw.length > intake->limit + slack;
}

static void inflate_bytes(intake_t *intake, const char *bytes, size_t length)
{
    z_stream *stream = intake->inflater;
    buffer_t *text = &intake->inflated;
    stream->next_in = (const Bytef *)bytes;
    stream->avail_in = (uInt)length;
    bool has_more = length > 0;
    while (has_more && !intake->fault && text->length <= intake->limit &&
           buffer_reserve(text, PIECE)) {
        stream->next_out = (Bytef *)text->data + text->length;
        stream->avail_out = PIECE;
        const int status = inflate(stream, Z_NO_FLUSH);
        text->length += PIECE - stream->avail_out;
        intake->is_in_member = status != Z_STREAM_END;
        has_more = stream->avail_in > 0 || (intake->is_in_member && stream->avail_out == 0);
        if (status == Z_STREAM_END) {
            /* A gzip file is a series of members (RFC 1952, 2.2). */
            inflateReset(stream);
        } else if (status != Z_OK && status != Z_BUF_ERROR) {
            intake->fault = "the compressed data is damaged";
        }
    }
}

apr_status_t intake_take(intake_t *intake, apr_bucket *bucket)
{
    if (APR_BUCKET_IS_FILE(bucket)) {
        /* Reading costs less than mapping, and a file that shrinks meanwhile raises no signal. */
        apr_bucket_file_enable_mmap(bucket, 0);
        apr_bucket_file_set_buf_size(bucket, PIECE);
    } else if (bucket->length != (apr_size_t)-1 && bucket->length > PIECE) {
        apr_bucket_split(bucket, PIECE);
    }
    const char *bytes = NULL;
    apr_size_t length = 0;
    const apr_status_t status = apr_bucket_read(bucket, &bytes, &length, APR_BLOCK_READ);
    if (status != APR_SUCCESS) {
        return status;
    }
    buffer_add(&intake->raw, bytes, length);
    if (intake->inflater) {
        inflate_bytes(intake, bytes, length);
    }
    if (intake->raw.overflowed || intake->inflated.overflowed) {
        intake->fault = "out of memory";
    }
    apr_bucket_delete(bucket);
    return APR_SUCCESS;
}

void intake_close(intake_t *intake)
{
    if (intake->is_in_member && !intake->fault && intake->inflated.length <= intake->limit) {
        intake->fault = "the compressed data is cut off";
    }
}
