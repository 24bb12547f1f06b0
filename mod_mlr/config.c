/* The directives. */
#include "http/module.h"
#include "http/query.h"

static const char *representation_url(apr_pool_t *pool, const char *url, const mlr_format_t *format,
                                      const mlr_profile_t *profile)
{
    if (!format) {
        return mlr_url_with(pool, url, MEDIATYPE_ARGUMENT, "xml");
    }
    url = mlr_url_with(pool, url, MEDIATYPE_ARGUMENT, format->token);
    if (!profile) {
        return url;
    }
    return mlr_url_with(pool, url, PROFILE_ARGUMENT, profile->token);
}

static const mlr_front_end_t front_end = {
    .size_setting = "MLRMaxDocumentSize",
    .default_max_size = (size_t)32 * 1024 * 1024,
    .caps_memory = true,
    .representation_url = representation_url,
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
    config_t *merged = apr_palloc(pool, sizeof *merged);
    *merged = (config_t){
        .options = mlr_options_merge(pool, outer->options, inner->options),
        .source_types = source_types_merge(pool, &outer->source_types, &inner->source_types),
        .engine = (inner->engine ? inner : outer)->engine,
        .dump = (inner->dump ? inner : outer)->dump,
        .dump_url = (inner->dump ? inner : outer)->dump_url,
        .base_url = (inner->base_url ? inner : outer)->base_url,
        .form_url = (inner->form_url ? inner : outer)->form_url,
        .sets_publish_handler = (inner->sets_publish_handler ? inner : outer)->sets_publish_handler,
        .other_handler = (inner->other_handler ? inner : outer)->other_handler,
        .processed_types = list_join(pool, &outer->processed_types, &inner->processed_types),
    };
    return merged;
}

static const char *directive_error(const cmd_parms *cmd, const char *reason)
{
    return reason ? apr_pstrcat(cmd->pool, cmd->cmd->name, ": ", reason, NULL) : NULL;
}

static switch_t switch_named(const char *word)
{
    if (text_equals_nocase(word, "On")) {
        return SWITCH_ON;
    }
    return text_equals_nocase(word, "Off") ? SWITCH_OFF : SWITCH_UNSET;
}

/* Not a FLAG directive, which would let `MLREngine On and more` pass. */
static const char *set_engine(cmd_parms *cmd, void *config, const char *word)
{
    ((config_t *)config)->engine = switch_named(word);
    return directive_error(cmd, switch_named(word) ? NULL : "must be On or Off");
}

static const char *set_option(cmd_parms *cmd, void *config, int count, char *const words[])
{
    const mlr_option_t option = *(const mlr_option_t *)cmd->info;
    return directive_error(
        cmd, mlr_options_set(((config_t *)config)->options, cmd->pool, option, count, words));
}

static const char *set_source_types(cmd_parms *cmd, void *config, int count, char *const words[])
{
    return directive_error(
        cmd, source_types_set(&((config_t *)config)->source_types, cmd->pool, count, words));
}

static const char *web_url(apr_pool_t *pool, const char *text)
{
    const bool is_web = skip_prefix_nocase(text, "http://") || skip_prefix_nocase(text, "https://");
    return is_web ? mlr_url_check(pool, text) : NULL;
}

/* An absolute URL, or a path on this server. */
static const char *link_target(apr_pool_t *pool, const char *text)
{
    return *text == '/' ? apr_pstrdup(pool, text) : mlr_url_check(pool, text);
}

static const char *set_base_url(cmd_parms *cmd, void *config, const char *text)
{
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
    ((config_t *)config)->base_url = apr_pstrmemdup(cmd->pool, url, length);
    return NULL;
}

static const char *set_dump(cmd_parms *cmd, void *untyped, const char *word)
{
    config_t *config = untyped;
    const switch_t said = switch_named(word);
    config->dump = said ? said : SWITCH_OFF;
    config->dump_url = said ? NULL : link_target(cmd->pool, word);
    return directive_error(cmd,
                           said || config->dump_url
                               ? NULL
                               : "must be Off, On, or a dump's URL or path, such as /dump.nq.gz");
}

static const char *set_form_url(cmd_parms *cmd, void *untyped, const char *text)
{
    config_t *config = untyped;
    config->form_url = link_target(cmd->pool, text);
    return directive_error(cmd,
                           config->form_url ? NULL : "must be a URL, or a path such as /convert");
}

#define OPTION(name, option, help)                                                                 \
    AP_INIT_TAKE_ARGV(name, set_option, &(mlr_option_t){option}, OR_FILEINFO, help)

const command_rec config_directives[] = {
    AP_INIT_TAKE1("MLREngine", set_engine, NULL, OR_FILEINFO,
                  "On or Off: whether LOM and MODS responses are also offered as RDF"),
    AP_INIT_TAKE_ARGV("MLRSourceTypes", set_source_types, NULL, OR_FILEINFO,
                      "the media types of the responses that may hold records"),
    AP_INIT_TAKE1("MLRBaseURL", set_base_url, NULL, OR_FILEINFO,
                  "the public scheme, host and path prefix"),
    AP_INIT_TAKE1("MLRDump", set_dump, NULL, OR_FILEINFO, "Off, On, or the URL of a dump"),
    AP_INIT_TAKE1("MLRFormURL", set_form_url, NULL, OR_FILEINFO,
                  "the URL or path of the mlr-convert form, for catalogs to link to"),
    OPTION("MLRFormats", MLR_FORMATS, "the formats that are offered"),
    OPTION("MLRProfiles", MLR_PROFILES, "the profiles that are offered"),
    OPTION("MLRIdentity", MLR_IDENTITY, "the strategies that name agents"),
    OPTION("MLRContactDetails", MLR_CONTACT_DETAILS, "On or Off"),
    OPTION("MLRMapTerm", MLR_MAP_TERM, "an element, a local value, and its LOMv1.0 value"),
    OPTION("MLRMaxDocumentSize", MLR_MAX_DOCUMENT_SIZE, "the largest document, in bytes"),
    OPTION("MLRRecordURL", MLR_RECORD_URL, "the URL of an OAI-PMH record, with {id}"),
    OPTION("MLRDataset", MLR_DATASET, "a key and a value that describe the dataset"),
    {0},
};
