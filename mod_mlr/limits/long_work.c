/* A request that does long work holds a slot in shared memory, marked with its process's ID. When a
 * child ends, the parent frees whatever slots it still holds. */
#include "limits/long_work.h"

#include <ap_mpm.h>
#include <mpm_common.h>
#include <stdatomic.h>
#include <unistd.h>

#include "limits/memory.h"
#include "limits/shared_memory.h"
#include "reply/reply.h"

#define RETAINED_KEY "mod_mlr:long-work-1"
#define RETRY_SECONDS "10"

enum { WORKERS_FOR_A_SLOT = 4, MOST_SLOTS = 1024, FREE = 0 };

typedef _Atomic(pid_t) slot_t;

_Static_assert(ATOMIC_INT_LOCK_FREE == 2, "a lock would not be shared between processes");

static slot_t *slots;

static int attach_slots(apr_pool_t *pool, apr_pool_t *log_pool, apr_pool_t *temp_pool,
                        server_rec *server)
{
    (void)pool;
    (void)log_pool;
    (void)temp_pool;
    slots = shared_memory_get(server, RETAINED_KEY, MOST_SLOTS * sizeof *slots);
    return slots ? OK : HTTP_INTERNAL_SERVER_ERROR;
}

static void free_slots_of_child(server_rec *server, pid_t child, ap_generation_t generation,
                                int place, mpm_child_status status)
{
    (void)server;
    (void)generation;
    (void)place;
    if (status != MPM_CHILD_EXITED) {
        return;
    }
    for (size_t i = 0; i < MOST_SLOTS; i++) {
        if (atomic_load(&slots[i]) == child) {
            atomic_store(&slots[i], FREE);
        }
    }
}

void long_work_register(void)
{
    ap_hook_post_config(attach_slots, NULL, NULL, APR_HOOK_MIDDLE);
    ap_hook_child_status(free_slots_of_child, NULL, NULL, APR_HOOK_MIDDLE);
}

/* Every MPM has derived these two numbers from MaxRequestWorkers. */
static int slot_count(void)
{
    int children = 1;
    int threads = 1;
    ap_mpm_query(AP_MPMQ_MAX_DAEMONS, &children);
    ap_mpm_query(AP_MPMQ_MAX_THREADS, &threads);
    const int count = children * threads / WORKERS_FOR_A_SLOT;
    if (count < 1) {
        return 1;
    }
    return count < MOST_SLOTS ? count : MOST_SLOTS;
}

/* NULL if all are taken. */
static slot_t *take_slot(void)
{
    const int count = slot_count();
    const pid_t self = getpid();
    for (int i = 0; i < count; i++) {
        pid_t expected = FREE;
        if (atomic_compare_exchange_strong(&slots[i], &expected, self)) {
            return &slots[i];
        }
    }
    return NULL;
}

static int refuse(request_rec *r)
{
    ap_log_rerror(APLOG_MARK, APLOG_INFO, 0, r,
                  MLRLOGNO(0014) "%s must wait: a quarter of the workers are at long work", r->uri);
    apr_table_setn(r->headers_out, "Retry-After", RETRY_SECONDS);
    /* To keep the connection open, httpd would read all of a posted body. */
    r->connection->keepalive = AP_CONN_CLOSE;
    return reply_error_from_handler(
        r, HTTP_SERVICE_UNAVAILABLE,
        "The server is busy with other long requests. Ask again in " RETRY_SECONDS " seconds.");
}

int long_work_run(request_rec *r, int (*handler)(request_rec *r))
{
    slot_t *slot = take_slot();
    if (!slot) {
        return refuse(r);
    }
    const int status = handler(r);
    atomic_store(slot, FREE);
    memory_give_back(r);
    return status;
}
