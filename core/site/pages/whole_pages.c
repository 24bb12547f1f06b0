/* The pages that show no graph, and so need no writer. */
#include "site/pages/pages.h"

static page_t blank_page(apr_pool_t *pool, buffer_t *out, const mlr_visitor_t *visitor)
{
    *out = buffer_make(pool);
    return (page_t){.out = out, .pool = pool, .site = site_of(pool, visitor)};
}

static const char *text_of(buffer_t *out)
{
    if (out->overflowed) {
        return NULL;
    }
    return buffer_text(out);
}

const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form)
{
    buffer_t out;
    page_t page = blank_page(pool, &out, form->visitor);
    site_t site = *page.site;
    site.has_form = true;
    page.site = &site;
    form_page_write(&page, form);
    return text_of(&out);
}

const char *mlr_error_page(apr_pool_t *pool, const mlr_error_t *error)
{
    buffer_t out;
    page_t page = blank_page(pool, &out, error->visitor);
    site_t site = *page.site;
    site.results = error->refused;
    page.site = &site;
    error_page_write(&page, error);
    return text_of(&out);
}

const char *mlr_overview_page(apr_pool_t *pool, const mlr_overview_t *overview)
{
    buffer_t out;
    const page_t page = blank_page(pool, &out, overview->visitor);
    status_page_write(&page, overview);
    return text_of(&out);
}
