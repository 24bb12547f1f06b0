#include "site/links.h"

#include "pipeline/options.h"
#include "site/html.h"
#include "util/pool.h"

void links_add(apr_pool_t *pool, list_t *links, const char *group, const char *label,
               const char *url)
{
    if (url) {
        html_link_t *link = pool_alloc(pool, sizeof *link);
        *link = (html_link_t){group, label, url};
        list_add(pool, links, link);
    }
}

list_t links_to_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                           const mlr_result_t *result)
{
    const mlr_format_t *html = mlr_format_named("html");
    const mlr_alternate_list_t alternates = mlr_alternates(pool, options, url, html, result);
    list_t links = {0};
    links_add(pool, &links, "Formats", "Source XML",
              result ? options->front_end->representation_url(pool, url, NULL, NULL) : NULL);
    FOR_EACH (const mlr_alternate_t, alternate, &alternates) {
        const bool is_profile = alternate->format == html;
        links_add(pool, &links, is_profile ? "Profiles" : "Formats",
                  is_profile ? alternate->profile->label : alternate->format->label,
                  alternate->url);
    }
    return links;
}
