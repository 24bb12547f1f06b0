/* cmocka, a pool for the whole test program, and tables of examples that run as tests. */
#ifndef MLR_TESTS_UNIT_H
#define MLR_TESTS_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <apr_strings.h>
#include <cmocka.h>

#include "triples.h"

#define URL "http://example.org/r"

/* Starts APR and the core on its first call. */
apr_pool_t *test_pool(void);

/* Either may be NULL. */
void assert_text(const char *found, const char *expected);
void assert_contains(const char *text, const char *part);

/* Lines such as "MLRIdentity +mail-uuid", or NULL. Returns the first error, or NULL. */
const char *configure(mlr_options_t *options, const char *lines);

typedef struct {
    mlr_result_t result;
    const char *output;
    const char *notes; /* a line "line: message" for each */
    list_t triples;
} converted_t;

/* Gives the document a URL, a length and options where it has none. The triples are filled in
 * for N-Quads. */
converted_t convert_document(mlr_document_t document, const char *format);

typedef struct {
    const char *name;
    const char *xml;
    const char *says[16]; /* "path = values" for triples_at(); "path =" for none */
    const char *note;     /* part of a note, or "" for no note at all */
    const char *settings; /* for configure() */
    const char *profile;
    const char *error; /* part of "line N: cause", if the document must fail */
    const char *hides; /* a text that no format of any profile may hold */
} example_t;

/* Runs each as a test, and returns how many failed. `profile` is for those that name none. */
int run_examples(const char *group, const example_t *examples, size_t count, const char *profile);

#endif
