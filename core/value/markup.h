/* The entities and character references of HTML and XML, where they are left in plain text. */
#ifndef MLR_VALUE_MARKUP_H
#define MLR_VALUE_MARKUP_H

#include <apr_pools.h>
#include <stdint.h>

/* The text with what was escaped twice, or more often, resolved: `&apos;`, `&eacute;`, `&#xD;`,
 * `&amp;amp;`. It is the argument itself where that has none, or is NULL, so a caller compares the
 * two to know whether to leave a note. An unknown name, a reference to no character and an `&`
 * without its `;` stay. Tabs and line ends are kept, and other controls become spaces. */
const char *markup_resolve_entities(apr_pool_t *pool, const char *text);

/* The character of one of HTML 4's entities that XML lacks, such as "eacute"; else 0. */
uint32_t markup_html_entity(const char *name);

#endif
