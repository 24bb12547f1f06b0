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

typedef LIST_OF(const line_t) line_list_t;

/* One `--- expect` section. */
typedef struct {
    int line;
    const char *profile; /* a token, or NULL for the record's default */
    line_list_t lines;   /* each joined with those that continue it */
} expectation_t;

typedef LIST_OF(const expectation_t) expectation_list_t;

typedef struct {
    const char *file;
    int line;
    const char *rule;
    line_list_t settings;
    const char *input;
    expectation_list_t expectations;
    line_t fault; /* the first reason why it is malformed; its text is NULL if none */
} example_t;

typedef LIST_OF(example_t) example_list_t;

/* The list is never empty: a file without examples gives a malformed one, so that it fails as a
 * test. */
example_list_t examples_parse(apr_pool_t *pool, const char *file, const char *text);

#endif
