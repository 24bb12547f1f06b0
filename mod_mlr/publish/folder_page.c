/* Describes a folder, and chooses the format of its pages and sends them. */
#include "publish/folder_page.h"

#include "access/lookup.h"
#include "access/request.h"
#include "access/walk.h"
#include "publish/indexed.h"
#include "publish/oai_pmh.h"
#include "reply/link_header.h"
#include "reply/reply.h"
#include "reply/visitor.h"

static const char *parent_catalog(request_rec *r)
{
    if (strcmp(r->uri, "/") == 0) {
        return NULL;
    }
    const char *folder = apr_pstrmemdup(r->pool, r->uri, strlen(r->uri) - 1);
    return lookup_catalog_at(r, ap_make_dirstr_parent(r->pool, folder)).url;
}

/* NULL if no dump is offered. */
static const char *dump_url(request_rec *r, const char *catalog_url)
{
    const config_t *config = config_of(r);
    if (config->dump == SWITCH_ON) {
        return apr_pstrcat(r->pool, catalog_url, "?dump", NULL);
    }
    return mlr_url_check(r->pool, request_resolve(r, config->dump_url));
}

mlr_catalog_t folder_page_catalog(request_rec *r, const char *page)
{
    const char *url = walk_url(r);
    const config_t *config = config_of(r);
    return (mlr_catalog_t){
        .url = url,
        .path = r->uri,
        .page = page,
        .parent = parent_catalog(r),
        .dump = dump_url(r, url),
        .endpoint = oai_pmh_is_offered(r) ? url : NULL,
        .sitemap = apr_pstrcat(r->pool, url, "?sitemap", NULL),
        .form = request_resolve(r, config->form_url),
        .has_index = request_indexed_folder(r) != NULL,
        .options = config->options,
    };
}

const mlr_format_t *folder_page_format(request_rec *r)
{
    const mlr_format_t *const *formats = request_formats(r);
    preferences_t preferences = request_preferences(r);
    preferences.profile = NULL; /* a catalog has no profiles */
    const choice_t choice = request_choice(r, &preferences, HTML_IF_NAMED, NULL);
    if (choice.format || preferences.mediatype) {
        return choice.format;
    }
    const mlr_format_t *html = mlr_format_named("html");
    if (negotiate_is_among(formats, html)) {
        return html;
    }
    return negotiate_fallback(formats);
}

int folder_page_send(request_rec *r, const mlr_format_t *format, const mlr_catalog_t *catalog,
                     const mlr_results_t *results)
{
    mlr_writer_t *writer = mlr_writer_new(r->pool, format);
    if (format->is_page) {
        mlr_writer_set_visitor(writer, visitor_of(r));
    }
    const mlr_status_t status =
        results ? mlr_write_results(writer, catalog, results) : mlr_write_catalog(writer, catalog);
    if (status != MLR_OK || mlr_writer_finish(writer) != MLR_OK) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, MLRLOGNO(0007) "cannot write the catalog of %s",
                      r->uri);
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    const links_t links = {.next = catalog->next_page, .url = catalog->page, .format = format};
    link_header_add(r, &links);
    const mlr_profile_list_t no_profiles = {0};
    return reply_from_handler(r, reply_with_output(r, writer, format, &no_profiles));
}
