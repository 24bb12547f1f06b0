/* The URLs of documents and of OAI-PMH records. */
#include "options/url.h"

#include "options/options.h"
#include "package/directory.h"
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
    if (!url || strchr(url, '#') || strlen(url) > LONGEST_URL) {
        return NULL;
    }
    return url;
}

const char *mlr_url_normalize_path(apr_pool_t *pool, const char *encoded_path)
{
    return iri_normalize_path(pool, encoded_path);
}

const char *mlr_url_escape_path(apr_pool_t *pool, const char *file_path)
{
    return iri_escape_path(pool, file_path);
}

const char *mlr_url_to_uri(apr_pool_t *pool, const char *iri)
{
    return iri_to_uri(pool, iri);
}

const char *mlr_url_with(apr_pool_t *pool, const char *url, const char *name, const char *value)
{
    if (!value) {
        return url;
    }
    const char *separator = strchr(url, '?') ? "&" : "?";
    return pool_strcat(pool, url, separator, name, "=", iri_escape(pool, value), NULL);
}

/* The end of a ZIP file lists the checksum of each member, so the media before it can be spared. */
static size_t first_hashed(const xml_source_t *source, buffer_t *scratch)
{
    const size_t most = LARGEST_DIRECTORY + HASHED_PIECE;
    if (source->length <= most) {
        return 0;
    }
    size_t length = SIGNATURE_SIZE;
    const char *start = xml_source_read(source, 0, &length, scratch);
    if (!starts_as_zip(start, length)) {
        return 0;
    }
    return source->length - most;
}

/* Each piece's UUID is the namespace of the next, so that no more than a piece is in memory. */
const char *mlr_url_of_content(apr_pool_t *pool, const mlr_document_t *document)
{
    const xml_source_t source = {
        .bytes = document->bytes, .file = document->file, .length = document->length};
    buffer_t scratch = buffer_make(pool);
    const char *urn = URN_URL_NAMESPACE;
    for (size_t offset = first_hashed(&source, &scratch); offset < source.length;
         offset += HASHED_PIECE) {
        size_t length = HASHED_PIECE;
        const char *bytes = xml_source_read(&source, offset, &length, &scratch);
        if (bytes) {
            urn = urn_sha1_of_bytes(pool, urn, bytes, length);
        }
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
    if (options->record_url) {
        const char *url =
            mlr_url_check(pool, record_url_fill(pool, options->record_url, identifier));
        if (url) {
            return url;
        }
    }
    return urn_sha1(pool, URN_URL_NAMESPACE, identifier);
}
