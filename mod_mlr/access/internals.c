/* With a new release of httpd, check this file, subrequest.c and client.c. Each trick says why it
 * is needed, and which test in tests/http/ guards it. */
#include "access/internals.h"

/* A per-directory rewrite rule names this handler of mod_rewrite's.
 * Guarded by test_only_the_arguments_that_choose_the_file_name_it. */
bool internals_will_redirect(const request_rec *r)
{
    return has_handler(r, "redirect-handler");
}

/* A rewrite in the server's context makes no redirect, and shows only in a note of mod_rewrite's.
 * Guarded by test_a_query_that_chooses_the_file_is_part_of_its_name. */
bool internals_is_rewritten(const request_rec *r)
{
    const char *note = apr_table_get(r->notes, "mod_rewrite_rewritten");
    return r->prev || (note && *note == '1');
}

/* A look-up ends at a type map, whose handler in mod_negotiation goes on to a variant without
 * regard to the query. Guarded by test_a_stray_query_does_not_rename_a_negotiated_file. */
const char *internals_file_looked_up(const request_rec *r)
{
    if (r->prev && has_handler(r->prev, "type-map")) {
        return r->prev->filename;
    }
    return r->filename;
}

/* httpd adds a request's filters only when it runs the handler, so the hook is run here. For
 * AddOutputFilterByType, mod_filter adds one named "BYTYPE:..." to files of every type, and decides
 * later. Guarded by test_a_file_that_passes_a_filter_or_a_script_is_not_read_from_disk. */
bool internals_has_content_filter(request_rec *subrequest)
{
    ap_run_insert_filter(subrequest);
    for (const ap_filter_t *f = subrequest->output_filters; f && f->r == subrequest; f = f->next) {
        if (f->frec->ftype < AP_FTYPE_CONTENT_SET &&
            !skip_prefix_nocase(f->frec->name, "BYTYPE:")) {
            return true;
        }
    }
    return false;
}

/* mod_dir serves an index file whatever the handler is, but only where the file's type is that of a
 * directory. Guarded by test_directory_index. */
void internals_hide_directory(request_rec *r)
{
    r->finfo.filetype = APR_UNKFILE;
}

void internals_reveal_directory(request_rec *r)
{
    if (r->finfo.filetype == APR_UNKFILE) {
        r->finfo.filetype = APR_DIR;
    }
}

static apr_status_t remove_module(void *added)
{
    ap_remove_module(added);
    return APR_SUCCESS;
}

/* A module's directives are fixed when it is loaded, so those that depend on which other modules
 * are there need a module of their own, as mod_perl's do. The cleanup runs before mod_so unloads
 * any module, having been registered later. Guarded by test_a_restart_may_bring_or_remove_an_owner.
 */
const char *internals_add_module(apr_pool_t *pool, const char *file_name, const char *symbol,
                                 const command_rec *directives)
{
    module *added = apr_palloc(pool, sizeof *added);
    *added = (module){STANDARD20_MODULE_STUFF, .cmds = directives};
    added->name = file_name;
    const char *error = ap_add_module(added, pool, symbol);
    if (!error) {
        apr_pool_cleanup_register(pool, added, remove_module, apr_pool_cleanup_null);
    }
    return error;
}

bool internals_has_error_document(const request_rec *r, int status)
{
    const core_dir_config *core = ap_get_core_module_config(r->per_dir_config);
    const int index = ap_index_of_response(status);
    return core->response_code_exprs &&
           apr_hash_get(core->response_code_exprs, &index, sizeof index);
}
