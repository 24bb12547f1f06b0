/* The directives: their table, their parsing, and the merging of sections. Those that the command
 * shares are parsed by the core. */
#include "config/directives.h"

#include "http/query.h"

static const mlr_front_end_t front_end = {
    .size_setting = "MLRMaxDocumentSize",
    .default_max_size = (size_t)32 * 1024 * 1024,
    .caps_memory = true,
    .representation_url = query_representation_url,
};

// NOLINTNEXTLINE(readability-non-const-parameter): httpd's signature
void *config_create(apr_pool_t *pool, char *context)
{
    (void)context;
    config_t *config = apr_pcalloc(pool, sizeof *config);
    config->options = mlr_options_new(pool, &front_end);
    return config;
}

void *config_merge(apr_pool_t *pool, void *outer_config, void *inner_config)
{
    const config_t *outer = outer_config;
    const config_t *inner = inner_config;
    config_t *merged = apr_pmemdup(pool, outer, sizeof *merged);

    merged->options = mlr_options_merge(pool, outer->options, inner->options);
    merged->source_types = source_types_merge(pool, &outer->source_types, &inner->source_types);
    if (inner->engine != SWITCH_UNSET) {
        merged->engine = inner->engine;
    }
    if (inner->dump != SWITCH_UNSET) {
        merged->dump = inner->dump;
        merged->dump_url = inner->dump_url;
    }
    if (inner->base_url) {
        merged->base_url = inner->base_url;
    }
    if (inner->form_url) {
        merged->form_url = inner->form_url;
    }
    if (inner->stylesheet) {
        merged->stylesheet = inner->stylesheet;
    }
    if (inner->index) {
        merged->index = inner->index;
    }
    if (inner->needs_certificate != SWITCH_UNSET) {
        merged->needs_certificate = inner->needs_certificate;
    }
    merged->has_ssl_require = outer->has_ssl_require || inner->has_ssl_require;
    if (inner->sets_publish_handler != SWITCH_UNSET) {
        merged->sets_publish_handler = inner->sets_publish_handler;
    }
    if (inner->other_handler) {
        merged->other_handler = inner->other_handler;
    }

    /* All threads share the outer list, so it must not be appended to. */
    merged->processed_types = (text_list_t){0};
    LIST_ADD_ALL(pool, &merged->processed_types, &outer->processed_types);
    LIST_ADD_ALL(pool, &merged->processed_types, &inner->processed_types);
    return merged;
}

/* Puts the directive's name before a reason. NULL, which means success, stays NULL. */
static const char *directive_error(const cmd_parms *cmd, const char *reason)
{
    if (!reason) {
        return NULL;
    }
    return apr_pstrcat(cmd->pool, cmd->cmd->name, ": ", reason, NULL);
}

static switch_t switch_named(const char *word)
{
    if (text_equals_nocase(word, "On")) {
        return SWITCH_ON;
    }
    if (text_equals_nocase(word, "Off")) {
        return SWITCH_OFF;
    }
    return SWITCH_UNSET;
}

/* Not a FLAG directive, which would let `MLREngine On and more` pass. */
static const char *set_engine(cmd_parms *cmd, void *section, const char *word)
{
    config_t *config = section;
    config->engine = switch_named(word);
    if (config->engine == SWITCH_UNSET) {
        return directive_error(cmd, "must be On or Off");
    }
    return NULL;
}

/* For the directives that the core parses. The table's row says which one this is. */
static const char *set_option(cmd_parms *cmd, void *section, int count, char *const words[])
{
    const config_t *config = section;
    const mlr_option_t *option = cmd->info;
    return directive_error(cmd, mlr_options_set(config->options, cmd->pool, *option, count, words));
}

/* As any file name in httpd's configuration, a relative one starts at ServerRoot. */
static const char *set_vocabulary(cmd_parms *cmd, void *section, int count, char *const words[])
{
    if (count != 2 || strstr(words[1], "{id}") || strstr(words[1], "://")) {
        return set_option(cmd, section, count, words);
    }
    char *const resolved[] = {words[0], ap_server_root_relative(cmd->temp_pool, words[1])};
    if (!resolved[1]) {
        return directive_error(cmd, "the file's name is not valid");
    }
    return set_option(cmd, section, count, resolved);
}

static const char *set_source_types(cmd_parms *cmd, void *section, int count, char *const words[])
{
    config_t *config = section;
    return directive_error(cmd, source_types_set(&config->source_types, cmd->pool, count, words));
}

/* The text if it is an http or https URL, and else NULL. */
static const char *web_url(apr_pool_t *pool, const char *text)
{
    if (!skip_prefix_nocase(text, "http://") && !skip_prefix_nocase(text, "https://")) {
        return NULL;
    }
    return mlr_url_check(pool, text);
}

/* The text if it is an absolute URL or a path on this server, and else NULL. */
static const char *link_target(apr_pool_t *pool, const char *text)
{
    if (*text == '/') {
        return apr_pstrdup(pool, text);
    }
    return mlr_url_check(pool, text);
}

static const char *set_base_url(cmd_parms *cmd, void *section, const char *text)
{
    config_t *config = section;
    const char *url = web_url(cmd->pool, text);
    if (!url || strchr(url, '?')) {
        return directive_error(cmd,
                               "must be an http or https URL with no query or fragment, such as "
                               "https://example.org/repository");
    }
    size_t length = strlen(url);
    while (url[length - 1] == '/') {
        length--;
    }
    config->base_url = apr_pstrmemdup(cmd->pool, url, length);
    return NULL;
}

static const char *set_dump(cmd_parms *cmd, void *section, const char *word)
{
    config_t *config = section;
    config->dump = switch_named(word);
    config->dump_url = NULL;
    if (config->dump != SWITCH_UNSET) {
        return NULL;
    }

    /* A URL names a dump that was made elsewhere, so the module makes none. */
    config->dump = SWITCH_OFF;
    config->dump_url = link_target(cmd->pool, word);
    if (!config->dump_url) {
        return directive_error(cmd,
                               "must be Off, On, or a dump's URL or path, such as /dump.nq.gz");
    }
    return NULL;
}

static const char *set_form_url(cmd_parms *cmd, void *section, const char *text)
{
    config_t *config = section;
    config->form_url = link_target(cmd->pool, text);
    if (!config->form_url) {
        return directive_error(cmd, "must be a URL, or a path such as /convert");
    }
    return NULL;
}

static const char *set_stylesheet(cmd_parms *cmd, void *section, const char *text)
{
    config_t *config = section;
    config->stylesheet = link_target(cmd->pool, text);
    if (*text != '/' && !web_url(cmd->pool, text)) {
        return directive_error(cmd, "must be an http or https URL, or a path such as /site.css");
    }
    return NULL;
}

/* Whether the directive's section is a <Directory> or a <Location> of just one folder. */
static bool is_in_one_folder(const cmd_parms *cmd)
{
    const ap_directive_t *section = cmd->directive->parent;
    return section && text_is_one_of(section->directive, "<directory <location") &&
           *section->args != '~' && *cmd->path == '/' && !strpbrk(cmd->path, "*?[");
}

static const char *set_index(cmd_parms *cmd, void *section, const char *file_name)
{
    index_config_t index = {.file_name = ap_server_root_relative(cmd->pool, file_name), .top = "/"};
    if (!index.file_name) {
        return directive_error(cmd, "the file's name is not valid");
    }
    if (cmd->path) {
        if (!is_in_one_folder(cmd)) {
            return directive_error(cmd, "needs a <Directory> or a <Location> that names one "
                                        "folder, with no wildcard or regular expression");
        }
        index.top = with_slash(cmd->pool, apr_pstrdup(cmd->pool, cmd->path));
        index.is_on_disk = text_equals_nocase(cmd->directive->parent->directive, "<Directory");
    }
    config_t *config = section;
    config->index = apr_pmemdup(cmd->pool, &index, sizeof index);
    return NULL;
}

#define OPTION(name, option, help)                                                                 \
    AP_INIT_TAKE_ARGV(name, set_option, &(mlr_option_t){option}, OR_FILEINFO, help)

const command_rec config_directives[] = {
    AP_INIT_TAKE1("MLREngine", set_engine, NULL, OR_FILEINFO,
                  "On or Off: whether LOM, MODS and Dublin Core responses are also offered as RDF"),
    AP_INIT_TAKE_ARGV("MLRSourceTypes", set_source_types, NULL, OR_FILEINFO,
                      "the media types of the responses that may hold records"),
    AP_INIT_TAKE1("MLRBaseURL", set_base_url, NULL, OR_FILEINFO,
                  "the public scheme, host and path prefix"),
    AP_INIT_TAKE1("MLRDump", set_dump, NULL, OR_FILEINFO, "Off, On, or the URL of a dump"),
    AP_INIT_TAKE1("MLRFormURL", set_form_url, NULL, OR_FILEINFO,
                  "the URL or path of the mlr-convert form, for catalogs to link to"),
    AP_INIT_TAKE1("MLRStylesheet", set_stylesheet, NULL, OR_FILEINFO,
                  "the URL or path of a stylesheet that pages load after their own"),
    OPTION("MLRFormats", MLR_FORMATS, "the formats that are offered"),
    OPTION("MLRProfiles", MLR_PROFILES, "the profiles that are offered"),
    OPTION("MLRIdentity", MLR_IDENTITY, "the strategies that name agents"),
    OPTION("MLRContactDetails", MLR_CONTACT_DETAILS, "On or Off"),
    OPTION("MLRMapTerm", MLR_MAP_TERM, "an element, a local value, and its LOMv1.0 value"),
    OPTION("MLRMaxDocumentSize", MLR_MAX_DOCUMENT_SIZE, "the largest document, in bytes"),
    OPTION("MLRRecordURL", MLR_RECORD_URL, "the URL of an OAI-PMH record, with {id}"),
    OPTION("MLRDataset", MLR_DATASET, "a key and a value that describe the dataset"),
    OPTION("MLRResourceBase", MLR_RESOURCE_BASE,
           "the URL against which relative locations resolve"),
    /* Not for .htaccess, which would have a file read at each request. */
    AP_INIT_TAKE_ARGV("MLRVocabulary", set_vocabulary, &(mlr_option_t){MLR_VOCABULARY},
                      RSRC_CONF | ACCESS_CONF,
                      "a vocabulary's source, and its SKOS file or a template with {id}"),
    /* Not for .htaccess, whose author could have any file of httpd's user replaced. */
    AP_INIT_TAKE1("MLRIndex", set_index, NULL, RSRC_CONF | ACCESS_CONF,
                  "the file of the folder's index"),
    {0},
};
