#include "pipeline/reading.h"

#include "lom/model.h"
#include "mods/model.h"
#include "pipeline/options.h"
#include "pipeline/url.h"
#include "util/pool.h"
#include "value/date.h"

document_reading_t reading_begin(const mlr_document_t *document, apr_pool_t *pool)
{
    document_reading_t shared = {
        .document = document,
        .source = {document->bytes, document->file, document->length, document->charset},
        .settings = document->options->settings,
        .used_names = apr_hash_make(pool),
    };
    if (shared.settings.hides_contact_details) {
        shared.settings.identity &= ~(unsigned)IDENTITY_MAIL_URL;
    }
    for (const mlr_profile_t *const *profile = document->options->profiles; *profile; profile++) {
        shared.kinds |= profile_kinds(*profile);
    }
    return shared;
}

xml_search_t reading_search(const document_reading_t *shared)
{
    return (xml_search_t){.kinds = shared->kinds, .max_size = shared->document->options->max_size};
}

bool mlr_result_has_records(const mlr_result_t *result)
{
    return result->status != MLR_NO_RECORD && result->status != MLR_UNREADABLE;
}

mlr_result_t mlr_result_too_large(apr_pool_t *pool, const mlr_options_t *options)
{
    const char *detail =
        pool_printf(pool, "the document is larger than the limit of %" APR_SIZE_T_FMT " bytes (%s)",
                    options->max_size, options->front_end->size_setting);
    return (mlr_result_t){.status = MLR_TOO_LARGE, .detail = detail, .line = 1};
}

mlr_result_t reading_result(apr_pool_t *pool, const mlr_options_t *options,
                            const xml_outcome_t *outcome)
{
    mlr_result_t result = {.status = MLR_OK, .resumption_token = outcome->resumption_token};
    if (outcome->error) {
        result.status = MLR_MALFORMED;
        result.detail = outcome->error;
        result.line = outcome->error_line;
    }
    if (outcome->is_too_large) {
        result.status = MLR_TOO_LARGE;
        result.detail = mlr_result_too_large(pool, options).detail;
    }
    if (!outcome->is_ours && outcome->error) {
        result.status = MLR_UNREADABLE;
    } else if (!outcome->is_ours) {
        result.status = MLR_NO_RECORD;
        result.detail = "the document holds no LOM or MODS record";
        result.line = 1;
    }
    return result;
}

reading_t *reading_of(const document_reading_t *shared, const xml_found_t *found)
{
    const mlr_document_t *document = shared->document;
    reading_t *reading = pool_alloc(found->pool, sizeof *reading);
    *reading = (reading_t){.document = document, .found = found};
    reading->record = (record_t){
        .pool = found->pool,
        .root = found->root,
        .url = found->header
                   ? record_url_of(found->pool, document->options, found->header->identifier)
                   : document->url,
        .ordinal = found->ordinal,
        .settings = &shared->settings,
        .notes = document->notes,
        .used_names = shared->used_names,
    };
    if (found->kind == XML_MODS) {
        reading->mods = mods_read(&reading->record);
        reading->name = reading->mods->description;
        reading->resource = reading->mods->publication.iri;
        return reading;
    }
    reading->lom = found->root ? lom_read(&reading->record) : NULL;
    reading->name =
        reading->lom ? reading->lom->record : record_fragment(&reading->record, "record");
    reading->resource = reading->lom ? reading->lom->resource : NULL;
    return reading;
}

static void emit_datestamp(rdf_graph_t *graph, const oai_header_t *header)
{
    const date_t date = date_parse(graph->pool, header->datestamp);
    graph_add(graph, graph->name, "dct:modified",
              date.lexical ? graph_typed(graph, date.lexical, date.datatype)
                           : graph_text(graph, header->datestamp, NULL));
}

/* A MODS description states its licence in its own terms. */
static void emit_dataset(rdf_graph_t *graph, const reading_t *reading)
{
    const char *const *dataset = reading->record.settings->dataset;
    graph_add_iri(graph, graph->name, "dct:license",
                  reading->lom ? dataset[DATASET_LICENSE] : NULL);
    const char *catalog = dataset[DATASET_CATALOG];
    graph_add_iri(graph, graph->name, "void:inDataset",
                  catalog ? catalog : reading->document->catalog);
}

rdf_graph_t *reading_graph(const reading_t *reading, const mlr_profile_t *profile)
{
    mapping_t mapping = mapping_begin(&reading->record, reading->name, reading->resource);
    if (reading->lom) {
        profile_mappers[profile - mlr_profiles].map_lom(&mapping, reading->lom);
    } else if (reading->mods) {
        profile_mappers[profile - mlr_profiles].map_mods(&mapping, reading->mods);
    } else {
        graph_add_class(mapping.graph, mapping.graph->name, "as:Tombstone");
        mapping.is_bare = true;
    }
    if (reading->found->header) {
        emit_datestamp(mapping.graph, reading->found->header);
    }
    if (!mapping.is_bare) {
        emit_dataset(mapping.graph, reading);
    }
    return mapping.graph;
}
