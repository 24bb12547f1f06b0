/* The whole conversion, of every kind of record. The length picks the profile and the settings. */
#include <stdint.h>

#include "../support/amplify.h"
#include "fuzz.h"

/* Parsing all the outputs again is too slow for larger documents. */
enum { LONGEST_VALIDATED = 8000 };

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t capacity, unsigned seed);

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t capacity, unsigned seed)
{
    unsigned short state[3] = {1, (unsigned short)seed, (unsigned short)(seed >> 16)};
    if (seed % 16 != 0 || length >= capacity) {
        const size_t most = length > LONGEST_VALIDATED ? length : LONGEST_VALIDATED;
        return LLVMFuzzerMutate(bytes, length, most < capacity ? most : capacity);
    }
    length = lengthen_a_value((char *)bytes, length, capacity, state);
    return repeat_an_element((char *)bytes, length, capacity, state);
}

const char *check(apr_pool_t *pool, const char *text, size_t length)
{
    const char *fault = property_of_cost(pool, text, length, (unsigned)length, checked_pool_growth);
    if (fault || length > LONGEST_VALIDATED) {
        return fault;
    }
    return property_of_document(pool, text, length, (unsigned)length);
}
