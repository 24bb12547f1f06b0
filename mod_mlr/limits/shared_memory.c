/* The memory is anonymous, and each child inherits it. It belongs to the process's pool, and its
 * address is among httpd's retained data, since a restart unloads the module. */
#include "limits/shared_memory.h"

#include <apr_shm.h>

void *shared_memory_get(server_rec *server, const char *key, size_t size)
{
    void **retained = ap_retained_data_get(key);
    if (retained) {
        return *retained;
    }
    apr_shm_t *memory = NULL;
    const apr_status_t status = apr_shm_create(&memory, size, NULL, server->process->pool);
    if (status != APR_SUCCESS) {
        ap_log_error(APLOG_MARK, APLOG_CRIT, status, server,
                     MLRLOGNO(0013) "there is no shared memory");
        return NULL;
    }
    retained = ap_retained_data_create(key, sizeof *retained);
    *retained = memset(apr_shm_baseaddr_get(memory), 0, size);
    return *retained;
}
