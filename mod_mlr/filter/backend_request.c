/* Edits a request for its backend, and remembers the original values in order to restore them. */
#include "filter/backend_request.h"

#include "http/query.h"

/* One text in a request_rec that has been replaced. */
typedef struct edit {
    char **place;
    char *before;
    char *after;
    const struct edit *next;
} edit_t;

typedef struct {
    const edit_t *edits;  /* the latest first */
    apr_table_t *headers; /* the client's own, or NULL */
    bool hides_head;
} originals_t;

/* With any of these, a backend might send a part of the XML, none of it, or a coding that we cannot
 * read. The client means them for the RDF in any case. */
static const char *const hidden_headers[] = {
    "Range",         "If-Range",          "Accept-Encoding",     "If-Match",
    "If-None-Match", "If-Modified-Since", "If-Unmodified-Since",
};

/* Creates them at the first edit. The module's slot in the request holds nothing else. */
static originals_t *originals_of(request_rec *r)
{
    originals_t *originals = ap_get_module_config(r->request_config, &mlr_module);
    if (!originals) {
        originals = apr_pcalloc(r->pool, sizeof *originals);
        ap_set_module_config(r->request_config, &mlr_module, originals);
    }
    return originals;
}

static void replace(request_rec *r, char **place, const char *text)
{
    if (text == *place) {
        return;
    }
    originals_t *originals = originals_of(r);
    edit_t *edit = apr_palloc(r->pool, sizeof *edit);
    *edit = (edit_t){
        .place = place,
        .before = *place,
        .after = apr_pstrdup(r->pool, text),
        .next = originals->edits,
    };
    originals->edits = edit;
    *place = edit->after;
}

void backend_request_strip_query(request_rec *r)
{
    apr_pool_t *pool = r->pool;
    replace(r, &r->args, query_without_ours(pool, r->args));
    replace(r, &r->the_request, query_strip_target(pool, r->the_request));
    replace(r, &r->unparsed_uri, query_strip_target(pool, r->unparsed_uri));
    /* ProxyPass has built the backend's URL by now. */
    if (r->proxyreq) {
        replace(r, &r->filename, query_strip_target(pool, r->filename));
    }
    /* A script gets this one as REDIRECT_QUERY_STRING. */
    if (r->prev) {
        replace(r, &r->prev->args, query_without_ours(pool, r->prev->args));
    }
}

void backend_request_accept_xml(request_rec *r, const preferences_t *preferences,
                                const mlr_format_t *format)
{
    originals_t *originals = originals_of(r);
    if (!originals->headers) {
        originals->headers = r->headers_in;
        r->headers_in = apr_table_copy(r->pool, r->headers_in);
    }
    apr_table_setn(r->headers_in, "Accept",
                   negotiate_accept_for_backend(r->pool, preferences, format));
}

void backend_request_make_plain_get(request_rec *r, const preferences_t *preferences,
                                    const mlr_format_t *format)
{
    backend_request_accept_xml(r, preferences, format);
    for (size_t i = 0; i < COUNT_OF(hidden_headers); i++) {
        apr_table_unset(r->headers_in, hidden_headers[i]);
    }
    /* HEAD needs the body too, for the length and the ETag of the RDF. */
    if (r->header_only) {
        originals_of(r)->hides_head = true;
        r->header_only = 0;
        r->method = "GET";
    }
}

void backend_request_restore(request_rec *r)
{
    originals_t *originals = ap_get_module_config(r->request_config, &mlr_module);
    if (!originals) {
        return;
    }
    for (const edit_t *edit = originals->edits; edit; edit = edit->next) {
        /* What another module has set since then stays. */
        if (*edit->place == edit->after) {
            *edit->place = edit->before;
        }
    }
    if (originals->headers) {
        r->headers_in = originals->headers;
    }
    if (originals->hides_head) {
        r->header_only = 1;
        r->method = "HEAD";
    }
    ap_set_module_config(r->request_config, &mlr_module, NULL);
}

void backend_request_restore_inherited(request_rec *r)
{
    request_rec *before = r->prev;
    if (before && ap_get_module_config(before->request_config, &mlr_module)) {
        backend_request_restore(before);
        r->headers_in = before->headers_in;
        r->the_request = before->the_request;
        r->header_only = before->header_only;
        r->method = before->method;
    }
}
