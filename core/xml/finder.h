/* Finds the records in a document, at any depth, and hands them over one at a time. */
#ifndef MLR_XML_FINDER_H
#define MLR_XML_FINDER_H

#include "xml/found.h"

typedef struct {
    xml_shape_list_t shapes; /* what to look for */
    size_t max_size;         /* a longer document hands over nothing */
    size_t sample_size;      /* about as much is read once a record has begun; 0 for all */
    bool copies_xml;
    mlr_note_sink_t notes;
    /* Returns why the search must stop, or NULL. Without it the document is only checked. */
    const char *(*take)(void *baton, const xml_found_t *found);
    void *baton;
} xml_search_t;

typedef struct {
    bool is_ours; /* a record began, or it is an OAI-PMH page with no metadata */
    bool has_elements;
    bool is_too_large;
    bool is_partial;   /* the sample ended first, and perhaps inside the last record */
    const char *error; /* NULL if it is well formed, or does not even start as XML */
    int error_line;
    const char *resumption_token;
} xml_outcome_t;

/* A record is handed over when the next begins or the document ends, so a document of one record
 * is known to be whole before anything is made of it. The outcome lives in `pool`. */
xml_outcome_t xml_find_records(apr_pool_t *pool, const xml_source_t *source,
                               const xml_search_t *search);

#endif
