/* The responseDate depends on what the answer holds, so its place is kept and filled in last. */
#include "oai/response.h"

#include "oai/names.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/timestamp.h"
#include "xml/copy.h"

#define IDENTIFIER_NAMESPACE OAI_NAMESPACE "oai-identifier"

static void add_tag(buffer_t *out, const char *before, const char *name, const char *after)
{
    buffer_add_text(out, before);
    buffer_add_text(out, name);
    buffer_add_text(out, after);
}

void oai_add_element(buffer_t *out, const char *name, const char *text)
{
    add_tag(out, "<", name, ">");
    xml_add_escaped(out, text ? text : "");
    add_tag(out, "</", name, ">\n");
}

static void add_attribute(buffer_t *out, const char *name, const char *value)
{
    if (value) {
        add_tag(out, " ", name, "=\"");
        xml_add_escaped(out, value);
        buffer_add_char(out, '"');
    }
}

/* Each root declares the prefix anew, since many harvesters cut it out as text. */
void oai_add_schema(buffer_t *out, const char *namespace, const char *schema)
{
    buffer_add_text(out, " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"");
    add_tag(out, " xsi:schemaLocation=\"", namespace, " ");
    add_tag(out, "", schema, "\"");
}

/* An identifier that is no URI would make the answer invalid. None of ours has an authority, on
 * whose syntax validators differ. */
static void add_arguments(buffer_t *out, const oai_request_t *request)
{
    const char *identifier = request->identifier;
    add_attribute(out, "verb", oai_verb_name(request->verb));
    if (identifier && iri_is_valid(out->pool, identifier) && strchr(identifier, ':')[1] != '/') {
        add_attribute(out, "identifier", identifier);
    }
    add_attribute(out, "metadataPrefix", request->prefix);
    add_attribute(out, "from", request->from);
    add_attribute(out, "until", request->until);
    add_attribute(out, "set", request->set);
    add_attribute(out, "resumptionToken", request->token);
}

oai_response_t oai_response_begin(apr_pool_t *pool, const char *url, const oai_request_t *request)
{
    oai_response_t response = {.out = buffer_make(pool)};
    buffer_t *out = &response.out;
    buffer_add_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<OAI-PMH xmlns=\"" OAI_NAMESPACE "\"");
    oai_add_schema(out, OAI_NAMESPACE, OAI_NAMESPACE "OAI-PMH.xsd");
    buffer_add_text(out, ">\n<responseDate>");
    response.date_start = out->length;
    buffer_add_text(out, OAI_SECONDS "</responseDate>\n<request");
    if (request) {
        add_arguments(out, request);
    }
    buffer_add_char(out, '>');
    xml_add_escaped(out, url);
    buffer_add_text(out, "</request>\n");
    response.body_start = out->length;
    if (request) {
        response.verb = oai_verb_name(request->verb);
        add_tag(out, "<", response.verb, ">\n");
    }
    return response;
}

void oai_response_refuse(oai_response_t *response, oai_error_t error, const char *message)
{
    response->verb = NULL;
    response->out.length = response->body_start;
    add_tag(&response->out, "<error code=\"", oai_error_code(error), "\">");
    xml_add_escaped(&response->out, message);
    buffer_add_text(&response->out, "</error>\n");
}

const char *oai_response_end(oai_response_t *response, int64_t time)
{
    buffer_t *out = &response->out;
    if (response->verb) {
        add_tag(out, "</", response->verb, ">\n");
    }
    buffer_add_text(out, "</OAI-PMH>\n");
    if (out->overflowed) {
        return NULL;
    }
    memcpy(out->data + response->date_start, timestamp_text(out->pool, time),
           sizeof OAI_SECONDS - 1);
    return buffer_text(out);
}

static void add_scheme_of_identifiers(buffer_t *out, oai_identifier_t sample)
{
    buffer_add_text(out, "<description>\n<oai-identifier xmlns=\"" IDENTIFIER_NAMESPACE "\"");
    oai_add_schema(out, IDENTIFIER_NAMESPACE, IDENTIFIER_NAMESPACE ".xsd");
    buffer_add_text(out, ">\n");
    oai_add_element(out, "scheme", "oai");
    oai_add_element(out, "repositoryIdentifier", sample.host);
    oai_add_element(out, "delimiter", ":");
    oai_add_element(out, "sampleIdentifier", oai_identifier_text(out->pool, sample));
    buffer_add_text(out, "</oai-identifier>\n</description>\n");
}

void oai_add_identity(buffer_t *out, const oai_identity_t *identity)
{
    oai_add_element(out, "repositoryName", identity->name);
    oai_add_element(out, "baseURL", identity->url);
    oai_add_element(out, "protocolVersion", "2.0");
    oai_add_element(out, "adminEmail", identity->contact);
    oai_add_element(out, "earliestDatestamp", timestamp_text(out->pool, identity->earliest_time));
    oai_add_element(out, "deletedRecord", "persistent");
    oai_add_element(out, "granularity", OAI_SECONDS);
    const char *host = oai_host_of(out->pool, identity->url);
    if (oai_host_is_domain(host)) {
        add_scheme_of_identifiers(out, (oai_identifier_t){host, identity->sample_name});
    }
}

void oai_add_format(buffer_t *out, const oai_format_t *format)
{
    buffer_add_text(out, "<metadataFormat>\n");
    oai_add_element(out, "metadataPrefix", format->prefix);
    oai_add_element(out, "schema", format->schema);
    oai_add_element(out, "metadataNamespace", format->namespace);
    buffer_add_text(out, "</metadataFormat>\n");
}

void oai_add_set(buffer_t *out, const char *set, const char *name)
{
    buffer_add_text(out, "<set>\n");
    oai_add_element(out, "setSpec", set);
    oai_add_element(out, "setName", name);
    buffer_add_text(out, "</set>\n");
}

/* The innermost set would imply the others, but OAI's validator looks for the one it asked for. */
void oai_add_header(buffer_t *out, const char *identifier, const char *datestamp, const char *set,
                    bool is_deleted)
{
    buffer_add_text(out, is_deleted ? "<header status=\"deleted\">\n" : "<header>\n");
    oai_add_element(out, "identifier", identifier);
    oai_add_element(out, "datestamp", datestamp);
    for (size_t length = 0; set && set[length];) {
        length += 1 + strcspn(set + length + 1, ":");
        buffer_add_text(out, "<setSpec>");
        buffer_add(out, set, length);
        buffer_add_text(out, "</setSpec>\n");
    }
    buffer_add_text(out, "</header>\n");
}

/* Only the latest harvest, whose element comes first, has been altered by us. */
void oai_add_provenance(buffer_t *out, const char *provenance, bool is_altered)
{
    static const char unaltered[] = " altered=\"false\"";
    const char *first = strstr(provenance, " altered=\"");
    buffer_add_text(out, "<about>");
    if (is_altered && skip_prefix_nocase(first, unaltered)) {
        buffer_add(out, provenance, (size_t)(first - provenance));
        buffer_add_text(out, " altered=\"true\"");
        provenance = first + strlen(unaltered);
    }
    add_tag(out, "", provenance, "</about>\n");
}

void oai_add_token(buffer_t *out, const char *token, int64_t cursor, int64_t size)
{
    buffer_add_text(out, "<resumptionToken");
    add_attribute(out, "completeListSize", size > 0 ? pool_number(out->pool, (size_t)size) : NULL);
    add_attribute(out, "cursor", pool_number(out->pool, (size_t)cursor));
    add_tag(out, ">", token, "</resumptionToken>\n");
}
