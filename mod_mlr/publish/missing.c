/* `sitemap.xml` is the folder's sitemap of pages, and any other name gets the site's own 404. */
#include "publish/missing.h"

#include "access/lookup.h"
#include "reply/reply.h"

#define SITEMAP_NOTE "mlr-sitemap"

bool missing_is_sitemap(const request_rec *r)
{
    return r->prev && apr_table_get(r->prev->notes, SITEMAP_NOTE) && r->status == HTTP_OK;
}

int missing_serve(request_rec *r)
{
    if (config_of(r)->sets_publish_handler != SWITCH_ON || r->finfo.filetype != APR_NOFILE ||
        r->method_number != M_GET || r->main || r->proxyreq || r->status != HTTP_OK) {
        return DECLINED;
    }
    if (text_equals(text_after_last(r->uri, "/"), "sitemap.xml") &&
        !(r->path_info && *r->path_info)) {
        const char *folder = ap_make_dirstr_parent(r->pool, r->uri);
        if (lookup_catalog_at(r, folder).url) {
            apr_table_setn(r->notes, SITEMAP_NOTE, "");
            ap_internal_redirect(mlr_url_escape_path(r->pool, folder), r);
            return OK;
        }
    }
    apr_table_mergen(r->err_headers_out, "Vary", "Accept");
    const int status = reply_status_from_handler(r, HTTP_NOT_FOUND, NULL);
    return status == HTTP_NOT_FOUND ? DECLINED : status;
}
