/* MLR's agents (part 9) and contributions (parts 5 and 8). */
#include "lom/emit_mlr.h"

#include "lom/emit_2015.h"
#include "util/text.h"

/* The life cycle and the meta-metadata have contributions of one shape, in different terms. */
typedef struct {
    term_id_t link;
    term_id_t class;
    term_id_t role;
    term_id_t agent;
    term_id_t date;
    const term_correspondence_t *roles;
} contribution_terms_t;

static const term_correspondence_t life_cycle_roles[] = {
    {"author", MLR_ROLE_AUTHOR},
    {"initiator", MLR_ROLE_AUTHOR},
    {"terminator", MLR_ROLE_AUTHOR},
    {"editor", MLR_ROLE_AUTHOR},
    {"graphical designer", MLR_ROLE_AUTHOR},
    {"technical implementer", MLR_ROLE_AUTHOR},
    {"content provider", MLR_ROLE_AUTHOR},
    {"script writer", MLR_ROLE_AUTHOR},
    {"instructional designer", MLR_ROLE_AUTHOR},
    {"subject matter expert", MLR_ROLE_AUTHOR},
    {"validator", MLR_ROLE_VALIDATOR},
    {"technical validator", MLR_ROLE_VALIDATOR},
    {"educational validator", MLR_ROLE_VALIDATOR},
    {0},
};

static const term_correspondence_t meta_roles[] = {
    {"creator", MLR_RECORD_ROLE_CREATOR},
    {"validator", MLR_RECORD_ROLE_VALIDATOR},
    {0},
};

static const contribution_terms_t life_cycle = {
    .link = MLR_HAS_CONTRIBUTION,
    .class = MLR_CONTRIBUTION,
    .role = MLR_CONTRIBUTION_ROLE,
    .agent = MLR_CONTRIBUTION_AGENT,
    .date = MLR_CONTRIBUTION_DATE,
    .roles = life_cycle_roles,
};

static const contribution_terms_t meta_metadata = {
    .link = MLR_RECORD_HAS_CONTRIBUTION,
    .class = MLR_RECORD_CONTRIBUTION,
    .role = MLR_RECORD_CONTRIBUTION_ROLE,
    .agent = MLR_RECORD_CONTRIBUTION_AGENT,
    .date = MLR_RECORD_CONTRIBUTION_DATE,
    .roles = meta_roles,
};

static void emit_names(mapping_t *mapping, rdf_term_t *node, const agent_t *agent)
{
    const agent_card_t *card = agent->card;
    if (agent->class == AGENT_PERSON && !card->is_bare) {
        emit(mapping, node, MLR_PERSON_NAME, agent->name);
        emit(mapping, node, MLR_FAMILY_NAME, agent->family_name);
        emit(mapping, node, MLR_GIVEN_NAME, agent->given_name);
        emit(mapping, node, MLR_COMPOSED_NAME, card->composed_name);
        emit(mapping, node, MLR_STRUCTURED_NAME, card->structured_name);
    } else if (card->organization) {
        emit(mapping, node, MLR_AGENT_NAME, card->formatted_name);
        emit(mapping, node, MLR_ORGANIZATION_NAME, card->organization);
    } else {
        emit(mapping, node, MLR_AGENT_NAME, agent->name);
    }
}

static rdf_term_t *place_of(mapping_t *mapping, const agent_card_t *card)
{
    rdf_term_t *place = graph_node(mapping->graph, MLR_PLACE);
    emit_all(mapping, place, MLR_ADDRESS, &card->addresses);
    emit(mapping, place, MLR_LATITUDE, card->latitude);
    emit(mapping, place, MLR_LONGITUDE, card->longitude);
    return place;
}

rdf_term_t *lom_mlr_agent(mapping_t *mapping, const agent_t *agent)
{
    static const term_id_t classes[] = {
        [AGENT_UNKNOWN] = MLR_AGENT,
        [AGENT_PERSON] = MLR_PERSON,
        [AGENT_ORGANIZATION] = MLR_ORGANIZATION,
    };
    /* MLR has a term only for a person's employer. */
    static const term_id_t links_to_body[] = {
        [AGENT_UNKNOWN] = SCHEMA_MEMBER_OF,
        [AGENT_PERSON] = MLR_WORKS_FOR,
        [AGENT_ORGANIZATION] = SCHEMA_PARENT_ORGANIZATION,
    };
    if (!agent) {
        return NULL;
    }
    const agent_card_t *card = agent->card;
    rdf_term_t *node = graph_resource(mapping->graph, agent->iri, classes[agent->class]);
    if (card->is_bare) {
        graph_add_class(mapping->graph, node, MLR_AGENT);
    }
    emit(mapping, node, MLR_AGENT_IDENTIFIER, card->identifier);
    emit_names(mapping, node, agent);
    emit_all(mapping, node, MLR_EMAIL, &card->emails_in_mlr);
    emit_all(mapping, node, SCHEMA_SAME_AS, &agent->same_as);
    emit_all(mapping, node, SCHEMA_JOB_TITLE, &agent->job_titles);
    emit_all(mapping, node, MLR_WORK_PHONE, &card->phones);
    emit_all(mapping, node, MLR_SKYPE_NAME, &card->skype_names);
    graph_add(mapping->graph, node, MLR_HAS_PLACE, place_of(mapping, card));
    lom_2015_describe_agent(mapping, node, agent);
    FOR_EACH (const agent_t, body, &agent->affiliations) {
        graph_add(mapping->graph, node, links_to_body[agent->class], lom_mlr_agent(mapping, body));
    }
    return node;
}

void lom_mlr_emit_term(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                       const term_correspondence_t *table, const lom_term_t *term)
{
    if (!term) {
        return;
    }
    if (graph_add_term(mapping->graph, subject, predicate, term_for(table, term->standard))) {
        mapping_expresses(mapping, term->value);
    } else {
        emit(mapping, subject, predicate, term->value);
    }
}

/* `agent` may be NULL. A node of which nothing is known is not added to the list. */
static void add_node(mapping_t *mapping, const contribution_terms_t *terms,
                     const lom_contribution_t *contribution, const agent_t *agent,
                     rdf_term_list_t *nodes)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *node = graph_node(graph, terms->class);
    lom_mlr_emit_term(mapping, node, terms->role, terms->roles, LIST_FIRST(&contribution->roles));
    graph_add(graph, node, terms->agent, lom_mlr_agent(mapping, agent));
    emit(mapping, node, terms->date, contribution->date.value);
    lom_2015_describe_contribution(mapping, node, contribution);
    if (node->first_property) {
        LIST_ADD(graph->pool, nodes, node);
    }
}

/* An MLR contribution has one agent, so each entity gets a node. RDF has no order, so several
 * nodes are numbered. */
static void emit_contributions(mapping_t *mapping, rdf_term_t *subject,
                               const contribution_terms_t *terms,
                               const lom_contribution_list_t *contributions)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_list_t nodes = {0};
    FOR_EACH (const lom_contribution_t, contribution, contributions) {
        if (contribution->agents.count == 0) {
            add_node(mapping, terms, contribution, NULL, &nodes);
        }
        FOR_EACH (const agent_t, agent, &contribution->agents) {
            add_node(mapping, terms, contribution, agent, &nodes);
        }
    }
    size_t position = 0;
    FOR_EACH (rdf_term_t, node, &nodes) {
        if (nodes.count > 1) {
            graph_add(graph, node, SCHEMA_POSITION, graph_integer(graph, ++position));
        }
        graph_add(graph, subject, terms->link, node);
    }
}

/* Part 2 also credits each agent by name, on the resource itself. */
static void emit_credits(mapping_t *mapping, const lom_contribution_t *contribution)
{
    const char *role = lom_standard(&contribution->roles);
    term_id_t credit = MLR_CONTRIBUTOR;
    if (text_equals(role, "author")) {
        credit = MLR_CREATOR;
    } else if (text_equals(role, "publisher")) {
        credit = MLR_PUBLISHER;
    }
    FOR_EACH (const agent_t, agent, &contribution->agents) {
        emit(mapping, mapping->resource, credit, agent->name);
    }
    if (credit == MLR_CREATOR) {
        emit(mapping, mapping->resource, MLR_DATE, contribution->date.value);
        emit_all(mapping, mapping->resource, MLR_DATE_TEXT, &contribution->date.words);
    }
}

void lom_mlr_emit_life_cycle(mapping_t *mapping, const lom_t *lom)
{
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_credits(mapping, contribution);
    }
    emit_contributions(mapping, mapping->resource, &life_cycle, &lom->contributions);
}

void lom_mlr_emit_meta_contributions(mapping_t *mapping, rdf_term_t *record, const lom_t *lom)
{
    emit_contributions(mapping, record, &meta_metadata, &lom->meta_contributions);
}
