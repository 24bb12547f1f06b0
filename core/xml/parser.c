/* Drives libxml2's push parser. Each piece of the document is decoded, repaired, checked to be
 * UTF-8 and pushed, and libxml2's callbacks become the caller's events. The limits are checked at
 * each start tag and between pieces. The first error ends the events, and no further piece is
 * pushed. */
#include "xml/parser.h"

#include <apr_strings.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"
#include "xml/decoder.h"
#include "xml/repair.h"

/* Apart from the depth, these limit things on which libxml2 2.9 spends quadratic time. They are
 * macros so that the messages can quote them. */
#define DEEPEST 256
#define MOST_ATTRIBUTES 256
#define MOST_NAMESPACES 1024
#define MOST_NAMES 50000
#define LONGEST_TAG_IN_KB 128

enum { PIECE = 32 * 1024, LARGEST_PIECE = 256 * 1024 * 1024, BLOCK = 32 };

#if LIBXML_VERSION >= 21200
typedef const xmlError reported_error_t;
#else
typedef xmlError reported_error_t;
#endif

typedef struct {
    const char *name;
    int namespaces_in_scope;
} open_element_t;

typedef struct {
    xmlParserCtxtPtr context;
    const xml_events_t *events;
    xml_problems_t *problems;
    xml_repair_t repair;
    int depth;
    open_element_t open[DEEPEST + 1]; /* by depth: the root is at 1 */
    bool has_root;
    int last_line; /* 0 until the whole document has been pushed */
} parser_t;

void xml_initialize(void)
{
    xmlInitParser();
}

static int current_line(const parser_t *parser)
{
    return xmlSAX2GetLineNumber(parser->context);
}

/* What libxml2 was given and has not parsed yet. No version has a function that tells this. */
static const xmlChar *pending_text(const parser_t *parser, size_t *length)
{
    const xmlParserInput *input = parser->context->input;
    if (!input || !input->cur) {
        *length = 0;
        return (const xmlChar *)"";
    }
    *length = (size_t)(input->end - input->cur);
    return input->cur;
}

static bool has_just_read(const parser_t *parser, xmlChar byte)
{
    const xmlParserInput *input = parser->context->input;
    return input && input->cur && input->cur > input->base && input->cur[-1] == byte;
}

static int count_names(const parser_t *parser)
{
#if LIBXML_VERSION >= 21400
    return xmlDictSize(xmlCtxtGetDict(parser->context));
#else
    return xmlDictSize(parser->context->dict);
#endif
}

/* After an error, libxml2 goes on to the end of its piece, and its callbacks are ignored.
 * xmlStopParser() would free the input, which not every caller of a callback expects. */
static bool has_failed(const parser_t *parser)
{
    return parser->problems->error != NULL;
}

static const char *limit_passed_by_tag(const parser_t *parser, int attribute_count,
                                       int namespaces_in_scope)
{
    if (parser->depth == DEEPEST) {
        return "elements are nested deeper than the limit of " APR_STRINGIFY(DEEPEST);
    }
    if (attribute_count > MOST_ATTRIBUTES) {
        return "an element has more attributes than the limit of " APR_STRINGIFY(MOST_ATTRIBUTES);
    }
    if (namespaces_in_scope > MOST_NAMESPACES) {
        return "more namespaces are in scope than the limit of " APR_STRINGIFY(MOST_NAMESPACES);
    }
    return NULL;
}

static void on_start(void *baton, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    (void)defaulted_count;
    parser_t *parser = baton;
    const xml_tag_t tag = {
        .name = (const char *)name,
        .prefix = (const char *)prefix,
        .namespace = (const char *)uri,
        .line = current_line(parser),
        .namespace_count = namespace_count,
        .namespaces = namespaces,
        .attribute_count = attribute_count,
        .attributes = attributes,
    };
    const int in_scope = parser->open[parser->depth].namespaces_in_scope + namespace_count;
    const char *limit = limit_passed_by_tag(parser, attribute_count, in_scope);
    if (limit) {
        xml_fail(parser->problems, tag.line, limit);
    }
    if (!has_failed(parser)) {
        parser->has_root = true;
        parser->depth++;
        parser->open[parser->depth] =
            (open_element_t){.name = tag.name, .namespaces_in_scope = in_scope};
        parser->events->start(parser->events->baton, &tag);
    }
}

static void on_end(void *baton, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    parser_t *parser = baton;
    if (!has_failed(parser)) {
        parser->depth--;
        parser->events->end(parser->events->baton);
    }
}

static void on_text(void *baton, const xmlChar *bytes, int length)
{
    const parser_t *parser = baton;
    if (!has_failed(parser)) {
        parser->events->text(parser->events->baton, (const char *)bytes, (size_t)length);
    }
}

static bool is_unfinished(const parser_t *parser)
{
    return parser->depth > 0 || !parser->has_root;
}

static void fail_as_cut_off(parser_t *parser)
{
    const char *cause = "the document ends before any element";
    if (parser->depth > 0) {
        cause = pool_strcat(parser->problems->pool, "the document ends inside the element ",
                            parser->open[parser->depth].name, NULL);
    }
    xml_fail(parser->problems, parser->last_line, cause);
}

/* Which of these codes an early end gets depends on libxml2's version. */
static bool means_cut_off(const parser_t *parser, int code)
{
    return parser->last_line > 0 && is_unfinished(parser) &&
           (code == XML_ERR_DOCUMENT_END || code == XML_ERR_DOCUMENT_EMPTY ||
            code == XML_ERR_TAG_NOT_FINISHED || code == XML_ERR_ATTRIBUTE_NOT_FINISHED);
}

/* libxml2's own message, or ours where that would mislead. */
static const char *cause_of(const parser_t *parser, const xmlError *error)
{
    if (error->code == XML_ERR_UNDECLARED_ENTITY) {
        return pool_printf(parser->problems->pool,
                           "the entity &%s; is not expanded: write its text in its place",
                           error->str1);
    }
    if (error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING ||
        (error->code == XML_ERR_NAME_REQUIRED && has_just_read(parser, '&'))) {
        return "an ampersand that starts no entity: write &amp;";
    }
    return error->message;
}

static void on_error(void *baton, reported_error_t *error)
{
    parser_t *parser = baton;
    if (has_failed(parser)) {
        return;
    }
    if (means_cut_off(parser, error->code)) {
        fail_as_cut_off(parser);
    } else if (error->code == XML_ERR_NO_MEMORY) {
        xml_fail_for_memory(parser->problems, error->line);
    } else if (error->level == XML_ERR_FATAL) {
        xml_fail(parser->problems, error->line, cause_of(parser, error));
    } else if (error->code == XML_NS_ERR_UNDEFINED_NAMESPACE) {
        xml_note(parser->problems, error->line, MLR_NOTE_REPAIRED, "undeclared prefix",
                 error->str1);
    } else if (error->domain == XML_FROM_NAMESPACE) {
        xml_note(parser->problems, error->line, MLR_NOTE_REPAIRED, "malformed namespace",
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
        xml_fail_for_memory(parser->problems, 1);
        return false;
    }
    apr_pool_cleanup_register(parser->problems->pool, parser->context, free_context,
                              apr_pool_cleanup_null);
    /* This also overrides the defaults that other modules may have set. With HUGE, the length of
     * a text is bounded by the document's size alone. */
    xmlCtxtUseOptions(parser->context, XML_PARSE_NONET | XML_PARSE_HUGE);
    return true;
}

/* The line that the next byte pushed will stand on. */
static int next_line(const parser_t *parser)
{
    size_t length = 0;
    const xmlChar *pending = pending_text(parser, &length);
    int line = current_line(parser);
    for (size_t i = 0; i < length; i++) {
        if (pending[i] == '\n') {
            line++;
        }
    }
    return line;
}

/* Inside a CDATA section, what is pending may look like a tag too. */
static bool is_in_tag(const parser_t *parser)
{
    size_t length = 0;
    const xmlChar *pending = pending_text(parser, &length);
    return !parser->repair.closer && length > 0 && pending[0] == '<';
}

static void check_limits_between_pieces(parser_t *parser)
{
    size_t pending = 0;
    pending_text(parser, &pending);
    if (is_in_tag(parser) && pending > (size_t)LONGEST_TAG_IN_KB * 1024) {
        xml_fail(parser->problems, current_line(parser),
                 "a tag is longer than the limit of " APR_STRINGIFY(LONGEST_TAG_IN_KB) " KB");
    }
    const int megabytes = parser->problems->source->longest_section_in_mb;
    if (megabytes > 0 && pending > (size_t)megabytes << 20) {
        xml_fail(parser->problems, current_line(parser),
                 pool_printf(parser->problems->pool,
                             "a comment or CDATA section is longer than the limit of %d MB",
                             megabytes));
    }
    if (count_names(parser) > MOST_NAMES) {
        xml_fail(parser->problems, current_line(parser),
                 "more different names are used than the limit of " APR_STRINGIFY(MOST_NAMES));
    }
}

/* libxml2 scans an unfinished comment or CDATA section again for each piece. Pieces as large as
 * what is pending keep that linear. */
static size_t next_piece_size(const parser_t *parser)
{
    size_t pending = 0;
    pending_text(parser, &pending);
    if (pending < PIECE || is_in_tag(parser)) {
        return PIECE;
    }
    if (pending > LARGEST_PIECE) {
        return LARGEST_PIECE;
    }
    return pending;
}

/* Where the last character that starts before `ready` ends, or else where the first bad one
 * starts. Thus libxml2 sees nothing but UTF-8, and cannot take it for another encoding. */
static size_t length_of_utf8(const buffer_t *text, size_t ready)
{
    size_t valid = 0;
    while (valid < ready) {
        const size_t stop = valid + BLOCK < ready ? valid + BLOCK : ready;
        if (stop - valid == BLOCK && bytes_are_ascii(text->data + valid, BLOCK)) {
            valid = stop;
        }
        while (valid < stop) {
            uint32_t character = 0;
            const size_t size =
                utf8_decode(text->data + valid, text->data + text->length, &character);
            if (size == 0) {
                return valid;
            }
            valid += size;
        }
    }
    return valid;
}

static void push(parser_t *parser, const char *bytes, size_t length, bool is_last)
{
    /* libxml2 2.9 halts at some errors without telling the context's handler. It gives -1 when it
     * cannot enlarge its buffer. */
    const int status = xmlParseChunk(parser->context, bytes, (int)length, is_last);
    if (status < 0 && !has_failed(parser)) {
        xml_fail_for_memory(parser->problems, current_line(parser));
    } else if (status != XML_ERR_OK) {
        xml_fail(parser->problems, current_line(parser), "malformed XML");
    }
}

/* Pushes the `ready` bytes at the start of `text`, and takes them out of it. */
static void push_ready(parser_t *parser, buffer_t *text, size_t ready, bool is_last)
{
    if (ready == 0) {
        return;
    }
    const size_t valid = length_of_utf8(text, ready);
    push(parser, text->data, valid, false);
    text->length -= valid;
    memmove(text->data, text->data + valid, text->length);
    /* Half a character at the very end means that the document is cut off, as finish() will say. */
    const bool is_cut = is_last && text->length < UTF8_LONGEST && is_unfinished(parser);
    if (valid < ready && !is_cut) {
        const char *cause = pool_printf(
            parser->problems->pool,
            "not valid UTF-8 at the byte 0x%02X: save it as UTF-8, or declare its encoding",
            (unsigned char)text->data[0]);
        xml_fail(parser->problems, next_line(parser), cause);
    }
}

/* Ends the document. Told of the end inside a tag or section, libxml2 would report a syntax error,
 * which each version words differently. So it is told only if the root is closed, or the pending
 * text might still close it. Otherwise the document is reported as cut off. */
static void finish(parser_t *parser)
{
    size_t length = 0;
    const xmlChar *pending = pending_text(parser, &length);
    const bool may_close = !parser->repair.closer && memchr(pending, '>', length);
    parser->last_line = next_line(parser);
    if (may_close || !is_unfinished(parser)) {
        push(parser, NULL, 0, true);
    }
    if (is_unfinished(parser)) {
        fail_as_cut_off(parser);
    }
}

static void push_all(parser_t *parser, xml_decoder_t *decoder)
{
    buffer_t text = buffer_make(parser->problems->pool);
    bool has_more = true;
    while (has_more && !has_failed(parser)) {
        const size_t left_over = text.length;
        has_more = xml_decoder_read(decoder, next_piece_size(parser), &text);
        parser->repair.line = next_line(parser);
        const size_t ready = xml_repair(&parser->repair, &text, left_over, !has_more);
        push_ready(parser, &text, ready, !has_more);
        if (text.overflowed) {
            xml_fail_for_memory(parser->problems, next_line(parser));
        } else if (decoder->fault) {
            xml_fail(parser->problems, next_line(parser), decoder->fault);
        }
        check_limits_between_pieces(parser);
    }
    if (!has_failed(parser)) {
        finish(parser);
    }
}

void xml_parse(const xml_source_t *source, const xml_events_t *events, xml_problems_t *problems)
{
    problems->source = source;
    xml_decoder_t decoder = xml_decoder_open(source, problems);
    if (decoder.start == XML_START_NOT_XML || decoder.start == XML_START_HTML) {
        return;
    }
    parser_t parser = {.events = events, .problems = problems, .repair = {.problems = problems}};
    if (open_context(&parser)) {
        push_all(&parser, &decoder);
    }
}

const char *xml_tag_attribute(const xml_tag_t *tag, const char *name, size_t *length)
{
    const char *const *attribute = (const char *const *)tag->attributes;
    for (int i = 0; i < tag->attribute_count; i++, attribute += XML_POINTERS_PER_ATTRIBUTE) {
        if (strcmp(attribute[XML_LOCAL_NAME], name) == 0) {
            *length = (size_t)(attribute[XML_VALUE_END] - attribute[XML_VALUE]);
            return attribute[XML_VALUE];
        }
    }
    *length = 0;
    return NULL;
}
