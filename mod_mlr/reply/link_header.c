/* Builds the Link header: the next page, the profiles in use, the default and the other
 * representations, and the signposts of a page. */
#include "reply/link_header.h"

#include "access/request.h"
#include "http/query.h"

/* Proxies allow 4 KB for all headers together, cookies included. Links are added in the order of
 * their importance, and those that do not fit are left out. `next` never is, and does not count. */
enum { MAX_HEADER_LENGTH = 1000, MAX_CITE_AS_LENGTH = 300 };

static void add_parameter(buffer_t *header, const char *name, const char *value)
{
    if (value) {
        buffer_add_text(header, "; ");
        buffer_add_text(header, name);
        buffer_add_text(header, "=\"");
        buffer_add_text(header, value);
        buffer_add_char(header, '"');
    }
}

static void add_link(buffer_t *header, const char *iri, const char *relation)
{
    buffer_add_part(header, ", ", "<");
    buffer_add_text(header, mlr_url_to_uri(header->pool, iri));
    buffer_add_char(header, '>');
    add_parameter(header, "rel", relation);
}

static void add_representation(buffer_t *header, const char *relation, const char *url,
                               const char *type, const mlr_profile_t *profile)
{
    const size_t before = header->length;
    add_link(header, url, relation);
    add_parameter(header, "type", type);
    /* The drafts of Content Negotiation by Profile differ in the parameter's name. */
    if (profile) {
        add_parameter(header, "profile", profile->iri);
        add_parameter(header, "formats", profile->iri);
    }
    if (header->length > MAX_HEADER_LENGTH) {
        header->length = before;
    }
}

/* The first offered profile that fits the document. The alternates have all that fit. */
static const mlr_profile_t *default_profile(const request_rec *r, const mlr_result_t *result,
                                            const mlr_alternate_list_t *alternates)
{
    for (const mlr_profile_t *const *at = mlr_offered_profiles(config_of(r)->options); *at; at++) {
        if (LIST_HOLDS(&result->profiles, *at)) {
            return *at;
        }
        FOR_EACH (const mlr_alternate_t, alternate, alternates) {
            if (alternate->profile == *at) {
                return *at;
            }
        }
    }
    return NULL;
}

/* The default profile, in the same format. A page has named its own address. */
static void add_canonical(request_rec *r, buffer_t *header, const links_t *links,
                          const mlr_profile_t *profile)
{
    const char *url = links->result->canonical;
    if (!url) {
        url = query_representation_url(r->pool, links->url, links->format, NULL);
    }
    add_representation(header, "canonical", url, links->format->media_type, profile);
}

/* Signposting: a landing page points to its metadata in each format. */
static void add_descriptions(request_rec *r, buffer_t *header, const char *url)
{
    for (const mlr_format_t *const *format = request_formats(r); *format; format++) {
        if (!(*format)->is_page) {
            add_representation(header, "describedby",
                               query_representation_url(r->pool, url, *format, NULL),
                               (*format)->media_type, NULL);
        }
    }
}

static void add_source(buffer_t *header, const links_t *links)
{
    /* The type is a backend's. It may be missing, or unfit to stand between quotes. */
    const char *type = links->source_type;
    if (*type == '\0' || strpbrk(type, "\"\\")) {
        type = "application/xml";
    }
    add_representation(header, "alternate", links->url, type, NULL);
}

/* Signposting. The IRI is a record's text, and a header takes only a short URI. */
static void add_cite_as(buffer_t *header, const char *text)
{
    const char *iri = mlr_url_check(header->pool, text);
    if (iri && strlen(iri) <= MAX_CITE_AS_LENGTH && bytes_are_ascii(iri, strlen(iri))) {
        add_representation(header, "cite-as", iri, NULL, NULL);
    }
}

static void add_representations(request_rec *r, buffer_t *header, const links_t *links)
{
    const mlr_alternate_list_t alternates =
        mlr_alternates(r->pool, config_of(r)->options, links->url, links->format, links->result);
    if (links->result) {
        add_canonical(r, header, links, default_profile(r, links->result, &alternates));
    }
    if (links->source_type) {
        add_source(header, links);
    }
    if (links->result) {
        add_cite_as(header, links->result->cite_as);
    }
    if (links->format->is_page) {
        add_descriptions(r, header, links->url);
    }
    FOR_EACH (const mlr_alternate_t, alternate, &alternates) {
        add_representation(header, "alternate", alternate->url, alternate->format->media_type,
                           alternate->profile);
    }
}

void link_header_add(request_rec *r, const links_t *links)
{
    buffer_t header = buffer_make(r->pool);
    buffer_reserve(&header, MAX_HEADER_LENGTH);
    if (links->result) {
        FOR_EACH (const mlr_profile_t, profile, &links->result->profiles) {
            add_link(&header, profile->iri, "profile");
        }
    }
    if (links->url) {
        add_representations(r, &header, links);
    }
    buffer_t next = buffer_make(r->pool);
    if (links->next) {
        add_link(&next, links->next, "next");
    }
    const char *value = text_join(r->pool, buffer_text(&next), ", ", buffer_text(&header));
    if (value) {
        apr_table_addn(r->headers_out, "Link", value);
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

/* OAI-PMH 2.0, 3.5: the token is an exclusive argument, so `metadataPrefix` and the like go.
 * The endpoint's own arguments, as in `index.php?page=oai`, stay. */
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
    url = text_join(pool, url, "?", query_of_oai_endpoint(pool, request_query(r)));
    url = mlr_url_with(pool, url, "verb", "ListRecords");
    url = mlr_url_with(pool, url, "resumptionToken", result->resumption_token);
    url = mlr_url_with(pool, url, MEDIATYPE_ARGUMENT,
                       preferences.mediatype ? preferences.mediatype : format->token);
    if (profile) {
        url = mlr_url_with(pool, url, PROFILE_ARGUMENT, profile->token);
    }
    return mlr_url_check(pool, url);
}
