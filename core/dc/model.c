/* Puts together the LOM that one profile is to see. */
#include "dc/model.h"

#include "util/pool.h"

const lom_t *dc_as_lom(apr_pool_t *pool, const dc_t *dc, unsigned parts)
{
    lom_t *lom = pool_memdup(pool, &dc->lom, sizeof *lom);
    if (parts & DC_TYPES) {
        lom_educational_t *educational = pool_alloc(pool, sizeof *educational);
        *educational = *dc->lom.educationals.items[0];
        educational->resource_types = dc->types;
        lom->educationals.items = NULL;
        lom->educationals.count = 0;
        LIST_ADD(pool, &lom->educationals, educational);
    }
    if (parts & DC_PAGES) {
        LIST_ADD_ALL(pool, &lom->locations, &dc->pages);
    }
    if (parts & DC_FILES) {
        LIST_ADD_ALL(pool, &lom->locations, &dc->files);
    }
    return lom;
}
