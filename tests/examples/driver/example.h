/* Reads a file of examples. tests/examples/README.md describes the format. */
#ifndef MLR_TESTS_EXAMPLE_H
#define MLR_TESTS_EXAMPLE_H

#include "mlr.h"
#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

typedef struct {
    int number; /* in the file, from 1 */
    const char *text;
} line_t;

/* One `--- expect` section. */
typedef struct {
    int line;
    const char *profile; /* a token, or NULL for the record's default */
    list_t lines;        /* of line_t, each joined with those that continue it */
} expectation_t;

typedef struct {
    const char *file;
    int line;
    const char *rule;
    list_t settings; /* of line_t */
    const char *input;
    list_t expectations; /* of expectation_t */
    line_t fault;        /* the first reason why it is malformed; its text is NULL if none */
} example_t;

/* Returns a list of example_t, which is never empty: a file without examples gives a malformed
 * one, so that it fails as a test. */
list_t examples_parse(apr_pool_t *pool, const char *file, const char *text);

#endif
