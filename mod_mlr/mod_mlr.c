/* mod_mlr: serves metadata records as RDF, from the URLs that they already have. */
#include <dlfcn.h>
#include <unicode/utypes.h>

#include "access/listener.h"
#include "access/subrequest.h"
#include "config/directives.h"
#include "filter/engine.h"
#include "limits/long_work.h"
#include "publish/publish.h"
#include "reply/caching.h"
#include "status/status.h"
#include "upload/upload.h"

/* The core is initialised in each child. The parent unloads the module, and libxml2 with it, at
 * each restart. */
static void initialize_child(apr_pool_t *pool, server_rec *server)
{
    (void)pool;
    (void)server;
    mlr_initialize();
}

/* ICU keeps what it has loaded until u_cleanup(), which would pull it from under other modules.
 * Were ICU unloaded with this module, each restart would leak that memory, so it stays. */
static void keep_icu_loaded(void)
{
    Dl_info library;
    if (dladdr(__extension__(const void *) u_errorName, &library)) {
        dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
    }
}

static void register_hooks(apr_pool_t *pool)
{
    (void)pool;
    keep_icu_loaded();
    ap_hook_child_init(initialize_child, NULL, NULL, APR_HOOK_MIDDLE);
    caching_register();
    long_work_register();
    engine_register();
    publish_register();
    subrequest_register();
    upload_register();
    status_register();
    listener_register();
}

/* clang-format off */
module AP_MODULE_DECLARE_DATA mlr_module = {
    STANDARD20_MODULE_STUFF,
    .create_dir_config = config_create,
    .merge_dir_config = config_merge,
    .cmds = config_directives,
    .register_hooks = register_hooks,
};
/* clang-format on */
