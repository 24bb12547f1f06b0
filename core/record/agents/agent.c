/* Links an agent to the registries that know it. */
#include "record/agents/agent.h"

#include "record/notes.h"
#include "util/text.h"
#include "value/authority.h"

bool agent_add_same_as(const record_t *record, agent_t *agent, const char *authority,
                       const value_t *identifier)
{
    if (!identifier) {
        return false;
    }
    const char *iri = authority_iri_of(record->pool, authority, identifier->text);
    if (!iri && authority_is_identifier(identifier->text)) {
        record_note(record, identifier->from, MLR_NOTE_UNMAPPED,
                    "not a valid ORCID, GND or ROR identifier", identifier->text);
    }
    LIST_ADD(record->pool, &agent->same_as, value_respelled_as_iri(record, identifier, iri));
    return iri != NULL;
}
