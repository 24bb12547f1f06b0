/* Writes one page of a catalog or of a search's results, in any format. */
#include "catalog/catalog_graph.h"
#include "catalog/statements.h"
#include "convert/writer.h"
#include "options/options.h"
#include "util/pool.h"

static mlr_status_t write_list(mlr_writer_t *writer, list_view_t view)
{
    if (!writer->format->is_page) {
        return writer_write_graph(writer, view.graph, true);
    }
    graph_seal(view.graph, 0);
    view.alternates = mlr_alternates(writer->output.out.pool, view.catalog->options,
                                     view.catalog->page, writer->format, NULL);
    site_write_list(&writer->output, &writer->page, &view);
    return writer_drain(writer);
}

mlr_status_t mlr_write_catalog(mlr_writer_t *writer, const mlr_catalog_t *catalog)
{
    rdf_graph_t *graph =
        catalog_graph(writer->output.out.pool, catalog, &catalog->options->settings);
    return write_list(writer, (list_view_t){.catalog = catalog, .graph = graph});
}

/* It has only what the graph needs, since a page is made from the hits themselves. */
static const mlr_entry_t *entry_of_hit(apr_pool_t *pool, const mlr_hit_t *hit)
{
    mlr_entry_t entry = {.url = hit->url, .resource = hit->resource};
    const mlr_label_t *title = LIST_FIRST(&hit->titles);
    if (title) {
        entry.title = title->text;
        entry.language = title->language;
    }
    return pool_memdup(pool, &entry, sizeof entry);
}

mlr_status_t mlr_write_results(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                               const mlr_results_t *results)
{
    apr_pool_t *pool = writer->output.out.pool;
    mlr_catalog_t of_hits = *catalog;
    of_hits.page = results->page;
    of_hits.next_page = results->next_page;
    of_hits.previous_page = results->previous_page;
    of_hits.folders = (mlr_entry_list_t){0};
    of_hits.files = (mlr_entry_list_t){0};
    FOR_EACH (const mlr_hit_t, hit, &results->hits) {
        LIST_ADD(pool, &of_hits.files, entry_of_hit(pool, hit));
    }
    rdf_graph_t *graph = results->statements ? statements_graph(results) : graph_new(pool);
    results_graph_add(graph, &of_hits, results);
    return write_list(writer,
                      (list_view_t){.catalog = &of_hits, .results = results, .graph = graph});
}
