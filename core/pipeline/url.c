#include "pipeline/url.h"

#include "pipeline/options.h"
#include "util/pool.h"
#include "value/iri.h"
#include "value/urn.h"
#include "xml/source.h"

/* Leaves room in an IRI for the fragments that records add. */
enum { LONGEST_URL = 12 * 1024 };

enum { HASHED_PIECE = 1024 * 1024 };

const char *mlr_url_check(apr_pool_t *pool, const char *text)
{
    const char *url = iri_repair(pool, text);
    return url && !strchr(url, '#') && strlen(url) <= LONGEST_URL ? url : NULL;
}

const char *mlr_url_normalize_path(apr_pool_t *pool, const char *encoded_path)
{
    return iri_normalize_path(pool, encoded_path);
}

const char *mlr_url_escape_path(apr_pool_t *pool, const char *file_path)
{
    return iri_escape_path(pool, file_path);
}

const char *mlr_url_with(apr_pool_t *pool, const char *url, const char *name, const char *value)
{
    return value ? pool_strcat(pool, url, strchr(url, '?') ? "&" : "?", name, "=",
                               iri_escape(pool, value), NULL)
                 : url;
}

/* Each piece's UUID is the namespace of the next, so that no more than a piece is in memory. */
const char *mlr_url_of_content(apr_pool_t *pool, const mlr_document_t *document)
{
    const xml_source_t source = {document->bytes, document->file, document->length, NULL};
    buffer_t scratch = buffer_make(pool);
    const char *urn = URN_URL_NAMESPACE;
    for (size_t offset = 0; offset < source.length; offset += HASHED_PIECE) {
        size_t length = HASHED_PIECE;
        const char *bytes = xml_source_read(&source, offset, &length, &scratch);
        urn = bytes ? urn_sha1_of_bytes(pool, urn, bytes, length) : urn;
    }
    return urn;
}

const char *record_url_fill(apr_pool_t *pool, const char *template, const char *identifier)
{
    buffer_t url = buffer_make(pool);
    for (const char *at; (at = strstr(template, "{id}")) != NULL; template = at + strlen("{id}")) {
        buffer_add(&url, template, (size_t)(at - template));
        buffer_add_text(&url, iri_escape(pool, identifier));
    }
    buffer_add_text(&url, template);
    return buffer_text(&url);
}

const char *record_url_of(apr_pool_t *pool, const mlr_options_t *options, const char *identifier)
{
    const char *url =
        options->record_url
            ? mlr_url_check(pool, record_url_fill(pool, options->record_url, identifier))
            : NULL;
    return url ? url : urn_sha1(pool, URN_URL_NAMESPACE, identifier);
}

static void add_alternate(apr_pool_t *pool, const mlr_options_t *options,
                          mlr_alternate_list_t *list, const char *url, const mlr_format_t *format,
                          const mlr_profile_t *profile)
{
    mlr_alternate_t *alternate = pool_alloc(pool, sizeof *alternate);
    *alternate = (mlr_alternate_t){
        options->front_end->representation_url(pool, url, format, profile), format, profile};
    LIST_ADD(pool, list, alternate);
}

mlr_alternate_list_t mlr_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                                    const mlr_format_t *format, const mlr_result_t *result)
{
    mlr_alternate_list_t alternates = {0};
    if (!options->front_end->representation_url) {
        return alternates;
    }
    const mlr_profile_t *own = result ? LIST_FIRST(&result->profiles) : NULL;
    for (const mlr_format_t *const *other = options->formats; *other; other++) {
        if (*other != format) {
            add_alternate(pool, options, &alternates, url, *other, own);
        }
    }
    for (const mlr_profile_t *const *other = options->profiles; own && *other; other++) {
        if (*other != own && profile_kinds(*other) & result->kinds) {
            add_alternate(pool, options, &alternates, url, format, *other);
        }
    }
    return alternates;
}
