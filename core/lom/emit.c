#include "lom/emit.h"

#include "util/text.h"

const char *lom_standard(const list_t *terms)
{
    const lom_term_t *term = list_first(terms);
    return term ? term->standard : NULL;
}

const value_t *lom_written(const list_t *terms)
{
    const lom_term_t *term = list_first(terms);
    return term ? term->written : NULL;
}

const value_t *lom_term_value(const mapping_t *mapping, const lom_term_t *term)
{
    if (term && term->standard) {
        return value_text(mapping->record, term->written->from, term->standard);
    }
    return term ? term->written : NULL;
}

const char *lom_corresponding(const correspondence_t *table, const list_t *terms)
{
    const char *found = correspondence_find(table, lom_standard(terms));
    if (found) {
        xml_settle(lom_written(terms)->from);
    }
    return found;
}

bool lom_is_subject(const lom_classification_t *classification)
{
    static const correspondence_t purposes[] = {{"discipline", ""}, {"idea", ""}, {NULL, NULL}};
    return classification->purposes.count == 0 ||
           lom_corresponding(purposes, &classification->purposes);
}

void lom_emit_langstrings(mapping_t *mapping, const char *predicate, const list_t *langstrings)
{
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        emit_all(mapping, mapping->resource, predicate, &langstring->strings);
    }
}

static const char *condition(mapping_t *mapping, const char *label, const list_t *terms)
{
    const value_t *value = lom_term_value(mapping, list_first(terms));
    if (!value) {
        return NULL;
    }
    xml_settle(value->from);
    return text_join(mapping->record->pool, label, ": ", value->text);
}

void lom_emit_rights(mapping_t *mapping, const char *predicate, const lom_t *lom)
{
    const char *cost = condition(mapping, "cost", &lom->costs);
    const char *rest = condition(mapping, "copyright and other restrictions", &lom->restrictions);
    emit_all(mapping, mapping->resource, predicate, &lom->rights_descriptions);
    graph_add_text(mapping->graph, mapping->resource, predicate,
                   text_join(mapping->record->pool, cost, "; ", rest));
}

rdf_term_t *lom_agent_node(mapping_t *mapping, const lom_agent_t *agent, const char *class)
{
    xml_settle(agent->from);
    return graph_resource(mapping->graph, agent->iri, class);
}

void lom_note_contacts(const mapping_t *mapping, const lom_agent_t *agent)
{
    static const char cause[] = "the profile has no place for this contact detail";
    note_unmapped(mapping, cause, &agent->phones);
    note_unmapped(mapping, cause, &agent->skype_names);
    note_unmapped(mapping, cause, &agent->addresses);
}
