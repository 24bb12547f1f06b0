/* Builds the Link header: the next page, the profiles in use, and the other representations. */
#include "http/link_header.h"

#include "http/query.h"
#include "http/request.h"

/* Proxies allow 4 KB for all headers together. Alternates that do not fit are left out. */
enum { MAX_HEADER_LENGTH = 2000 };

/* A header holds URIs, so the bytes of an IRI beyond ASCII are percent-encoded (RFC 3987, 3.1). */
static void add_target(buffer_t *header, const char *iri)
{
    buffer_add_part(header, ", ", "<");
    for (const char *at = iri; *at;) {
        const char *start = at;
        while (*at && (unsigned char)*at < 0x80) {
            at++;
        }
        buffer_add(header, start, (size_t)(at - start));
        if (*at) {
            buffer_add_text(header, apr_psprintf(header->pool, "%%%02X", (unsigned char)*at));
            at++;
        }
    }
    buffer_add_char(header, '>');
}

static void add_parameter(buffer_t *header, const char *name, const char *value)
{
    if (value) {
        buffer_add_part(header, "; ", name);
        buffer_add_part(header, "=\"", value);
        buffer_add_char(header, '"');
    }
}

static void add_link(buffer_t *header, const char *iri, const char *relation)
{
    add_target(header, iri);
    add_parameter(header, "rel", relation);
}

static void add_alternate(buffer_t *header, const char *url, const char *type,
                          const mlr_profile_t *profile)
{
    const size_t before = header->length;
    add_link(header, url, "alternate");
    add_parameter(header, "type", type);
    if (profile) {
        add_parameter(header, "profile", profile->iri);
    }
    if (header->length >= MAX_HEADER_LENGTH) {
        header->length = before;
    }
}

static void add_alternates(request_rec *r, buffer_t *header, const links_t *links)
{
    if (links->source_type) {
        /* The type is a backend's. It may be missing, or unfit to stand between quotes. */
        const char *type = links->source_type;
        if (*type == '\0' || strpbrk(type, "\"\\")) {
            type = "application/xml";
        }
        add_alternate(header, links->url, type, NULL);
    }
    const mlr_alternate_list_t alternates =
        mlr_alternates(r->pool, config_of(r)->options, links->url, links->format, links->result);
    FOR_EACH (const mlr_alternate_t, alternate, &alternates) {
        add_alternate(header, alternate->url, alternate->format->media_type, alternate->profile);
    }
}

void link_header_add(request_rec *r, const links_t *links)
{
    buffer_t header = buffer_make(r->pool);
    buffer_reserve(&header, MAX_HEADER_LENGTH);
    if (links->next) {
        add_link(&header, links->next, "next");
    }
    if (links->result) {
        FOR_EACH (const mlr_profile_t, profile, &links->result->profiles) {
            add_link(&header, profile->iri, "profile");
        }
    }
    if (links->url) {
        add_alternates(r, &header, links);
    }
    if (header.length > 0) {
        apr_table_addn(r->headers_out, "Link", buffer_text(&header));
    }
}

/* The profile to ask for on the next page, or NULL if the client has named none. */
static const mlr_profile_t *next_profile(apr_pool_t *pool, const preferences_t *preferences,
                                         const mlr_result_t *result)
{
    const mlr_profile_list_t wanted = negotiate_profiles(pool, preferences);
    const mlr_profile_t *used = LIST_FIRST(&result->profiles);
    if (LIST_HOLDS(&wanted, used)) {
        return used;
    }
    return LIST_FIRST(&wanted);
}

/* OAI-PMH 2.0, 3.5: the token is an exclusive argument, so `metadataPrefix` and the like go. */
const char *link_to_next_page(request_rec *r, const mlr_format_t *format,
                              const mlr_result_t *result)
{
    if (!result->resumption_token) {
        return NULL;
    }
    apr_pool_t *pool = r->pool;
    const preferences_t preferences = request_preferences(r);
    const mlr_profile_t *profile = next_profile(pool, &preferences, result);
    const char *url = request_resolve(r, request_path(r));
    url = mlr_url_with(pool, url, "verb", "ListRecords");
    url = mlr_url_with(pool, url, "resumptionToken", result->resumption_token);
    url = mlr_url_with(pool, url, MEDIATYPE_ARGUMENT,
                       preferences.mediatype ? preferences.mediatype : format->token);
    if (profile) {
        url = mlr_url_with(pool, url, PROFILE_ARGUMENT, profile->token);
    }
    return mlr_url_check(pool, url);
}
