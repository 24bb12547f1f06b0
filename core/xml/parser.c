#include "xml/parser.h"

#include <apr_strings.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "value/text.h"
#include "xml/decoder.h"
#include "xml/mender.h"

/* All but the depth bound what libxml2 2.9 handles in quadratic time. */
#define DEEPEST 256
#define MOST_ATTRIBUTES 256
#define MOST_NAMESPACES 1024
#define MOST_NAMES 50000
#define LONGEST_TAG_IN_KB 128

enum { PIECE = 32 * 1024, LARGEST_PIECE = 256 * 1024 * 1024 };

typedef struct {
    xmlParserCtxtPtr context;
    const xml_events_t *events;
    xml_problems_t *problems;
    int depth;
    bool has_root;
} parser_t;

void xml_initialize(void)
{
    xmlInitParser();
}

static int current_line(const parser_t *parser)
{
    return xmlSAX2GetLineNumber(parser->context);
}

/* After an error, libxml2 finishes its piece unheard: xmlStopParser() frees the input, which not
 * every caller of a callback expects. */
static bool is_listening(const parser_t *parser)
{
    return !parser->problems->error;
}

static const char *limit_passed_by_tag(const parser_t *parser, int attribute_count)
{
    if (parser->depth > DEEPEST) {
        return "elements are nested deeper than the limit of " APR_STRINGIFY(DEEPEST);
    }
    if (attribute_count > MOST_ATTRIBUTES) {
        return "an element has more attributes than the limit of " APR_STRINGIFY(MOST_ATTRIBUTES);
    }
    if (parser->context->nsNr / 2 > MOST_NAMESPACES) {
        return "more namespaces are in scope than the limit of " APR_STRINGIFY(MOST_NAMESPACES);
    }
    return NULL;
}

static void on_start(void *baton, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted_count;
    parser_t *parser = baton;
    parser->depth++;
    parser->has_root = true;
    const xml_tag_t tag = {(const char *)name, current_line(parser), attribute_count, attributes};
    const char *limit = limit_passed_by_tag(parser, attribute_count);
    if (limit) {
        xml_fail(parser->problems, tag.line, limit);
    }
    if (is_listening(parser)) {
        parser->events->start(parser->events->baton, &tag);
    }
}

static void on_end(void *baton, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    parser_t *parser = baton;
    parser->depth--;
    if (is_listening(parser)) {
        parser->events->end(parser->events->baton);
    }
}

static void on_text(void *baton, const xmlChar *bytes, int length)
{
    const parser_t *parser = baton;
    if (is_listening(parser)) {
        parser->events->text(parser->events->baton, (const char *)bytes, (size_t)length);
    }
}

/* libxml2's words, except where they mislead. */
static const char *cause_of(const parser_t *parser, const xmlError *error)
{
    apr_pool_t *pool = parser->problems->pool;
    if (error->code == XML_ERR_UNDECLARED_ENTITY) {
        return apr_psprintf(pool, "the entity &%s; is not expanded: write its text in its place",
                            error->str1);
    }
    if (error->code == XML_ERR_DOCUMENT_END && !parser->has_root) {
        return "the document ends before any element";
    }
    if (error->code == XML_ERR_DOCUMENT_END && parser->depth > 0) {
        return apr_psprintf(pool, "the document ends inside the element %s",
                            (const char *)parser->context->name);
    }
    if (error->message && strstr(error->message, "not proper UTF-8")) {
        return apr_pstrcat(pool, "not valid UTF-8: save it as UTF-8, or declare its encoding. ",
                           error->str1, NULL);
    }
    if (error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING ||
        (error->code == XML_ERR_NAME_REQUIRED && text_after(error->message, "xmlParseEntityRef"))) {
        return "an ampersand that starts no entity: write &amp;";
    }
    return error->message;
}

static void on_error(void *baton, xmlErrorPtr error)
{
    parser_t *parser = baton;
    if (!is_listening(parser)) {
        return;
    }
    if (error->level == XML_ERR_FATAL || error->code == XML_ERR_NO_MEMORY) {
        xml_fail(parser->problems, error->line, cause_of(parser, error));
    } else if (error->code == XML_NS_ERR_UNDEFINED_NAMESPACE) {
        xml_note(parser->problems, error->line, NOTE_REPAIRED, "undeclared prefix", error->str1);
    } else if (error->domain == XML_FROM_NAMESPACE) {
        xml_note(parser->problems, error->line, NOTE_REPAIRED, "malformed namespace",
                 error->message);
    }
}

static apr_status_t free_context(void *context)
{
    xmlFreeParserCtxt(context);
    return APR_SUCCESS;
}

static bool open_context(parser_t *parser)
{
    xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .serror = on_error,
    };
    parser->context = xmlCreatePushParserCtxt(&handler, parser, NULL, 0, NULL);
    if (!parser->context) {
        xml_fail(parser->problems, 1, "out of memory");
        return false;
    }
    apr_pool_cleanup_register(parser->problems->pool, parser->context, free_context,
                              apr_pool_cleanup_null);
    /* This also overrides the defaults that other modules may have set. With HUGE, the length of
     * a text is bounded by the document's size alone. */
    xmlCtxtUseOptions(parser->context, XML_PARSE_NONET | XML_PARSE_HUGE);
    parser->context->charset = XML_CHAR_ENCODING_UTF8;
    return true;
}

static size_t bytes_pending(const parser_t *parser)
{
    const xmlParserInput *input = parser->context->input;
    return input && input->cur ? (size_t)(input->end - input->cur) : 0;
}

/* The line that the next byte pushed will stand on. */
static int next_line(const parser_t *parser)
{
    int line = current_line(parser);
    for (size_t i = 0, pending = bytes_pending(parser); i < pending; i++) {
        line += parser->context->input->cur[i] == '\n';
    }
    return line;
}

static void check_limits_between_pieces(parser_t *parser)
{
    const bool is_in_tag = parser->context->instate == XML_PARSER_START_TAG;
    if (is_in_tag && bytes_pending(parser) > (size_t)LONGEST_TAG_IN_KB * 1024) {
        xml_fail(parser->problems, current_line(parser),
                 "a tag is longer than the limit of " APR_STRINGIFY(LONGEST_TAG_IN_KB) " KB");
    }
    if (xmlDictSize(parser->context->dict) > MOST_NAMES) {
        xml_fail(parser->problems, current_line(parser),
                 "more different names are used than the limit of " APR_STRINGIFY(MOST_NAMES));
    }
}

/* libxml2 scans an unfinished comment or CDATA section again for each piece. Pieces as large as
 * what is pending keep that linear. */
static size_t next_piece_size(const parser_t *parser)
{
    const size_t pending = bytes_pending(parser);
    if (pending < PIECE || parser->context->instate == XML_PARSER_START_TAG) {
        return PIECE;
    }
    return pending < LARGEST_PIECE ? pending : LARGEST_PIECE;
}

static void push_all(parser_t *parser, xml_decoder_t *decoder)
{
    xml_mender_t mender = {.problems = parser->problems};
    buffer_t text = buffer_make(parser->problems->pool);
    for (bool has_more = true; has_more && is_listening(parser);) {
        const size_t left_over = text.length;
        has_more = xml_decoder_read(decoder, next_piece_size(parser), &text);
        mender.line = next_line(parser);
        const size_t ready = xml_mend(&mender, &text, left_over, !has_more);
        const char *fault = text.overflowed ? "out of memory" : decoder->fault;
        xmlParseChunk(parser->context, text.data, (int)ready, !has_more && !fault);
        if (fault) {
            xml_fail(parser->problems, next_line(parser), fault);
        }
        check_limits_between_pieces(parser);
        if (ready > 0) {
            text.length -= ready;
            memmove(text.data, text.data + ready, text.length);
        }
    }
    /* libxml2 2.9 halts at some errors without telling the context's handler. */
    if (!parser->context->wellFormed || parser->depth != 0) {
        xml_fail(parser->problems, current_line(parser), "malformed XML");
    }
}

void xml_parse(const xml_source_t *source, const xml_events_t *events, xml_problems_t *problems)
{
    xml_decoder_t decoder = xml_decoder_open(source, problems);
    const bool is_other = decoder.start == XML_START_NOT_XML || decoder.start == XML_START_HTML;
    parser_t parser = {.events = events, .problems = problems};
    if (!is_other && open_context(&parser)) {
        push_all(&parser, &decoder);
    }
}
