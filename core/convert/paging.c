/* Decides whether a document's page shows one record or a list of them, and gives it its links. */
#include "convert/paging.h"

#include "convert/alternates.h"
#include "util/pool.h"

/* Search engines read schema.org, whichever profile the page shows. They would take a statement
 * about the record itself for one about a dataset without a name. A closed profile has no such
 * statement, and its own search engines look for it in the page. */
static const rdf_graph_t *graph_to_embed(const record_view_t *view)
{
    if (!view->profile || view->profile->is_closed) {
        return view->graph;
    }
    rdf_graph_t *graph = record_graph_bare(view->record, mlr_profile_named("schema"));
    graph_seal(graph, 0);
    return graph;
}

bool paging_has_addresses(const conversion_t *conversion)
{
    const mlr_writer_t *writer = conversion->writer;
    return writer->format->is_page && writer->source.url &&
           alternates_has_addresses(&writer->source);
}

static bool is_only_record(const record_loop_t *loop)
{
    return loop->position == 1 && loop->found->is_last;
}

/* `value` is that of the argument which tells this page from the document's own, or NULL. */
static void begin_page(conversion_t *conversion, record_view_t *view, const char *argument,
                       const char *value)
{
    mlr_writer_t *writer = conversion->writer;
    const package_t *package = conversion->loop.reading.package;
    if (package && package->archive) {
        view->zip_kind = pool_strdup(writer->output.out.pool,
                                     package->manifest ? manifest_kind(package->manifest) : "ZIP");
    }
    alternates_add_to_view(writer->output.out.pool, &writer->source, argument, value, view);
    conversion->canonical = view->canonical;
}

void paging_complete_view(conversion_t *conversion, record_view_t *view, bool is_alone)
{
    record_loop_t *loop = &conversion->loop;
    view->summary = record_summary(view->record);
    view->embedded = graph_to_embed(view);
    conversion->writer->page.is_bounded = !conversion->writer->sink;
    if (is_alone) {
        conversion->cite_as =
            pool_strdup(conversion->pool, summary_lasting_iri(view->record->pool, view->summary));
    }
    if (paging_has_addresses(conversion)) {
        const bool is_document = is_only_record(loop) || view->record->context.package_kind;
        begin_page(conversion, view, MLR_RECORD_ARGUMENT,
                   is_document ? NULL : records_address(loop, view->record));
        records_skip_rest(loop);
    }
}

/* A package's page is that of its own record, unless a page of the list is asked for. */
bool paging_is_listed(const conversion_t *conversion, const record_t *record)
{
    const record_loop_t *loop = &conversion->loop;
    if (!paging_has_addresses(conversion) || loop->document->record) {
        return false;
    }
    return loop->document->page > 0 || !(is_only_record(loop) || record->context.package_kind);
}

/* An entry needs no graph. Every record gets its address, since a later one's depends on it. */
void paging_list_record(conversion_t *conversion, const record_t *record,
                        const mlr_profile_t *profile)
{
    record_loop_t *loop = &conversion->loop;
    mlr_writer_t *writer = conversion->writer;
    const size_t number = loop->document->page > 0 ? loop->document->page : 1;
    record_view_t view = {
        .record = record, .profile = profile, .address = records_address(loop, record)};
    writer->page.list_page = number;
    if (conversion->records / FILE_LIST_LENGTH + 1 == number) {
        view.summary = record_summary(record);
        if (!writer->output.has_begun) {
            const bool is_own_page = number == 1 && !record->context.package_kind;
            begin_page(conversion, &view, MLR_PAGE_ARGUMENT,
                       is_own_page ? NULL : pool_number(record->pool, number));
        }
        writer_add(writer, &view, false);
    }
    conversion->records++;
    writer->records++;
}

/* The page of one record is whole already. */
void paging_end(const conversion_t *conversion, mlr_result_t *result)
{
    mlr_writer_t *writer = conversion->writer;
    if (!paging_has_addresses(conversion) || writer->output.is_alone) {
        return;
    }
    if (!writer->output.has_begun && conversion->records > 0) {
        result->lacks_record = true;
        return;
    }
    const mlr_alternate_list_t alternates =
        alternates_with_source(conversion->pool, &writer->source, writer->format, result);
    site_end_document(&writer->output, &writer->page, conversion->records, &alternates);
}
