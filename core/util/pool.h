/* APR's allocating functions, charged to the thread's budget. The core calls no others, which
 * tools/check-includes enforces. */
#ifndef MLR_UTIL_POOL_H
#define MLR_UTIL_POOL_H

#include <apr_pools.h>

void *pool_alloc(apr_pool_t *pool, size_t size) __attribute__((malloc, returns_nonnull));
void *pool_calloc(apr_pool_t *pool, size_t size) __attribute__((malloc, returns_nonnull));
void *pool_memdup(apr_pool_t *pool, const void *bytes, size_t size);

/* These two give NULL for NULL. The second adds a NUL to the bytes. */
char *pool_strdup(apr_pool_t *pool, const char *text);
char *pool_strmemdup(apr_pool_t *pool, const char *bytes, size_t length);

/* Joins the texts up to the first NULL. */
char *pool_strcat(apr_pool_t *pool, ...) __attribute__((sentinel));
/* Takes the formats of apr_psprintf(). */
char *pool_printf(apr_pool_t *pool, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* A number in decimal digits. */
char *pool_number(apr_pool_t *pool, size_t number);

#endif
