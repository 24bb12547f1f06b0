/* One record of a document, of any kind: where it stands, and what has been read from it. */
#ifndef MLR_RECORD_RECORD_H
#define MLR_RECORD_RECORD_H

#include <apr_hash.h>

#include "mlr.h"
#include "record/ledger.h"
#include "record/settings.h"
#include "xml/oai.h"

/* A line of a package's table of contents. */
typedef struct {
    const char *title; /* one line; NULL for a part that has none */
    size_t depth;      /* of an item, from 1; 0 for a part that no item leads to */
    size_t position;   /* of its record in the package, from 1; 0 if it has none */
} outline_entry_t;

typedef LIST_OF(const outline_entry_t) outline_t;

enum { OUTLINE_MOST_ENTRIES = 2000 };

/* What a package's manifest says of one of its records. Any of it may be absent. */
typedef struct {
    const char *title; /* for a record that has none of its own */
    const char *title_language;
    const char *whole; /* the IRI of the package that the resource is part of */
    const char *whole_title;

    /* For the record of the package itself. */
    const char *package_kind; /* such as "SCORM 1.2"; never absent there */
    text_list_t parts;        /* their IRIs */
    outline_t outline;
} record_context_t;

typedef struct record {
    apr_pool_t *pool;
    const xml_element_t *root;  /* NULL for a deleted record */
    const oai_header_t *header; /* NULL outside OAI-PMH */
    const oai_origin_t *origin; /* NULL unless it was harvested */
    const char *url;            /* of its document, or its own in an OAI-PMH page */
    size_t ordinal;             /* from 1, among the records of that URL */
    const char *catalog;        /* the one that lists its document, or NULL */
    record_context_t context;
    const settings_t *settings;
    apr_hash_t *used_names; /* the IRIs that earlier records of the document have taken */

    mlr_note_sink_t notes;
    ledger_t *ledger; /* what reading has accounted for; NULL if nobody takes notes */

    /* What its kind has read. A deleted record has only a name. */
    const struct record_kind *kind;
    const void *model;
    const char *name;       /* the IRI of the record, and of its graph */
    const char *resource;   /* the IRI of what it describes */
    const char *identifier; /* the one that it gives itself, or NULL */
    bool has_claimed_name;
} record_t;

/* `URL#name`, and from the second record on `URL#name-2`. */
const char *record_fragment(const record_t *record, const char *name);

/* Takes an IRI for this record; false if an earlier one of the document has it, or if there is no
 * table of `used_names`. */
bool record_claim_name(const record_t *record, const char *iri);

#endif
