/* Writes a folder's description in DCAT-AP, and tells what the settings lack for it. */
#include "catalog/dcat_ap_graph.h"
#include "convert/writer.h"
#include "options/options.h"
#include "util/text.h"

const mlr_profile_t mlr_dcat_ap = {
    .token = "dcat-ap",
    .label = "DCAT-AP",
    .iri = "http://data.europa.eu/r5r/",
};

const char *mlr_dcat_ap_missing(apr_pool_t *pool, const mlr_options_t *options)
{
    static const struct {
        dataset_key_t key;
        const char *name;
    } mandatory[] = {
        {DATASET_TITLE, "title"},
        {DATASET_DESCRIPTION, "description"},
        {DATASET_PUBLISHER, "publisher"},
    };
    const char *missing = NULL;
    for (size_t i = 0; i < COUNT_OF(mandatory); i++) {
        if (!options->settings.dataset[mandatory[i].key]) {
            missing = text_join(pool, missing, ", ", mandatory[i].name);
        }
    }
    return missing;
}

/* The folder's page for people, or NULL if none is offered. */
static const char *landing_page(apr_pool_t *pool, const mlr_catalog_t *catalog)
{
    const mlr_alternate_list_t alternates =
        mlr_alternates(pool, catalog->options, catalog->url, NULL, NULL);
    FOR_EACH (const mlr_alternate_t, alternate, &alternates) {
        if (alternate->format->is_page) {
            return alternate->url;
        }
    }
    return NULL;
}

mlr_status_t mlr_write_dcat_ap(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                               const mlr_alternate_list_t *dumps)
{
    apr_pool_t *pool = writer->output.out.pool;
    const settings_t *settings = &catalog->options->settings;
    rdf_graph_t *graph = dcat_ap_graph(pool, catalog, dumps, landing_page(pool, catalog), settings);
    return writer_write_graph(writer, graph, true);
}
