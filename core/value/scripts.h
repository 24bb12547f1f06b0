/* Superscripts and subscripts as plain text, without which 10<sup>3</sup> would read as 103. */
#ifndef MLR_VALUE_SCRIPTS_H
#define MLR_VALUE_SCRIPTS_H

#include <apr_pools.h>
#include <stdbool.h>

/* The text in Unicode's raised or lowered characters, as "⁻³". If one is lacking, it is "^(…)" or
 * "_(…)". A text without letters or digits, such as "®", stays as it is, and so does NULL. */
const char *scripts_text(apr_pool_t *pool, const char *text, bool is_raised);

/* Does that to each `<sup>` and `<sub>` in a text that has no other tag inside it. It is the
 * argument itself where there is none. */
const char *scripts_resolve_tags(apr_pool_t *pool, const char *text);

#endif
