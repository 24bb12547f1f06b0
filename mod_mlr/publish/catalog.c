/* A page of a directory's catalog.
 *
 * A page ends when it is full, or has examined as much as one page may. It may then be among files
 * that this client must not know of, so the next page is given as the last name that the client
 * may fetch: `?after=NAME`. The way back is the same walk in the other direction: `?before=NAME`.
 *
 * A browser gets the subfolders on the first page, and only files on the others. Where there are
 * too many subfolders for that, `?folders` pages through them in the same way.
 *
 * A page on which the client may fetch nothing adds `skip=N`, the number of entries to pass over,
 * and `check`, a digest of their names. If that no longer fits, the count could pass over a record,
 * so the walk starts at NAME again. A digest always covers a whole page of names, which is too many
 * to guess.
 *
 * Entries are counted only from a name that exists. Counts from any text that a client makes up
 * would let it find each hidden name by bisection. */
#include "publish/catalog.h"

#include <apr_sha1.h>

#include "access/lookup.h"
#include "access/request.h"
#include "access/walk.h"
#include "publish/folder_page.h"
#include "publish/search.h"
#include "reply/caching.h"
#include "reply/reply.h"
#include "util/pool.h"

enum { ENTRIES_IN_RDF = 500, ENTRIES_IN_HTML = 50, FOLDERS_IN_HTML = 200 };
enum { CHECK_BYTES = 8 };
enum { MAX_EXAMINED = 2000, MAX_EXAMINED_BYTES = 32 * 1024 * 1024 };

typedef struct {
    apr_pool_t *pool;
    mlr_catalog_t catalog;
    walk_t walk;
    bool is_html;
    walk_kinds_t kinds;
    const char *onward;     /* the URL of the next page in the walk's direction, or NULL */
    const char *first_name; /* that the client may fetch, or NULL */
    const char *last_name;  /* that the client may fetch, or else the one that it gave */
    size_t skip;            /* entries that are still to be passed over */
    const char *check;      /* the digest that they must have; NULL once they have proved to */
    size_t passed;          /* entries so far, whether passed over or examined */
    apr_sha1_ctx_t names;   /* of those */
    size_t examined;
    apr_uint64_t examined_bytes;
} page_t;

static const char *page_url(const page_t *page, bool is_backwards, const char *name)
{
    const char *url = mlr_url_with(page->pool, page->catalog.url, "folders",
                                   page->kinds == WALK_FOLDERS ? "" : NULL);
    return mlr_url_with(page->pool, url, is_backwards ? "before" : "after", name);
}

static const char *url_with_skip(const page_t *page, size_t skip, const char *check)
{
    const char *url = page_url(page, page->walk.is_backwards, page->last_name);
    if (skip == 0) {
        return url;
    }
    url = mlr_url_with(page->pool, url, "skip", pool_number(page->pool, skip));
    return mlr_url_with(page->pool, url, "check", check);
}

static const char *digest_of_names(const page_t *page)
{
    apr_sha1_ctx_t names = page->names;
    unsigned char digest[APR_SHA1_DIGESTSIZE];
    apr_sha1_final(digest, &names);
    char *text = apr_palloc(page->pool, 2 * CHECK_BYTES + 1);
    ap_bin2hex(digest, CHECK_BYTES, text);
    return text;
}

static void count_entry(page_t *page, const char *name)
{
    page->passed++;
    apr_sha1_update(&page->names, name, (unsigned)strlen(name) + 1);
}

static walk_step_t pass_over(page_t *page, const char *name)
{
    count_entry(page, name);
    if (--page->skip > 0) {
        return WALK_PASS_OVER;
    }
    if (!text_equals(page->check, digest_of_names(page))) {
        return WALK_STOP;
    }
    page->check = NULL;
    return WALK_PASS_OVER;
}

/* Counts each entry before httpd is asked about it, and ends the page at the limits. */
static walk_step_t choose_step(void *baton, const char *name)
{
    page_t *page = baton;
    /* After a made-up name, counting starts at the first entry that the client may fetch. */
    if (!page->walk.starts_at_entry && !page->first_name) {
        return WALK_LOOK_UP;
    }
    if (page->walk.starts_at_entry && page->skip > 0) {
        return pass_over(page, name);
    }
    if (page->examined == MAX_EXAMINED || page->examined_bytes >= MAX_EXAMINED_BYTES) {
        const size_t skip = page->first_name ? 0 : page->passed;
        page->onward = url_with_skip(page, skip, digest_of_names(page));
        return WALK_STOP;
    }
    page->examined++;
    count_entry(page, name);
    return WALK_LOOK_UP;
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
        static const size_t most[] = {[WALK_ALL] = ENTRIES_IN_RDF,
                                      [WALK_FILES] = ENTRIES_IN_HTML,
                                      [WALK_FOLDERS] = FOLDERS_IN_HTML};
        if (catalog->folders.count + catalog->files.count == most[page->kinds]) {
            page->onward = page_url(page, page->walk.is_backwards, page->last_name);
            return false;
        }
        if (!page->is_html) {
            listed.hit = NULL;
        } else if (entry->is_folder) {
            listed.title = lookup_title_in(entry->document.options, catalog->options);
        }
        const mlr_entry_t *copy = copy_entry(page->pool, entry, &listed);
        if (entry->is_folder) {
            LIST_ADD(page->pool, &catalog->folders, copy);
        } else {
            LIST_ADD(page->pool, &catalog->files, copy);
        }
    }
    page->last_name = apr_pstrdup(page->pool, entry->name);
    if (!page->first_name) {
        page->first_name = page->last_name;
    }
    page->examined_bytes += entry->document.length;
    return true;
}

static void reverse(mlr_entry_list_t *entries)
{
    for (size_t i = 0; i < entries->count / 2; i++) {
        const mlr_entry_t *entry = entries->items[i];
        entries->items[i] = entries->items[entries->count - 1 - i];
        entries->items[entries->count - 1 - i] = entry;
    }
}

/* A page that shows nothing has no name to turn round at, so it leads back to the first page. */
static void link_pages(page_t *page)
{
    mlr_catalog_t *catalog = &page->catalog;
    const char *back = page_url(page, !page->walk.is_backwards, page->first_name);
    if (page->walk.is_backwards) {
        reverse(&catalog->folders);
        reverse(&catalog->files);
        catalog->previous_page = page->onward;
        catalog->next_page = back;
        return;
    }
    catalog->next_page = page->onward;
    if (page->is_html && !text_equals(catalog->page, catalog->url)) {
        catalog->previous_page = back;
    }
}

static int walk_from_name(page_t *page, size_t skip)
{
    page->skip = skip;
    page->passed = 0;
    apr_sha1_init(&page->names);
    return walk_run(&page->walk);
}

/* Nothing is listed before the skip has been checked, so a second walk finds the page empty. */
static int walk_page(page_t *page, size_t skip)
{
    if (!page->check) {
        return walk_from_name(page, 0);
    }
    const int status = walk_from_name(page, skip);
    if (status == HTTP_OK && page->check && page->walk.starts_at_entry) {
        return walk_from_name(page, 0);
    }
    return status;
}

/* Returns HTTP_OK, or the status to answer with. */
static int fill_page(request_rec *r, page_t *page, const char *before, const char *after,
                     size_t skip)
{
    page->last_name = before ? before : after;
    page->check = skip > 0 ? request_argument(r, "check") : NULL;
    page->walk = (walk_t){
        .r = r,
        .after = page->last_name,
        .is_backwards = before != NULL,
        .kinds = page->kinds,
        .checks_privacy = true,
        .choose_step = choose_step,
        .visit = add_entry,
        .baton = page,
    };
    page->catalog = folder_page_catalog(r, NULL);
    page->catalog.page = url_with_skip(page, skip, page->check);
    if (!mlr_url_check(r->pool, page->catalog.page)) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    const int status = walk_page(page, skip);
    link_pages(page);
    if (r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    if (page->walk.is_private) {
        caching_restrict(r, "private");
    }
    return status;
}

/* Adds what a browser is shown beside the files. Returns HTTP_OK, or the status to answer with. */
static int complete_html(request_rec *r, page_t *page)
{
    mlr_catalog_t *catalog = &page->catalog;
    const bool has_only_folders = page->kinds == WALK_FILES && catalog->files.count == 0 &&
                                  !catalog->previous_page && !catalog->next_page;
    catalog->facets = search_whole_folder(r, has_only_folders && page->walk.has_folders);
    if (catalog->previous_page) {
        const bool is_known = request_read_count(r, MLR_NUMBER_ARGUMENT, &catalog->page_number);
        catalog->page_number =
            is_known && catalog->page_number < INT32_MAX ? catalog->page_number : 0;
        return HTTP_OK;
    }
    catalog->page_number = 1;
    if (page->kinds == WALK_FOLDERS || !page->walk.has_folders) {
        return HTTP_OK;
    }
    page_t folders = {.pool = r->pool, .is_html = true, .kinds = WALK_FOLDERS};
    const int status = fill_page(r, &folders, NULL, NULL, 0);
    catalog->folders = folders.catalog.folders;
    catalog->more_folders = folders.catalog.next_page;
    return status;
}

int catalog_serve(request_rec *r)
{
    const mlr_format_t *format = folder_page_format(r);
    if (!format) {
        return reply_from_handler(r, reply_not_acceptable(r, request_formats(r)));
    }
    size_t skip = 0;
    if (!request_read_count(r, "skip", &skip)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument skip must be a whole number.");
    }
    page_t page = {.pool = r->pool, .is_html = format->is_page};
    if (page.is_html) {
        page.kinds = request_has_argument(r, "folders") ? WALK_FOLDERS : WALK_FILES;
    }
    int status =
        fill_page(r, &page, request_argument(r, "before"), request_argument(r, "after"), skip);
    if (status == HTTP_OK && page.is_html) {
        status = complete_html(r, &page);
    }
    if (status != HTTP_OK) {
        return status;
    }
    return folder_page_send(r, format, &page.catalog, NULL);
}
