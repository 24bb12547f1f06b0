#include "lom/emit_mlr.h"

#include "util/text.h"

/* The life cycle and the meta-metadata have contributions of one shape, in different terms. */
typedef struct {
    const char *link;
    const char *class;
    const char *role;
    const char *agent;
    const char *date;
    const correspondence_t *roles;
} contribution_terms_t;

#define AUTHOR MLR5_TERM("VA.1:T010")
#define VALIDATOR MLR5_TERM("VA.1:T020")

static const correspondence_t life_cycle_roles[] = {
    {"author", AUTHOR},
    {"initiator", AUTHOR},
    {"terminator", AUTHOR},
    {"editor", AUTHOR},
    {"graphical designer", AUTHOR},
    {"technical implementer", AUTHOR},
    {"content provider", AUTHOR},
    {"script writer", AUTHOR},
    {"instructional designer", AUTHOR},
    {"subject matter expert", AUTHOR},
    {"validator", VALIDATOR},
    {"technical validator", VALIDATOR},
    {"educational validator", VALIDATOR},
    {NULL, NULL},
};

static const correspondence_t meta_roles[] = {
    {"creator", MLR8_TERM("VA.2.2:T001")},
    {"validator", MLR8_TERM("VA.2.2:T002")},
    {NULL, NULL},
};

static const contribution_terms_t life_cycle = {
    "mlr5:DES1700", "mlr5:RC0003", "mlr5:DES0800", "mlr5:DES1800", "mlr5:DES0700", life_cycle_roles,
};

static const contribution_terms_t meta_metadata = {
    "mlr8:DES0700", "mlr8:RC0002", "mlr8:DES1200", "mlr8:DES1000", "mlr8:DES1300", meta_roles,
};

static void emit_names(rdf_graph_t *graph, rdf_term_t *node, const lom_agent_t *agent)
{
    if (agent->kind != AGENT_PERSON) {
        graph_add_text(graph, node, "mlr9:DES0200",
                       agent->organization ? agent->formatted_name : agent->name);
        graph_add_text(graph, node, "mlr9:DES1200", agent->organization);
        return;
    }
    graph_add_text(graph, node, "mlr9:DES0800", agent->name);
    graph_add_text(graph, node, "mlr9:DES0300", agent->family_name);
    graph_add_text(graph, node, "mlr9:DES0400", agent->given_name);
    graph_add_text(graph, node, "mlr9:DES0500", agent->composed_name);
    graph_add_text(graph, node, "mlr9:DES0700", agent->structured_name);
}

static rdf_term_t *location_of(mapping_t *mapping, const lom_agent_t *agent)
{
    rdf_term_t *location = graph_node(mapping->graph, "mlr9:RC0003");
    emit_all(mapping, location, "mlr9:DES1700", &agent->addresses);
    emit(mapping, location, "mlr9:DES1500", agent->latitude);
    emit(mapping, location, "mlr9:DES1400", agent->longitude);
    return location;
}

rdf_term_t *mlr_agent(mapping_t *mapping, const lom_agent_t *agent)
{
    static const char *const classes[] = {
        [AGENT_GENERIC] = "mlr1:RC0003",
        [AGENT_PERSON] = "mlr9:RC0001",
        [AGENT_ORGANIZATION] = "mlr9:RC0002",
    };
    if (!agent) {
        return NULL;
    }
    rdf_term_t *node = lom_agent_node(mapping, agent, classes[agent->kind]);
    emit(mapping, node, "mlr9:DES0100", agent->identifier);
    emit_names(mapping->graph, node, agent);
    emit_all(mapping, node, "mlr9:DES0900", &agent->emails);
    emit_all(mapping, node, "mlr9:DES1000", &agent->phones);
    emit_all(mapping, node, "mlr9:DES0600", &agent->skype_names);
    graph_add(mapping->graph, node, "mlr9:DES1300", location_of(mapping, agent));
    graph_add(mapping->graph, node, "mlr9:DES1100", mlr_agent(mapping, agent->affiliation));
    return node;
}

rdf_term_t *mlr_term_or_text(mapping_t *mapping, const correspondence_t *table,
                             const lom_term_t *term)
{
    const char *iri = term ? correspondence_find(table, term->standard) : NULL;
    return term_of(mapping, iri ? value_iri(mapping->record, term->written->from, iri)
                                : lom_term_value(mapping, term));
}

/* One node for each of a contribution's entities, or one for none. */
static void add_nodes(mapping_t *mapping, const contribution_terms_t *terms,
                      const lom_contribution_t *contribution, list_t *nodes)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *role = mlr_term_or_text(mapping, terms->roles, list_first(&contribution->roles));
    rdf_term_t *date = term_of(mapping, contribution->date.value);
    const list_t *agents = &contribution->agents;
    for (size_t i = 0; i == 0 || i < agents->count; i++) {
        rdf_term_t *node = graph_node(graph, terms->class);
        graph_add(graph, node, terms->role, role);
        graph_add(graph, node, terms->agent,
                  mlr_agent(mapping, agents->count ? agents->items[i] : NULL));
        graph_add(graph, node, terms->date, date);
        list_add(graph->pool, nodes, node->first_property ? node : NULL);
    }
}

static void emit_contributions(mapping_t *mapping, rdf_term_t *subject,
                               const contribution_terms_t *terms, const list_t *contributions)
{
    rdf_graph_t *graph = mapping->graph;
    list_t nodes = {0};
    FOR_EACH (const lom_contribution_t, contribution, contributions) {
        add_nodes(mapping, terms, contribution, &nodes);
    }
    size_t position = 0;
    FOR_EACH (rdf_term_t, node, &nodes) {
        if (nodes.count > 1) {
            graph_add(graph, node, "schema:position", graph_integer(graph, ++position));
        }
        graph_add(graph, subject, terms->link, node);
    }
}

void mlr_emit_life_cycle(mapping_t *mapping, const lom_t *lom)
{
    static const correspondence_t credits[] = {
        {"author", "mlr2:DES0200"}, {"publisher", "mlr2:DES0500"}, {NULL, NULL}};
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        const char *role = lom_standard(&contribution->roles);
        const char *credit = correspondence_find(credits, role);
        FOR_EACH (const lom_agent_t, agent, &contribution->agents) {
            graph_add_text(mapping->graph, mapping->resource, credit ? credit : "mlr2:DES0600",
                           agent->name);
        }
        if (text_equals(role, "author")) {
            emit(mapping, mapping->resource, "mlr3:DES0100", contribution->date.value);
            emit_all(mapping, mapping->resource, "mlr2:DES0700", &contribution->date.words);
        }
    }
    emit_contributions(mapping, mapping->resource, &life_cycle, &lom->contributions);
}

void mlr_emit_meta_contributions(mapping_t *mapping, rdf_term_t *record, const lom_t *lom)
{
    emit_contributions(mapping, record, &meta_metadata, &lom->meta_contributions);
}
