/* A stored IRI that starts with a slash lacks its base. No other can start so. */
#include "index/store/names.h"

#include "util/pool.h"
#include "util/text.h"

/* NULL unless the IRI is under the base. */
static const char *path_under(const char *iri, const char *base)
{
    const char *path = skip_prefix_nocase(iri, base);
    return path && *path == '/' ? path : NULL;
}

const char *stored_iri(const char *iri)
{
    const char *path = path_under(iri, MLR_OWN_ORIGIN);
    return path ? path : iri;
}

const char *public_iri(apr_pool_t *pool, const index_t *index, const char *base, const char *stored)
{
    if (!stored || *stored != '/') {
        return stored;
    }
    return pool_strcat(pool, base && *base ? base : index->origin, stored, NULL);
}

mlr_document_t public_document(apr_pool_t *pool, const index_t *index,
                               const mlr_indexed_file_t *file)
{
    mlr_document_t document = file->document;
    document.url = public_iri(pool, index, file->base, stored_iri(document.url));
    document.catalog = public_iri(pool, index, file->base, stored_iri(document.catalog));
    return document;
}

text_list_t stored_iris_of(index_t *index, const char *iri)
{
    text_list_t iris = {0};
    if (*iri != '/') {
        LIST_ADD(index->pool, &iris, iri);
    }
    LIST_ADD(index->pool, &iris, path_under(iri, index->origin));
    for (const char *base = ""; base;) {
        base = database_text(index, "SELECT min(base) FROM files WHERE base != '' AND base > ?",
                             "t", base);
        if (base) {
            LIST_ADD(index->pool, &iris, path_under(iri, base));
        }
    }
    return iris;
}
