/* Answers a request for a folder in DCAT-AP. The answer comes from the configuration, and no record
 * is read for it. */
#include "publish/dcat_ap.h"

#include "access/request.h"
#include "access/walk.h"
#include "http/accept.h"
#include "http/query.h"
#include "publish/folder_page.h"
#include "reply/link_header.h"
#include "reply/reply.h"

/* A folder has no other profile, so the client's order of preference does not matter. */
bool dcat_ap_is_asked(const request_rec *r)
{
    const preferences_t preferences = request_preferences(r);
    const char *wanted = preferences.profile;
    if (!wanted) {
        wanted = preferences.accept_profile;
    }
    const accept_list_t ranges = accept_parse(r->pool, wanted);
    const char *in_brackets = apr_pstrcat(r->pool, "<", mlr_dcat_ap.iri, ">", NULL);
    return accept_quality_of_name(&ranges, mlr_dcat_ap.token) > 0 ||
           accept_quality_of_name(&ranges, mlr_dcat_ap.iri) > 0 ||
           accept_quality_of_name(&ranges, in_brackets) > 0;
}

/* The offered formats but the page, ending with NULL. */
static const mlr_format_t *const *rdf_formats(const request_rec *r)
{
    mlr_format_list_t formats = {0};
    for (const mlr_format_t *const *format = request_formats(r); *format; format++) {
        if (!(*format)->is_page) {
            LIST_ADD(r->pool, &formats, *format);
        }
    }
    if (formats.count == 0) {
        LIST_ADD(r->pool, &formats, negotiate_fallback(request_formats(r)));
    }
    return formats.items;
}

/* NULL only if _mediatype names none of the formats. */
static const mlr_format_t *choose_format(const request_rec *r, const mlr_format_t *const *formats)
{
    preferences_t preferences = request_preferences(r);
    preferences.profile = mlr_dcat_ap.token;
    const offer_t offer = {.formats = formats, .html_rule = HTML_BY_ARGUMENT_ONLY};
    return negotiate_format(r->pool, &preferences, &offer).format;
}

static void add_dump(apr_pool_t *pool, mlr_alternate_list_t *dumps, const char *url,
                     const mlr_format_t *format)
{
    const mlr_alternate_t dump = {.url = url, .format = format};
    const mlr_alternate_t *copy = apr_pmemdup(pool, &dump, sizeof dump);
    LIST_ADD(pool, dumps, copy);
}

/* Whether a path of this server leads to no file, and to nothing else that might answer. */
static bool is_absent(const request_rec *lookup)
{
    if (lookup->status != HTTP_OK) {
        return lookup->status == HTTP_NOT_FOUND;
    }
    return lookup->finfo.filetype == APR_NOFILE && !lookup->handler && !lookup->proxyreq;
}

/* The RDF format in which httpd would send it, or NULL. */
static const mlr_format_t *format_of_file(const request_rec *lookup)
{
    if (!lookup->content_type || lookup->content_encoding) {
        return NULL;
    }
    const mlr_format_t *format =
        mlr_format_named(media_type_essence(lookup->pool, lookup->content_type));
    if (format && format->is_page) {
        return NULL;
    }
    return format;
}

/* The file that MLRDump names. Of one on another server, only the address is known. */
static void add_prepared_dump(request_rec *r, mlr_alternate_list_t *dumps, const char *url)
{
    const char *target = config_of(r)->dump_url;
    if (*target != '/') {
        add_dump(r->pool, dumps, url, NULL);
        return;
    }
    request_rec *lookup = ap_sub_req_lookup_uri(target, r, NULL);
    if (!is_absent(lookup)) {
        add_dump(r->pool, dumps, url, format_of_file(lookup));
    }
    ap_destroy_sub_req(lookup);
}

static mlr_alternate_list_t list_dumps(request_rec *r, const mlr_catalog_t *catalog)
{
    mlr_alternate_list_t dumps = {0};
    if (!catalog->dump) {
        return dumps;
    }
    if (config_of(r)->dump_url) {
        add_prepared_dump(r, &dumps, catalog->dump);
        return dumps;
    }
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        if (format->is_for_dumps) {
            add_dump(r->pool, &dumps,
                     mlr_url_with(r->pool, catalog->dump, MEDIATYPE_ARGUMENT, format->token),
                     format);
        }
    }
    return dumps;
}

static int send_description(request_rec *r, const mlr_format_t *format)
{
    const char *own_url = mlr_url_with(r->pool, walk_url(r), PROFILE_ARGUMENT, mlr_dcat_ap.token);
    if (!mlr_url_check(r->pool, own_url)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    const mlr_catalog_t catalog = folder_page_catalog(r, own_url);
    const mlr_alternate_list_t dumps = list_dumps(r, &catalog);
    mlr_writer_t *writer = mlr_writer_new(r->pool, format);
    if (mlr_write_dcat_ap(writer, &catalog, &dumps) != MLR_OK ||
        mlr_writer_finish(writer) != MLR_OK) {
        return reply_error_from_handler(r, HTTP_INTERNAL_SERVER_ERROR,
                                        "The description of this folder cannot be written.");
    }
    mlr_result_t result = {.status = MLR_OK};
    LIST_ADD(r->pool, &result.profiles, &mlr_dcat_ap);
    link_header_add(r, &(links_t){.result = &result});
    return reply_from_handler(r, reply_with_output(r, writer, format, &result.profiles));
}

int dcat_ap_serve(request_rec *r)
{
    const char *missing = mlr_dcat_ap_missing(r->pool, config_of(r)->options);
    if (missing) {
        const char *message = apr_psprintf(
            r->pool, "No DCAT-AP is offered here, since MLRDataset lacks: %s.", missing);
        return reply_error_from_handler(r, HTTP_NOT_FOUND, message);
    }
    const mlr_format_t *const *formats = rdf_formats(r);
    const mlr_format_t *format = choose_format(r, formats);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, formats));
    }
    return send_description(r, format);
}
