/* Opens an index, and reads its report. */
#include "index/index_reader.h"

#include "index/report.h"
#include "util/pool.h"
#include "util/text.h"

enum { SECONDS_FOR_A_REPORT = 60 };

const char *stored_iri(const char *iri)
{
    const char *path = skip_prefix_nocase(iri, MLR_OWN_ORIGIN);
    if (path && *path == '/') {
        return path;
    }
    return iri;
}

const char *public_iri(apr_pool_t *pool, const mlr_index_t *index, const char *stored)
{
    if (stored && *stored == '/') {
        return pool_strcat(pool, index->origin, stored, NULL);
    }
    return stored;
}

mlr_index_status_t mlr_index_open(apr_pool_t *pool, const char *file_name, const char *origin,
                                  mlr_index_t **index)
{
    *index = pool_alloc(pool, sizeof **index);
    **index = (mlr_index_t){.pool = pool, .origin = origin};
    return index_open(pool, file_name, &(*index)->file);
}

mlr_index_status_t mlr_index_report(mlr_index_t *index, const char *folder, mlr_report_t *report)
{
    index_set_time_limit(index->file, apr_time_from_sec(SECONDS_FOR_A_REPORT));
    const mlr_index_status_t status = index_report(index->file, folder, report);
    if (status.code != MLR_INDEX_OK) {
        return status;
    }
    const mlr_finding_list_t stored = report->shared_iris;
    report->shared_iris = (mlr_finding_list_t){0};
    FOR_EACH (const mlr_finding_t, finding, &stored) {
        mlr_finding_t *copy = pool_memdup(index->pool, finding, sizeof *finding);
        copy->name = public_iri(index->pool, index, finding->name);
        LIST_ADD(index->pool, &report->shared_iris, copy);
    }
    return status;
}
