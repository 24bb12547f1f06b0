/* Makes the graphs of catalogs and of results. The folder is the subject on every page, and the
 * page names the graph. */
#include "catalog/catalog_graph.h"

#include "site/views.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

/* NULL if the time is not known. */
static rdf_term_t *time_term(rdf_graph_t *graph, apr_time_t time)
{
    if (time == 0) {
        return NULL;
    }
    return graph_typed(graph, timestamp_text(graph->pool, apr_time_sec(time)), XSD_DATE_TIME);
}

static rdf_term_t *entry_node(rdf_graph_t *graph, const mlr_entry_t *entry, term_id_t class)
{
    rdf_term_t *node = graph_resource(graph, entry->url, class);
    if (entry_is_list(entry)) {
        graph_add_text(graph, node, DCT_TITLE, mlr_printable(graph->pool, entry->name));
    } else {
        graph_add(graph, node, DCT_TITLE, graph_text(graph, entry->title, entry->language));
    }
    graph_add_iri(graph, node, FOAF_PRIMARY_TOPIC, entry->resource);
    return node;
}

static void add_dataset(rdf_graph_t *graph, const mlr_catalog_t *catalog,
                        const char *const *dataset)
{
    rdf_term_t *folder = graph->topic;
    if (!graph_add_text(graph, folder, DCT_TITLE, dataset[DATASET_TITLE])) {
        graph_add_text(graph, folder, DCT_TITLE, catalog->path);
    }
    graph_add_text(graph, folder, DCT_DESCRIPTION, dataset[DATASET_DESCRIPTION]);
    rdf_term_t *publisher = graph_resource(graph, dataset[DATASET_PUBLISHER_URL], FOAF_AGENT);
    graph_add_text(graph, publisher, FOAF_NAME, dataset[DATASET_PUBLISHER]);
    graph_add(graph, folder, DCT_PUBLISHER, publisher);
    graph_add_iri(graph, folder, DCT_LICENSE, dataset[DATASET_LICENSE]);
    graph_add_iri(graph, folder, DCT_HAS_VERSION, dataset[DATASET_VERSION]);
    graph_add_iri(graph, folder, DCT_ACCESS_RIGHTS, dataset[DATASET_ACCESS_RIGHTS]);
    graph_add_iri(graph, folder, DCT_IS_PART_OF, catalog->parent);
    if (!text_equals(dataset[DATASET_CATALOG], catalog->url)) {
        graph_add_iri(graph, folder, DCT_IS_PART_OF, dataset[DATASET_CATALOG]);
    }
    graph_add_iri(graph, folder, VOID_DATA_DUMP, catalog->dump);
}

static void add_paging(rdf_graph_t *graph, const mlr_catalog_t *catalog)
{
    rdf_term_t *page = graph->name;
    const bool is_only_page = !catalog->next_page && page == graph->topic;
    if (is_only_page) {
        return;
    }
    graph_add(graph, graph->topic, HYDRA_VIEW, page);
    graph_add_class(graph, page, HYDRA_PARTIAL_COLLECTION_VIEW);
    graph_add(graph, page, HYDRA_FIRST, graph->topic);
    graph_add_iri(graph, page, HYDRA_NEXT, catalog->next_page);
}

static void add_variable(rdf_graph_t *graph, rdf_term_t *template, const char *name,
                         term_id_t property)
{
    rdf_term_t *mapping = graph_node(graph, HYDRA_IRI_TEMPLATE_MAPPING);
    graph_add_text(graph, mapping, HYDRA_VARIABLE, name);
    graph_add(graph, mapping, HYDRA_PROPERTY, graph_term(graph, property));
    graph_add(graph, template, HYDRA_MAPPING, mapping);
}

static void add_search(rdf_graph_t *graph, const char *url)
{
    static const term_id_t properties[MLR_FILTER_COUNT] = {
        [MLR_FACET_TYPE] = DCT_TYPE,
        [MLR_FACET_SUBJECT] = DCT_SUBJECT,
        [MLR_FACET_LEVEL] = DCT_EDUCATION_LEVEL,
        [MLR_FACET_LANGUAGE] = DCT_LANGUAGE,
        [MLR_FACET_LICENSE] = DCT_LICENSE,
        [MLR_FACET_AGENT] = DCT_CONTRIBUTOR,
        [MLR_FACET_COLLECTION] = DCT_IS_PART_OF,
        [MLR_FILTER_AGE] = SCHEMA_TYPICAL_AGE_RANGE,
        [MLR_FILTER_MINUTES] = SCHEMA_TIME_REQUIRED,
        [MLR_FILTER_REUSE] = DCT_RIGHTS,
        [MLR_FILTER_YEAR] = DCT_DATE,
    };
    apr_pool_t *pool = graph->pool;
    rdf_term_t *template = graph_node(graph, HYDRA_IRI_TEMPLATE);
    const char *variables = "q";
    add_variable(graph, template, "q", HYDRA_FREETEXT_QUERY);
    for (int facet = 0; facet < MLR_FILTER_COUNT; facet++) {
        add_variable(graph, template, mlr_facet_names[facet], properties[facet]);
        variables = text_join(pool, variables, ",", mlr_facet_names[facet]);
    }
    graph_add_text(graph, template, HYDRA_TEMPLATE,
                   pool_strcat(pool, url, "{?", variables, ",match}", NULL));
    graph_add(graph, graph->topic, HYDRA_SEARCH, template);
    graph_add_iri(graph, graph->topic, VOID_URI_LOOKUP_ENDPOINT,
                  pool_strcat(pool, url, "?about=", NULL));
}

static void add_endpoint(rdf_graph_t *graph, const char *url)
{
    apr_pool_t *pool = graph->pool;
    rdf_term_t *service =
        graph_resource(graph, pool_strcat(pool, url, "#oai-pmh", NULL), DCAT_DATA_SERVICE);
    graph_add_text(graph, service, DCT_TITLE, "OAI-PMH");
    graph_add_iri(graph, service, DCT_CONFORMS_TO, "http://www.openarchives.org/OAI/2.0/");
    graph_add_iri(graph, service, DCAT_ENDPOINT_URL, url);
    graph_add_iri(graph, service, DCAT_ENDPOINT_DESCRIPTION,
                  mlr_url_with(pool, url, "verb", "Identify"));
    graph_add(graph, graph->topic, DCAT_HAS_SERVICE, service);
}

void results_graph_add(rdf_graph_t *graph, const mlr_catalog_t *catalog,
                       const mlr_results_t *results)
{
    rdf_term_t *collection = graph_iri(graph, results->first_page);
    rdf_term_t *page = graph_iri(graph, results->page);
    graph->name = page;
    if (!graph->topic || !graph->topic->first_property) {
        graph->topic = collection;
    }
    graph_add_class(graph, collection, HYDRA_COLLECTION);
    graph_add_iri(graph, collection, DCT_IS_PART_OF, catalog->url);
    if (!results->is_total_partial) {
        graph_add(graph, collection, HYDRA_TOTAL_ITEMS, graph_integer(graph, results->total));
    }
    if (results->previous_page || results->next_page) {
        graph_add(graph, collection, HYDRA_VIEW, page);
        graph_add_class(graph, page, HYDRA_PARTIAL_COLLECTION_VIEW);
        graph_add(graph, page, HYDRA_FIRST, collection);
        graph_add_iri(graph, page, HYDRA_PREVIOUS, results->previous_page);
        graph_add_iri(graph, page, HYDRA_NEXT, results->next_page);
    }
    FOR_EACH (const mlr_entry_t, file, &catalog->files) {
        graph_add(graph, collection, HYDRA_MEMBER, entry_node(graph, file, DCAT_CATALOG_RECORD));
    }
}

rdf_graph_t *catalog_graph(apr_pool_t *pool, const mlr_catalog_t *catalog,
                           const settings_t *settings)
{
    static const term_id_t classes[] = {DCAT_CATALOG, VOID_DATASET, HYDRA_COLLECTION, NO_TERM};
    rdf_graph_t *graph = graph_new(pool);
    graph->topic = graph_iri(graph, catalog->url);
    graph->name = graph_iri(graph, catalog->page);
    graph_add_classes(graph, graph->topic, classes);
    add_dataset(graph, catalog, settings->dataset);
    add_paging(graph, catalog);
    if (catalog->has_index) {
        add_search(graph, catalog->url);
    }
    if (catalog->endpoint) {
        add_endpoint(graph, catalog->endpoint);
    }
    FOR_EACH (const mlr_entry_t, folder, &catalog->folders) {
        rdf_term_t *node = entry_node(graph, folder, DCAT_CATALOG);
        graph_add(graph, graph->topic, DCAT_HAS_CATALOG, node);
        graph_add(graph, graph->topic, VOID_SUBSET, node);
    }
    FOR_EACH (const mlr_entry_t, file, &catalog->files) {
        rdf_term_t *node = entry_node(graph, file, DCAT_CATALOG_RECORD);
        graph_add(graph, node, DCT_MODIFIED, time_term(graph, file->modified));
        graph_add(graph, graph->topic, DCAT_HAS_RECORD, node);
        graph_add(graph, graph->topic, HYDRA_MEMBER, node);
    }
    return graph;
}
