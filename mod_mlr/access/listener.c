/* The listener: a second, small module that lists the directives named in listener.h.
 *
 * httpd hands a directive to every module that lists it, in .htaccess too. But to list it makes it
 * exist, for <IfDirective> and Nonfatal=Unknown, and while mod_mlr is being loaded it is unknown
 * which modules will follow. So the listener is added once all are loaded, and lists only the
 * directives that exist already. It accepts every line in every place, so that all errors and
 * warnings come from the directive's own module. */
#include "access/listener.h"

#include "access/internals.h"

typedef struct {
    const char *name;
    int override; /* what AllowOverride must grant */
    void (*note)(const cmd_parms *cmd, config_t *config, const char *arguments);
} foreign_directive_t;

static void note_set_handler(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    const char *handler = ap_getword_conf(cmd->pool, &arguments);
    if (text_equals_nocase(handler, PUBLISH_HANDLER)) {
        config->sets_publish_handler = SWITCH_ON;
        return;
    }
    /* SetHandler takes an expression. If that is wrong, httpd's core reports it. */
    const char *error = NULL;
    config->sets_publish_handler = SWITCH_OFF;
    config->other_handler =
        ap_expr_parse_cmd(cmd, handler, AP_EXPR_FLAG_STRING_RESULT, &error, NULL);
}

static void add_processed_type(const cmd_parms *cmd, config_t *config, const char **arguments)
{
    const char *type = ap_getword_conf(cmd->pool, arguments);
    LIST_ADD(cmd->pool, &config->processed_types, media_type_essence(cmd->pool, type));
}

/* Action TYPE SCRIPT */
static void note_action(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    add_processed_type(cmd, config, &arguments);
}

/* Filters from AP_FTYPE_CONTENT_SET on, such as DEFLATE, change only how the content is sent. */
static bool names_content_filter(apr_pool_t *pool, const char *names)
{
    while (*names) {
        const ap_filter_rec_t *filter = ap_get_output_filter_handle(ap_getword(pool, &names, ';'));
        if (filter && filter->ftype < AP_FTYPE_CONTENT_SET) {
            return true;
        }
    }
    return false;
}

/* AddOutputFilterByType FILTER[;FILTER...] TYPE... */
static void note_filter_by_type(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    if (names_content_filter(cmd->temp_pool, ap_getword_conf(cmd->temp_pool, &arguments))) {
        while (*arguments) {
            add_processed_type(cmd, config, &arguments);
        }
    }
}

static void note_verify_client(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    config->needs_certificate = SWITCH_OFF;
    if (text_is_one_of(ap_getword_conf(cmd->temp_pool, &arguments), "require on")) {
        config->needs_certificate = SWITCH_ON;
    }
}

static void note_ssl_require(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    (void)cmd;
    (void)arguments;
    config->has_ssl_require = true;
}

static const foreign_directive_t foreign_directives[] = {
    {.name = "SetHandler", .override = OR_FILEINFO, .note = note_set_handler},
    {.name = "Action", .override = OR_FILEINFO, .note = note_action},
    {.name = "AddOutputFilterByType", .override = OR_FILEINFO, .note = note_filter_by_type},
    {.name = "SSLVerifyClient", .override = OR_AUTHCFG, .note = note_verify_client},
    {.name = "SSLRequire", .override = OR_AUTHCFG, .note = note_ssl_require},
};

/* Under Nonfatal=Override, httpd goes on without a directive that is not allowed. */
static bool is_allowed_here(const cmd_parms *cmd)
{
    const foreign_directive_t *directive = cmd->info;
    return (cmd->override & directive->override) ||
           (cmd->override_list && apr_table_get(cmd->override_list, cmd->cmd->name));
}

static const char *note_directive(cmd_parms *cmd, void *unused, const char *arguments)
{
    (void)unused;
    if (is_allowed_here(cmd)) {
        const foreign_directive_t *directive = cmd->info;
        /* The listener has no configuration, and writes into mod_mlr's for this section. */
        config_t *config =
            ap_set_config_vectors(cmd->server, cmd->context, cmd->path, &mlr_module, cmd->pool);
        directive->note(cmd, config, arguments);
    }
    return NULL;
}

static const command_rec *existing_directives(apr_pool_t *pool)
{
    command_rec *commands =
        apr_pcalloc(pool, (COUNT_OF(foreign_directives) + 1) * sizeof *commands);
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(foreign_directives); i++) {
        if (ap_exists_directive(pool, foreign_directives[i].name)) {
            commands[count++] = (command_rec)AP_INIT_RAW_ARGS(
                foreign_directives[i].name, note_directive,
                apr_pmemdup(pool, &foreign_directives[i], sizeof *foreign_directives),
                OR_ALL | NONFATAL_OVERRIDE, "noted by mod_mlr, and carried out by its own module");
        }
    }
    return commands;
}

/* Runs at each start and restart, after every LoadModule and before any of the directives. */
static int add_listener(apr_pool_t *pool, apr_pool_t *log_pool, apr_pool_t *temp_pool)
{
    (void)log_pool;
    (void)temp_pool;
    const char *error = internals_add_module(pool, "mod_mlr_listener.c", "mlr_listener_module",
                                             existing_directives(pool));
    if (error) {
        ap_log_perror(APLOG_MARK, APLOG_CRIT, 0, pool, MLRLOGNO(0010) "%s", error);
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    return OK;
}

void listener_register(void)
{
    /* The core fixes the number of modules at APR_HOOK_REALLY_LAST. */
    ap_hook_pre_config(add_listener, NULL, NULL, APR_HOOK_MIDDLE);
}
