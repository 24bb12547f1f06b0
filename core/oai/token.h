/* A resumption token says all that is needed to go on with a list, so no server keeps a state. */
#ifndef MLR_OAI_TOKEN_H
#define MLR_OAI_TOKEN_H

#include <apr_pools.h>
#include <stdbool.h>
#include <stdint.h>

/* No text is NULL, and no number is negative. */
typedef struct {
    /* What was asked for. */
    const char *prefix;
    const char *set;
    int64_t from;
    int64_t until;

    /* How far the list has got. */
    int64_t state; /* of the index that gave the last page */
    int64_t revision;
    const char *after;    /* a record's name, or a folder */
    int64_t after_digest; /* of a name so long that `after` is only its start; else 0 */
    int64_t cursor;
    int64_t size;
    int64_t owed; /* the earliest datestamp of a record that has to be sent again, or 0 */
} oai_token_t;

/* The text needs no escaping in a URL or in XML. It is good only for the same `list`. */
const char *oai_token_text(apr_pool_t *pool, const oai_token_t *token, const char *list);
bool oai_token_read(apr_pool_t *pool, const char *text, const char *list, oai_token_t *token);

#endif
