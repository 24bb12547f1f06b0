/* Classifies requests and subrequests once httpd has mapped them to files and handlers. */
#include "access/lookup.h"

#include "access/internals.h"
#include "access/request.h"
#include "access/subrequest.h"

/* A note, unlike a module's own data, survives mod_dir's fast redirect to an index file. */
#define PUBLISHED_NOTE "mlr-record"

void lookup_mark_published(request_rec *r)
{
    apr_table_setn(r->notes, PUBLISHED_NOTE, "");
}

bool lookup_is_published(const request_rec *r)
{
    return apr_table_get(r->notes, PUBLISHED_NOTE) && !internals_will_redirect(r);
}

bool lookup_is_catalog(const request_rec *subrequest)
{
    return subrequest->status == HTTP_OK && subrequest->finfo.filetype == APR_DIR &&
           has_handler(subrequest, PUBLISH_HANDLER);
}

bool lookup_may_need_certificate(const request_rec *subrequest)
{
    const config_t *config = config_of(subrequest);
    return config->needs_certificate == SWITCH_ON || config->has_ssl_require;
}

bool lookup_is_catalog_for_anyone(const request_rec *subrequest)
{
    if (subrequest->status == HTTP_OK) {
        return lookup_is_catalog(subrequest);
    }
    return config_of(subrequest)->sets_publish_handler == SWITCH_ON;
}

catalog_place_t lookup_catalog_at(request_rec *r, const char *folder)
{
    const char *path = mlr_url_escape_path(r->pool, folder);
    request_rec *found = subrequest_for(r, path);
    catalog_place_t place = {0};
    if (lookup_is_catalog_for_anyone(found)) {
        place.url = mlr_url_check(r->pool, request_resolve(found, path));
        place.is_indexed = request_indexed_folder(found) != NULL;
    }
    ap_destroy_sub_req(found);
    return place;
}

const char *lookup_catalog_of(request_rec *r)
{
    if (!lookup_is_published(r)) {
        return NULL;
    }
    return lookup_catalog_at(r, ap_make_dirstr_parent(r->pool, r->uri)).url;
}

const char *lookup_title_in(const mlr_options_t *folder, const mlr_options_t *parent)
{
    const char *title = mlr_dataset_title(folder);
    return text_equals(title, mlr_dataset_title(parent)) ? NULL : title;
}

const char *lookup_own_title(request_rec *r, const char *folder)
{
    const char *path = mlr_url_escape_path(r->pool, folder);
    request_rec *found = subrequest_for(r, path);
    request_rec *parent = subrequest_for(
        r, ap_make_dirstr_parent(r->pool, apr_pstrmemdup(r->pool, path, strlen(path) - 1)));
    const char *title = lookup_title_in(config_of(found)->options, config_of(parent)->options);
    title = lookup_is_catalog(found) ? apr_pstrdup(r->pool, title) : NULL;
    ap_destroy_sub_req(parent);
    ap_destroy_sub_req(found);
    return title;
}

/* Whether Action or AddOutputFilterByType takes the file. */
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
    if (subrequest->status != HTTP_OK || !request_is_for_plain_source(subrequest)) {
        return false;
    }
    if (!lookup_is_published(subrequest) && config_of(subrequest)->engine != SWITCH_ON) {
        return false;
    }
    /* A listing reads the file from the disk, so that must hold just what a client would get. */
    return !subrequest->content_encoding && !is_of_processed_type(subrequest) &&
           !internals_has_content_filter(subrequest);
}

mlr_indexed_file_t lookup_indexed_file(const request_rec *subrequest, const char *url_path,
                                       const char *path)
{
    apr_pool_t *pool = subrequest->pool;
    const config_t *config = config_of(subrequest);
    const mlr_document_t document = {
        .url = apr_pstrcat(pool, MLR_OWN_ORIGIN, url_path, NULL),
        .length = (size_t)subrequest->finfo.size,
        .charset = media_type_charset(pool, subrequest->content_type),
        .options = config->options,
    };
    mlr_indexed_file_t file = {path, config->base_url, &subrequest->finfo, document};
    if (lookup_is_published(subrequest)) {
        file.document.catalog = ap_make_dirstr_parent(pool, document.url);
    }
    return file;
}
