#include "http/link_header.h"

#include "http/query.h"
#include "http/request.h"

/* Proxies allow 4 KB for all headers together. Alternates that do not fit are left out. */
enum { MAX_HEADER_LENGTH = 2000 };

/* A header holds URIs, not IRIs. */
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
            buffer_add_text(header, apr_psprintf(header->pool, "%%%02X", (unsigned char)*at++));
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
    add_parameter(header, "profile", profile ? profile->iri : NULL);
    header->length = header->length < MAX_HEADER_LENGTH ? header->length : before;
}

static void add_alternates(request_rec *r, buffer_t *header, const links_t *links)
{
    if (links->source_type) {
        const bool is_usable = *links->source_type && !strpbrk(links->source_type, "\"\\");
        add_alternate(header, links->url, is_usable ? links->source_type : "application/xml", NULL);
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

/* OAI-PMH 2.0, 3.5: the token is an exclusive argument, so `metadataPrefix` and the like go. */
const char *link_to_next_page(request_rec *r, const mlr_format_t *format,
                              const mlr_result_t *result)
{
    if (!result->resumption_token) {
        return NULL;
    }
    apr_pool_t *pool = r->pool;
    const preferences_t preferences = request_preferences(r);
    const mlr_profile_list_t wanted = negotiate_profiles(pool, &preferences);
    const mlr_profile_t *used = LIST_FIRST(&result->profiles);
    const mlr_profile_t *profile = LIST_HOLDS(&wanted, used) ? used : LIST_FIRST(&wanted);
    const char *url = request_resolve(r, request_path(r));
    url = mlr_url_with(pool, url, "verb", "ListRecords");
    url = mlr_url_with(pool, url, "resumptionToken", result->resumption_token);
    url = mlr_url_with(pool, url, MEDIATYPE_ARGUMENT,
                       preferences.mediatype ? preferences.mediatype : format->token);
    return mlr_url_check(
        pool, mlr_url_with(pool, url, PROFILE_ARGUMENT, profile ? profile->token : NULL));
}
