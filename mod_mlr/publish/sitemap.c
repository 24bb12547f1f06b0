/* Lists the records below a directory, by the sitemaps.org protocol 0.9.
 *
 * The walk fills one list of URLs. If the request is for a part, `?sitemap&after=NAME`, it stops
 * when the list is full. Otherwise it remembers the last name, empties the list and goes on, and
 * the answer is then an index of the parts that start after those names. */
#include "publish/sitemap.h"

#include "http/caching.h"
#include "http/headers.h"
#include "http/query.h"
#include "http/reply.h"
#include "http/request.h"
#include "publish/walk.h"

#define OPENING(root)                                                                              \
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" root                                           \
    " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"

/* The protocol allows 50 MiB; this leaves room for one more URL. */
enum { MAX_URLS = 50000, MAX_BYTES = 49 * 1024 * 1024 };

typedef struct {
    bool is_part;  /* the request is for one part */
    buffer_t urls; /* of the part that is being filled */
    size_t count;
    buffer_t last_name;
    text_list_t part_starts; /* the name that each part but the first starts after */
} sitemap_t;

static void add_location(buffer_t *out, apr_pool_t *pool, const char *element, const char *url)
{
    buffer_add_text(
        out, apr_pstrcat(pool, "<", element, "><loc>", ap_escape_html(pool, url), "</loc>", NULL));
}

static void add_url(buffer_t *out, const walk_entry_t *entry)
{
    apr_time_exp_t time;
    apr_time_exp_gmt(&time, entry->modified);
    add_location(out, entry->pool, "url", entry->url);
    buffer_add_text(out, apr_psprintf(entry->pool, "<lastmod>%04d-%02d-%02d</lastmod></url>\n",
                                      time.tm_year + 1900, time.tm_mon + 1, time.tm_mday));
}

static bool add_entry(void *baton, walk_entry_t *entry)
{
    sitemap_t *sitemap = baton;
    if (entry->is_folder || !walk_holds_records(entry, NULL)) {
        return true;
    }
    if (sitemap->count == MAX_URLS || sitemap->urls.length > MAX_BYTES) {
        if (sitemap->is_part) {
            return false;
        }
        apr_pool_t *pool = sitemap->urls.pool;
        LIST_ADD(pool, &sitemap->part_starts, apr_pstrdup(pool, buffer_text(&sitemap->last_name)));
        sitemap->count = 0;
        sitemap->urls.length = strlen(OPENING("urlset"));
    }
    add_url(&sitemap->urls, entry);
    sitemap->count++;
    sitemap->last_name.length = 0;
    buffer_add_text(&sitemap->last_name, entry->name);
    return true;
}

static void add_part(buffer_t *out, const char *url, const char *after)
{
    add_location(out, out->pool, "sitemap", mlr_url_with(out->pool, url, "after", after));
    buffer_add_text(out, "</sitemap>\n");
}

static buffer_t index_of_parts(request_rec *r, const text_list_t *part_starts)
{
    const char *url = apr_pstrcat(r->pool, walk_url(r), "?sitemap", NULL);
    buffer_t out = buffer_make(r->pool);
    buffer_add_text(&out, OPENING("sitemapindex"));
    add_part(&out, url, "");
    FOR_EACH (const char, after, part_starts) {
        add_part(&out, url, after);
    }
    buffer_add_text(&out, "</sitemapindex>\n");
    return out;
}

static int send_sitemap(request_rec *r, sitemap_t *sitemap, bool is_private)
{
    buffer_add_text(&sitemap->urls, "</urlset>\n");
    buffer_t body = sitemap->urls;
    if (sitemap->part_starts.count > 0) {
        body = index_of_parts(r, &sitemap->part_starts);
    }
    if (body.overflowed) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    headers_set_representation(r, "application/xml");
    if (is_private) {
        caching_restrict(r, "private");
    }
    const reply_t reply = {.status = HTTP_OK, .body = body.data, .length = body.length};
    return reply_from_handler(r, reply);
}

int sitemap_serve(request_rec *r)
{
    /* An empty `after` asks for the first part, which request_argument() would hide. */
    const char *after = query_value(r->pool, request_query(r), "after");
    sitemap_t sitemap = {
        .is_part = after != NULL,
        .urls = buffer_make(r->pool),
        .last_name = buffer_make(r->pool),
    };
    buffer_add_text(&sitemap.urls, OPENING("urlset"));
    walk_t walk = {
        .r = r,
        .after = after,
        .descends = true,
        .checks_privacy = true,
        .visit = add_entry,
        .baton = &sitemap,
    };
    const int status = walk_run(&walk);
    if (r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    if (status != HTTP_OK) {
        return status;
    }
    return send_sitemap(r, &sitemap, walk.is_private);
}
