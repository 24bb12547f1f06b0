/* The identifiers that ORCID, the GND and ROR give to people and organisations, each as one IRI:
 *
 *     https://orcid.org/0000-0002-1825-0097
 *     https://d-nb.info/gnd/118540238
 *     https://ror.org/05dxps055
 *
 * An ORCID of zeros is none. Nor is one with a wrong check digit: it was mistyped, and nobody has
 * it. All functions take NULL. */
#ifndef MLR_VALUE_AUTHORITY_H
#define MLR_VALUE_AUTHORITY_H

#include <apr_pools.h>
#include <stdbool.h>

/* The IRI for a text that is one identifier and names its authority, or NULL. That is an address
 * with http, https or no scheme, or a prefix as in "ORCID: 0000-…" and "(DE-588)118540238".
 * The identifier may also be bare if `authority` is "orcid", "gnd" or "ror" in any
 * case, as X-ORCID or the type of a MODS nameIdentifier tells. An ORCID may have hyphens, spaces or
 * nothing between its digits. */
const char *authority_iri_of(apr_pool_t *pool, const char *authority, const char *text);

/* Whether an IRI that authority_iri_of() gave is an ORCID, which only people have; or one of ROR,
 * which only organisations have. */
bool authority_is_orcid(const char *iri);
bool authority_is_ror(const char *iri);

/* Whether the text is such an address or has the form of a bare ORCID, valid or not. It is then no
 * name, and one that gives no IRI deserves a note. */
bool authority_is_identifier(const char *text);

#endif
