/* How the names of records and of folders are spelled in OAI-PMH. Each has one spelling, and any
 * other text is read as NULL. */
#ifndef MLR_OAI_NAMES_H
#define MLR_OAI_NAMES_H

#include <apr_pools.h>
#include <stdbool.h>

/* Replaces each byte that is neither an ASCII letter, a digit nor in `kept` with `mark` and two
 * hexadecimal digits. text_unescape() undoes that. */
const char *oai_escape(apr_pool_t *pool, const char *text, const char *kept, char mark);

/* The host of a URL, as it stands in an identifier. */
const char *oai_host_of(apr_pool_t *pool, const char *url);

/* Whether OAI's guidelines allow it there. An IP address and "localhost" are no domain names. */
bool oai_host_is_domain(const char *host);

typedef struct {
    const char *host;
    const char *name; /* an IRI, or only its path and fragment */
} oai_identifier_t;

/* "oai:example.org:records/a.xml;record" for the name "/records/a.xml#record". */
const char *oai_identifier_text(apr_pool_t *pool, oai_identifier_t identifier);
oai_identifier_t oai_identifier_read(apr_pool_t *pool, const char *text);

/* "sea:north" for the folder "sea/north/". */
const char *oai_set_of_folder(apr_pool_t *pool, const char *folder);
const char *oai_folder_of_set(apr_pool_t *pool, const char *set);

#endif
