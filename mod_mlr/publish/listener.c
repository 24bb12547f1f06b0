/* httpd hands a directive to every module that lists it, in .htaccess too. But to list it makes it
 * exist, for <IfDirective> and Nonfatal=Unknown, and while mod_mlr is being loaded it is unknown
 * which modules will follow. So once all are loaded, a second, small module is added, as mod_perl
 * adds its own, and lists only the directives that exist already. It accepts every line in every
 * place, so that all errors and warnings are the owner's. */
#include "publish/listener.h"

#include "http/module.h"

typedef struct {
    const char *name;
    void (*note)(const cmd_parms *cmd, config_t *config, const char *arguments);
} foreign_directive_t;

static void note_set_handler(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    const char *handler = ap_getword_conf(cmd->pool, &arguments);
    if (text_equals_nocase(handler, PUBLISH_HANDLER)) {
        config->sets_publish_handler = SWITCH_ON;
        return;
    }
    const char *error = NULL;
    config->sets_publish_handler = SWITCH_OFF;
    config->other_handler =
        ap_expr_parse_cmd(cmd, handler, AP_EXPR_FLAG_STRING_RESULT, &error, NULL);
}

static void add_processed_type(const cmd_parms *cmd, config_t *config, const char **arguments)
{
    const char *type = ap_getword_conf(cmd->pool, arguments);
    list_add(cmd->pool, &config->processed_types, media_type_essence(cmd->pool, type));
}

static void note_action(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    add_processed_type(cmd, config, &arguments);
}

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

static void note_filter_by_type(const cmd_parms *cmd, config_t *config, const char *arguments)
{
    if (names_content_filter(cmd->temp_pool, ap_getword_conf(cmd->temp_pool, &arguments))) {
        while (*arguments) {
            add_processed_type(cmd, config, &arguments);
        }
    }
}

static const foreign_directive_t foreign_directives[] = {
    {"SetHandler", note_set_handler},
    {"Action", note_action},
    {"AddOutputFilterByType", note_filter_by_type},
};

/* All three need `AllowOverride FileInfo`. Under Nonfatal=Override, httpd goes on without them. */
static bool is_allowed_here(const cmd_parms *cmd)
{
    return (cmd->override & OR_FILEINFO) ||
           (cmd->override_list && apr_table_get(cmd->override_list, cmd->cmd->name));
}

static const char *note_directive(cmd_parms *cmd, void *unused, const char *arguments)
{
    (void)unused;
    if (is_allowed_here(cmd)) {
        const foreign_directive_t *directive = cmd->info;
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

static apr_status_t remove_listener(void *listener)
{
    ap_remove_module(listener);
    return APR_SUCCESS;
}

/* Runs at each start and restart, after every LoadModule and before any of the three directives.
 * The cleanup runs before mod_so unloads any module, having been registered later. */
static int add_listener(apr_pool_t *pool, apr_pool_t *log_pool, apr_pool_t *temp_pool)
{
    (void)log_pool, (void)temp_pool;
    module *listener = apr_palloc(pool, sizeof *listener);
    *listener = (module){STANDARD20_MODULE_STUFF, .cmds = existing_directives(pool)};
    listener->name = "mod_mlr_listener.c";
    const char *error = ap_add_module(listener, pool, "mlr_listener_module");
    if (error) {
        ap_log_perror(APLOG_MARK, APLOG_CRIT, 0, pool, "%s", error);
        return HTTP_INTERNAL_SERVER_ERROR;
    }
    apr_pool_cleanup_register(pool, listener, remove_listener, apr_pool_cleanup_null);
    return OK;
}

void listener_register(void)
{
    /* The core fixes the number of modules at APR_HOOK_REALLY_LAST. */
    ap_hook_pre_config(add_listener, NULL, NULL, APR_HOOK_MIDDLE);
}
