/* Walks an element of unknown meaning, and makes a PropertyValue of each text, vocabulary value
 * and vCard in it. */
#include "lom/emit_extensions.h"

#include "lom/emit_mlr.h"
#include "lom/read/agents.h"
#include "lom/read/fields.h"
#include "record/agents/contact_details.h"
#include "util/budget.h"
#include "util/text.h"

typedef struct {
    mapping_t *mapping;
    const record_t *record; /* its notes hold for this mapping alone */
    rdf_term_t *subject;
} walk_t;

/* Whether the element is one text, as opposed to a group of other elements. */
static bool is_text(const xml_element_t *element)
{
    return xml_has_own_text(element) || xml_child(element, "string") ||
           xml_child(element, "langstring");
}

static bool is_card(const xml_element_t *element)
{
    if (!is_text(element)) {
        return false;
    }
    for (const char *at = xml_text(element); at && *at; at++) {
        if (to_lower(*at) == 'b' && skip_prefix_nocase(at, "begin:vcard")) {
            return true;
        }
    }
    return xml_is(element, "vcard");
}

/* Leaves out what MLRContactDetails hides, with a note that does not quote it. A vCard is not
 * hidden whole, since its reader keeps the names and leaves out the rest. */
static bool hide(const walk_t *walk, const xml_element_t *element)
{
    const record_t *record = walk->record;
    if (!record->settings->hides_contact_details || (is_card(element) && !element->first_child)) {
        return false;
    }
    if (!is_named_as_contact_detail(record->pool, element) &&
        !(is_text(element) && holds_contact_detail(record->pool, element))) {
        return false;
    }
    record_note(record, element, MLR_NOTE_DROPPED, "this may be a contact detail", NULL);
    return true;
}

static void emit_texts(const walk_t *walk, rdf_term_t *node, term_id_t predicate,
                       const xml_element_t *element)
{
    if (hide(walk, element)) {
        return;
    }
    if (!is_card(element)) {
        value_list_t strings = {0};
        lom_read_strings(walk->record, element, &strings);
        emit_all(walk->mapping, node, predicate, &strings);
        return;
    }
    agent_list_t agents = {0};
    lom_read_agents(walk->record, element, xml_text(element), false, &agents);
    FOR_EACH (const agent_t, agent, &agents) {
        graph_add(walk->mapping->graph, node, predicate, lom_mlr_agent(walk->mapping, agent));
    }
    record_ignore(walk->record, element);
}

/* The property of a vocabulary value's term that the child gives, or NO_TERM. */
static term_id_t part_of_term(const xml_element_t *child)
{
    static const term_correspondence_t parts[] = {
        {"label", SCHEMA_NAME}, {"source", SCHEMA_IN_DEFINED_TERM_SET}, {0}};
    return term_for(parts, child->name);
}

static void emit_element(const walk_t *walk, const xml_element_t *element, const char *path);

/* A vocabulary value is one property. Its source and its label describe that value. */
static void emit_children(const walk_t *walk, const xml_element_t *element, const char *path,
                          rdf_term_t *property)
{
    rdf_graph_t *graph = walk->mapping->graph;
    rdf_term_t *term = graph_node(graph, SCHEMA_DEFINED_TERM);
    const bool is_vocabulary_value = xml_child(element, "value") != NULL;
    const bool has_strings = is_text(element);
    FOR_EACH_NAMED (value, element, "value") {
        if (is_text(value)) {
            emit_texts(walk, property, SCHEMA_VALUE, value);
        }
    }
    FOR_EACH_CHILD (child, element) {
        const bool is_emitted =
            (xml_is(child, "value") && is_text(child)) ||
            (has_strings && text_is_one_of(child->name, "string langstring language"));
        const bool is_part = is_vocabulary_value && part_of_term(child) != NO_TERM;
        if (is_part && property->first_property && is_text(child)) {
            emit_texts(walk, term, part_of_term(child), child);
        } else if (is_part && xml_is(child, "source") && is_text(child)) {
            /* A source with no value is a form's empty field. */
            record_ignore(walk->record, child);
        } else if (!is_emitted) {
            emit_element(walk, child, text_join(graph->pool, path, "/", child->written_name));
        }
    }
    graph_add(graph, property, SCHEMA_VALUE_REFERENCE, term);
}

static void emit_element(const walk_t *walk, const xml_element_t *element, const char *path)
{
    budget_step();
    if (hide(walk, element)) {
        return;
    }
    rdf_graph_t *graph = walk->mapping->graph;
    rdf_term_t *property = graph_node(graph, SCHEMA_PROPERTY_VALUE);
    if (is_text(element)) {
        emit_texts(walk, property, SCHEMA_VALUE, element);
    }
    /* Children beside an element's own text are markup in it. */
    if (!xml_has_own_text(element)) {
        emit_children(walk, element, path, property);
    }
    if (property->first_property) {
        graph_add_text(graph, property, SCHEMA_PROPERTY_ID, path);
        graph_add(graph, walk->subject, SCHEMA_ADDITIONAL_PROPERTY, property);
    }
}

void lom_emit_extension(mapping_t *mapping, const xml_element_t *element)
{
    const record_t record = lom_record_of(mapping);
    const char *path = element->written_name;
    const xml_element_t *category = element;
    while (category->parent != record.root) {
        category = category->parent;
        path = text_join(record.pool, category->written_name, "/", path);
    }
    walk_t walk = {.mapping = mapping, .record = &record, .subject = mapping->resource};
    if (xml_is(category, "metametadata")) {
        walk.subject = mapping->graph->name;
    }
    emit_element(&walk, element, path);
}
