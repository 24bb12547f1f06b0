/* Reads a request as the client sent it, whatever rewrites and internal redirects have made of it,
 * and derives the public URLs from that. */
#include "access/request.h"

#include "access/file_query.h"
#include "http/query.h"

const request_rec *request_first(const request_rec *r)
{
    while (r->prev) {
        r = r->prev;
    }
    return r;
}

const char *request_query(const request_rec *r)
{
    return request_first(r)->parsed_uri.query;
}

const char *request_argument(const request_rec *r, const char *name)
{
    const char *value = query_value(r->pool, request_query(r), name);
    return value && *value ? value : NULL;
}

const char *request_form_argument(const request_rec *r, const char *name)
{
    const char *value = query_form_value(r->pool, request_query(r), name);
    return value && *value ? value : NULL;
}

bool request_has_argument(const request_rec *r, const char *name)
{
    return query_value(r->pool, request_query(r), name) != NULL;
}

bool request_read_count(const request_rec *r, const char *name, size_t *count)
{
    const char *text = request_argument(r, name);
    apr_off_t number = 0;
    if (!text) {
        return true;
    }
    if (!ap_parse_strict_length(&number, text) || number > APR_INT32_MAX) {
        return false;
    }
    *count = (size_t)number;
    return true;
}

const char *request_posted_type(const request_rec *r)
{
    return media_type_essence(r->pool, apr_table_get(r->headers_in, "Content-Type"));
}

preferences_t request_preferences(const request_rec *r)
{
    return (preferences_t){
        .accept = apr_table_get(r->headers_in, "Accept"),
        .accept_profile = apr_table_get(r->headers_in, "Accept-Profile"),
        .mediatype = request_argument(r, MEDIATYPE_ARGUMENT),
        .profile = request_argument(r, PROFILE_ARGUMENT),
    };
}

const mlr_format_t *const *request_formats(const request_rec *r)
{
    return mlr_offered_formats(config_of(r)->options);
}

choice_t request_choice(const request_rec *r, const preferences_t *preferences,
                        html_rule_t html_rule, const char *source_type)
{
    const offer_t offer = {
        .formats = request_formats(r),
        .html_rule = html_rule,
        .source_type = source_type,
    };
    return negotiate_format(r->pool, preferences, &offer);
}

static bool is_plain_file(const request_rec *r)
{
    if (r->finfo.filetype != APR_REG || r->proxyreq) {
        return false;
    }
    /* To invoke the handlers, httpd puts the type or "" in place of a missing name. */
    return !r->handler || !*r->handler || has_handler(r, "default-handler") ||
           text_equals_nocase(r->handler, media_type_essence(r->pool, r->content_type));
}

bool request_has_source_type(const request_rec *r, const char *essence)
{
    const config_t *config = config_of(r);
    if (source_types_hold(&config->source_types, essence)) {
        return true;
    }
    if (!is_plain_file(r)) {
        return false;
    }
    /* A server may know no type for a package, so the name of the file decides. */
    if (strcmp(essence, "application/octet-stream") == 0 && r->filename &&
        text_is_one_of(text_after_last(r->filename, "."), "zip imscc")) {
        essence = ZIP_TYPE;
    }
    if (config->sets_publish_handler == SWITCH_ON) {
        return source_types_hold_with_packages(&config->source_types, essence);
    }
    return source_types_hold(&config->source_types, essence);
}

bool request_is_for_plain_source(const request_rec *r)
{
    return is_plain_file(r) &&
           request_has_source_type(r, media_type_essence(r->pool, r->content_type));
}

bool request_is_for_folder(const request_rec *r)
{
    return r->finfo.filetype == APR_DIR && !(r->path_info && *r->path_info);
}

const char *request_indexed_folder(const request_rec *r)
{
    const index_config_t *index = config_of(r)->index;
    if (!index) {
        return NULL;
    }
    const char *path = index->is_on_disk ? r->filename : r->uri;
    if (!path || *path == '\0') {
        return NULL;
    }
    path = with_slash(r->pool, path);
    if (strncmp(path, index->top, strlen(index->top)) != 0) {
        return NULL;
    }
    return path + strlen(index->top);
}

bool request_has_long_host(const request_rec *r)
{
    enum { LONGEST_DOMAIN_NAME = 255 };
    return r->hostname && strlen(r->hostname) > LONGEST_DOMAIN_NAME;
}

const char *request_resolve(request_rec *r, const char *target)
{
    if (!target || *target != '/') {
        return target;
    }
    const char *base = config_of(r)->base_url;
    if (base) {
        return apr_pstrcat(r->pool, base, target, NULL);
    }
    /* A subrequest has lost the port of the client's Host header. */
    request_rec *top = r;
    while (top->main) {
        top = top->main;
    }
    return ap_construct_url(r->pool, target, top);
}

/* `r->uri` will not do: it is decoded, so `%2F` is lost, and a rewrite may have replaced it. */
const char *request_path(const request_rec *r)
{
    const char *path = request_first(r)->unparsed_uri;
    /* The request's target may be a whole URL (RFC 9112, 3.2.2). */
    if (*path != '/' && strstr(path, "//")) {
        const char *authority = strstr(path, "//") + 2;
        path = authority + strcspn(authority, "/?");
    }
    return mlr_url_normalize_path(r->pool, apr_pstrmemdup(r->pool, path, strcspn(path, "?#")));
}

bool request_keeps_query(const request_rec *r)
{
    const char *query = query_without_ours(r->pool, request_query(r));
    const char *current = query_without_ours(r->pool, r->args);
    if (!query) {
        return true;
    }
    if (!current) {
        return false;
    }
    /* The ampersands make it match whole arguments only. */
    return strstr(apr_pstrcat(r->pool, "&", current, "&", NULL),
                  apr_pstrcat(r->pool, "&", query, "&", NULL));
}

const char *request_document_url(request_rec *r, bool is_file)
{
    const char *path = request_path(r);
    const char *url = request_resolve(r, path);

    /* A script or a backend may read any argument. A file depends only on those that chose it. */
    const char *query = NULL;
    if (is_file) {
        query = file_query(r, path, request_query(r));
    } else {
        query = query_without_ours(r->pool, request_query(r));
    }
    if (query && *query) {
        url = apr_pstrcat(r->pool, url, "?", query, NULL);
    }
    return mlr_url_check(r->pool, url);
}
