/* Accounts for memory by pool, and for time by the thread's CPU clock. */
#include "util/budget.h"

#include <time.h>

/* A step scans a value of the document a few times at the most, so this many of them take a small
 * share of a time limit that grows with the document. */
enum { STEPS_BETWEEN_LOOKS = 32 };

/* What has been charged to one pool. It lives in that pool, and is closed with it. */
typedef struct budget_account {
    budget_t *budget;
    apr_pool_t *pool;
    size_t size;
    budget_stock_t stock;
    struct budget_account *next;
} account_t;

/* Each allocation reads this. In a loaded module, glibc would by default call a function for that,
 * which allocates on a thread's first use and aborts if it cannot. It keeps a little room in each
 * thread for modules that ask for it. */
__attribute__((tls_model("initial-exec"))) static _Thread_local budget_t *current;

static apr_time_t read_clock(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return now.tv_sec * APR_USEC_PER_SEC + now.tv_nsec / 1000;
}

void budget_begin(budget_t *budget)
{
    budget->last_look = read_clock(CLOCK_MONOTONIC_COARSE);
    current = budget;
}

/* A pool's cleanup, which gives back to the budget all that was charged to that pool. */
static apr_status_t close_account(void *data)
{
    const account_t *account = data;
    account_t **link = &account->budget->accounts;
    while (*link != account) {
        link = &(*link)->next;
    }
    *link = account->next;
    account->budget->memory_used -= account->size;
    return APR_SUCCESS;
}

void budget_end(void)
{
    while (current && current->accounts) {
        apr_pool_cleanup_run(current->accounts->pool, current->accounts, close_account);
    }
    current = NULL;
}

budget_status_t budget_run(void (*work)(void *baton), void *baton)
{
    budget_t *const budget = current;
    if (!budget) {
        work(baton);
        return BUDGET_KEPT;
    }
    jmp_buf escape;
    if (setjmp(escape) == 0) {
        budget->escape = &escape;
        budget_allow_stop();
        work(baton);
    }
    budget->escape = NULL;

    /* Memory and output can be given back, but time cannot. */
    const budget_status_t status = budget->status;
    if (status != BUDGET_OVER_TIME) {
        budget->status = BUDGET_KEPT;
    }
    return status;
}

budget_status_t budget_status(void)
{
    if (!current) {
        return BUDGET_KEPT;
    }
    return current->status;
}

void budget_stop(budget_status_t status)
{
    if (!current) {
        return;
    }
    if (current->status == BUDGET_KEPT) {
        current->status = status;
    }
    if (current->escape && !current->is_deferring) {
        longjmp(*current->escape, 1);
    }
}

/* A virtual machine that is paused charges the pause to the thread that was running. That must not
 * refuse a good record, so no one stretch counts for more than a quarter of the limit. */
static void add_time(budget_t *budget, apr_interval_time_t stretch)
{
    if (stretch > budget->time_limit / 4) {
        stretch = budget->time_limit / 4;
    }
    budget->time_used += stretch;
}

/* The CPU clock costs a system call, so it is read only when the coarse wall clock has moved on,
 * every few milliseconds. A typical conversion is over before that. What is rare is not inlined, or
 * every step would set up a stack frame for it. */
static __attribute__((noinline)) void look_at_clock(budget_t *budget)
{
    const apr_time_t now = read_clock(CLOCK_MONOTONIC_COARSE);
    if (now == budget->last_look) {
        return;
    }
    const apr_interval_time_t cpu = read_clock(CLOCK_THREAD_CPUTIME_ID);
    if (budget->cpu_at_look > 0) {
        add_time(budget, cpu - budget->cpu_at_look);
    }
    budget->cpu_at_look = cpu;
    budget->last_look = now;
    if (budget->time_limit > 0 && budget->time_used > budget->time_limit) {
        budget_stop(BUDGET_OVER_TIME);
    }
}

static bool is_time_to_look(unsigned steps)
{
    return steps % STEPS_BETWEEN_LOOKS == 0;
}

static void count_step(budget_t *budget)
{
    budget->steps++;
    if (is_time_to_look(budget->steps)) {
        look_at_clock(budget);
    }
}

void budget_step(void)
{
    if (current) {
        count_step(current);
    }
}

static __attribute__((cold, noinline)) account_t *open_account(budget_t *budget, apr_pool_t *pool)
{
    account_t *account = apr_palloc(pool, sizeof *account);
    *account = (account_t){.budget = budget, .pool = pool, .next = budget->accounts};
    budget->accounts = account;
    apr_pool_cleanup_register(pool, account, close_account, apr_pool_cleanup_null);
    return account;
}

/* A conversion uses a handful of pools, and the one in use is mostly the latest. */
static account_t *find_account(const budget_t *budget, const apr_pool_t *pool)
{
    account_t *account = budget->accounts;
    while (account && account->pool != pool) {
        account = account->next;
    }
    return account;
}

void budget_charge(apr_pool_t *pool, size_t size)
{
    budget_t *budget = current;
    if (!budget) {
        return;
    }
    account_t *account = find_account(budget, pool);
    if (!account) {
        account = open_account(budget, pool);
    }
    account->size += size;
    budget->memory_used += size;
    if (budget->memory_used > budget->memory_limit) {
        budget_stop(BUDGET_OVER_MEMORY);
    }
    count_step(budget);
}

budget_stock_t *budget_stock(apr_pool_t *pool)
{
    budget_t *budget = current;
    if (!budget || is_time_to_look(budget->steps + 1)) {
        return NULL;
    }
    account_t *account = find_account(budget, pool);
    if (!account) {
        return NULL;
    }
    budget->steps++;
    return &account->stock;
}

void budget_defer_stop(void)
{
    if (current) {
        current->is_deferring = true;
    }
}

void budget_allow_stop(void)
{
    if (!current) {
        return;
    }
    current->is_deferring = false;
    if (current->status != BUDGET_KEPT) {
        budget_stop(current->status);
    }
}

budget_t *budget_suspend(void)
{
    budget_t *budget = current;
    current = NULL;
    if (budget && budget->cpu_at_look > 0) {
        add_time(budget, read_clock(CLOCK_THREAD_CPUTIME_ID) - budget->cpu_at_look);
    }
    return budget;
}

void budget_resume(budget_t *budget)
{
    if (budget && budget->cpu_at_look > 0) {
        budget->cpu_at_look = read_clock(CLOCK_THREAD_CPUTIME_ID);
    }
    current = budget;
}
