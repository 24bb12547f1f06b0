/* A page of a directory's catalog.
 *
 * A page ends when it is full, or has examined as much as one page may. It may then be among files
 * that this client must not know of, so the next page is given as the last name that the client
 * may fetch and a number of entries to pass over: `?after=NAME&skip=N`.
 *
 * Entries are counted only from a name that exists. Counts from any text that a client makes up
 * would let it find each hidden name by bisection. */
#include "publish/catalog.h"

#include "http/caching.h"
#include "http/reply.h"
#include "http/request.h"
#include "publish/folder_page.h"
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
    url = mlr_url_with(pool, url, "after", after);
    if (skip > 0) {
        url = mlr_url_with(pool, url, "skip", apr_psprintf(pool, "%" APR_SIZE_T_FMT, skip));
    }
    return url;
}

/* Counts each entry before httpd is asked about it, and ends the page at the limits. */
static bool may_look_up(void *baton)
{
    page_t *page = baton;
    /* After a made-up name, counting starts at the first entry that the client may fetch. */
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

/* The walk frees an entry after its visit, so the page keeps a copy. */
static const mlr_entry_t *copy_entry(apr_pool_t *pool, const walk_entry_t *entry,
                                     const mlr_entry_t *listed)
{
    mlr_entry_t whole = *listed;
    whole.url = entry->url;
    whole.name = entry->name;
    whole.modified = entry->modified;
    if (!whole.page) {
        whole.page = entry->url;
    }
    return mlr_entry_copy(pool, &whole);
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
        const mlr_entry_t *copy = copy_entry(page->pool, entry, &listed);
        if (entry->is_folder) {
            LIST_ADD(page->pool, &catalog->folders, copy);
        } else {
            LIST_ADD(page->pool, &catalog->files, copy);
        }
    }
    page->last_name = apr_pstrdup(page->pool, entry->name);
    page->passed = 0;
    page->has_visited = true;
    page->examined_bytes += entry->document.length;
    return true;
}

/* Returns HTTP_OK, or the status to answer with. */
static int fill_page(request_rec *r, page_t *page, const char *after, size_t skip)
{
    const char *url = walk_url(r);
    if (!url) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    const char *own_url = page_url(r->pool, url, after, skip);
    if (!mlr_url_check(r->pool, own_url)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    *page = (page_t){
        .pool = r->pool,
        .catalog = folder_page_catalog(r, url, own_url),
        .last_name = after,
        .passed = skip,
    };
    page->walk = (walk_t){
        .r = r,
        .after = after,
        .skip = skip,
        .checks_privacy = true,
        .may_look_up = may_look_up,
        .visit = add_entry,
        .baton = page,
    };
    const int status = walk_run(&page->walk);
    if (r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    if (page->walk.is_private) {
        caching_restrict(r, "private");
    }
    return status;
}

int catalog_serve(request_rec *r)
{
    const mlr_format_t *format = folder_page_format(r);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, request_formats(r)));
    }
    size_t skip = 0;
    if (!folder_page_read_count(r, "skip", &skip)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument skip must be a whole number.");
    }
    page_t page;
    const int status = fill_page(r, &page, request_argument(r, "after"), skip);
    if (status != HTTP_OK) {
        return status;
    }
    return folder_page_send(r, format, &page.catalog, NULL);
}
