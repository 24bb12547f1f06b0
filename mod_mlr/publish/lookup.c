#include "publish/lookup.h"

#include "http/internals.h"
#include "http/request.h"
#include "publish/publish.h"

bool lookup_is_catalog(const request_rec *subrequest)
{
    return subrequest->status == HTTP_OK && subrequest->finfo.filetype == APR_DIR &&
           has_handler(subrequest, PUBLISH_HANDLER);
}

const char *lookup_catalog_url(request_rec *r, const char *folder)
{
    const char *path = mlr_url_escape_path(r->pool, folder);
    request_rec *found = subrequest_for(r, path);
    /* Who is asking must not change a graph, so for a refusal the configuration decides. */
    const bool is_catalog = found->status == HTTP_OK
                                ? lookup_is_catalog(found)
                                : config_of(found)->sets_publish_handler == SWITCH_ON;
    const char *url = is_catalog ? mlr_url_check(r->pool, request_resolve(found, path)) : NULL;
    ap_destroy_sub_req(found);
    return url;
}

/* Such as INCLUDES, which makes a file a script. AddOutputFilterByType adds its filters for every
 * type, to decide later: is_of_processed_type() speaks for those. */
static bool has_content_filter(request_rec *r)
{
    ap_run_insert_filter(r);
    for (const ap_filter_t *f = r->output_filters; f && f->r == r; f = f->next) {
        if (f->frec->ftype < AP_FTYPE_CONTENT_SET &&
            !skip_prefix_nocase(f->frec->name, "BYTYPE:")) {
            return true;
        }
    }
    return false;
}

static bool is_of_processed_type(const request_rec *r)
{
    FOR_EACH (const char, type, &config_of(r)->processed_types) {
        if (strcmp(type, media_type_essence(r->pool, r->content_type)) == 0) {
            return true;
        }
    }
    return false;
}

bool lookup_is_record_file(request_rec *subrequest)
{
    return subrequest->status == HTTP_OK && request_is_for_plain_source(subrequest) &&
           (publish_is_record(subrequest) || config_of(subrequest)->engine == SWITCH_ON) &&
           !subrequest->content_encoding && !is_of_processed_type(subrequest) &&
           !has_content_filter(subrequest);
}
