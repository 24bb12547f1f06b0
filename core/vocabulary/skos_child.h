/* The process that parses a SKOS file, and the messages that it sends to its parent. */
#ifndef MLR_VOCABULARY_SKOS_CHILD_H
#define MLR_VOCABULARY_SKOS_CHILD_H

#include <apr_pools.h>

/* A message is one of these as a byte, and then an IRI, a text and a language, each ended by NUL.
 */
typedef enum {
    SKOS_CONCEPT,
    SKOS_NO_CONCEPT,
    SKOS_PREFERRED_LABEL,
    SKOS_OTHER_LABEL,
    SKOS_NOTATION,
    SKOS_FAILURE, /* the last message of a faulty file; the text says where and why */
    SKOS_END,     /* the last message of a good one */
} skos_message_t;

/* Sends the file's messages to the descriptor, and ends the process. Only for a child of fork(). */
_Noreturn void skos_child_run(apr_pool_t *pool, const char *path, int descriptor);

#endif
