#include "watched.h"

const char *watch_set_handler(cmd_parms *cmd, void *untyped, const char *handler)
{
    config_t *config = untyped;
    const bool is_ours = text_equals_nocase(handler, PUBLISH_HANDLER);
    const char *error = NULL;
    config->sets_publish_handler = is_ours ? SWITCH_ON : SWITCH_OFF;
    if (!is_ours) {
        config->other_handler =
            ap_expr_parse_cmd(cmd, handler, AP_EXPR_FLAG_STRING_RESULT, &error, NULL);
    }
    /* The core reports a bad expression itself. */
    return NULL;
}

/* Our listening must not make httpd accept a directive that nobody carries out. */
static const char *require_owner(const cmd_parms *cmd, const char *owner)
{
    return ap_find_linked_module(apr_pstrcat(cmd->temp_pool, owner, ".c", NULL))
               ? NULL
               : apr_psprintf(cmd->pool, "Invalid command '%s': %s is not loaded", cmd->cmd->name,
                              owner);
}

static void add_processed_type(const cmd_parms *cmd, config_t *config, const char *type)
{
    list_add(cmd->pool, &config->processed_types, media_type_essence(cmd->pool, type));
}

const char *watch_action(cmd_parms *cmd, void *config, int count, char *const words[])
{
    if (count > 0) {
        add_processed_type(cmd, config, words[0]);
    }
    return require_owner(cmd, "mod_actions");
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

const char *watch_filter_by_type(cmd_parms *cmd, void *config, int count, char *const words[])
{
    const bool changes_content = count > 1 && names_content_filter(cmd->temp_pool, words[0]);
    for (int i = 1; changes_content && i < count; i++) {
        add_processed_type(cmd, config, words[i]);
    }
    return require_owner(cmd, "mod_filter");
}
