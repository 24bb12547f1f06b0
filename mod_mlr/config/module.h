/* What every part of the module needs: httpd's headers, the configuration, and log numbers. */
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

#include "config/source_types.h"
#include "mlr_site.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/media_type.h"
#include "util/text.h"

APLOG_USE_MODULE(mlr);

/* Opens each log message, as APLOGNO does in httpd. A number is never changed or used twice, and
 * docs/http.md and docs/search.md list them all. */
#define MLRLOGNO(number) "MLR" #number ": "

/* The names that SetHandler takes. */
#define PUBLISH_HANDLER "mlr"
#define CONVERT_HANDLER "mlr-convert"
#define STATUS_HANDLER "mlr-status"

typedef enum { SWITCH_UNSET, SWITCH_OFF, SWITCH_ON } switch_t;

/* MLRIndex, and the section in which it stands. */
typedef struct {
    const char *file_name;
    const char *top; /* the section's directory or URL path, with a final slash */
    bool is_on_disk; /* the section is a <Directory> */
} index_config_t;

/* The per-directory configuration. Any of its URLs may be NULL. */
typedef struct {
    mlr_options_t *options; /* the directives that the command shares */
    source_types_t source_types;
    switch_t engine;
    switch_t dump;
    const char *dump_url; /* of a dump that was made elsewhere */
    const char *base_url; /* with no final slash */
    const char *form_url;
    const char *stylesheet;
    const index_config_t *index; /* or NULL */

    /* What access/listener.c has learnt from the directives of other modules. */
    switch_t sets_publish_handler;       /* whether the last SetHandler named ours */
    const ap_expr_info_t *other_handler; /* the last SetHandler that named another, or NULL */
    text_list_t processed_types;         /* the media types that a script or a filter takes */
    switch_t needs_certificate;          /* by SSLVerifyClient */
    bool has_ssl_require;
} config_t;

static inline const config_t *config_of(const request_rec *r)
{
    return ap_get_module_config(r->per_dir_config, &mlr_module);
}

/* A cheap test for the phases in which the handler is not known yet. */
static inline bool may_be_on(const request_rec *r)
{
    const config_t *config = config_of(r);
    return config->engine == SWITCH_ON || config->sets_publish_handler == SWITCH_ON;
}

static inline bool has_handler(const request_rec *r, const char *name)
{
    return r->handler && strcmp(r->handler, name) == 0;
}

static inline const char *with_slash(apr_pool_t *pool, const char *path)
{
    return *text_after_last(path, "/") ? apr_pstrcat(pool, path, "/", NULL) : path;
}

#endif
