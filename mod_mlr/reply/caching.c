/* Overrules the caching headers of a response. That takes a small output filter, since mod_expires
 * and mod_headers write theirs in filters, after the handler and the conversion. */
#include "reply/caching.h"

#include "reply/headers.h"

/* Filters are ordered by their type alone, and that of mod_headers is AP_FTYPE_CONTENT_SET. */
#define FILTER_AFTER_MOD_HEADERS ((ap_filter_type)(AP_FTYPE_CONTENT_SET + 1))

#define RESTRICTION_NOTE "mlr-caching"

static ap_filter_rec_t *handle;

static apr_status_t replace_caching_headers(ap_filter_t *f, apr_bucket_brigade *in)
{
    static const char *const caching_headers[] = {"Cache-Control", "Expires", "Surrogate-Control",
                                                  "CDN-Cache-Control"};
    /* The context is the value for Cache-Control. It is NULL if SetOutputFilter added the filter.
     */
    if (f->ctx) {
        for (size_t i = 0; i < COUNT_OF(caching_headers); i++) {
            headers_unset(f->r, caching_headers[i]);
        }
        apr_table_setn(f->r->err_headers_out, "Cache-Control", f->ctx);
    }
    ap_remove_output_filter(f);
    return ap_pass_brigade(f->next, in);
}

void caching_register(void)
{
    handle = ap_register_output_filter("MLR_CACHING", replace_caching_headers, NULL,
                                       FILTER_AFTER_MOD_HEADERS);
}

void caching_restrict(request_rec *r, const char *directive)
{
    apr_table_set(r->notes, RESTRICTION_NOTE, directive);
    r->no_cache = 1; /* mod_cache decides before that filter runs */
    ap_add_output_filter_handle(handle, apr_pstrdup(r->pool, directive), r, r->connection);
}

bool caching_is_forbidden(const request_rec *r)
{
    return text_equals(apr_table_get(r->notes, RESTRICTION_NOTE), "no-store");
}
