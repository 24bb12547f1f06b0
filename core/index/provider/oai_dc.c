/* oai_dc is the record's graph in the profile `dc`, whether or not that is offered as RDF. */
#include "index/provider/oai_dc.h"

#include "convert/records.h"
#include "oai/response.h"
#include "util/text.h"
#include "xml/copy.h"

#define DC_NAMESPACE "http://purl.org/dc/elements/1.1/"

typedef struct {
    buffer_t *out;
    const char *page;
} writing_t;

static void add_element(buffer_t *out, const char *name, const rdf_term_t *value)
{
    buffer_add_char(out, '<');
    buffer_add_text(out, name);
    if (value->language) {
        buffer_add_text(out, " xml:lang=\"");
        buffer_add_text(out, value->language);
        buffer_add_char(out, '"');
    }
    buffer_add_char(out, '>');
    if (value->is_plain) {
        buffer_add(out, value->text, value->length);
    } else {
        xml_add_escaped(out, value->text);
    }
    buffer_add_text(out, "</");
    buffer_add_text(out, name);
    buffer_add_text(out, ">\n");
}

static void add_resource(buffer_t *out, const rdf_term_t *resource)
{
    const oai_format_t *format = oai_dc_format;
    buffer_add_text(out, "<oai_dc:dc xmlns:oai_dc=\"");
    buffer_add_text(out, format->namespace);
    buffer_add_text(out, "\" xmlns:dc=\"" DC_NAMESPACE "\"");
    oai_add_schema(out, format->namespace, format->schema);
    buffer_add_text(out, ">\n");
    FOR_EACH_PROPERTY (property, resource) {
        const char *name = property->predicate->curie;
        FOR_EACH_ARC (arc, property) {
            if (skip_prefix_nocase(name, "dc:") && arc->object->kind != RDF_BLANK) {
                add_element(out, name, arc->object);
            }
        }
    }
    buffer_add_text(out, "</oai_dc:dc>");
}

static void take_record(void *baton, const record_t *record)
{
    const writing_t *writing = baton;
    rdf_graph_t *graph = graph_new(record->pool);
    graph->topic = graph_iri(graph, record->resource);
    if (!record->kind || !graph->topic) {
        return;
    }
    mapping_t mapping = {
        .record = record, .graph = graph, .resource = graph->topic, .splits_lists = true};
    record->kind->map(&mapping, mlr_profile_named("dc"));
    graph_add_text(graph, graph->topic, DC_IDENTIFIER, writing->page);

    /* The page's memory is not this record's to pay for. */
    budget_t *budget = budget_suspend();
    add_resource(writing->out, graph->topic);
    budget_resume(budget);
}

mlr_result_t oai_dc_add(buffer_t *out, const mlr_document_t *document,
                        const stored_record_t *stored, const char *page, apr_pool_t *pool)
{
    writing_t writing = {out, page};
    record_loop_t loop = {
        .document = document, .stored = stored, .take = take_record, .baton = &writing};
    return records_each(&loop, pool);
}

void oai_dc_add_title(buffer_t *out, const char *title, const char *page, apr_pool_t *pool)
{
    rdf_graph_t *graph = graph_new(pool);
    rdf_term_t *resource = graph_node(graph, NO_TERM);
    graph_add_text(graph, resource, DC_TITLE, title);
    graph_add_text(graph, resource, DC_IDENTIFIER, page);
    add_resource(out, resource);
}
