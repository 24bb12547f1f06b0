#include "lom/read/clashes.h"

typedef struct {
    const record_t *record;
    const char *resource;
    apr_hash_t *names_by_iri; /* NULL if nobody takes notes */
} check_t;

static void check_agent(const check_t *check, lom_agent_t *agent)
{
    if (text_equals(agent->iri, check->resource)) {
        record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                    "a vCard's URL is the resource's, so it names no agent", agent->iri);
        agent->iri = NULL;
    }
    if (check->names_by_iri && agent->iri && agent->name) {
        const char *other = apr_hash_get(check->names_by_iri, agent->iri, APR_HASH_KEY_STRING);
        if (other && !text_equals(other, agent->name)) {
            record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                        "merged with an agent of another name, by a shared URL or email", other);
        }
        apr_hash_set(check->names_by_iri, agent->iri, APR_HASH_KEY_STRING, agent->name);
    }
    if (agent->affiliation) {
        check_agent(check, agent->affiliation);
    }
}

static void check_agents(const check_t *check, const list_t *agents)
{
    FOR_EACH (lom_agent_t, agent, agents) {
        check_agent(check, agent);
    }
}

void lom_check_clashes(const record_t *record, const lom_t *lom)
{
    const check_t check = {record, lom->resource,
                           record->notes.take ? apr_hash_make(record->pool) : NULL};
    const list_t all = list_join(record->pool, &lom->contributions, &lom->meta_contributions);
    FOR_EACH (const lom_contribution_t, contribution, &all) {
        check_agents(&check, &contribution->agents);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        check_agents(&check, &annotation->agents);
    }
}
