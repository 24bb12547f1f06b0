/* The URLs of OAI-PMH records, and of documents that have no address. */
#include "options/url.h"

#include "options/options.h"
#include "package/directory.h"
#include "util/pool.h"
#include "value/iri.h"
#include "value/urn.h"
#include "xml/source.h"

enum { HASHED_PIECE = 1024 * 1024 };

/* The end of a ZIP file lists the checksum of each member, so the media need not be hashed. */
static size_t first_hashed(const xml_source_t *source)
{
    const size_t most = LARGEST_DIRECTORY + HASHED_PIECE;
    return source->length > most && source_is_zip(source) ? source->length - most : 0;
}

/* Each piece's UUID is the namespace of the next, so that no more than a piece is in memory. */
const char *mlr_url_of_content(apr_pool_t *pool, const mlr_document_t *document)
{
    const xml_source_t source = xml_source_of(document);
    buffer_t scratch = buffer_make(pool);
    const char *urn = URN_URL_NAMESPACE;
    for (size_t offset = first_hashed(&source); offset < source.length; offset += HASHED_PIECE) {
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
