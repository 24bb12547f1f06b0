/* The kinds of publication that a MODS genre or a Dublin Core type may name. */
#ifndef MLR_RECORD_CONCEPTS_GENRE_H
#define MLR_RECORD_CONCEPTS_GENRE_H

#include "rdf/terms.h"

/* The classes that a genre gives. The last two may be NO_TERM. */
typedef struct {
    term_id_t cerif;
    term_id_t schema;
    term_id_t kdsf;
} genre_t;

/* That of a publication about which nothing is known. */
const genre_t *genre_of_nothing(void);

/* That of a film, a picture, a recording or an object, which is no publication. */
const genre_t *genre_of_product(void);

/* The genre that a text names, if that says more than `best`; else `best`. The text may be NULL. */
const genre_t *genre_narrowed(apr_pool_t *pool, const genre_t *best, const char *text,
                              bool has_host);

#endif
