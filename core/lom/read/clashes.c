/* Compares the IRI of each agent with that of the resource, and with those of the other agents. */
#include "lom/read/clashes.h"

#include "record/notes.h"
#include "util/text.h"

typedef struct {
    const record_t *record;
    apr_hash_t *agents_by_iri;
} check_t;

/* One card may look like a person's as the author, and like a firm's as the publisher. It cannot be
 * both, and only a given name decides. */
static void agree_on_class(agent_t *a, agent_t *b)
{
    if (a->class == b->class || a->class == AGENT_UNKNOWN || b->class == AGENT_UNKNOWN) {
        return;
    }
    a->class = AGENT_UNKNOWN;
    if (a->given_name || b->given_name) {
        a->class = AGENT_PERSON;
    }
    b->class = a->class;
}

static void check_agent(const check_t *check, agent_t *agent)
{
    if (text_equals(agent->iri, check->record->resource)) {
        record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                    "a vCard's URL is the resource's, so it names no agent", agent->iri);
        agent->iri = NULL;
    }
    if (agent->iri && agent->name) {
        agent_t *other = apr_hash_get(check->agents_by_iri, agent->iri, APR_HASH_KEY_STRING);
        if (other && text_equals(other->name->text, agent->name->text)) {
            agree_on_class(agent, other);
        } else if (other) {
            record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                        "merged with an agent of another name, by a shared URL or email",
                        other->name->text);
        }
        apr_hash_set(check->agents_by_iri, agent->iri, APR_HASH_KEY_STRING, agent);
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
    const check_t check = {.record = record, .agents_by_iri = apr_hash_make(record->pool)};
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
