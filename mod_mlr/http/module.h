/* httpd's headers, the module, and its configuration. */
#ifndef MOD_MLR_MODULE_H
#define MOD_MLR_MODULE_H

#include <apr_strings.h>
#include <httpd.h>

#include <http_config.h>
#include <http_connection.h>
#include <http_core.h>
#include <http_log.h>
#include <http_protocol.h>
#include <http_request.h>

#include "http/media_type.h"
#include "mlr.h"

APLOG_USE_MODULE(mlr);

#define PUBLISH_HANDLER "mlr"
#define CONVERT_HANDLER "mlr-convert"

typedef enum { SWITCH_UNSET, SWITCH_OFF, SWITCH_ON } switch_t;

typedef struct {
    mlr_options_t *options;
    source_types_t source_types;
    switch_t engine;
    switch_t dump;
    const char *dump_url; /* of a dump that was made elsewhere; these three may be NULL */
    const char *base_url; /* with no final slash */
    const char *form_url;
    switch_t sets_publish_handler;       /* what the last SetHandler said */
    const ap_expr_info_t *other_handler; /* the last SetHandler that named another, or NULL */
    list_t processed_types;              /* of char: those that a script or a filter takes */
} config_t;

extern const command_rec config_directives[];
void *config_create(apr_pool_t *pool, char *context);
void *config_merge(apr_pool_t *pool, void *outer_config, void *inner_config);

static inline const config_t *config_of(const request_rec *r)
{
    return ap_get_module_config(r->per_dir_config, &mlr_module);
}

static inline bool has_handler(const request_rec *r, const char *name)
{
    return r->handler && strcmp(r->handler, name) == 0;
}

#endif
