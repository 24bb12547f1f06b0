/* cmocka, a pool for the whole test program, and helpers that convert a document. */
#ifndef MLR_TESTS_UNIT_H
#define MLR_TESTS_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <apr_strings.h>
#include <cmocka.h>

#include "front_end.h"
#include "mlr_site.h"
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
    triple_list_t triples;
} converted_t;

/* Gives the document a URL, a length and options where it has none. The triples are filled in
 * for N-Quads. */
converted_t convert_document(mlr_document_t document, const char *format);

typedef struct test_group {
    const char *name;
    const struct CMUnitTest *tests;
    size_t count;
    struct test_group *next;
} test_group_t;

/* Ends a test file. It registers the file's array of tests before main() starts, so that no shared
 * file has to list them. The file itself is listed in its folder's local.am. */
#define REGISTER_TESTS(array)                                                                      \
    __attribute__((constructor)) static void register_this_file(void)                              \
    {                                                                                              \
        static test_group_t group = {__FILE__, array, COUNT_OF(array), NULL};                      \
        register_test_group(&group);                                                               \
    }

void register_test_group(test_group_t *group);

/* Returns how many tests failed. */
int run_registered_tests(void);

#endif
