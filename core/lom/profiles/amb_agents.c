/* AMB gives an agent a name, one IRI, one of two classes, and at most one affiliation. */
#include "lom/profiles/amb_agents.h"

#include "lom/emit.h"
#include "lom/profiles/amb_values.h"
#include "lom/profiles/schema.h"
#include "util/text.h"
#include "value/iri.h"

static const term_correspondence_t credits[] = {
    {"author", SCHEMA_CREATOR},
    {"publisher", SCHEMA_PUBLISHER},
    {0},
};

/* AMB's consumers link to an agent's IRI, so a registry's goes before one that we minted. */
static const char *agent_iri(mapping_t *mapping, const agent_t *agent)
{
    const char *iri = agent->iri;
    if (agent->same_as.count > 0 && (!iri || !iri_is_web(iri))) {
        iri = agent->same_as.items[0]->text;
    }
    FOR_EACH (const value_t, other, &agent->same_as) {
        if (!text_equals(other->text, iri)) {
            mapping_note(mapping, other, MLR_NOTE_UNMAPPED, "AMB takes one IRI for an agent");
        }
    }
    return iri;
}

/* NULL for an agent without a name. `class` is for one whose own is unknown. */
static rdf_term_t *agent_node(mapping_t *mapping, const agent_t *agent, term_id_t class)
{
    if (!agent->name) {
        return NULL;
    }
    if (agent->class == AGENT_PERSON) {
        class = SCHEMA_PERSON;
    } else if (agent->class == AGENT_ORGANIZATION || agent->is_list) {
        /* AMB demands one of its two classes, and this is the one for a group of people. */
        class = SCHEMA_ORGANIZATION;
    }
    rdf_term_t *node = amb_node(mapping, agent_iri(mapping, agent), class);
    if (!node) {
        node = graph_node(mapping->graph, class);
    }
    amb_emit(mapping, node, SCHEMA_NAME, agent->name);
    mapping_note_unmapped(mapping, &agent->job_titles, "the profile has no place for a job title");
    lom_note_contacts(mapping, agent);
    mapping_note_unmapped(mapping, &agent->card->emails,
                          "the profile has no place for this contact detail");
    return node;
}

static void emit_affiliations(mapping_t *mapping, rdf_term_t *node, const agent_t *agent)
{
    const bool is_person = graph_first(node, RDF_TYPE) == graph_term(mapping->graph, SCHEMA_PERSON);
    FOR_EACH (const agent_t, body, &agent->affiliations) {
        const rdf_term_t *earlier = graph_first(node, SCHEMA_AFFILIATION);
        if (is_person && !earlier && body->class != AGENT_PERSON) {
            graph_add(mapping->graph, node, SCHEMA_AFFILIATION,
                      agent_node(mapping, body, SCHEMA_ORGANIZATION));
        } else if (!earlier || !text_equals(graph_first(earlier, SCHEMA_NAME)->text,
                                            value_string(body->name))) {
            mapping_note(mapping, body->name, MLR_NOTE_UNMAPPED,
                         "AMB takes one affiliation, and only of a person");
        }
    }
}

void amb_emit_contribution(mapping_t *mapping, const lom_contribution_t *contribution)
{
    term_id_t credit = term_for(credits, lom_standard(&contribution->roles));
    if (credit == NO_TERM) {
        credit = SCHEMA_CONTRIBUTOR;
    }
    const term_id_t class = credit == SCHEMA_PUBLISHER ? SCHEMA_ORGANIZATION : SCHEMA_PERSON;
    bool has_emitted = false;
    FOR_EACH (const agent_t, agent, &contribution->agents) {
        rdf_term_t *node = agent_node(mapping, agent, class);
        if (graph_add(mapping->graph, mapping->resource, credit, node)) {
            emit_affiliations(mapping, node, agent);
            has_emitted = true;
        }
    }
    has_emitted |= amb_emit_date(mapping, mapping->resource, lom_schema_date_property(contribution),
                                 contribution->date.value);
    if (has_emitted && credit != SCHEMA_CONTRIBUTOR) {
        mapping_expresses(mapping, lom_value(&contribution->roles));
    }
}
