/* A page of a directory's catalog. */
#include "caching.h"
#include "link_header.h"
#include "listings.h"
#include "lookup.h"
#include "reply.h"
#include "request.h"
#include "walk.h"

enum { PAGE_SIZE = 500 };

typedef struct {
    apr_pool_t *pool;
    mlr_catalog_t catalog;
    const char *last_name;
} page_t;

static const mlr_entry_t *kept(apr_pool_t *pool, const walk_entry_t *entry,
                               const mlr_entry_t *listed)
{
    const mlr_entry_t copy = {
        .url = apr_pstrdup(pool, entry->url),
        .name = apr_pstrdup(pool, entry->name),
        .title = apr_pstrdup(pool, listed->title),
        .language = apr_pstrdup(pool, listed->language),
        .resource = apr_pstrdup(pool, listed->resource),
        .records = listed->records,
    };
    return apr_pmemdup(pool, &copy, sizeof copy);
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    page_t *page = baton;
    mlr_catalog_t *catalog = &page->catalog;
    mlr_entry_t listed = {0};
    if (!entry->is_folder && !walk_holds_records(entry, &listed)) {
        return true;
    }
    if (catalog->folders.count + catalog->files.count == PAGE_SIZE) {
        catalog->next_page = mlr_url_with(page->pool, catalog->url, "after", page->last_name);
        return false;
    }
    const mlr_entry_t *copy = kept(page->pool, entry, &listed);
    list_add(page->pool, entry->is_folder ? &catalog->folders : &catalog->files, copy);
    page->last_name = copy->name;
    return true;
}

static const char *parent_catalog(request_rec *r)
{
    if (strcmp(r->uri, "/") == 0) {
        return NULL;
    }
    const char *folder = apr_pstrmemdup(r->pool, r->uri, strlen(r->uri) - 1);
    return lookup_catalog_url(r, ap_make_dirstr_parent(r->pool, folder));
}

static mlr_catalog_t describe(request_rec *r, const char *url, const char *after)
{
    const config_t *config = config_of(r);
    const char *own_dump =
        config->dump == SWITCH_ON ? apr_pstrcat(r->pool, url, "?dump", NULL) : NULL;
    return (mlr_catalog_t){
        .url = url,
        .path = r->uri,
        .page = mlr_url_with(r->pool, url, "after", after),
        .parent = parent_catalog(r),
        .dump = own_dump ? own_dump : mlr_url_check(r->pool, request_resolve(r, config->dump_url)),
        .form = request_resolve(r, config->form_url),
        .options = config->options,
    };
}

/* NULL if _mediatype names none. */
static const mlr_format_t *choose_format(request_rec *r, const mlr_format_t *const *formats)
{
    wish_t wish = request_wish(r);
    wish.profile = NULL;
    const choice_t choice = request_choice(r, &wish, HTML_IF_NAMED, NULL);
    if (choice.format || wish.mediatype) {
        return choice.format;
    }
    const mlr_format_t *html = mlr_format_named("html");
    return negotiate_is_among(formats, html) ? html : negotiate_fallback(formats);
}

static int send_page(request_rec *r, const mlr_format_t *format, const mlr_catalog_t *catalog)
{
    mlr_writer_t *writer = mlr_writer_new(r->pool, format);
    if (!mlr_write_catalog(writer, catalog) || !mlr_writer_finish(writer)) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, "cannot write the catalog of %s", r->uri);
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    link_header_add(r,
                    &(links_t){.next = catalog->next_page, .url = catalog->page, .format = format});
    return reply_from_handler(r, reply_with_output(r, writer, format, &(list_t){0}));
}

int catalog_serve(request_rec *r)
{
    const mlr_format_t *const *formats = request_formats(r);
    const mlr_format_t *format = choose_format(r, formats);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, formats));
    }
    const char *after = request_argument(r, "after");
    const char *url = walk_url(r);
    if (!url || !mlr_url_check(r->pool, mlr_url_with(r->pool, url, "after", after))) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    page_t page = {.pool = r->pool, .catalog = describe(r, url, after)};
    walk_t walk = {
        .r = r, .after = after, .watches_privacy = true, .visit = add_entry, .baton = &page};
    const int status = walk_folder(&walk);
    if (walk.is_private) {
        caching_restrict(r, "private");
    }
    return status == HTTP_OK ? send_page(r, format, &page.catalog) : status;
}
