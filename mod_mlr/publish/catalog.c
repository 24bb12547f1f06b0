/* A page of a directory's catalog.
 *
 * A page ends when it is full, or has examined as much as one page may. It may then be among files
 * that this client must not know of, so the next page is given as the last name that the client
 * may fetch and a number of entries to pass over: `?after=NAME&skip=N`.
 *
 * Entries are counted only from a name that exists. Counts from any text that a client makes up
 * would let it find each hidden name by bisection. */
#include "http/caching.h"
#include "http/link_header.h"
#include "http/reply.h"
#include "http/request.h"
#include "publish/listings.h"
#include "publish/lookup.h"
#include "publish/walk.h"

enum { PAGE_SIZE = 500, MAX_EXAMINED = 2000, MAX_EXAMINED_BYTES = 32 * 1024 * 1024 };

typedef struct {
    apr_pool_t *pool;
    mlr_catalog_t catalog;
    walk_t walk;
    const char *last_name; /* that the client may fetch, or else the one that it gave */
    size_t passed;         /* entries since that name */
    bool has_visited;
    size_t examined;
    apr_uint64_t examined_bytes;
} page_t;

static const char *page_url(apr_pool_t *pool, const char *url, const char *after, size_t skip)
{
    const char *count = skip > 0 ? apr_psprintf(pool, "%" APR_SIZE_T_FMT, skip) : NULL;
    return mlr_url_with(pool, mlr_url_with(pool, url, "after", after), "skip", count);
}

static bool may_look_up(void *baton)
{
    page_t *page = baton;
    if (!page->walk.starts_at_entry && !page->has_visited) {
        return true;
    }
    if (page->examined == MAX_EXAMINED || page->examined_bytes >= MAX_EXAMINED_BYTES) {
        page->catalog.next_page =
            page_url(page->pool, page->catalog.url, page->last_name, page->passed);
        return false;
    }
    page->examined++;
    page->passed++;
    return true;
}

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
        .is_partial = listed->is_partial,
    };
    return apr_pmemdup(pool, &copy, sizeof copy);
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    page_t *page = baton;
    mlr_catalog_t *catalog = &page->catalog;
    mlr_entry_t listed = {0};
    if (entry->is_folder || walk_holds_records(entry, &listed)) {
        if (catalog->folders.count + catalog->files.count == PAGE_SIZE) {
            catalog->next_page = page_url(page->pool, catalog->url, page->last_name, 0);
            return false;
        }
        mlr_entry_list_t *entries = entry->is_folder ? &catalog->folders : &catalog->files;
        LIST_ADD(page->pool, entries, kept(page->pool, entry, &listed));
    }
    page->last_name = apr_pstrdup(page->pool, entry->name);
    page->passed = 0;
    page->has_visited = true;
    page->examined_bytes += entry->document.length;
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

static mlr_catalog_t describe(request_rec *r, const char *url, const char *page)
{
    const config_t *config = config_of(r);
    const char *own_dump =
        config->dump == SWITCH_ON ? apr_pstrcat(r->pool, url, "?dump", NULL) : NULL;
    return (mlr_catalog_t){
        .url = url,
        .path = r->uri,
        .page = page,
        .parent = parent_catalog(r),
        .dump = own_dump ? own_dump : mlr_url_check(r->pool, request_resolve(r, config->dump_url)),
        .sitemap = apr_pstrcat(r->pool, url, "?sitemap", NULL),
        .form = request_resolve(r, config->form_url),
        .options = config->options,
    };
}

/* NULL if _mediatype names none. */
static const mlr_format_t *choose_format(request_rec *r, const mlr_format_t *const *formats)
{
    preferences_t preferences = request_preferences(r);
    preferences.profile = NULL;
    const choice_t choice = request_choice(r, &preferences, HTML_IF_NAMED, NULL);
    if (choice.format || preferences.mediatype) {
        return choice.format;
    }
    const mlr_format_t *html = mlr_format_named("html");
    return negotiate_is_among(formats, html) ? html : negotiate_fallback(formats);
}

static int send_page(request_rec *r, const mlr_format_t *format, const mlr_catalog_t *catalog)
{
    mlr_writer_t *writer = mlr_writer_new(r->pool, format);
    if (mlr_write_catalog(writer, catalog) != MLR_OK || mlr_writer_finish(writer) != MLR_OK) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, "cannot write the catalog of %s", r->uri);
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    link_header_add(r,
                    &(links_t){.next = catalog->next_page, .url = catalog->page, .format = format});
    return reply_from_handler(r, reply_with_output(r, writer, format, &(mlr_profile_list_t){0}));
}

/* False if the argument is there and is no count. */
static bool read_skip(const request_rec *r, size_t *skip)
{
    const char *text = request_argument(r, "skip");
    apr_off_t count = 0;
    if (text && (!ap_parse_strict_length(&count, text) || count > APR_INT32_MAX)) {
        return false;
    }
    *skip = (size_t)count;
    return true;
}

int catalog_serve(request_rec *r)
{
    const mlr_format_t *const *formats = request_formats(r);
    const mlr_format_t *format = choose_format(r, formats);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, formats));
    }
    const char *after = request_argument(r, "after");
    size_t skip = 0;
    if (!read_skip(r, &skip)) {
        return reply_from_handler(
            r, reply_with_error(r, HTTP_BAD_REQUEST, "The argument skip must be a whole number."));
    }
    const char *url = walk_url(r);
    const char *own_url = url ? page_url(r->pool, url, after, skip) : NULL;
    if (!own_url || !mlr_url_check(r->pool, own_url)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    page_t page = {
        .pool = r->pool, .catalog = describe(r, url, own_url), .last_name = after, .passed = skip};
    page.walk = (walk_t){.r = r,
                         .after = after,
                         .skip = skip,
                         .watches_privacy = true,
                         .may_look_up = may_look_up,
                         .visit = add_entry,
                         .baton = &page};
    const int status = walk_folder(&page.walk);
    if (r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    if (page.walk.is_private) {
        caching_restrict(r, "private");
    }
    return status == HTTP_OK ? send_page(r, format, &page.catalog) : status;
}
