/* Calls a record's kind, and adds what is the same for all kinds. */
#include "record/kind.h"

#include "rdf/datatype.h"
#include "record/notes.h"
#include "util/pool.h"
#include "value/iri.h"

void record_read(record_t *record, const record_kind_t *kind)
{
    record->kind = kind;
    if (!kind) {
        record->name = record_fragment(record, "record");
        return;
    }
    if (record->notes.take) {
        record->ledger = ledger_new(record->pool, record->root);
    }
    kind->read(record);
}

static void add_datestamp(rdf_graph_t *graph, rdf_term_t *subject, const char *datestamp)
{
    const date_t date = date_parse(graph->pool, datestamp);
    if (date.lexical) {
        graph_add(graph, subject, DCT_MODIFIED,
                  graph_typed(graph, date.lexical, datatype_of_date(&date)));
    } else {
        graph_add_text(graph, subject, DCT_MODIFIED, datestamp);
    }
}

/* The original is a blank node, since an OAI identifier is unique only in its repository. */
static void add_origin(rdf_graph_t *graph, const oai_origin_t *origin)
{
    if (!origin) {
        return;
    }
    rdf_term_t *original = graph_node(graph, NO_TERM);
    graph_add_iri(graph, original, DCT_IS_PART_OF, iri_repair(graph->pool, origin->base_url));
    graph_add_text(graph, original, DCT_IDENTIFIER, origin->identifier);
    add_datestamp(graph, original, origin->datestamp);
    graph_add(graph, graph->name, PROV_WAS_DERIVED_FROM, original);
}

/* What the operator says of all the records. */
static void add_dataset(const mapping_t *mapping)
{
    rdf_graph_t *graph = mapping->graph;
    const char *const *dataset = mapping->record->settings->dataset;
    if (!mapping->states_license) {
        graph_add_iri(graph, graph->name, DCT_LICENSE, dataset[DATASET_LICENSE]);
    }
    const char *catalog = dataset[DATASET_CATALOG];
    if (!catalog) {
        catalog = mapping->record->catalog;
    }
    graph_add_iri(graph, graph->name, VOID_IN_DATASET, catalog);
}

/* `mapping` has the record, and may have a ledger or be bare. */
static rdf_graph_t *map(mapping_t mapping, const mlr_profile_t *profile, const char **refusal)
{
    const record_t *record = mapping.record;
    rdf_graph_t *graph = graph_new(record->pool);
    graph->names_nodes_at_random = record->settings->identity & IDENTITY_RANDOM_UUID;
    graph->name = graph_iri(graph, record->name);
    graph->topic = graph_iri(graph, record->resource);

    mapping.graph = graph;
    mapping.resource = graph->topic;
    if (record->kind) {
        record->kind->map(&mapping, profile);
    } else {
        graph_add_class(graph, graph->name, AS_TOMBSTONE);
        mapping.is_bare = true;
    }
    *refusal = mapping.refusal;
    if (mapping.refusal) {
        return NULL;
    }
    if (profile && profile->is_closed) {
        return graph;
    }
    if (record->header) {
        add_datestamp(graph, graph->name, record->header->datestamp);
    }
    if (!mapping.is_bare) {
        add_dataset(&mapping);
        add_origin(graph, record->origin);
    }
    return graph;
}

rdf_graph_t *record_graph_without_notes(const record_t *record, const mlr_profile_t *profile)
{
    const char *refusal = NULL;
    return map((mapping_t){.record = record}, profile, &refusal);
}

rdf_graph_t *record_graph_bare(const record_t *record, const mlr_profile_t *profile)
{
    const char *refusal = NULL;
    return map((mapping_t){.record = record, .is_bare = true}, profile, &refusal);
}

rdf_graph_t *record_graph(const record_t *record, const mlr_profile_t *profile,
                          const char **refusal)
{
    if (!record->ledger) {
        return map((mapping_t){.record = record}, profile, refusal);
    }
    ledger_t *ledger = ledger_copy(record->pool, record->ledger);
    rdf_graph_t *graph = map((mapping_t){.record = record, .ledger = ledger}, profile, refusal);
    if (graph) {
        record_note_losses(record, ledger);
    } else {
        record_note(record, record->root, MLR_NOTE_DROPPED, *refusal, NULL);
    }
    return graph;
}

const summary_t *record_summary(const record_t *record)
{
    summary_t *summary = pool_calloc(record->pool, sizeof *summary);
    if (record->kind) {
        record->kind->summarize(record, summary);
    }
    FOR_EACH (const outline_entry_t, entry, &record->context.outline) {
        if (entry->depth > 0) {
            LIST_ADD(record->pool, &summary->item_titles,
                     value_text(record, record->root, entry->title));
        }
    }
    return summary;
}
