/* What the kinds share in filling a summary. */
#include "record/summary.h"

#include "util/pool.h"

void summary_add_credit(apr_pool_t *pool, summary_t *summary, agent_t *agent, const char *role,
                        const value_t *written_role)
{
    const summary_credit_t credit = {.agent = agent, .role = role, .written_role = written_role};
    LIST_ADD(pool, &summary->credits, pool_memdup(pool, &credit, sizeof credit));
}
