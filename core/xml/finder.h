/* Finds the records in a document, at any depth, and hands them over one at a time. */
#ifndef MLR_XML_FINDER_H
#define MLR_XML_FINDER_H

#include "xml/flat.h"
#include "xml/oai.h"

/* A root whose name envelopes use too, such as `record`. Its first child tells the two apart. */
typedef struct {
    const char *name;
    const char *first_child_names;
    const char *first_child_attribute; /* one that the child must have, or NULL */
} xml_ambiguous_root_t;

/* How a kind of record is recognised. The names are in lower case, with spaces between them. */
typedef struct {
    const char *root_names;
    const char *child_names; /* a root needs a child of one of these names; NULL if any will do */
    const xml_ambiguous_root_t *ambiguous_roots; /* up to one without a name; may be NULL */
    /* For the one shape that has no root names. Its root is the document's, or stands directly in
     * the `metadata` or `recordData` of a `record`, and holds no record of another shape. */
    const xml_flat_shape_t *flat;
    const char *link_path[2]; /* the child and the grandchild that hold a link, or NULLs */
    const char *empty_record; /* XML that may stand in for a package without a record, or NULL */
} xml_shape_t;

typedef LIST_OF(const xml_shape_t) xml_shape_list_t;

typedef struct {
    apr_pool_t *pool;          /* cleared when the handler has returned */
    const xml_element_t *root; /* these two are NULL for a deleted OAI-PMH record */
    const xml_shape_t *shape;
    const char *xml;            /* the root as xml/copy.h writes it, if the search asks for that */
    const char *namespace;      /* the root's, or NULL */
    const oai_header_t *header; /* NULL outside OAI-PMH */
    const oai_origin_t *origin; /* NULL unless the document is one harvested record */
    size_t ordinal;             /* from 1, in the document or under its header */
    size_t position;            /* how many elements of the document begin before the root */
    int line;
    bool is_last; /* then the whole document has proved well formed */
} xml_found_t;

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
