/* The concepts of one SKOS file, for look-ups in constant time. It is filled while the
 * configuration is read, and after that any number of threads may consult it. */
#ifndef MLR_VOCABULARY_THESAURUS_H
#define MLR_VOCABULARY_THESAURUS_H

#include <apr_hash.h>
#include <stdint.h>

#include "util/list.h"

typedef struct thesaurus_label {
    const char *text;
    const char *language; /* or NULL */
    struct thesaurus_label *next;
} thesaurus_label_t;

typedef struct {
    const char *iri;
    thesaurus_label_t *preferred_labels;
    bool is_excluded; /* it is a scheme or a collection, which have labels but are no concepts */
} thesaurus_entry_t;

typedef enum { BY_IRI, BY_NOTATION, BY_LABEL, THESAURUS_KEYS } thesaurus_key_t;

typedef struct thesaurus {
    apr_pool_t *pool;
    apr_hash_t *entries[THESAURUS_KEYS];
    uint64_t digest; /* of what the file says of its concepts */
} thesaurus_t;

/* What one or more look-ups have found. */
typedef struct {
    const char *iri;   /* of the first concept, or NULL */
    bool is_ambiguous; /* there was another one too */
} thesaurus_match_t;

thesaurus_t *thesaurus_new(apr_pool_t *pool);

/* The entry of an IRI, which is added if need be. These three copy the texts that they keep. */
thesaurus_entry_t *thesaurus_entry(thesaurus_t *thesaurus, const char *iri);
void thesaurus_add_key(thesaurus_t *thesaurus, thesaurus_entry_t *entry, thesaurus_key_t kind,
                       const char *key);
void thesaurus_add_preferred_label(thesaurus_t *thesaurus, thesaurus_entry_t *entry,
                                   const char *text, const char *language);

/* The key of a label or a source: without case, accents, spaces, hyphens, underscores and
 * apostrophes, but with numbers kept apart. NULL if nothing is left. */
const char *thesaurus_label_key(apr_pool_t *pool, const char *text);

/* Adds the concepts that have the key to the match. */
void thesaurus_find(const thesaurus_t *thesaurus, thesaurus_key_t kind, const char *key,
                    thesaurus_match_t *match);
void thesaurus_match_add(thesaurus_match_t *match, const char *iri);

/* In the order of the file. NULL if it gives none. */
const thesaurus_label_t *thesaurus_preferred_labels(const thesaurus_t *thesaurus, const char *iri);

#endif
