/* The terms in which repositories say whether a resource can be had. */
#ifndef MLR_VALUE_ACCESS_H
#define MLR_VALUE_ACCESS_H

/* "open access", "embargoed access" and the like, for a term of OpenAIRE or COAR in any of its
 * spellings and translations; else NULL, also for NULL. */
const char *access_term(const char *text);

#endif
