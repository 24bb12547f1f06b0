/* The indexed folder is that of the section in which MLRIndex stands. */
#include "publish/indexed.h"

#include "reply/reply.h"

const char *indexed_origin(request_rec *r)
{
    const char *origin = ap_construct_url(r->pool, "", r);
    const char *checked = mlr_url_check(r->pool, origin);
    return checked ? checked : origin;
}

mlr_index_status_t indexed_open(request_rec *r, const index_config_t *config, mlr_index_t **index)
{
    return mlr_index_open(r->pool, config->file_name, indexed_origin(r), index);
}

void indexed_log(const request_rec *r, const index_config_t *config, mlr_index_status_t status)
{
    /* Any client can cause the other refusals while the index is sound. */
    if (status.code == MLR_INDEX_UNUSABLE || status.code == MLR_INDEX_MANY_DELETIONS) {
        ap_log_rerror(APLOG_MARK, APLOG_ERR, 0, r, MLRLOGNO(0101) "cannot use the index %s: %s",
                      config->file_name, status.detail);
    } else {
        ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r,
                      MLRLOGNO(0103) "the index %s does not answer: %s", config->file_name,
                      status.detail);
    }
}

int indexed_refuse(request_rec *r, const index_config_t *config, mlr_index_status_t status)
{
    static const struct {
        int status;
        const char *message;
    } replies[] = {
        [MLR_INDEX_ABSENT] = {HTTP_SERVICE_UNAVAILABLE, "The index is not available"},
        [MLR_INDEX_UNUSABLE] = {HTTP_SERVICE_UNAVAILABLE, "The index is not available"},
        [MLR_INDEX_OVER_TIME] = {HTTP_SERVICE_UNAVAILABLE, "The index gave no answer"},
        [MLR_INDEX_BUSY] = {HTTP_CONFLICT, "The index cannot be refreshed now"},
        [MLR_INDEX_BAD_QUERY] = {HTTP_BAD_REQUEST, "The query is refused"},
        [MLR_INDEX_LOST_BOOKMARK] = {HTTP_GONE, "Take a whole dump"},
        [MLR_INDEX_MANY_DELETIONS] = {HTTP_CONFLICT, "The index stays as it was"},
        [MLR_INDEX_INTERRUPTED] = {HTTP_SERVICE_UNAVAILABLE, "The index gave no answer"},
    };
    indexed_log(r, config, status);
    const char *message =
        apr_pstrcat(r->pool, replies[status.code].message, ": ", status.detail, ".", NULL);
    return reply_error_from_handler(r, replies[status.code].status, message);
}

int indexed_refuse_without_index(request_rec *r)
{
    return reply_error_from_handler(r, HTTP_NOT_FOUND, "This folder has no index (MLRIndex).");
}
