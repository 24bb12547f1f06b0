/* The reading of one document: the search for its records, and each record from its tree. */
#ifndef MLR_PIPELINE_READING_H
#define MLR_PIPELINE_READING_H

#include "record/kind.h"

/* What the records of a document share. */
typedef struct {
    apr_pool_t *pool;
    const mlr_document_t *document;
    xml_source_t source;
    settings_t settings;
    apr_hash_t *used_names;
    unsigned kinds; /* those that have a profile which is offered */
} reading_t;

reading_t reading_begin(const mlr_document_t *document, apr_pool_t *pool);

/* A search within the options' limits, and as yet with neither notes nor a handler. */
xml_search_t reading_search(const reading_t *reading);

/* The status of a search, with its detail. */
mlr_result_t reading_result(const reading_t *reading, const xml_outcome_t *outcome);

/* The set of kinds that holds only the found record's. It is empty for a deleted record. */
unsigned reading_kind_of(const xml_found_t *found);

/* Reads a record. It lives in the pool that it was found with. */
const record_t *reading_record(const reading_t *reading, const xml_found_t *found);

#endif
