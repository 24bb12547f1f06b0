/* Writes one page of a catalog, in any format. */
#include "pipeline/options.h"
#include "pipeline/writer.h"
#include "site/catalog_graph.h"

mlr_status_t mlr_write_catalog(mlr_writer_t *writer, const mlr_catalog_t *catalog)
{
    apr_pool_t *pool = writer->output.out.pool;
    const settings_t *settings = &catalog->options->settings;
    const render_item_t item = {
        .graph = catalog_graph(pool, catalog, settings),
        .catalog = catalog,
        .settings = settings,
    };
    writer_add(writer, &item, 0, true);

    const renderer_t *renderer = writer->format->renderer;
    if (renderer->write_alternates) {
        const mlr_alternate_list_t alternates =
            mlr_alternates(pool, catalog->options, catalog->page, writer->format, NULL);
        renderer->write_alternates(&writer->output, &alternates, catalog);
    }
    return writer_drain(writer);
}
