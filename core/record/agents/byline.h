/* A byline is a name as a catalog or a title page gives it, with what is no part of the name: a
 * role, an ORCID, "et al.", square brackets or a closing full stop. All functions take NULL. */
#ifndef MLR_RECORD_AGENTS_BYLINE_H
#define MLR_RECORD_AGENTS_BYLINE_H

#include "record/record.h"
#include "value/role.h"

typedef struct {
    const char *name;       /* NULL if nobody is named */
    const char *role_words; /* NULL if it names no role */
    role_set_t roles;
    const char *orcid; /* an IRI, or NULL */
} byline_t;

/* Reads the byline of one agent, and notes the roles and the "et al." that it takes off. */
byline_t byline_read(const record_t *record, const xml_element_t *from, const char *text);

/* Takes off only the "et al.", as is needed before a list of people is split. */
const char *byline_without_et_al(const record_t *record, const xml_element_t *from,
                                 const char *text);

/* Takes off only the square brackets around all of the name, and a full stop that ends no
 * abbreviation. */
const char *byline_without_marks(apr_pool_t *pool, const char *text);

#endif
