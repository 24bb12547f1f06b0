/* The classes, properties and values that profiles use, each under one name in code. The rows are
 * in terms/, one file for each family of vocabularies. */
#ifndef MLR_RDF_TERMS_H
#define MLR_RDF_TERMS_H

#include <apr_pools.h>

typedef enum {
    NO_TERM, /* a statement with it is not made */
#define TERM(name, prefix, local, label) name,
#include "rdf/terms/all.inc"
#undef TERM
    TERM_COUNT
} term_id_t;

typedef struct {
    const char *prefix; /* NULL if `local` is a whole IRI */
    const char *local;
    const char *label; /* or NULL */
} term_row_t;

const term_row_t *term_row(term_id_t id);

/* Words for people, such as "Title" for mlr2:DES0100. */
const char *term_label(apr_pool_t *pool, term_id_t id);

/* A table that gives a term for a text. It ends with a row of zeroes. */
typedef struct {
    const char *text;
    term_id_t term;
} term_correspondence_t;

/* NO_TERM for a text that the table does not hold, and for NULL. */
term_id_t term_for(const term_correspondence_t *table, const char *text);

#endif
