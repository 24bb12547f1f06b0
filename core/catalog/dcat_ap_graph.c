/* Describes a folder to open-data portals. A portal keeps only the dataset and its distributions,
 * and takes the licence from the latter, so what the catalog says is repeated there. Each value is
 * given its class, since validators check ranges and fetch nothing. */
#include "catalog/dcat_ap_graph.h"

#include <apr_lib.h>

#include "util/correspondence.h"
#include "util/pool.h"
#include "value/language.h"

#define EU_AUTHORITY "http://publications.europa.eu/resource/authority/"
#define IANA_MEDIA_TYPES "http://www.iana.org/assignments/media-types/"

/* The tokens of our formats, and their codes in the EU's table of file types. */
static const correspondence_t file_types[] = {
    {"turtle", "RDF_TURTLE"},      {"jsonld", "JSON_LD"},     {"rdfxml", "RDF_XML"},
    {"ntriples", "RDF_N_TRIPLES"}, {"nquads", "RDF_N_QUADS"}, {NULL, NULL},
};

static const char *file_type_iri(apr_pool_t *pool, const mlr_format_t *format)
{
    const char *code = correspondence_find(file_types, format->token);
    if (!code) {
        return NULL;
    }
    return pool_strcat(pool, EU_AUTHORITY "file-type/", code, NULL);
}

/* The EU's table uses the codes of ISO 639-3 in capitals. Only a language with a two-letter code
 * is looked up, since any three letters pass for a tag. */
static const char *language_iri(apr_pool_t *pool, const char *tag)
{
    const char *long_tag = language_iso639_3(pool, tag);
    if (!long_tag || strcspn(tag, "-") != 2) {
        return NULL;
    }
    return pool_printf(pool, EU_AUTHORITY "language/%c%c%c", apr_toupper(long_tag[0]),
                       apr_toupper(long_tag[1]), apr_toupper(long_tag[2]));
}

static void add_value(rdf_graph_t *graph, rdf_term_t *subject, term_id_t predicate, const char *iri,
                      term_id_t class)
{
    rdf_term_t *value = graph_iri(graph, iri);
    if (graph_add(graph, subject, predicate, value)) {
        graph_add_class(graph, value, class);
    }
}

/* What holds for the catalog and the dataset alike. */
static void describe(rdf_graph_t *graph, rdf_term_t *subject, rdf_term_t *publisher,
                     const char *const *keys)
{
    const char *language = keys[DATASET_LANGUAGE];
    graph_add(graph, subject, DCT_TITLE, graph_text(graph, keys[DATASET_TITLE], language));
    graph_add(graph, subject, DCT_DESCRIPTION,
              graph_text(graph, keys[DATASET_DESCRIPTION], language));
    graph_add(graph, subject, DCT_PUBLISHER, publisher);
    add_value(graph, subject, DCT_LANGUAGE, language_iri(graph->pool, language),
              DCT_LINGUISTIC_SYSTEM);
}

/* A portal knows a distribution again by its IRI, so it is no blank node. */
static rdf_term_t *distribution_node(rdf_graph_t *graph, const char *folder,
                                     const mlr_alternate_t *dump, const char *const *keys)
{
    apr_pool_t *pool = graph->pool;
    const mlr_format_t *format = dump->format;
    const char *iri = pool_strcat(pool, folder, "#dump", NULL);
    const char *title = keys[DATASET_TITLE];
    if (format) {
        iri = pool_strcat(pool, iri, "-", format->token, NULL);
        title = pool_printf(pool, "%s (%s)", title, format->label);
    }
    rdf_term_t *node = graph_resource(graph, iri, DCAT_DISTRIBUTION);
    graph_add(graph, node, DCT_TITLE, graph_text(graph, title, keys[DATASET_LANGUAGE]));
    graph_add_iri(graph, node, DCAT_ACCESS_URL, dump->url);
    graph_add_iri(graph, node, DCAT_DOWNLOAD_URL, dump->url);
    add_value(graph, node, DCT_LICENSE, keys[DATASET_LICENSE], DCT_LICENSE_DOCUMENT);
    if (format) {
        add_value(graph, node, DCT_FORMAT, file_type_iri(pool, format), DCT_MEDIA_TYPE_OR_EXTENT);
        add_value(graph, node, DCAT_MEDIA_TYPE,
                  pool_strcat(pool, IANA_MEDIA_TYPES, format->media_type, NULL), DCT_MEDIA_TYPE);
    }
    return node;
}

rdf_graph_t *dcat_ap_graph(apr_pool_t *pool, const mlr_catalog_t *catalog,
                           const mlr_alternate_list_t *dumps, const char *landing_page,
                           const settings_t *settings)
{
    const char *const *keys = settings->dataset;
    rdf_graph_t *graph = graph_new(pool);
    graph->name = graph_iri(graph, catalog->page);
    graph->topic = graph_resource(graph, catalog->url, DCAT_CATALOG);

    rdf_term_t *publisher = graph_resource(graph, keys[DATASET_PUBLISHER_URL], FOAF_AGENT);
    graph_add_text(graph, publisher, FOAF_NAME, keys[DATASET_PUBLISHER]);
    describe(graph, graph->topic, publisher, keys);
    add_value(graph, graph->topic, DCT_LICENSE, keys[DATASET_LICENSE], DCT_LICENSE_DOCUMENT);
    add_value(graph, graph->topic, FOAF_HOMEPAGE, landing_page, FOAF_DOCUMENT);

    const char *iri = pool_strcat(pool, catalog->url, "#dataset", NULL);
    rdf_term_t *dataset = graph_resource(graph, iri, DCAT_DATASET);
    describe(graph, dataset, publisher, keys);
    graph_add_text(graph, dataset, DCT_IDENTIFIER, iri);
    add_value(graph, dataset, DCAT_LANDING_PAGE, landing_page, FOAF_DOCUMENT);
    add_value(graph, dataset, DCT_ACCESS_RIGHTS, keys[DATASET_ACCESS_RIGHTS], DCT_RIGHTS_STATEMENT);
    FOR_EACH (const mlr_alternate_t, dump, dumps) {
        graph_add(graph, dataset, DCAT_HAS_DISTRIBUTION,
                  distribution_node(graph, catalog->url, dump, keys));
    }
    graph_add(graph, graph->topic, DCAT_HAS_DATASET, dataset);
    return graph;
}
