/* Turns the headers of the source into those of the RDF, and evaluates conditional requests. */
#include "reply/headers.h"

#include "reply/page_headers.h"

/* These describe the bytes of the XML, or how mod_negotiation chose it, and are false of the RDF.
 */
static const char *const source_headers[] = {
    "Content-Type",     "Content-Length",
    "Content-Encoding", "Content-Range",
    "Content-Location", "Content-Disposition",
    "Content-MD5",      "Content-Digest",
    "Repr-Digest",      "Digest",
    "Last-Modified",    "ETag",
    "Accept-Ranges",    "TCN",
    "Alternates",       "Content-Profile",
};

/* What mod_deflate and mod_brotli append to an ETag. */
static const char *const coding_suffixes[] = {"", "-gzip", "-br"};

const char *headers_get(const request_rec *r, const char *name)
{
    const char *value = apr_table_get(r->headers_out, name);
    if (value) {
        return value;
    }
    return apr_table_get(r->err_headers_out, name);
}

void headers_unset(request_rec *r, const char *name)
{
    apr_table_unset(r->headers_out, name);
    apr_table_unset(r->err_headers_out, name);
}

static int add_value(void *buffer, const char *name, const char *value)
{
    (void)name;
    buffer_add_part(buffer, ", ", value);
    return 1;
}

/* mod_cache reads only the first Vary line, so all of them become one. */
void headers_add_vary(request_rec *r)
{
    static const char ours[] = "Accept, Accept-Profile";
    if (!headers_get(r, "Vary")) {
        apr_table_addn(r->headers_out, "Vary", ours);
        return;
    }
    buffer_t vary = buffer_make(r->pool);
    apr_table_do(add_value, &vary, r->headers_out, "Vary", NULL);
    apr_table_do(add_value, &vary, r->err_headers_out, "Vary", NULL);
    headers_unset(r, "Vary");
    buffer_add_part(&vary, ", ", ours);
    apr_table_addn(r->headers_out, "Vary", buffer_text(&vary));
}

void headers_set_representation(request_rec *r, const char *content_type)
{
    /* mod_cache would store a backend's Content-Type header in place of ours. */
    for (size_t i = 0; i < COUNT_OF(source_headers); i++) {
        headers_unset(r, source_headers[i]);
    }
    r->content_encoding = NULL;
    r->mtime = 0;
    /* `FileETag None` sets this note, which would remove our ETag along with the file's. */
    apr_table_unset(r->notes, "no-etag");
    ap_set_content_type(r, content_type);
    if (skip_prefix_nocase(content_type, "text/html")) {
        headers_unset(r, "Content-Language");
        page_headers_set(r);
    }
}

/* The ETag that a condition names: the plain one, or one of a compressed reply. */
static const char *named_etag(request_rec *r, const char *condition, const char *digest)
{
    if (!digest) {
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(coding_suffixes); i++) {
        const char *etag = apr_pstrcat(r->pool, "\"", digest, coding_suffixes[i], "\"", NULL);
        if (ap_find_etag_weak(r->pool, condition, etag)) {
            return etag;
        }
    }
    return NULL;
}

/* If-Match takes the strong comparison (RFC 9110, 13.1.1). */
static bool matches_strongly(request_rec *r, const char *condition, const char *digest)
{
    if (*condition == '*') {
        return true;
    }
    const char *etag = named_etag(r, condition, digest);
    return etag && ap_find_etag_strong(r->pool, condition, etag);
}

/* A 304 repeats the tag that the client holds, and no filter may append to it again. */
static void prepare_not_modified(request_rec *r, const char *etag)
{
    const bool has_coding_suffix = etag && strchr(etag, '-');
    if (has_coding_suffix) {
        apr_table_setn(r->headers_out, "ETag", etag);
        apr_table_mergen(r->headers_out, "Vary", "Accept-Encoding");
    }
    apr_table_setn(r->subprocess_env, "no-gzip", "1");
    apr_table_setn(r->subprocess_env, "no-brotli", "1");
}

/* Not ap_meets_conditions(): with no Last-Modified it compares dates with the present, where
 * RFC 9110, 13.1.3 has them ignored. */
int headers_validate(request_rec *r, const char *digest)
{
    if (digest) {
        apr_table_setn(r->headers_out, "ETag", apr_pstrcat(r->pool, "\"", digest, "\"", NULL));
    }
    const char *match = apr_table_get(r->headers_in, "If-Match");
    if (match && !matches_strongly(r, match, digest)) {
        return HTTP_PRECONDITION_FAILED;
    }
    const char *none_match = apr_table_get(r->headers_in, "If-None-Match");
    if (!none_match) {
        return HTTP_OK;
    }
    /* If-None-Match takes the weak comparison (RFC 9110, 13.1.2). */
    const char *etag = named_etag(r, none_match, digest);
    if (etag || *none_match == '*') {
        prepare_not_modified(r, etag);
        return HTTP_NOT_MODIFIED;
    }
    return HTTP_OK;
}
