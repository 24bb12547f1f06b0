/* Parses an RDF file with raptor2, and passes on what SKOS says of concepts. It runs in a process
 * of its own, which is why it may set libxml2's globals, free nothing, and exit at any point. */
#include "vocabulary/skos_child.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <libxml/parser.h>
#include <raptor2.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"

#define SKOS "http://www.w3.org/2004/02/skos/core#"
#define RDF_TYPE "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"

/* The base of a file that has none. Its own path would mean nothing in a graph. */
#define NO_BASE "http://no-base.invalid/"

/* A function of raptor2, which is loaded on demand. Linking it would bring libcurl, GnuTLS, libxslt
 * and some thirty other libraries into httpd and into every run of the command, most of which read
 * no SKOS file. */
#define RAPTOR(child, function) (__extension__(__typeof__(function) *) symbol_of(child, #function))

enum { LONGEST_PIECE = 64 * 1024, SNIFFED_LENGTH = 4096, MOST_SECONDS = 120 };

static const struct {
    const char *predicate;
    const char *object; /* NULL for any literal */
    skos_message_t message;
} statements[] = {
    {SKOS "prefLabel", NULL, SKOS_PREFERRED_LABEL},
    {SKOS "altLabel", NULL, SKOS_OTHER_LABEL},
    {SKOS "hiddenLabel", NULL, SKOS_OTHER_LABEL},
    {SKOS "notation", NULL, SKOS_NOTATION},
    {RDF_TYPE, SKOS "Concept", SKOS_CONCEPT},
    {RDF_TYPE, SKOS "ConceptScheme", SKOS_NO_CONCEPT},
    {RDF_TYPE, SKOS "Collection", SKOS_NO_CONCEPT},
    {RDF_TYPE, SKOS "OrderedCollection", SKOS_NO_CONCEPT},
};

typedef struct {
    apr_pool_t *pool;
    const char *path;
    FILE *out;
    void *library;
    __typeof__(raptor_uri_as_string) *uri_as_string; /* looked up once, as each term needs it */
    raptor_parser *parser;
    const raptor_locator *locator; /* the parser's, which follows it */
    int line; /* the last that was given to the parser, or 0 if it takes the file whole */
} child_t;

static void send_message(const child_t *child, skos_message_t message, const char *iri,
                         const char *text, const char *language)
{
    if (!language) {
        language = "";
    }
    fprintf(child->out, "%c%s%c%s%c%s%c", message, iri, 0, text, 0, language, 0);
}

static _Noreturn void send_last_message(const child_t *child, skos_message_t message,
                                        const char *text)
{
    send_message(child, message, "", text, NULL);
    fflush(child->out);
    /* exit() would run the parent's handlers, and write its buffers a second time. */
    _exit(0);
}

static _Noreturn void fail(const child_t *child, const raptor_locator *locator, const char *cause)
{
    if (!locator || locator->line <= 0) {
        locator = child->locator;
    }
    int line = child->line;
    if (locator && locator->line > 0) {
        line = locator->line;
    }
    const char *place = child->path;
    if (line > 0) {
        place = pool_printf(child->pool, "%s:%d", place, line);
    }
    send_last_message(child, SKOS_FAILURE, text_join(child->pool, place, ": ", cause));
}

static void *symbol_of(const child_t *child, const char *name)
{
    void *symbol = child->library ? dlsym(child->library, name) : NULL;
    if (!symbol) {
        fail(child, NULL, pool_printf(child->pool, "reading it needs raptor2: %s", dlerror()));
    }
    return symbol;
}

static void take_complaint(void *baton, raptor_log_message *complaint)
{
    if (complaint->level >= RAPTOR_LOG_LEVEL_ERROR) {
        fail(baton, complaint->locator, complaint->text);
    }
}

static const char *iri_of(const child_t *child, const raptor_term *term)
{
    if (term->type != RAPTOR_TERM_TYPE_URI) {
        return NULL;
    }
    return (const char *)child->uri_as_string(term->value.uri);
}

static void take_statement(void *baton, raptor_statement *statement)
{
    const child_t *child = baton;
    const char *subject = iri_of(child, statement->subject);
    const char *predicate = iri_of(child, statement->predicate);
    const raptor_term *object = statement->object;
    for (size_t i = 0; subject && i < COUNT_OF(statements); i++) {
        const skos_message_t message = statements[i].message;
        const bool has_object = text_equals(iri_of(child, object), statements[i].object);
        if (!text_equals(predicate, statements[i].predicate)) {
            continue;
        }
        if (skip_prefix_nocase(subject, NO_BASE)) {
            if (has_object && message == SKOS_CONCEPT) {
                fail(child, NULL, "a concept has a relative IRI, and the file gives no base");
            }
        } else if (has_object) {
            send_message(child, message, subject, "", NULL);
        } else if (!statements[i].object && object->type == RAPTOR_TERM_TYPE_LITERAL) {
            send_message(child, message, subject, (const char *)object->value.literal.string,
                         (const char *)object->value.literal.language);
        }
    }
}

/* raptor2's name for the syntax. Its own guess takes many an .xml file for a feed, or for a page
 * whose transformations are to be fetched. */
static const char *syntax_of(const child_t *child, const char *bytes, size_t length)
{
    static const struct {
        const char *extensions;
        const char *syntax;
    } syntaxes[] = {
        {"ttl n3", "turtle"}, {"trig", "trig"},           {"nt", "ntriples"},
        {"nq", "nquads"},     {"html htm xhtml", "rdfa"}, {"rss atom", "rss-tag-soup"},
    };
    for (size_t i = 0; i < COUNT_OF(syntaxes); i++) {
        if (text_is_one_of(text_after_last(child->path, "."), syntaxes[i].extensions)) {
            return syntaxes[i].syntax;
        }
    }
    if (length > SNIFFED_LENGTH) {
        length = SNIFFED_LENGTH;
    }
    const char *start = text_skip_spaces(pool_strmemdup(child->pool, bytes, length));
    if (*start == '{') {
        if (strstr(start, "\"@context\"")) {
            fail(child, NULL, "raptor2 does not read JSON-LD; use the vocabulary's Turtle");
        }
        return "json";
    }
    const bool is_utf16 = memchr(bytes, '\0', length) != NULL;
    const bool is_markup = *start == '<' && (strspn(start + 1, "?!") || strstr(start, "xmlns"));
    if (is_markup && strstr(start, "<html")) {
        return "rdfa";
    }
    if (is_markup || is_utf16) {
        return "rdfxml";
    }
    /* TriG includes Turtle and N-Triples. */
    return "trig";
}

/* raptor2's options do not cover parameter entities, which libxml2 loads by itself. */
static xmlParserInputPtr refuse_entity(const char *url, const char *id, xmlParserCtxtPtr context)
{
    (void)url;
    (void)id;
    (void)context;
    return NULL;
}

static void start_parser(child_t *child, const char *syntax)
{
    child->library = dlopen("libraptor2.so.0", RTLD_NOW);
    child->uri_as_string = RAPTOR(child, raptor_uri_as_string);
    raptor_world *world = RAPTOR(child, raptor_new_world_internal)(RAPTOR_VERSION);
    if (world) {
        RAPTOR(child, raptor_world_set_flag)(world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
        RAPTOR(child, raptor_world_set_log_handler)(world, child, take_complaint);
        RAPTOR(child, raptor_world_open)(world);
        child->parser = RAPTOR(child, raptor_new_parser)(world, syntax);
    }
    if (!child->parser) {
        fail(child, NULL, pool_printf(child->pool, "raptor2 has no parser for %s", syntax));
    }
    child->locator = RAPTOR(child, raptor_parser_get_locator)(child->parser);
    xmlSetExternalEntityLoader(refuse_entity);
    RAPTOR(child, raptor_parser_set_option)(child->parser, RAPTOR_OPTION_NO_NET, NULL, 1);
    RAPTOR(child, raptor_parser_set_option)(child->parser, RAPTOR_OPTION_NO_FILE, NULL, 1);
    RAPTOR(child, raptor_parser_set_option)
    (child->parser, RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, NULL, 0);
    RAPTOR(child, raptor_parser_set_statement_handler)(child->parser, child, take_statement);
    RAPTOR(child, raptor_parser_parse_start)
    (child->parser, RAPTOR(child, raptor_new_uri)(world, (const unsigned char *)NO_BASE));
}

static void parse_piece(const child_t *child, const char *bytes, size_t length, bool is_last)
{
    const unsigned char *piece = (const unsigned char *)bytes;
    if (RAPTOR(child, raptor_parser_parse_chunk)(child->parser, piece, length, is_last) != 0) {
        fail(child, NULL, "it is not well-formed RDF");
    }
}

/* Not every parser tells the line of an error, and libxml2 refuses very long pieces. */
static void parse_by_lines(child_t *child, const char *at, const char *end)
{
    child->line = 1;
    while (at < end) {
        size_t length = (size_t)(end - at);
        if (length > LONGEST_PIECE) {
            length = LONGEST_PIECE;
        }
        const char *newline = memchr(at, '\n', length);
        if (newline) {
            length = (size_t)(newline + 1 - at);
        }
        parse_piece(child, at, length, at + length == end);
        at += length;
        if (newline) {
            child->line++;
        }
    }
}

static const char *map_file(const child_t *child, size_t *length)
{
    struct stat status = {0};
    /* Opening a pipe would otherwise wait for its writer. */
    const int file = open(child->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0 || fstat(file, &status) != 0) {
        fail(child, NULL, strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        fail(child, NULL, "it is not a regular file");
    }
    if (status.st_size == 0) {
        fail(child, NULL, "it is empty");
    }
    *length = (size_t)status.st_size;
    const char *bytes = mmap(NULL, *length, PROT_READ, MAP_PRIVATE, file, 0);
    if (bytes == MAP_FAILED) {
        fail(child, NULL, strerror(errno));
    }
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const size_t mark_length = strlen(byte_order_mark);
    if (*length > mark_length && memcmp(bytes, byte_order_mark, mark_length) == 0) {
        *length -= mark_length;
        return bytes + mark_length;
    }
    return bytes;
}

void skos_child_run(apr_pool_t *pool, const char *path, int descriptor)
{
    child_t child = {.pool = pool, .path = path, .out = fdopen(descriptor, "w")};
    if (!child.out) {
        _exit(1);
    }
    setrlimit(RLIMIT_CPU, &(struct rlimit){MOST_SECONDS, MOST_SECONDS});
    size_t length = 0;
    const char *bytes = map_file(&child, &length);
    const char *syntax = syntax_of(&child, bytes, length);
    start_parser(&child, syntax);
    if (text_is_one_of(syntax, "turtle trig")) {
        parse_piece(&child, bytes, length, true);
    } else if (text_is_one_of(syntax, "ntriples nquads")) {
        /* A last line that was cut off is only seen to be wrong once it ends. */
        parse_piece(&child, bytes, length, false);
        parse_piece(&child, "\n", 1, true);
    } else {
        parse_by_lines(&child, bytes, bytes + length);
    }
    send_last_message(&child, SKOS_END, "");
}
