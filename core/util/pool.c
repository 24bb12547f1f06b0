/* Allocation for the core. Each function charges the budget, and then asks APR. */
#include "util/pool.h"

#include <apr_strings.h>
#include <stdarg.h>
#include <string.h>

#include "util/budget.h"

enum { PADDING = 4, SMALL = 512, BLOCK = 8192 };

/* A stock fills one of APR's blocks, beside its header. If it took only part of a block, another
 * piece could leave too little room for the next stock, and that waste would not be charged. */
enum { STOCK = BLOCK - 64 };

/* A fuzzer must see the bounds of each piece, so there none comes from a stock. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { TINY = 0 };
#else
enum { TINY = SMALL };
#endif

/* A pool cuts its pieces from blocks, and a large piece may leave as much again unused. */
static size_t cost_of(size_t size)
{
    if (size <= SMALL) {
        return size + PADDING;
    }
    if (size <= BLOCK) {
        return 2 * size;
    }
    return size + BLOCK;
}

static __attribute__((noinline)) void *take_from_pool(apr_pool_t *pool, size_t size, size_t cost)
{
    budget_charge(pool, cost);
    return apr_palloc(pool, size);
}

static void *cut_piece(budget_stock_t *stock, size_t size)
{
    char *piece = stock->start;
    stock->start += size;
    stock->size -= size;
    return piece;
}

static __attribute__((noinline)) void *cut_from_new_stock(apr_pool_t *pool, budget_stock_t *stock,
                                                          size_t size)
{
    *stock = (budget_stock_t){take_from_pool(pool, STOCK, BLOCK), STOCK};
    return cut_piece(stock, size);
}

/* A typical record needs over a thousand tiny pieces. They are cut from a stock, which is charged
 * and taken from the pool as one piece. That saves nearly 4% of a request's instructions. The rare
 * cases are calls that are not inlined, so that this function needs no stack frame. */
void *pool_alloc(apr_pool_t *pool, size_t size)
{
    budget_stock_t *stock = NULL;
    if (size < TINY) {
        stock = budget_stock(pool);
    }
    if (!stock) {
        return take_from_pool(pool, size, cost_of(size));
    }
    size = APR_ALIGN(size, sizeof(apr_uint64_t));
    if (size >= stock->size) {
        return cut_from_new_stock(pool, stock, size);
    }
    return cut_piece(stock, size);
}

void *pool_calloc(apr_pool_t *pool, size_t size)
{
    return memset(pool_alloc(pool, size), 0, size);
}

void *pool_memdup(apr_pool_t *pool, const void *bytes, size_t size)
{
    return memcpy(pool_alloc(pool, size), bytes, size);
}

char *pool_strdup(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    return pool_memdup(pool, text, strlen(text) + 1);
}

char *pool_strmemdup(apr_pool_t *pool, const char *bytes, size_t length)
{
    if (!bytes) {
        return NULL;
    }
    char *copy = pool_alloc(pool, length + 1);
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

char *pool_strcat(apr_pool_t *pool, ...)
{
    va_list texts;
    size_t length = 0;
    va_start(texts, pool);
    for (const char *text = va_arg(texts, const char *); text; text = va_arg(texts, const char *)) {
        length += strlen(text);
    }
    va_end(texts);

    char *joined = pool_alloc(pool, length + 1);
    char *end = joined;
    *end = '\0';
    va_start(texts, pool);
    for (const char *text = va_arg(texts, const char *); text; text = va_arg(texts, const char *)) {
        end = stpcpy(end, text);
    }
    va_end(texts);
    return joined;
}

char *pool_printf(apr_pool_t *pool, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = apr_pvsprintf(pool, format, arguments);
    va_end(arguments);
    /* The size is only known now, so this charge alone comes after its allocation. */
    budget_charge(pool, cost_of(strlen(text) + 1));
    return text;
}

char *pool_number(apr_pool_t *pool, size_t number)
{
    budget_charge(pool, sizeof "18446744073709551615");
    return apr_off_t_toa(pool, (apr_off_t)number);
}
