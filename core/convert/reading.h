/* The reading of one document: the search for its records, and each record from its tree. */
#ifndef MLR_CONVERT_READING_H
#define MLR_CONVERT_READING_H

#include "convert/stored.h"
#include "package/package.h"
#include "record/kind.h"
#include "util/budget.h"

/* What the records of a document share. */
typedef struct {
    apr_pool_t *pool;
    const mlr_document_t *document;
    const stored_record_t *stored; /* the only record, or NULL */
    xml_source_t source;
    settings_t settings;
    settings_t settings_in_mlr;
    unsigned kinds_in_mlr; /* those that take the latter, which by default has contact details */

    apr_hash_t *used_names;
    unsigned kinds; /* those that have a profile which is offered */
    size_t size;    /* by which its budget is measured */
    budget_t *budget;
    mlr_note_sink_t notes;

    /* Of a ZIP file or a loose manifest. */
    package_t *package;
    const char *whole; /* the IRIs of its own resource and of its parts */
    text_list_t parts;
    const char **titles;      /* of its records, in order; NULL unless it has parts */
    const char *member;       /* the name of the one that is being read, or NULL */
    record_context_t context; /* of the record that is being read */
} reading_t;

/* `stored` may be NULL. */
reading_t reading_begin(const mlr_document_t *document, const stored_record_t *stored,
                        apr_pool_t *pool);

/* A search within the options' limits, and as yet with neither notes nor a handler. */
xml_search_t reading_search(const reading_t *reading);

/* The status of a search, with its detail. */
mlr_result_t reading_result(const reading_t *reading, const xml_outcome_t *outcome);

/* The set of kinds that holds only the found record's. It is empty for a deleted record. */
unsigned reading_kind_of(const xml_found_t *found);

/* Reads a record. It lives in the pool that it was found with. */
const record_t *reading_record(const reading_t *reading, const xml_found_t *found);

/* Tells the document's sink for facts of a record. */
void reading_send_facts(const reading_t *reading, const record_t *record);

/* What is to be stored of a record that was found with its XML. Nothing is copied. */
stored_record_t reading_stored(const reading_t *reading, const xml_found_t *found,
                               const record_t *record);

#endif
