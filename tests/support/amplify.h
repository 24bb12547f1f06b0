/* Changes to a document that make one long value serve many short ones. */
#ifndef MLR_TESTS_AMPLIFY_H
#define MLR_TESTS_AMPLIFY_H

#include <stddef.h>

/* Each changes `xml` in place, within `capacity` bytes, and returns its new length. `seed` is
 * nrand48()'s. A well-formed document stays so. */
size_t lengthen_a_value(char *xml, size_t length, size_t capacity, unsigned short seed[3]);
size_t repeat_an_element(char *xml, size_t length, size_t capacity, unsigned short seed[3]);

#endif
