/* Lists the files below a directory, or their records' pages, by the sitemaps.org protocol 0.9.
 *
 * The index or a walk fills one list of URLs. If the request is for a part, `after=NAME`, it stops
 * when the list is full. Otherwise it remembers where it is, empties the list and goes on, and the
 * answer is then an index of the parts that start at those places. A part that starts among the
 * records of a file passes over the earlier ones with `skip=N`. */
#include "publish/sitemap.h"

#include "access/gate.h"
#include "access/request.h"
#include "access/walk.h"
#include "http/query.h"
#include "publish/indexed.h"
#include "publish/missing.h"
#include "reply/caching.h"
#include "reply/headers.h"
#include "reply/reply.h"
#include "util/pool.h"

#define OPENING(root)                                                                              \
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" root                                           \
    " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"

/* The protocol allows 50 MiB; this leaves room for one more URL. */
enum { MAX_URLS = 50000, MAX_BYTES = 49 * 1024 * 1024 };

/* Without an index, a list of pages converts each file. Only `MLRDump On` offers that much work to
 * everyone, so elsewhere no further file is taken beyond either of these. */
enum { MAX_CONVERTED_FILES = 5000, MAX_CONVERTED_BYTES = 32 * 1024 * 1024 };

typedef struct {
    request_rec *r;
    apr_pool_t *scratch; /* cleared before each location, even one that is skipped */
    const char *folder_url;
    const char *own_url;
    bool lists_pages;
    const char *after; /* NULL unless the request is for one part */
    size_t skip;
    bool is_private;

    buffer_t urls; /* of the part that is being filled */
    size_t count;
    buffer_t name; /* of the file that was listed last, and of the one before it */
    buffer_t earlier_name;
    size_t urls_of_file;
    const char *file_url;    /* of the file that the walk is at */
    text_list_t later_parts; /* their URLs */

    /* Files that this client may not fetch do not count, or the limit would tell of them. */
    size_t converted_files;
    uint64_t converted_bytes;
    bool is_over_limit;
} sitemap_t;

static void add_location(buffer_t *out, apr_pool_t *pool, const char *element, const char *url)
{
    buffer_add_text(
        out, apr_pstrcat(pool, "<", element, "><loc>", ap_escape_html(pool, url), "</loc>", NULL));
}

static void add_url(sitemap_t *sitemap, const char *url, const mlr_location_t *location)
{
    apr_pool_t *pool = sitemap->scratch;
    if (sitemap->lists_pages) {
        url = mlr_url_with(pool, url, MLR_RECORD_ARGUMENT, location->record);
        url = mlr_url_with(pool, url, MEDIATYPE_ARGUMENT, "html");
    }
    apr_time_exp_t time;
    apr_time_exp_gmt(&time, location->modified);
    add_location(&sitemap->urls, pool, "url", url);
    buffer_add_text(&sitemap->urls,
                    apr_psprintf(pool, "<lastmod>%04d-%02d-%02d</lastmod></url>\n",
                                 time.tm_year + 1900, time.tm_mon + 1, time.tm_mday));
    sitemap->count++;
    sitemap->urls_of_file++;
}

static void move_to_file(sitemap_t *sitemap, const char *name)
{
    if (!text_equals(name, buffer_text(&sitemap->name))) {
        const buffer_t spare = sitemap->earlier_name;
        sitemap->earlier_name = sitemap->name;
        sitemap->name = spare;
        sitemap->name.length = 0;
        buffer_add_text(&sitemap->name, name);
        sitemap->urls_of_file = 0;
    }
}

static void begin_next_part(sitemap_t *sitemap)
{
    apr_pool_t *pool = sitemap->r->pool;
    const char *after = buffer_text(&sitemap->earlier_name);
    const char *url = mlr_url_with(pool, sitemap->own_url, "after", after ? after : "");
    if (sitemap->urls_of_file > 0) {
        url = mlr_url_with(pool, url, "skip", pool_number(pool, sitemap->urls_of_file));
    }
    LIST_ADD(pool, &sitemap->later_parts, url);
    sitemap->count = 0;
    sitemap->urls.length = strlen(OPENING("urlset"));
}

/* `name` and `url` are those of the location's file. False once the part is full. */
static bool list_location(sitemap_t *sitemap, const char *name, const char *url,
                          const mlr_location_t *location)
{
    if (sitemap->skip > 0) {
        sitemap->skip--;
        return true;
    }
    move_to_file(sitemap, name);
    if (sitemap->count == MAX_URLS || sitemap->urls.length > MAX_BYTES) {
        if (sitemap->after) {
            return false;
        }
        begin_next_part(sitemap);
    }
    add_url(sitemap, url, location);
    return true;
}

static bool list_walked(void *baton, const mlr_location_t *location)
{
    sitemap_t *sitemap = baton;
    apr_pool_clear(sitemap->scratch);
    return list_location(sitemap, location->path, sitemap->file_url, location);
}

static bool list_pages_of(sitemap_t *sitemap, const walk_entry_t *entry)
{
    if (config_of(sitemap->r)->dump != SWITCH_ON &&
        (sitemap->converted_files >= MAX_CONVERTED_FILES ||
         sitemap->converted_bytes >= MAX_CONVERTED_BYTES)) {
        sitemap->is_over_limit = true;
        return false;
    }
    sitemap->converted_files++;
    const mlr_location_t file = {.path = entry->name, .modified = entry->modified};
    return entry->error || mlr_list_records(&entry->document, file, list_walked, sitemap,
                                            &sitemap->converted_bytes, entry->pool);
}

static bool list_entry(void *baton, walk_entry_t *entry)
{
    sitemap_t *sitemap = baton;
    sitemap->file_url = entry->url;
    if (entry->is_folder) {
        return true;
    }
    if (sitemap->lists_pages) {
        return list_pages_of(sitemap, entry);
    }
    const mlr_location_t location = {.path = entry->name, .modified = entry->modified};
    return !walk_holds_records(entry, NULL) || list_walked(sitemap, &location);
}

static bool list_indexed(void *baton, const mlr_location_t *location)
{
    sitemap_t *sitemap = baton;
    apr_pool_clear(sitemap->scratch);
    const char *name = gate_name_of(sitemap->r, location->path);
    const char *path = mlr_url_escape_path(sitemap->scratch, name);
    const char *url = apr_pstrcat(sitemap->scratch, sitemap->folder_url, path, NULL);
    return list_location(sitemap, name, url, location);
}

static mlr_index_status_t fill_from_index(sitemap_t *sitemap)
{
    request_rec *r = sitemap->r;
    const char *folder = request_indexed_folder(r);
    if (!folder) {
        return (mlr_index_status_t){.code = MLR_INDEX_ABSENT};
    }
    mlr_index_t *index = NULL;
    mlr_index_status_t status = indexed_open(r, config_of(r)->index, &index);
    if (status.code != MLR_INDEX_OK) {
        return status;
    }
    gate_t gate = {.r = r, .checks_privacy = true};
    const mlr_listing_t listing = {
        .folder = folder,
        .after = apr_pstrcat(r->pool, folder, sitemap->after, NULL),
        .lists_records = sitemap->lists_pages,
        .gate = gate_for_index(&gate),
        .take = list_indexed,
        .baton = sitemap,
    };
    status = mlr_index_list(index, &listing);
    sitemap->is_private = gate.is_private || walk_folder_is_private(r);
    return status;
}

/* Returns HTTP_OK, or the status to answer with. */
static int fill_by_walking(sitemap_t *sitemap)
{
    walk_t walk = {
        .r = sitemap->r,
        .after = sitemap->after,
        .descends = true,
        .checks_privacy = true,
        .visit = list_entry,
        .baton = sitemap,
    };
    const int status = walk_run(&walk);
    sitemap->is_private = walk.is_private;
    if (sitemap->r->connection->aborted) {
        return HTTP_REQUEST_TIME_OUT;
    }
    return status;
}

static void add_part(buffer_t *out, const char *url)
{
    add_location(out, out->pool, "sitemap", url);
    buffer_add_text(out, "</sitemap>\n");
}

static buffer_t index_of_parts(const sitemap_t *sitemap)
{
    buffer_t out = buffer_make(sitemap->r->pool);
    buffer_add_text(&out, OPENING("sitemapindex"));
    add_part(&out, mlr_url_with(out.pool, sitemap->own_url, "after", ""));
    FOR_EACH (const char, url, &sitemap->later_parts) {
        add_part(&out, url);
    }
    buffer_add_text(&out, "</sitemapindex>\n");
    return out;
}

/* A list that stopped at the limit would tell crawlers that the other pages do not exist. */
static int refuse_large_folder(request_rec *r, mlr_index_status_t index_status)
{
    if (request_indexed_folder(r)) {
        return indexed_refuse(r, config_of(r)->index, index_status);
    }
    return reply_error_from_handler(
        r, HTTP_NOT_FOUND,
        "This folder is too large for a sitemap of pages without an index (MLRIndex).");
}

static int send_sitemap(sitemap_t *sitemap)
{
    request_rec *r = sitemap->r;
    buffer_add_text(&sitemap->urls, OPENING("urlset"));
    const mlr_index_status_t index_status = fill_from_index(sitemap);
    if (index_status.code == MLR_INDEX_ABSENT) {
        const int status = fill_by_walking(sitemap);
        if (status != HTTP_OK) {
            return status;
        }
        if (sitemap->is_over_limit) {
            return refuse_large_folder(r, index_status);
        }
    } else if (index_status.code != MLR_INDEX_OK) {
        return indexed_refuse(r, config_of(r)->index, index_status);
    }
    if (sitemap->count == 0 && !sitemap->after) {
        /* The protocol has no empty sitemap. */
        return reply_error_from_handler(r, HTTP_NOT_FOUND, "This folder has no records.");
    }
    buffer_add_text(&sitemap->urls, "</urlset>\n");
    buffer_t body = sitemap->urls;
    if (sitemap->later_parts.count > 0) {
        body = index_of_parts(sitemap);
    }
    if (body.overflowed) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    headers_set_representation(r, "application/xml");
    if (sitemap->is_private) {
        caching_restrict(r, "private");
    }
    const reply_t reply = {.status = HTTP_OK, .body = body.data, .length = body.length};
    return reply_from_handler(r, reply);
}

int sitemap_serve(request_rec *r)
{
    sitemap_t sitemap = {
        .r = r,
        .folder_url = walk_url(r),
        .lists_pages =
            text_equals(request_argument(r, "sitemap"), "pages") || missing_is_sitemap(r),
        /* An empty `after` asks for the first part, which request_argument() would hide. */
        .after = query_value(r->pool, request_query(r), "after"),
        .urls = buffer_make(r->pool),
        .name = buffer_make(r->pool),
        .earlier_name = buffer_make(r->pool),
    };
    if (!sitemap.folder_url) {
        return HTTP_REQUEST_URI_TOO_LARGE;
    }
    if (sitemap.lists_pages && !negotiate_is_among(request_formats(r), mlr_format_named("html"))) {
        return reply_error_from_handler(r, HTTP_NOT_FOUND,
                                        "No pages are offered here (MLRFormats).");
    }
    if (sitemap.lists_pages && sitemap.after && !request_read_count(r, "skip", &sitemap.skip)) {
        return reply_error_from_handler(r, HTTP_BAD_REQUEST,
                                        "The argument skip must be a whole number.");
    }
    const char *query = sitemap.lists_pages ? "?sitemap=pages" : "?sitemap";
    sitemap.own_url = apr_pstrcat(r->pool, sitemap.folder_url, query, NULL);
    apr_pool_create(&sitemap.scratch, r->pool);
    return send_sitemap(&sitemap);
}
