/* Each request is counted when it is logged, by its status and its notes. */
#include "status/counters.h"

#include <stdatomic.h>

#include "limits/shared_memory.h"
#include "reply/caching.h"

#define RETAINED_KEY "mod_mlr:counters-1"

typedef struct {
    apr_time_t started;
    atomic_ulong conversions;
    atomic_ulong failures;
} counters_t;

_Static_assert(ATOMIC_LONG_LOCK_FREE == 2, "a lock would not be shared between processes");

static counters_t *counters;

static int attach_counters(apr_pool_t *pool, apr_pool_t *log_pool, apr_pool_t *temp_pool,
                           server_rec *server)
{
    (void)pool;
    (void)log_pool;
    (void)temp_pool;
    counters = shared_memory_get(server, RETAINED_KEY, sizeof *counters);
    if (!counters) {
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    if (counters->started == 0) {
        counters->started = apr_time_now();
    }
    return OK;
}

static void count_upload(const request_rec *r)
{
    if (r->method_number != M_POST) {
        return;
    }
    if (r->status == HTTP_OK) {
        atomic_fetch_add(&counters->conversions, 1);
    } else if (r->status == HTTP_BAD_REQUEST || r->status == HTTP_REQUEST_ENTITY_TOO_LARGE ||
               r->status == HTTP_UNPROCESSABLE_ENTITY || r->status == HTTP_INTERNAL_SERVER_ERROR) {
        atomic_fetch_add(&counters->failures, 1);
    }
}

/* A converted reply has the note `mlr`, and a failure is a server's error that we reported. */
static int count_request(request_rec *r)
{
    while (r->next) {
        r = r->next;
    }
    if (has_handler(r, PUBLISH_HANDLER) || has_handler(r, STATUS_HANDLER)) {
        return DECLINED;
    }
    if (has_handler(r, CONVERT_HANDLER)) {
        count_upload(r);
    } else if (ap_is_HTTP_SERVER_ERROR(r->status) && caching_is_forbidden(r)) {
        atomic_fetch_add(&counters->failures, 1);
    } else if (apr_table_get(r->notes, "mlr")) {
        atomic_fetch_add(&counters->conversions, 1);
    }
    return DECLINED;
}

void counters_register(void)
{
    ap_hook_post_config(attach_counters, NULL, NULL, APR_HOOK_MIDDLE);
    ap_hook_log_transaction(count_request, NULL, NULL, APR_HOOK_MIDDLE);
}

void counters_read(mlr_overview_t *overview)
{
    overview->started = counters->started;
    overview->conversions = atomic_load(&counters->conversions);
    overview->failures = atomic_load(&counters->failures);
}
