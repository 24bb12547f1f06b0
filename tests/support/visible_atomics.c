/* The event MPM hands pools from thread to thread through APR's atomic operations, which TSan
 * cannot see inside the stock library. Preloaded, these show it the order that they create. */
#include <apr_atomic.h>
#include <stdbool.h>

void *apr_atomic_casptr(volatile void **mem, void *with, const void *cmp)
{
    union {
        const void *given;
        volatile void *expected;
        void *found;
    } value = {cmp};
    __atomic_compare_exchange_n(mem, &value.expected, with, false, __ATOMIC_SEQ_CST,
                                __ATOMIC_SEQ_CST);
    return value.found;
}
