/* A folder's page as a DCAT catalog, a VoID dataset and a Hydra collection, or as HTML. */

#include "pipeline/allowance.h"
#include "pipeline/options.h"
#include "pipeline/reading.h"
#include "pipeline/writer.h"
#include "site/catalog_page.h"
#include "site/links.h"
#include "util/pool.h"
#include "util/text.h"

/* What is read of a file for its entry, from where its first record begins. */
enum { SAMPLE_SIZE = 256 * 1024 };
enum { LONGEST_TITLE = 300, LONGEST_RESOURCE = 2000 };

typedef struct {
    document_reading_t shared;
    mlr_entry_t *entry;
    apr_pool_t *pool;
    const xml_found_t *found;
} inspection_t;

static void describe_entry(void *baton)
{
    const inspection_t *inspection = baton;
    mlr_entry_t *entry = inspection->entry;
    const reading_t *reading = reading_of(&inspection->shared, inspection->found);
    const rdf_graph_t *graph = reading_graph(reading, mlr_profile_named("schema"));
    const rdf_term_t *title = graph_first(graph->topic, "schema:name");
    if (title) {
        entry->title = text_excerpt(inspection->pool, title->text, LONGEST_TITLE);
        entry->language = pool_strdup(inspection->pool, title->language);
    }
    if (strlen(reading->resource) <= LONGEST_RESOURCE) {
        entry->resource = pool_strdup(inspection->pool, reading->resource);
    }
}

static const char *count_record(void *baton, const xml_found_t *found)
{
    inspection_t *inspection = baton;
    if (found->root && ++inspection->entry->records == 1) {
        /* A record that is over the budget is listed under its file's name. */
        inspection->found = found;
        budget_run(describe_entry, inspection);
    }
    return NULL;
}

mlr_result_t mlr_inspect(const mlr_document_t *document, mlr_entry_t *entry, apr_pool_t *pool)
{
    inspection_t inspection = {reading_begin(document, pool), entry, pool, NULL};
    xml_search_t search = reading_search(&inspection.shared);
    search.sample_size = 1;
    if (entry) {
        search.sample_size = SAMPLE_SIZE;
        search.take = count_record;
        search.baton = &inspection;
    }
    mlr_document_t sample = *document;
    if (sample.length > SAMPLE_SIZE) {
        sample.length = SAMPLE_SIZE;
    }
    budget_t budget = allowance_budget(&sample);
    budget_begin(&budget);
    const xml_outcome_t outcome = xml_find_records(pool, &inspection.shared.source, &search);
    budget_end();
    if (entry) {
        entry->is_partial = outcome.is_partial;
        if (entry->is_partial || entry->records > 1) {
            entry->resource = NULL;
        }
    }
    return reading_result(pool, document->options, &outcome);
}

static rdf_term_t *entry_node(rdf_graph_t *graph, const mlr_entry_t *entry, const char *class)
{
    rdf_term_t *node = graph_resource(graph, entry->url, class);
    graph_add(graph, node, "dct:title", graph_text(graph, entry->title, entry->language));
    graph_add_iri(graph, node, "foaf:primaryTopic", entry->resource);
    return node;
}

static void emit_dataset(rdf_graph_t *graph, const mlr_catalog_t *catalog)
{
    const char *const *dataset = catalog->options->settings.dataset;
    rdf_term_t *subject = graph->topic;
    graph_add_text(graph, subject, "dct:title",
                   dataset[DATASET_TITLE] ? dataset[DATASET_TITLE] : catalog->path);
    rdf_term_t *publisher = graph_resource(graph, dataset[DATASET_PUBLISHER_URL], "foaf:Agent");
    graph_add_text(graph, publisher, "foaf:name", dataset[DATASET_PUBLISHER]);
    graph_add(graph, subject, "dct:publisher", publisher);
    graph_add_iri(graph, subject, "dct:license", dataset[DATASET_LICENSE]);
    graph_add_iri(graph, subject, "dct:hasVersion", dataset[DATASET_VERSION]);
    graph_add_iri(graph, subject, "dct:accessRights", dataset[DATASET_ACCESS_RIGHTS]);
    graph_add_iri(graph, subject, "dct:isPartOf", catalog->parent);
    if (!text_equals(dataset[DATASET_CATALOG], catalog->url)) {
        graph_add_iri(graph, subject, "dct:isPartOf", dataset[DATASET_CATALOG]);
    }
    graph_add_iri(graph, subject, "void:dataDump", catalog->dump);
}

static rdf_graph_t *catalog_graph(apr_pool_t *pool, const mlr_catalog_t *catalog)
{
    static const char *const classes[] = {"dcat:Catalog", "void:Dataset", "hydra:Collection", NULL};
    rdf_graph_t *graph = graph_new(pool);
    rdf_term_t *subject = graph->topic = graph_iri(graph, catalog->url);
    graph->name = graph_iri(graph, catalog->page);
    graph_add_classes(graph, subject, classes);
    emit_dataset(graph, catalog);
    if (catalog->next_page || graph->name != subject) {
        graph_add(graph, subject, "hydra:view", graph->name);
        graph_add_class(graph, graph->name, "hydra:PartialCollectionView");
        graph_add(graph, graph->name, "hydra:first", subject);
        graph_add_iri(graph, graph->name, "hydra:next", catalog->next_page);
    }
    FOR_EACH (const mlr_entry_t, folder, &catalog->folders) {
        rdf_term_t *node = entry_node(graph, folder, "dcat:Catalog");
        graph_add(graph, subject, "dcat:catalog", node);
        graph_add(graph, subject, "void:subset", node);
    }
    FOR_EACH (const mlr_entry_t, file, &catalog->files) {
        rdf_term_t *node = entry_node(graph, file, "dcat:CatalogRecord");
        graph_add(graph, subject, "dcat:record", node);
        graph_add(graph, subject, "hydra:member", node);
    }
    return graph;
}

static list_t html_items(apr_pool_t *pool, const mlr_entry_list_t *entries)
{
    list_t items = {0};
    FOR_EACH (const mlr_entry_t, entry, entries) {
        html_item_t *item = pool_alloc(pool, sizeof *item);
        *item =
            (html_item_t){entry->url, entry->title ? entry->title : entry->name, entry->language,
                          entry->records > 1 ? entry->records - 1 : 0, entry->is_partial};
        list_add(pool, &items, item);
    }
    return items;
}

static void write_html(output_t *document, const mlr_catalog_t *catalog)
{
    apr_pool_t *pool = document->out.pool;
    const char *const *dataset = catalog->options->settings.dataset;
    const html_listing_t listing = {
        .title = dataset[DATASET_TITLE],
        .path = catalog->path,
        .publisher = dataset[DATASET_PUBLISHER],
        .publisher_url = dataset[DATASET_PUBLISHER_URL],
        .license = dataset[DATASET_LICENSE],
        .parent = catalog->parent,
        .first_page = text_equals(catalog->page, catalog->url) ? NULL : catalog->url,
        .next_page = catalog->next_page,
        .folders = html_items(pool, &catalog->folders),
        .files = html_items(pool, &catalog->files),
    };
    html_write_listing(document, &listing);
    list_t links = links_to_alternates(pool, catalog->options, catalog->page, NULL);
    links_add(pool, &links, "More", "Dump of all records", catalog->dump);
    links_add(pool, &links, "More", "Sitemap", catalog->sitemap);
    links_add(pool, &links, "More", "Convert a record of your own", catalog->form);
    html_write_links(document, &links);
}

mlr_status_t mlr_write_catalog(mlr_writer_t *writer, const mlr_catalog_t *catalog)
{
    if (writer->format->is_page) {
        write_html(&writer->document, catalog);
    } else {
        writer_add_graph(writer, catalog_graph(writer->document.out.pool, catalog), 0, true);
    }
    return writer_drain(writer) ? MLR_OK : MLR_UNWRITABLE;
}
