/* The pages that show no graph, and so need no writer. */
#include "site/pages/pages.h"

static const char *text_of(buffer_t *out)
{
    if (out->overflowed) {
        return NULL;
    }
    return buffer_text(out);
}

const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form)
{
    buffer_t out = buffer_make(pool);
    site_t *site = site_of(pool, form->visitor);
    site->has_form = true;
    form_page_write(&(page_t){&out, pool, site}, form);
    return text_of(&out);
}

const char *mlr_error_page(apr_pool_t *pool, const mlr_error_t *error)
{
    buffer_t out = buffer_make(pool);
    site_t *site = site_of(pool, error->visitor);
    site->results = error->refused;
    error_page_write(&(page_t){&out, pool, site}, error);
    return text_of(&out);
}

const char *mlr_overview_page(apr_pool_t *pool, const mlr_overview_t *overview)
{
    buffer_t out = buffer_make(pool);
    status_page_write(&(page_t){&out, pool, site_of(pool, overview->visitor)}, overview);
    return text_of(&out);
}
