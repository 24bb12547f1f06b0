/* The arguments as documents: files, the files below folders, and standard input. */
#ifndef MLR_CLI_INPUTS_H
#define MLR_CLI_INPUTS_H

#include "arguments.h"

typedef struct {
    const char *name;        /* safe to print */
    bool is_named;           /* by the user, rather than found in a folder */
    const char *error;       /* why it cannot be read, or NULL */
    mlr_document_t document; /* with its URL and content */
} input_t;

/* False stops the walk. `pool` is cleared afterwards. */
typedef bool input_handler_t(void *baton, const input_t *input, apr_pool_t *pool);

/* Whether the arguments name exactly one document. */
bool inputs_are_one(apr_pool_t *pool, const arguments_t *arguments);

void inputs_walk(apr_pool_t *pool, const arguments_t *arguments, input_handler_t *visit,
                 void *baton);

#endif
