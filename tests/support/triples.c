#include "triples.h"

#include <apr_hash.h>
#include <apr_strings.h>
#include <raptor2.h>
#include <xxhash.h>

#include "rdf/vocabulary.h"
#include "value/text.h"

typedef struct {
    apr_pool_t *pool;
    list_t *triples;
    const char *complaint;
} parse_t;

static const char *iri_text(apr_pool_t *pool, raptor_uri *uri)
{
    const char *iri = (const char *)raptor_uri_as_string(uri);
    for (const char *prefixes = "mlr1 mlr2 mlr3 mlr4 mlr5 mlr8 mlr9 rdf rdfs schema xsd as bibo cc "
                                "cerif dc dc10 dcq dct ecrm efrbroo foaf kdsf powder prov rdac "
                                "rdae rdai rdam rdaw skos vcard vivo void ";
         *prefixes; prefixes += strcspn(prefixes, " ") + 1) {
        const rdf_vocabulary_t *vocabulary = rdf_vocabulary_find(prefixes, strcspn(prefixes, " "));
        if (strncmp(iri, vocabulary->iri, strlen(vocabulary->iri)) == 0) {
            return apr_pstrcat(pool, vocabulary->prefix, ":", iri + strlen(vocabulary->iri), NULL);
        }
    }
    return apr_pstrcat(pool, "<", iri, ">", NULL);
}

static const char *term_text(apr_pool_t *pool, const raptor_term *term)
{
    if (term->type == RAPTOR_TERM_TYPE_URI) {
        return iri_text(pool, term->value.uri);
    }
    if (term->type == RAPTOR_TERM_TYPE_BLANK) {
        return apr_pstrcat(pool, "_:", term->value.blank.string, NULL);
    }
    const raptor_term_literal_value *literal = &term->value.literal;
    const char *text = apr_pstrcat(pool, "'", literal->string, "'", NULL);
    /* Some of the parsers change a tag's case, which has no meaning. */
    text = text_join(pool, text, "@", text_lower(pool, (const char *)literal->language));
    return text_join(pool, text, "^^",
                     literal->datatype ? iri_text(pool, literal->datatype) : NULL);
}

static void take_statement(void *baton, raptor_statement *statement)
{
    const parse_t *parse = baton;
    apr_pool_t *pool = parse->pool;
    const triple_t triple = {term_text(pool, statement->subject),
                             term_text(pool, statement->predicate),
                             term_text(pool, statement->object),
                             statement->graph ? term_text(pool, statement->graph) : NULL};
    list_add(pool, parse->triples, apr_pmemdup(pool, &triple, sizeof triple));
}

static void take_complaint(void *baton, raptor_log_message *message)
{
    parse_t *parse = baton;
    if (!parse->complaint) {
        parse->complaint = apr_pstrdup(parse->pool, message->text);
    }
}

/* Freeing a world would clean up libxml2 under the code that is being tested. */
static raptor_world *the_world(void)
{
    static raptor_world *world;
    if (!world) {
        world = raptor_new_world();
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_LIBXML_GENERIC_ERROR_SAVE, 0);
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_LIBXML_STRUCTURED_ERROR_SAVE, 0);
        raptor_world_set_flag(world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
        raptor_world_open(world);
    }
    return world;
}

const char *triples_parse(apr_pool_t *pool, const char *syntax, const buffer_t *text,
                          list_t *triples)
{
    parse_t parse = {pool, triples, NULL};
    raptor_world *world = the_world();
    raptor_world_set_log_handler(world, &parse, take_complaint);
    raptor_parser *parser = raptor_new_parser(world, syntax);
    raptor_uri *base = raptor_new_uri(world, (const unsigned char *)"http://base.invalid/");
    raptor_parser_set_option(parser, RAPTOR_OPTION_NO_NET, NULL, 1);
    raptor_parser_set_statement_handler(parser, &parse, take_statement);
    const bool has_failed =
        raptor_parser_parse_start(parser, base) ||
        raptor_parser_parse_chunk(parser, (const unsigned char *)text->data, text->length, 0) ||
        raptor_parser_parse_chunk(parser, NULL, 0, 1);
    raptor_free_uri(base);
    raptor_free_parser(parser);
    return has_failed && text->length > 0 && !parse.complaint ? "no parse" : parse.complaint;
}

static bool holds_text(const list_t *texts, const char *text)
{
    FOR_EACH (const char, held, texts) {
        if (text_equals(held, text)) {
            return true;
        }
    }
    return false;
}

/* `from` is NULL for any node. */
static list_t take_step(apr_pool_t *pool, const list_t *triples, const list_t *from,
                        const char *step)
{
    const bool is_backwards = *step == '^';
    list_t reached = {0};
    FOR_EACH (const triple_t, triple, triples) {
        const char *start = is_backwards ? triple->object : triple->subject;
        const char *end = is_backwards ? triple->subject : triple->object;
        end = *step == '#' ? triple->graph : end;
        if ((*step == '#' || text_equals(triple->predicate, step + is_backwards)) &&
            (!from || holds_text(from, start)) && !holds_text(&reached, end)) {
            list_add(pool, &reached, end);
        }
    }
    return reached;
}

const char *triples_at(apr_pool_t *pool, const list_t *triples, const char *path)
{
    char *state = NULL;
    list_t nodes = take_step(pool, triples, NULL, apr_strtok(apr_pstrdup(pool, path), "/", &state));
    for (const char *step; (step = apr_strtok(NULL, "/", &state)) != NULL;) {
        nodes = take_step(pool, triples, &nodes, step);
    }
    buffer_t joined = buffer_make(pool);
    FOR_EACH (const char, node, &nodes) {
        buffer_add_part(&joined, " | ", text_after(node, "_:") ? "_" : node);
    }
    return joined.length ? buffer_text(&joined) : "";
}

static uint64_t *colour_of(apr_hash_t *colours, const char *blank)
{
    uint64_t *colour = apr_hash_get(colours, blank, APR_HASH_KEY_STRING);
    if (!colour) {
        colour = apr_pcalloc(apr_hash_pool_get(colours), sizeof *colour);
        apr_hash_set(colours, blank, APR_HASH_KEY_STRING, colour);
    }
    return colour;
}

static uint64_t term_hash(apr_hash_t *colours, const char *term)
{
    return text_after(term, "_:") ? *colour_of(colours, term) : XXH3_64bits(term, strlen(term));
}

/* In each round a blank node takes its colour from the triples that it stands in. */
uint64_t triples_fingerprint(apr_pool_t *pool, const list_t *triples)
{
    apr_hash_t *colours = apr_hash_make(pool);
    uint64_t sum = 0;
    for (int round = 0; round < 4; round++) {
        apr_hash_t *next = apr_hash_make(pool);
        FOR_EACH (const triple_t, triple, triples) {
            const uint64_t terms[] = {term_hash(colours, triple->subject),
                                      term_hash(colours, triple->predicate),
                                      term_hash(colours, triple->object)};
            const uint64_t hash = XXH3_64bits(terms, sizeof terms);
            *colour_of(next, triple->subject) += hash;
            *colour_of(next, triple->object) += hash * 3;
            sum += hash;
        }
        colours = next;
    }
    return sum;
}
