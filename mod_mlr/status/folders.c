/* httpd maps no directory back to a URL. So the configuration suggests paths, and a look-up of each
 * tells whether an indexed folder is there. */
#include "status/folders.h"

#include <unistd.h>
#include <util_cfgtree.h>

#include "access/client.h"
#include "access/lookup.h"
#include "access/request.h"
#include "access/subrequest.h"
#include "oai/harvest_state.h"
#include "util/folder.h"

enum { MOST_LISTED = 100, MOST_LOOK_UPS = 500, MOST_SUBFOLDERS = 2000 };

typedef struct {
    request_rec *r;
    mlr_overview_t *overview;
    text_list_t sections; /* the paths of those that have MLRIndex, on the disk or in a URL */
    text_list_t aliases;  /* the arguments of each Alias */
    apr_hash_t *tried;
} survey_t;

request_rec *folders_find(request_rec *r, const char *path)
{
    if (*path != '/') {
        return NULL;
    }
    request_rec *stranger = client_as_stranger(r);
    request_rec *found =
        stranger ? subrequest_for(stranger, mlr_url_escape_path(r->pool, with_slash(r->pool, path)))
                 : NULL;
    if (found && subrequest_met_fault(found)) {
        return found;
    }
    if (!found || !request_is_for_folder(found) || !lookup_is_catalog_for_anyone(found)) {
        return NULL;
    }
    return found;
}

request_rec *folders_find_top(request_rec *r, request_rec *folder)
{
    const size_t depth = strlen(request_indexed_folder(folder));
    if (depth == 0) {
        return folder;
    }
    if (depth >= strlen(folder->uri)) {
        return NULL;
    }
    request_rec *top =
        folders_find(r, apr_pstrmemdup(r->pool, folder->uri, strlen(folder->uri) - depth));
    if (!top || subrequest_met_fault(top) || !text_equals(request_indexed_folder(top), "") ||
        !text_equals(config_of(top)->index->file_name, config_of(folder)->index->file_name)) {
        return NULL;
    }
    return top;
}

static const char *first_word(apr_pool_t *pool, const char *arguments)
{
    const char *end = strrchr(arguments, '>');
    const char *words =
        end ? apr_pstrmemdup(pool, arguments, (size_t)(end - arguments)) : arguments;
    return ap_getword_conf(pool, &words);
}

static void read_directives(survey_t *survey, const ap_directive_t *directive)
{
    apr_pool_t *pool = survey->r->pool;
    for (; directive; directive = directive->next) {
        const ap_directive_t *section = directive->parent;
        if (text_equals_nocase(directive->directive, "MLRIndex")) {
            const bool is_for_folder =
                section && text_is_one_of(section->directive, "<directory <location");
            LIST_ADD(pool, &survey->sections,
                     is_for_folder ? first_word(pool, section->args) : "/");
        } else if (text_equals_nocase(directive->directive, "Alias")) {
            LIST_ADD(pool, &survey->aliases, directive->args);
        }
        read_directives(survey, directive->first_child);
    }
}

/* Tries the section's path as it is published if `url` stands for `directory`. */
static void try_section(survey_t *survey, const char *section, const char *url,
                        const char *directory)
{
    request_rec *r = survey->r;
    mlr_overview_t *overview = survey->overview;
    const char *rest =
        skip_prefix_nocase(with_slash(r->pool, section), with_slash(r->pool, directory));
    const char *path = rest ? apr_pstrcat(r->pool, with_slash(r->pool, url), rest, NULL) : NULL;
    if (!path || apr_hash_get(survey->tried, path, APR_HASH_KEY_STRING) ||
        apr_hash_count(survey->tried) == MOST_LOOK_UPS ||
        overview->indexed_folders.count == MOST_LISTED) {
        return;
    }
    apr_hash_set(survey->tried, path, APR_HASH_KEY_STRING, path);
    request_rec *found = folders_find(r, path);
    if (found && !subrequest_met_fault(found) && text_equals(request_indexed_folder(found), "")) {
        LIST_ADD(r->pool, &overview->indexed_folders, path);
    }
}

void folders_list_indexed(request_rec *r, mlr_overview_t *overview)
{
    survey_t survey = {.r = r, .overview = overview, .tried = apr_hash_make(r->pool)};
    read_directives(&survey, ap_conftree);
    FOR_EACH (const char, section, &survey.sections) {
        FOR_EACH (const char, arguments, &survey.aliases) {
            const char *rest = arguments;
            const char *url = ap_getword_conf(r->pool, &rest);
            const char *directory = ap_getword_conf(r->pool, &rest);
            if (*directory) {
                try_section(&survey, section, url, directory);
            }
        }
        try_section(&survey, section, "/", ap_document_root(r));
        try_section(&survey, section, "/", "/");
    }
}

static void add_harvest(request_rec *r, const char *directory, const char *path,
                        mlr_overview_t *overview)
{
    harvest_state_t state;
    const harvest_state_status_t status = harvest_state_read(r->pool, directory, &state);
    if (status == HARVEST_STATE_ABSENT) {
        return;
    }
    mlr_harvest_t harvest = {
        .folder = path,
        .endpoint = state.endpoint,
        .last_good_run = apr_time_from_sec(state.last_good_run),
        .last_run = apr_time_from_sec(state.last_run),
        .error = state.error,
    };
    FOR_EACH (const harvest_failure_t, failure, &state.failures) {
        const mlr_example_t example = {.path = failure->identifier, .text = failure->cause};
        LIST_ADD(r->pool, &harvest.failures, apr_pmemdup(r->pool, &example, sizeof example));
    }
    LIST_ADD(r->pool, &overview->harvests, apr_pmemdup(r->pool, &harvest, sizeof harvest));
}

void folders_list_harvests(request_rec *r, const request_rec *folder, mlr_overview_t *overview)
{
    add_harvest(r, folder->filename, folder->uri, overview);
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, r->pool);
    folder_t listing;
    size_t subfolders = 0;
    if (overview->harvests.count == 0 &&
        folder_read(pool, folder->filename, NULL, &listing) == APR_SUCCESS) {
        FOR_EACH (const folder_entry_t, entry, &listing.entries) {
            if (entry->kind != FOLDER_FOLDER || subfolders++ >= MOST_SUBFOLDERS) {
                continue;
            }
            const char *directory = apr_pstrcat(pool, folder->filename, "/", entry->name, NULL);
            if (overview->harvests.count < MOST_LISTED && access(directory, X_OK) == 0) {
                add_harvest(r, directory, apr_pstrcat(r->pool, folder->uri, entry->name, "/", NULL),
                            overview);
            }
        }
    }
    apr_pool_destroy(pool);
}
