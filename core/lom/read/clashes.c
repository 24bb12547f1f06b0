/* Compares the IRI of each agent with that of the resource, and with those of the other agents. */
#include "lom/read/clashes.h"

#include "record/notes.h"
#include "util/text.h"

typedef struct {
    const record_t *record;
    apr_hash_t *names_by_iri; /* NULL if nobody takes notes */
} check_t;

static void check_agent(const check_t *check, agent_t *agent)
{
    if (text_equals(agent->iri, check->record->resource)) {
        record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                    "a vCard's URL is the resource's, so it names no agent", agent->iri);
        agent->iri = NULL;
    }
    if (check->names_by_iri && agent->iri && agent->name) {
        const char *other = apr_hash_get(check->names_by_iri, agent->iri, APR_HASH_KEY_STRING);
        if (other && !text_equals(other, agent->name->text)) {
            record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                        "merged with an agent of another name, by a shared URL or email", other);
        }
        apr_hash_set(check->names_by_iri, agent->iri, APR_HASH_KEY_STRING, agent->name->text);
    }
    FOR_EACH (agent_t, employer, &agent->affiliations) {
        check_agent(check, employer);
    }
}

static void check_agents(const check_t *check, const agent_list_t *agents)
{
    FOR_EACH (agent_t, agent, agents) {
        check_agent(check, agent);
    }
}

void lom_check_clashes(const record_t *record, const lom_t *lom)
{
    check_t check = {.record = record};
    if (record->notes.take) {
        check.names_by_iri = apr_hash_make(record->pool);
    }
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        check_agents(&check, &contribution->agents);
    }
    FOR_EACH (const lom_contribution_t, contribution, &lom->meta_contributions) {
        check_agents(&check, &contribution->agents);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        check_agents(&check, &annotation->agents);
    }
}
