#include "xml/oai.h"

#include "util/pool.h"
#include "util/text.h"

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

/* The content of the last element of that name, still as XML. */
static const char *token_markup(apr_pool_t *pool, const char *tail)
{
    const char *markup = NULL;
    for (const char *at = tail; (at = strstr(at, "resumptionToken")) != NULL; at++) {
        const char *opener = memrchr(tail, '<', (size_t)(at - tail));
        const bool is_start_tag = opener && opener + strcspn(opener, " \t\r\n/>") > at;
        const char *content = is_start_tag ? strchr(at, '>') : NULL;
        const char *end = content && content[-1] != '/' ? strstr(content, "</") : NULL;
        if (end) {
            markup = pool_strmemdup(pool, content + 1, (size_t)(end - content - 1));
            at = end;
        }
    }
    return markup;
}

const char *oai_salvage_token(apr_pool_t *pool, const xml_source_t *source)
{
    buffer_t scratch = buffer_make(pool);
    size_t length = TAIL;
    const size_t offset = source->length > TAIL ? source->length - TAIL : 0;
    const char *bytes = xml_source_read(source, offset, &length, &scratch);
    const char *markup = bytes ? token_markup(pool, pool_strmemdup(pool, bytes, length)) : NULL;
    if (!markup) {
        return NULL;
    }
    const char *element = pool_strcat(pool, "<token>", markup, "</token>", NULL);
    const xml_source_t alone = {.bytes = element, .length = strlen(element)};
    buffer_t token = buffer_make(pool);
    const xml_events_t events = {ignore_start, ignore_end, collect_text, &token};
    xml_problems_t problems = {.pool = pool};
    xml_parse(&alone, &events, &problems);
    return problems.error ? NULL : text_trim(pool, buffer_text(&token));
}
