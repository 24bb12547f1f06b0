/* Fills in the visitor of a page. Only the language depends on the client, so that caches may share
 * a page among all who read that language. */
#include "reply/visitor.h"

#include "access/lookup.h"
#include "access/request.h"
#include "access/walk.h"
#include "http/accept.h"
#include "http/query.h"

enum { MAX_FOLDERS_ABOVE = 16 };

/* The pages' language for a tag such as "fr-CA", or NULL. */
static const char *language_named(const char *tag)
{
    for (const char *const *language = mlr_page_languages; tag && *language; language++) {
        const char *rest = skip_prefix_nocase(tag, *language);
        if (rest && (*rest == '\0' || *rest == '-')) {
            return *language;
        }
    }
    return NULL;
}

const char *visitor_language(const request_rec *r)
{
    const char *best = language_named(request_argument(r, MLR_LANGUAGE_ARGUMENT));
    if (best) {
        return best;
    }
    best = mlr_page_languages[0];
    int best_quality = 0;
    const accept_list_t ranges =
        accept_parse(r->pool, apr_table_get(r->headers_in, "Accept-Language"));
    FOR_EACH (const accept_range_t, range, &ranges) {
        const char *language = language_named(range->name);
        if (language && range->quality > best_quality) {
            best = language;
            best_quality = range->quality;
        }
    }
    return best;
}

static bool chooses_page(const request_rec *r, const preferences_t *preferences)
{
    const mlr_format_t *format = request_choice(r, preferences, HTML_FOR_BROWSERS, NULL).format;
    return format && format->is_page;
}

/* A browser is still one when it follows a link to Turtle. */
bool visitor_wants_page(const request_rec *r)
{
    const preferences_t all = request_preferences(r);
    return chooses_page(r, &(preferences_t){.accept = all.accept}) ||
           chooses_page(r, &(preferences_t){.mediatype = all.mediatype});
}

/* The last segment of a folder's path, or NULL for the root. */
static const char *name_of(apr_pool_t *pool, const char *folder)
{
    const char *name = text_after_last(apr_pstrmemdup(pool, folder, strlen(folder) - 1), "/");
    if (*name == '\0') {
        return NULL;
    }
    return mlr_printable(pool, name);
}

/* Goes from the top down, so the first catalog is the home, and the first index is searched. */
static void add_trail(request_rec *r, mlr_visitor_t *visitor)
{
    const char *slash = strchr(r->uri, '/');
    for (int depth = 0; slash && slash[1] && depth < MAX_FOLDERS_ABOVE; depth++) {
        const char *folder = apr_pstrmemdup(r->pool, r->uri, (size_t)(slash - r->uri) + 1);
        const catalog_place_t catalog = lookup_catalog_at(r, folder);
        const mlr_link_t link = {catalog.url, name_of(r->pool, folder)};
        if (link.url) {
            LIST_ADD(r->pool, &visitor->trail, apr_pmemdup(r->pool, &link, sizeof link));
        }
        if (!visitor->search && catalog.is_indexed) {
            visitor->search = link.url;
        }
        slash = strchr(slash + 1, '/');
    }
    if (visitor->trail.count > 0) {
        visitor->home = visitor->trail.items[0]->url;
    }
}

/* A folder's own pages search that folder. */
static void add_own_folder(request_rec *r, mlr_visitor_t *visitor)
{
    const char *url = walk_url(r);
    if (!visitor->home) {
        visitor->home = url;
    }
    if (request_indexed_folder(r)) {
        visitor->search = url;
    }
}

mlr_visitor_t *visitor_of(request_rec *r)
{
    const config_t *config = config_of(r);
    const char *query = query_without_language(r->pool, request_query(r));
    const char *url = text_join(r->pool, request_resolve(r, request_path(r)), "?", query);
    mlr_visitor_t *visitor = apr_palloc(r->pool, sizeof *visitor);
    *visitor = (mlr_visitor_t){
        .language = visitor_language(r),
        .is_language_chosen = language_named(request_argument(r, MLR_LANGUAGE_ARGUMENT)) != NULL,
        .url = mlr_url_check(r->pool, url),
        .stylesheet = request_resolve(r, config->stylesheet),
        .name = mlr_dataset_title(config->options),
    };
    if (config->sets_publish_handler == SWITCH_ON && !r->proxyreq) {
        add_trail(r, visitor);
    }
    if (has_handler(r, PUBLISH_HANDLER) && request_is_for_folder(r)) {
        add_own_folder(r, visitor);
    }
    return visitor;
}

bool visitor_set_home(request_rec *r, mlr_visitor_t *visitor, const char *path)
{
    const catalog_place_t catalog = lookup_catalog_at(r, path);
    if (!catalog.url) {
        return false;
    }
    visitor->home = catalog.url;
    if (catalog.is_indexed) {
        visitor->search = catalog.url;
    }
    return true;
}
