/* Reads an OAI-PMH header and a provenance, and salvages the resumption token of a malformed page,
 * so that one bad record does not end a harvest. */
#include "xml/oai.h"

#include "util/pool.h"
#include "util/text.h"

/* The token is a page's last element, so only this many of its last bytes are searched. */
enum { TAIL = 16 * 1024 };

oai_header_t oai_header_read(const xml_element_t *header)
{
    return (oai_header_t){
        .identifier = xml_text(xml_child(header, "identifier")),
        .datestamp = xml_text(xml_child(header, "datestamp")),
        .is_deleted = text_equals_nocase(xml_attribute(header, "status"), "deleted"),
        .line = header->line,
    };
}

oai_origin_t *oai_origin_read(apr_pool_t *pool, const xml_element_t *provenance)
{
    const xml_element_t *description = xml_child(provenance, "origindescription");
    const oai_origin_t origin = {
        .base_url = pool_strdup(pool, xml_text(xml_child(description, "baseurl"))),
        .identifier = pool_strdup(pool, xml_text(xml_child(description, "identifier"))),
        .datestamp = pool_strdup(pool, xml_text(xml_child(description, "datestamp"))),
    };
    return origin.base_url ? pool_memdup(pool, &origin, sizeof origin) : NULL;
}

static void ignore_start(void *baton, const xml_tag_t *tag)
{
    (void)baton, (void)tag;
}

static void ignore_end(void *baton)
{
    (void)baton;
}

static void collect_text(void *buffer, const char *bytes, size_t length)
{
    buffer_add(buffer, bytes, length);
}

/* Where an element's content starts, if `name` lies in the name of its start tag; else NULL. */
static const char *content_after(const char *tail, const char *name)
{
    const char *opener = memrchr(tail, '<', (size_t)(name - tail));
    if (!opener) {
        return NULL;
    }
    const char *name_end = opener + strcspn(opener, " \t\r\n/>");
    if (name_end <= name) {
        return NULL;
    }
    const char *closer = strchr(name, '>');
    if (!closer || closer[-1] == '/') {
        return NULL;
    }
    return closer + 1;
}

/* The content of the last resumptionToken element, still as XML. */
static const char *token_markup(apr_pool_t *pool, const char *tail)
{
    static const char name[] = "resumptionToken";
    const char *markup = NULL;
    for (const char *at = strstr(tail, name); at; at = strstr(at + 1, name)) {
        const char *content = content_after(tail, at);
        if (!content) {
            continue;
        }
        const char *end = strstr(content, "</");
        if (end) {
            markup = pool_strmemdup(pool, content, (size_t)(end - content));
            at = end;
        }
    }
    return markup;
}

const char *oai_salvage_token(apr_pool_t *pool, const xml_source_t *source)
{
    buffer_t scratch = buffer_make(pool);
    size_t length = TAIL;
    size_t offset = 0;
    if (source->length > TAIL) {
        offset = source->length - TAIL;
    }
    const char *bytes = xml_source_read(source, offset, &length, &scratch);
    if (!bytes) {
        return NULL;
    }
    const char *markup = token_markup(pool, pool_strmemdup(pool, bytes, length));
    if (!markup) {
        return NULL;
    }
    /* Parsing it as a document of its own resolves its entities and CDATA sections. */
    const char *element = pool_strcat(pool, "<token>", markup, "</token>", NULL);
    const xml_source_t alone = {.bytes = element, .length = strlen(element)};
    buffer_t token = buffer_make(pool);
    const xml_events_t events = {
        .start = ignore_start,
        .end = ignore_end,
        .text = collect_text,
        .baton = &token,
    };
    xml_problems_t problems = {.pool = pool};
    xml_parse(&alone, &events, &problems);
    if (problems.error) {
        return NULL;
    }
    return text_trim(pool, buffer_text(&token));
}
