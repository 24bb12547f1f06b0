/* The classes, properties and values that profiles use, each under one name in code. The rows are
 * in terms/, one file for each family of vocabularies. */
#ifndef MLR_RDF_TERMS_H
#define MLR_RDF_TERMS_H

#include <apr_pools.h>
#include <stdbool.h>

typedef enum {
    NO_TERM, /* a statement with it is not made */
#define TERM(name, prefix, local, label) name,
#define MLR_TERM(name, ...) name,
#define MLR_RENUMBERED(name, ...) name,
#define MLR_2015_TERM(name, ...) name,
#include "rdf/terms/all.inc"
#undef TERM
#undef MLR_TERM
#undef MLR_RENUMBERED
#undef MLR_2015_TERM
    TERM_COUNT
} term_id_t;

/* ISO published parts 8 and 9 of MLR with other numbers than their drafts had, in the same
 * namespaces. So one IRI may be two terms, and a graph has to keep to one edition. */
typedef enum { EDITION_DRAFT, EDITION_2015, EDITION_COUNT } term_edition_t;

typedef struct {
    const char *prefix; /* NULL if `local` is a whole IRI */
    const char *local;
    const char *label;                   /* or NULL */
    const char *french_label;            /* only MLR's terms have one */
    term_id_t in_edition[EDITION_COUNT]; /* the term itself, the one in its place, or NO_TERM */
} term_row_t;

const term_row_t *term_row(term_id_t id);

/* Words for people, such as "Title" for mlr2:DES0100. */
const char *term_label(apr_pool_t *pool, term_id_t id);
/* The same in French, if `language` is a tag for French and the term has such a label. */
const char *term_label_in(apr_pool_t *pool, term_id_t id, const char *language);

/* Whether the term is one of MLR's own in that edition. */
bool term_is_of_mlr(term_id_t id, term_edition_t edition);

/* The term with that label whose local name starts with `stem`; else NO_TERM, also for NULL. */
term_id_t term_labelled(const char *stem, const char *label);

/* A table that gives a term for a text. It ends with a row of zeroes. */
typedef struct {
    const char *text;
    term_id_t term;
} term_correspondence_t;

/* NO_TERM for a text that the table does not hold, and for NULL. */
term_id_t term_for(const term_correspondence_t *table, const char *text);

#endif
