/* Each limit is a fixed part and a part for each byte of the document. The budget stops work
 * somewhat below the limits that users are promised, because it does not see everything: the
 * document itself, libxml2's buffers, or the last steps before the clock is read. */
#include "convert/allowance.h"

#include "options/options.h"
#include "util/pool.h"

/* A sanitizer slows the code down, and the tests must still get the answers of a normal build. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SLOWDOWN 10
#else
#define SLOWDOWN 1
#endif

enum {
    MEGABYTE = 1000 * 1000,
    FIXED_MEMORY = 12 * MEGABYTE,
    MEMORY_FOR_A_BYTE = 90,
    MOST_MEMORY = 400 * MEGABYTE,
    FIXED_OUTPUT = MEGABYTE - 4000, /* what closes the output is not counted */
    OUTPUT_FOR_A_BYTE = 100,
    FIXED_MICROSECONDS = 70 * 1000,
    MICROSECONDS_FOR_A_KILOBYTE = 850,
};

static size_t memory_in_proportion(size_t size)
{
    return FIXED_MEMORY + MEMORY_FOR_A_BYTE * size;
}

static bool is_memory_capped(const mlr_options_t *options, size_t size)
{
    return options->front_end->caps_memory && memory_in_proportion(size) > MOST_MEMORY;
}

budget_t allowance_budget(const mlr_options_t *options, size_t size)
{
    const apr_interval_time_t kilobytes = (apr_interval_time_t)(size / 1000);
    budget_t budget = {
        .memory_limit = memory_in_proportion(size),
        .time_limit = SLOWDOWN * (FIXED_MICROSECONDS + MICROSECONDS_FOR_A_KILOBYTE * kilobytes),
    };
    if (is_memory_capped(options, size)) {
        budget.memory_limit = MOST_MEMORY;
    }
    return budget;
}

size_t allowance_output(size_t size)
{
    return FIXED_OUTPUT + OUTPUT_FOR_A_BYTE * size;
}

const char *allowance_explain(apr_pool_t *pool, const mlr_options_t *options, size_t size,
                              budget_status_t status)
{
    static const char *const limits[] = {
        [BUDGET_OVER_MEMORY] = "memory than the limit of 16 MB and 100 times the document's size",
        [BUDGET_OVER_OUTPUT] = "output than the limit of 1 MB and 100 times the document's size",
        [BUDGET_OVER_TIME] = "CPU time than the limit of 0.1 s and 1 s for each megabyte",
    };
    if (status == BUDGET_OUT_OF_MEMORY) {
        return "out of memory";
    }
    if (status == BUDGET_OVER_MEMORY && is_memory_capped(options, size)) {
        return "the record needs more memory than the limit of 512 MB";
    }
    return pool_strcat(pool, "the record needs more ", limits[status], NULL);
}
