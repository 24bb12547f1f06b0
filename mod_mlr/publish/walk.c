#include "publish/walk.h"

#include <http_ssl.h>

#include "http/internals.h"
#include "http/request.h"
#include "publish/lookup.h"
#include "publish/publish.h"
#include "util/folder.h"

typedef struct {
    const char *name;  /* from the top folder, with a final slash; or "" */
    const char *path;  /* of its URL, encoded */
    const char *url;   /* public */
    const char *after; /* what is left of the name to start after, or NULL */
} place_t;

static bool walk_entries(walk_t *walk, const place_t *place, const list_t *entries,
                         apr_pool_t *pool);

const char *walk_url(request_rec *r)
{
    return mlr_url_check(r->pool, request_resolve(r, mlr_url_escape_path(r->pool, r->uri)));
}

static const char *error_text(apr_pool_t *pool, apr_status_t status)
{
    return status == APR_SUCCESS ? NULL
                                 : apr_psprintf(pool, "cannot be read: %pm", (void *)&status);
}

static const char *first_segment(apr_pool_t *pool, const char *name)
{
    return name ? apr_pstrmemdup(pool, name, strcspn(name, "/")) : "";
}

/* A certificate belongs to the connection, so asking as a anonymous does not leave it out. */
static bool has_client_certificate(request_rec *r)
{
    const char *serial =
        ap_ssl_var_lookup(r->pool, r->server, r->connection, r, "SSL_CLIENT_M_SERIAL");
    return serial && *serial;
}

static void watch_privacy(walk_t *walk, const request_rec *found, const char *path)
{
    request_rec *r = walk->r;
    if (!walk->watches_privacy || walk->is_private) {
        return;
    }
    walk->is_private = found->user || found->status != HTTP_OK ||
                       subrequest_status_for_anonymous(r, path) != HTTP_OK;
}

static apr_status_t try_to_open_folder(apr_pool_t *pool, const char *path)
{
    apr_dir_t *folder = NULL;
    const apr_status_t status = apr_dir_open(&folder, path, pool);
    return status == APR_SUCCESS ? apr_dir_close(folder) : status;
}

/* httpd answers 403 for what its user may not read, so the name is not to be shown. */
static bool is_forbidden(const walk_t *walk, const request_rec *found, apr_status_t status)
{
    if (!APR_STATUS_IS_EACCES(status)) {
        return false;
    }
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, status, walk->r, "%s is not listed", found->uri);
    return true;
}

static bool visit_folder(walk_t *walk, const request_rec *found, walk_entry_t *entry,
                         const place_t *inner)
{
    list_t entries = {0};
    const char *least = first_segment(entry->pool, inner->after);
    const apr_status_t status = walk->descends
                                    ? folder_list(entry->pool, found->filename, least, &entries)
                                    : try_to_open_folder(entry->pool, found->filename);
    if (is_forbidden(walk, found, status)) {
        return true;
    }
    entry->is_folder = true;
    entry->error = error_text(entry->pool, status);
    return walk->visit(walk->baton, entry) && walk_entries(walk, inner, &entries, entry->pool);
}

static bool visit_file(walk_t *walk, const request_rec *found, walk_entry_t *entry,
                       const char *catalog)
{
    entry->document = (mlr_document_t){
        .url = entry->url,
        .length = (size_t)found->finfo.size,
        .charset = media_type_charset(entry->pool, found->content_type),
        .catalog = catalog,
        .options = config_of(found)->options,
    };
    const apr_status_t status = apr_file_open(&entry->document.file, found->filename, APR_READ,
                                              APR_OS_DEFAULT, entry->pool);
    if (is_forbidden(walk, found, status)) {
        return true;
    }
    entry->error = error_text(entry->pool, status);
    return walk->visit(walk->baton, entry);
}

static bool visit_found(walk_t *walk, const place_t *place, request_rec *found, const char *name,
                        const char *path)
{
    apr_pool_t *pool = found->pool;
    walk_entry_t entry = {
        .pool = pool,
        .name = apr_pstrcat(pool, place->name, name, NULL),
        .url = mlr_url_check(pool, request_resolve(found, path)),
        .modified = found->finfo.mtime,
    };
    if (entry.url && lookup_is_catalog(found)) {
        const char *slash = place->after ? strchr(place->after, '/') : NULL;
        const bool resumes = slash && strcmp(first_segment(pool, place->after), name) == 0;
        const place_t inner = {apr_pstrcat(pool, entry.name, "/", NULL), path, entry.url,
                               resumes ? slash + 1 : NULL};
        return visit_folder(walk, found, &entry, &inner);
    }
    if (entry.url && lookup_is_record_file(found)) {
        return visit_file(walk, found, &entry, publish_is_record(found) ? place->url : NULL);
    }
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, 0, walk->r, "%s is not listed: %s", path,
                  found->status == HTTP_OK ? "it is not served as a plain record file"
                                           : ap_get_status_line(found->status));
    return true;
}

static bool walk_entry(walk_t *walk, const place_t *place, const folder_entry_t *entry,
                       apr_pool_t *pool)
{
    if (walk->skip > 0) {
        walk->skip--;
        return true;
    }
    if (client_has_left(&walk->client, walk->r) ||
        (walk->may_look_up && !walk->may_look_up(walk->baton))) {
        return false;
    }
    const char *path = apr_pstrcat(pool, place->path, mlr_url_escape_path(pool, entry->name),
                                   entry->kind == FOLDER_FOLDER ? "/" : "", NULL);
    request_rec *found = subrequest_for(walk->r, path);
    watch_privacy(walk, found, path);
    const bool continues = visit_found(walk, place, found, entry->name, path);
    ap_destroy_sub_req(found);
    return continues;
}

static bool walk_entries(walk_t *walk, const place_t *place, const list_t *entries,
                         apr_pool_t *pool)
{
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    FOR_EACH (const folder_entry_t, entry, entries) {
        const bool is_skipped =
            entry->kind == FOLDER_LINK || (place->after && strcmp(entry->name, place->after) == 0);
        if (!is_skipped && !walk_entry(walk, place, entry, scratch)) {
            return false;
        }
        apr_pool_clear(scratch);
    }
    return true;
}

static bool starts_with_name(const list_t *entries, const char *name)
{
    const folder_entry_t *first = entries->count > 0 ? list_items(entries)[0] : NULL;
    return first && strcmp(first->name, name) == 0;
}

int walk_folder(walk_t *walk)
{
    request_rec *r = walk->r;
    const place_t top = {"", mlr_url_escape_path(r->pool, r->uri), walk_url(r), walk->after};
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    list_t entries;
    const apr_status_t status =
        folder_list(pool, r->filename, first_segment(pool, walk->after), &entries);
    walk->is_private = r->user || has_client_certificate(r);
    if (status == APR_SUCCESS) {
        walk->starts_at_entry = !walk->after || starts_with_name(&entries, walk->after);
        if (!walk->starts_at_entry) {
            walk->skip = 0;
        }
        walk_entries(walk, &top, &entries, pool);
    } else {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, status, r, "cannot list %s", r->filename);
    }
    apr_pool_destroy(pool);
    if (status == APR_SUCCESS) {
        return HTTP_OK;
    }
    return APR_STATUS_IS_EACCES(status) ? HTTP_FORBIDDEN : HTTP_INTERNAL_SERVER_ERROR;
}

bool walk_holds_records(const walk_entry_t *entry, mlr_entry_t *listed)
{
    if (entry->error) {
        return false;
    }
    const mlr_result_t result = mlr_inspect(&entry->document, listed, entry->pool);
    return mlr_result_has_records(&result);
}
