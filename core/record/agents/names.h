/* Cleans the names of people and organisations, and notes what that changes. All take NULL. */
#ifndef MLR_RECORD_AGENTS_NAMES_H
#define MLR_RECORD_AGENTS_NAMES_H

#include "record/value.h"

/* The text in NFC, with plain spaces for no-break ones, and with what was escaped twice resolved.
 * Line ends stay, so this suits a whole vCard. */
const char *name_repair(const record_t *record, const xml_element_t *from, const char *text);

/* A name or a place without the " :", " ;", " /" or "," that a cataloguer put after it. */
const char *name_without_punctuation(apr_pool_t *pool, const char *name);

/* A whole name or an ORG, repaired, on one line and without such marks. NULL for a placeholder such
 * as "n/a", and for an ORCID or the like, which is never a name. The note does not account for the
 * element. */
const char *name_clean(const record_t *record, const xml_element_t *from, const char *text);

/* The same for one part of a person's name. `other` is the given name if `part` is the family
 * name, else the family name: beside a real one, Null and Na are real too. */
const char *name_clean_part(const record_t *record, const xml_element_t *from, const char *part,
                            const char *other);

/* Whether one name holds several people, which gets a note. This is for a list that
 * people_split() leaves whole, since it may have firms and affiliations in it too. */
bool name_check_for_list(const record_t *record, const value_t *name);

#endif
