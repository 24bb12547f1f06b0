/* LOM's own vocabulary values, and the details of agents, contributions and dates. */
#include "lom/emit_2015.h"

#include "lom/read/fields.h"
#include "util/text.h"

bool lom_2015_emit_own_iri(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                           const lom_term_t *term)
{
    const char *iri = concept_iri(mapping->record, term->iri);
    if (term->concept) {
        iri = term->concept->iri;
    }
    rdf_term_t *object = graph_iri(mapping->graph, iri);
    if (!graph_add(mapping->graph, subject, predicate, object)) {
        return false;
    }
    mapping_expresses(mapping, term->iri);
    mapping_expresses(mapping, term->written);
    if (term->concept && text_equals(value_string(term->concept->code), iri)) {
        mapping_expresses(mapping, term->concept->code);
    }
    if (!text_equals(term->written->text, value_string(term->iri))) {
        emit(mapping, object, RDFS_LABEL, term->written);
    }
    return true;
}

void lom_2015_emit_term(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                        const char *stem, const lom_term_t *term)
{
    if (!term) {
        return;
    }
    const rdf_term_t *standard = graph_term(mapping->graph, term_labelled(stem, term->standard));
    if (standard && graph_add_term(mapping->graph, subject, predicate, standard->id)) {
        mapping_expresses(mapping, term->value);
        if (text_equals(value_string(term->iri), standard->text)) {
            return;
        }
    }
    if (!lom_2015_emit_own_iri(mapping, subject, predicate, term) && !standard) {
        emit(mapping, subject, predicate, term->written);
    }
}

/* Each account is a node with its address, and with a word for what kind of account it is. */
static void emit_accounts(mapping_t *mapping, rdf_term_t *agent, const value_list_t *addresses,
                          term_id_t for_address, term_id_t for_kind, const char *kind)
{
    FOR_EACH (const value_t, address, addresses) {
        rdf_term_t *account = graph_node(mapping->graph, NO_TERM);
        if (emit(mapping, account, for_address, address)) {
            graph_add_text(mapping->graph, account, for_kind, kind);
            graph_add(mapping->graph, agent, MLR15_HAS_ACCOUNT, account);
        }
    }
}

void lom_2015_describe_agent(mapping_t *mapping, rdf_term_t *node, const agent_t *agent)
{
    if (mapping->graph->edition != EDITION_2015) {
        return;
    }
    const agent_card_t *card = agent->card;
    /* Only this name has a person's titles and middle names. */
    if (!text_equals(value_string(card->composed_name), value_string(agent->name))) {
        emit(mapping, node, SCHEMA_ALTERNATE_NAME, card->composed_name);
    }
    emit_accounts(mapping, node, &card->phones, MLR15_PHONE_NUMBER, MLR15_PHONE_TYPE, "work");
    emit_accounts(mapping, node, &card->skype_names, MLR15_VOIP_ID, MLR15_SERVICE, "Skype");
    FOR_EACH (const value_t, text, &card->addresses) {
        rdf_term_t *address = graph_node(mapping->graph, NO_TERM);
        emit(mapping, address, RDF_VALUE, text);
        graph_add(mapping->graph, node, VCARD_HAS_ADDRESS, address);
    }
}

void lom_2015_describe_contribution(mapping_t *mapping, rdf_term_t *node,
                                    const lom_contribution_t *contribution)
{
    if (mapping->graph->edition != EDITION_2015) {
        return;
    }
    lom_2015_emit_term(mapping, node, LOM_ROLE, "Role-", LIST_FIRST(&contribution->roles));
    lom_2015_describe_date(mapping, node, &contribution->date);
}

void lom_2015_describe_date(mapping_t *mapping, rdf_term_t *node, const lom_date_t *date)
{
    if (mapping->graph->edition != EDITION_2015) {
        return;
    }
    value_list_t descriptions = date->words;
    if (date->value) {
        const record_t record = lom_record_of(mapping);
        FOR_EACH_NAMED (description, date->from, "description") {
            lom_read_strings(&record, description, &descriptions);
        }
    }
    emit_all(mapping, node, RDFS_COMMENT, &descriptions);
}
