/* Asks httpd about each file in a subrequest, as a walk does. */
#include "access/gate.h"

#include <unistd.h>

#include "access/client.h"
#include "access/lookup.h"
#include "access/request.h"
#include "access/subrequest.h"

const char *gate_name_of(const request_rec *r, const char *path)
{
    return path + strnlen(path, strlen(request_indexed_folder(r)));
}

/* httpd finds out only when it opens a file that its user may not read it. */
static bool is_served(request_rec *found)
{
    return lookup_is_record_file(found) && access(found->filename, R_OK) == 0;
}

static bool is_served_to_stranger(gate_t *gate, const char *path)
{
    if (!gate->stranger) {
        gate->stranger = client_as_stranger(gate->r);
    }
    if (!gate->stranger) {
        return false;
    }
    request_rec *found = subrequest_for(gate->stranger, path);
    const bool is_public = is_served(found) && !lookup_may_need_certificate(found);
    ap_destroy_sub_req(found);
    return is_public;
}

static mlr_access_t look_up(void *baton, const char *indexed_path, mlr_indexed_file_t *file)
{
    gate_t *gate = baton;
    request_rec *r = gate->r;
    if (r->connection->aborted) {
        return MLR_CLIENT_GONE;
    }
    if (gate->found) {
        ap_destroy_sub_req(gate->found);
    }
    apr_pool_t *pool = gate->pool;
    apr_pool_clear(pool);
    const char *url_path =
        mlr_url_escape_path(pool, apr_pstrcat(pool, r->uri, gate_name_of(r, indexed_path), NULL));
    gate->found = subrequest_for(r, url_path);
    if (gate->checks_privacy && !gate->is_private) {
        gate->is_private = client_matters_to(r, gate->found, url_path);
    }
    if (!is_served(gate->found)) {
        return is_served_to_stranger(gate, url_path) ? MLR_REFUSED : MLR_WITHHELD;
    }
    *file = lookup_indexed_file(gate->found, url_path, indexed_path);
    return MLR_SERVED;
}

mlr_gate_t gate_for_index(gate_t *gate)
{
    apr_pool_create(&gate->pool, gate->r->pool);
    return (mlr_gate_t){look_up, gate};
}
