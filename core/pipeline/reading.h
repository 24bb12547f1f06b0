/* One record of a document: read once, and then mapped to any profile that fits it. */
#ifndef MLR_PIPELINE_READING_H
#define MLR_PIPELINE_READING_H

#include "mlr.h"
#include "record/mapping.h"
#include "xml/finder.h"

/* What the records of a document share. */
typedef struct {
    const mlr_document_t *document;
    xml_source_t source;
    settings_t settings;
    apr_hash_t *used_names;
    unsigned kinds; /* that an offered profile fits */
} document_reading_t;

typedef struct {
    const mlr_document_t *document;
    const xml_found_t *found;
    record_t record;
    const struct lom *lom; /* one of these, or neither for a deleted record */
    const struct mods *mods;
    const char *name; /* of the record's node and of its graph */
    const char *resource;
} reading_t;

document_reading_t reading_begin(const mlr_document_t *document, apr_pool_t *pool);

/* A search of the document with the options' limits, and with neither notes nor a handler. */
xml_search_t reading_search(const document_reading_t *shared);

/* The status and the error of a search. */
mlr_result_t reading_result(apr_pool_t *pool, const mlr_options_t *options,
                            const xml_outcome_t *outcome);

/* It lives in the found record's pool. */
reading_t *reading_of(const document_reading_t *shared, const xml_found_t *found);

/* The record's graph, in a profile that fits it. */
rdf_graph_t *reading_graph(const reading_t *reading, const mlr_profile_t *profile);

#endif
