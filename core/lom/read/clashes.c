/* Compares the IRI of each agent with that of the resource, and with those of the other agents. */
#include "lom/read/clashes.h"

#include "record/notes.h"
#include "util/text.h"

typedef struct {
    const record_t *record;
    apr_hash_t *agents_by_iri;
    agent_list_t sharing; /* those whose IRI another has too; some stand here twice */
} check_t;

static void check_agent(check_t *check, agent_t *agent)
{
    if (text_equals(agent->iri, check->record->resource)) {
        record_note(check->record, agent->from, MLR_NOTE_REPAIRED,
                    "a vCard's URL is the resource's, so it names no agent", agent->iri);
        agent->iri = NULL;
    }
    if (agent->iri && agent->name) {
        agent_t *other = apr_hash_get(check->agents_by_iri, agent->iri, APR_HASH_KEY_STRING);
        if (other) {
            LIST_ADD(check->record->pool, &check->sharing, other);
            LIST_ADD(check->record->pool, &check->sharing, agent);
        }
        if (other && !text_equals(other->name->text, agent->name->text)) {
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

static void check_agents(check_t *check, const agent_list_t *agents)
{
    FOR_EACH (agent_t, agent, agents) {
        check_agent(check, agent);
    }
}

/* Mentions of one agent have the same IRI and the same name. */
static int compare_mentions(const void *a, const void *b)
{
    const agent_t *first = *(const agent_t *const *)a;
    const agent_t *second = *(const agent_t *const *)b;
    const int by_iri = strcmp(first->iri, second->iri);
    if (by_iri != 0) {
        return by_iri;
    }
    return strcmp(first->name->text, second->name->text);
}

/* One card may look like a person's as the author, and like a firm's as the publisher. It cannot be
 * both, and only a given name decides. */
static void agree_on_class(agent_t *const *mentions, size_t count)
{
    const unsigned both = 1U << AGENT_PERSON | 1U << AGENT_ORGANIZATION;
    unsigned classes = 0;
    agent_class_t agreed = AGENT_UNKNOWN;
    for (size_t i = 0; i < count; i++) {
        classes |= 1U << mentions[i]->class;
        if (mentions[i]->given_name) {
            agreed = AGENT_PERSON;
        }
    }
    for (size_t i = 0; i < count && (classes & both) == both; i++) {
        mentions[i]->class = agreed;
    }
}

static void agree_on_classes(agent_list_t *agents)
{
    LIST_SORT(agents, compare_mentions);
    size_t start = 0;
    for (size_t end = 1; end <= agents->count; end++) {
        agent_t *const *first = &agents->items[start];
        if (end == agents->count || compare_mentions(first, &agents->items[end]) != 0) {
            agree_on_class(first, end - start);
            start = end;
        }
    }
}

void lom_check_clashes(const record_t *record, const lom_t *lom)
{
    check_t check = {.record = record, .agents_by_iri = apr_hash_make(record->pool)};
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        check_agents(&check, &contribution->agents);
    }
    FOR_EACH (const lom_contribution_t, contribution, &lom->meta_contributions) {
        check_agents(&check, &contribution->agents);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        check_agents(&check, &annotation->agents);
    }
    agree_on_classes(&check.sharing);
}
