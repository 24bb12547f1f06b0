/* What the kinds share in filling a summary. */
#include "record/summary.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/relator.h"

void summary_add_credit(apr_pool_t *pool, summary_t *summary, agent_t *agent, const char *role,
                        const value_t *written_role)
{
    const char *words = relator_in_words(value_string(written_role));
    if (written_role && words != written_role->text) {
        written_role = pool_memdup(pool, &(value_t){.text = words}, sizeof(value_t));
    }
    const summary_credit_t credit = {.agent = agent, .role = role, .written_role = written_role};
    LIST_ADD(pool, &summary->credits, pool_memdup(pool, &credit, sizeof credit));
}

void summary_add_date(apr_pool_t *pool, summary_t *summary, summary_date_t date)
{
    if (date.value) {
        LIST_ADD(pool, &summary->dates, pool_memdup(pool, &date, sizeof date));
    }
}

static const char *iri_at_resolver(apr_pool_t *pool, const summary_t *summary, const char *resolver)
{
    const value_list_t lists[] = {summary->dois, summary->identifiers, summary->links};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        FOR_EACH (const value_t, value, &lists[i]) {
            if (skip_prefix_nocase(iri_without_scheme(value->text), resolver) &&
                iri_is_valid(pool, value->text)) {
                return value->text;
            }
        }
    }
    return NULL;
}

const char *summary_lasting_iri(apr_pool_t *pool, const summary_t *summary)
{
    static const char *const resolvers[] = {"doi.org/10.", "dx.doi.org/10.", "hdl.handle.net/"};
    const char *iri = NULL;
    for (size_t i = 0; i < COUNT_OF(resolvers) && !iri; i++) {
        iri = iri_at_resolver(pool, summary, resolvers[i]);
    }
    return iri;
}
