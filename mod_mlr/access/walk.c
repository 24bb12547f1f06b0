/* Walks a published folder with util/folder.h, and asks httpd about each entry in a subrequest. So
 * access rules, rewrites and handlers apply to a listing just as they do to the files themselves.
 */
#include "access/walk.h"

#include "access/client.h"
#include "access/lookup.h"
#include "access/request.h"
#include "access/subrequest.h"
#include "util/folder.h"

/* The folder that the walk is in. */
typedef struct {
    walk_t *walk;
    const char *name; /* from the top folder, with a final slash; or "" */
    const char *path; /* of its URL, encoded */
    const char *url;  /* public */
} level_t;

static folder_handler_t look_up_entry;

const char *walk_url(request_rec *r)
{
    return mlr_url_check(r->pool, request_resolve(r, mlr_url_escape_path(r->pool, r->uri)));
}

/* `found` is a request for the encoded path, or for an entry of it. */
static const char *url_of(request_rec *found, const char *path)
{
    return mlr_url_check(found->pool, request_resolve(found, path));
}

static const char *error_text(apr_pool_t *pool, apr_status_t status)
{
    if (status == APR_SUCCESS) {
        return NULL;
    }
    return apr_psprintf(pool, "cannot be read: %pm", (void *)&status);
}

/* A shared cache may keep a listing only if this client and an anonymous one get every entry. */
static void check_privacy(walk_t *walk, const request_rec *found, const char *path)
{
    if (walk->checks_privacy && !walk->is_private) {
        walk->is_private = client_matters_to(walk->r, found, path);
    }
}

/* httpd answers 403 for what its user may not read, so the name is not to be shown. To a
 * refresh it is a fault. */
static bool is_forbidden(const walk_t *walk, const request_rec *found, apr_status_t status)
{
    if (!APR_STATUS_IS_EACCES(status) || walk->is_for_index) {
        return false;
    }
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, status, walk->r, MLRLOGNO(0005) "%s is not listed",
                  found->uri);
    return true;
}

static bool visit_folder(level_t *inner, const request_rec *found, walk_entry_t *entry,
                         const char *after)
{
    walk_t *walk = inner->walk;
    folder_t folder = {0};
    apr_status_t status = APR_SUCCESS;
    if (walk->descends) {
        status = folder_read(entry->pool, found->filename, after, &folder);
    } else {
        apr_dir_t *handle = NULL; /* only to learn whether it opens; the pool closes it */
        status = apr_dir_open(&handle, found->filename, entry->pool);
    }
    if (is_forbidden(walk, found, status)) {
        return true;
    }
    entry->is_folder = true;
    entry->document.options = config_of(found)->options;
    entry->error = error_text(entry->pool, status);
    if (!walk->visit(walk->baton, entry)) {
        return false;
    }
    return folder_walk(entry->pool, &folder, look_up_entry, inner);
}

static bool visit_file(const level_t *level, const request_rec *found, const char *path,
                       walk_entry_t *entry)
{
    const walk_t *walk = level->walk;
    entry->document = (mlr_document_t){
        .url = entry->url,
        .length = (size_t)found->finfo.size,
        .charset = media_type_charset(entry->pool, found->content_type),
        .options = config_of(found)->options,
    };
    if (lookup_is_published(found)) {
        entry->document.catalog = level->url;
    }
    const apr_status_t status = apr_file_open(&entry->document.file, found->filename, APR_READ,
                                              APR_OS_DEFAULT, entry->pool);
    if (is_forbidden(walk, found, status)) {
        return true;
    }
    entry->error = error_text(entry->pool, status);
    if (walk->is_for_index) {
        entry->indexed = lookup_indexed_file(found, path, entry->name);
        entry->indexed.document.file = entry->document.file;
    }
    return walk->visit(walk->baton, entry);
}

static bool visit_fault(const walk_t *walk, const request_rec *found, const char *path,
                        walk_entry_t *entry)
{
    entry->is_folder = *text_after_last(path, "/") == '\0';
    entry->error =
        "cannot be read: httpd's user lacks the permission for it, a folder or an .htaccess";
    if (found->status != HTTP_FORBIDDEN) {
        entry->error = apr_pstrcat(entry->pool, "cannot be read: httpd answers ",
                                   ap_get_status_line(found->status), NULL);
    }
    return walk->visit(walk->baton, entry);
}

static void log_not_listed(const walk_t *walk, const request_rec *found, const char *path)
{
    const char *reason = "it is not served as a plain record file";
    if (found->status != HTTP_OK) {
        reason = ap_get_status_line(found->status);
    }
    ap_log_rerror(APLOG_MARK, APLOG_DEBUG, 0, walk->r, MLRLOGNO(0006) "%s is not listed: %s", path,
                  reason);
}

/* `found` is the subrequest for `path`, which is that of the entry `name`. */
static bool visit_found(const level_t *level, request_rec *found, const char *name,
                        const char *path, const char *after)
{
    apr_pool_t *pool = found->pool;
    walk_entry_t entry = {
        .pool = pool,
        .name = apr_pstrcat(pool, level->name, name, NULL),
        .url = url_of(found, path),
        .modified = found->finfo.mtime,
    };
    if (level->walk->is_for_index && subrequest_met_fault(found)) {
        return visit_fault(level->walk, found, path, &entry);
    }
    if (level->walk->is_for_index && lookup_may_need_certificate(found)) {
        return true;
    }
    if (entry.url && lookup_is_catalog(found)) {
        level_t inner = {
            .walk = level->walk,
            .name = apr_pstrcat(pool, entry.name, "/", NULL),
            .path = path,
            .url = entry.url,
        };
        return visit_folder(&inner, found, &entry, after);
    }
    if (entry.url && lookup_is_record_file(found)) {
        return visit_file(level, found, path, &entry);
    }
    log_not_listed(level->walk, found, path);
    return true;
}

static bool look_up_entry(void *baton, const folder_entry_t *entry, const char *after,
                          apr_pool_t *pool)
{
    const level_t *level = baton;
    walk_t *walk = level->walk;
    /* A link could lead out of the folder, or in a circle. */
    if (entry->kind == FOLDER_LINK ||
        walk->kinds == (entry->kind == FOLDER_FOLDER ? WALK_FILES : WALK_FOLDERS)) {
        return true;
    }
    if (walk->r->connection->aborted) {
        return false;
    }
    const walk_step_t step =
        walk->choose_step ? walk->choose_step(walk->baton, entry->name) : WALK_LOOK_UP;
    if (step != WALK_LOOK_UP) {
        return step == WALK_PASS_OVER;
    }

    const char *slash = entry->kind == FOLDER_FOLDER ? "/" : "";
    const char *path =
        apr_pstrcat(pool, level->path, mlr_url_escape_path(pool, entry->name), slash, NULL);
    request_rec *found = subrequest_for(walk->folder, path);
    check_privacy(walk, found, path);
    const bool continues = visit_found(level, found, entry->name, path, after);
    ap_destroy_sub_req(found);
    return continues;
}

/* Keeps the entries that come before `after`, the nearest first. */
static void turn_back(walk_t *walk, apr_pool_t *pool, folder_t *folder)
{
    folder_t before = {0};
    walk->starts_at_entry = false;
    for (size_t i = folder->entries.count; i > 0; i--) {
        const folder_entry_t *entry = folder->entries.items[i - 1];
        const int order = strcmp(entry->name, walk->after);
        if (order == 0) {
            walk->starts_at_entry = true;
        } else if (order < 0) {
            LIST_ADD(pool, &before.entries, entry);
        }
    }
    *folder = before;
}

static int walk_top_folder(walk_t *walk, apr_pool_t *pool)
{
    request_rec *r = walk->folder;
    folder_t folder;
    const char *after = walk->is_backwards ? NULL : walk->after;
    const apr_status_t status = folder_read(pool, r->filename, after, &folder);
    if (status != APR_SUCCESS) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, status, walk->r, MLRLOGNO(0004) "cannot list %s",
                      r->filename);
        if (APR_STATUS_IS_EACCES(status)) {
            return HTTP_FORBIDDEN;
        }
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    walk->starts_at_entry = folder_starts_at_entry(&folder);
    FOR_EACH (const folder_entry_t, entry, &folder.entries) {
        walk->has_folders = walk->has_folders || entry->kind == FOLDER_FOLDER;
    }
    if (walk->is_backwards) {
        turn_back(walk, pool, &folder);
    }
    const char *path = mlr_url_escape_path(r->pool, r->uri);
    level_t top = {.walk = walk, .name = "", .path = path, .url = url_of(r, path)};
    folder_walk(pool, &folder, look_up_entry, &top);
    return HTTP_OK;
}

int walk_run(walk_t *walk)
{
    request_rec *r = walk->r;
    walk->is_private = client_is_identified(r);
    if (!walk->folder) {
        walk->folder = r;
    }

    /* The names of a large folder are freed before the listing is sent. */
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    const int status = walk_top_folder(walk, pool);
    apr_pool_destroy(pool);
    return status;
}

bool walk_folder_is_private(request_rec *r)
{
    return client_is_identified(r) || client_matters_to(r, r, mlr_url_escape_path(r->pool, r->uri));
}

bool walk_holds_records(const walk_entry_t *entry, mlr_entry_t *listed)
{
    if (entry->error) {
        return false;
    }
    const mlr_result_t result = mlr_inspect(&entry->document, listed, entry->pool);
    return mlr_result_has_records(&result);
}
