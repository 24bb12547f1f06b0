/* The `dcq` profile: qualified Dublin Core, after the DC Data Model Working Group's decisions of
 * 1998. A value with a qualifier stands on an intermediate node, as its rdf:value. */
#include "lom/profiles/dcq.h"

#include "lom/emit.h"
#include "util/correspondence.h"
#include "value/language.h"

typedef struct {
    mapping_t *mapping;
    const lom_t *lom;
    bool is_for_dumb_down;
} dcq_t;

/* Without a qualification, the value needs no intermediate node. */
static void emit_qualified(const dcq_t *dcq, term_id_t element, const value_t *value,
                           term_id_t qualifier, const value_t *qualification)
{
    mapping_t *mapping = dcq->mapping;
    if (!qualification || dcq->is_for_dumb_down) {
        emit(mapping, mapping->resource, element, value);
        return;
    }
    rdf_term_t *node = graph_node(mapping->graph, NO_TERM);
    emit(mapping, node, RDF_VALUE, value);
    emit_as_text(mapping, node, qualifier, qualification);
    graph_add(mapping->graph, mapping->resource, element, node);
}

static rdf_term_t *intermediate(rdf_graph_t *graph, rdf_term_t *value)
{
    rdf_term_t *node = graph_node(graph, NO_TERM);
    graph_add(graph, node, RDF_VALUE, value);
    return node;
}

static bool have_same_first_subtag(const char *a, const char *b)
{
    const size_t length = strcspn(a, "-");
    return length == strcspn(b, "-") && strncmp(a, b, length) == 0;
}

/* The string in the record's own language: in its very variety, else in any. Or NULL. */
static const value_t *default_string(const dcq_t *dcq, const value_list_t *strings)
{
    apr_pool_t *pool = dcq->mapping->record->pool;
    const char *own = language_shortest(pool, value_string(LIST_FIRST(&dcq->lom->meta_languages)));
    if (!own) {
        return NULL;
    }
    const value_t *near = NULL;
    FOR_EACH (const value_t, string, strings) {
        const char *tag = language_shortest(pool, string->language);
        if (text_equals_nocase(tag, own)) {
            return string;
        }
        if (!near && tag && have_same_first_subtag(tag, own)) {
            near = string;
        }
    }
    return near;
}

/* An Alt whose first member is the default string, or a Bag if there is none. */
static rdf_term_t *translations(const dcq_t *dcq, const value_list_t *strings)
{
    mapping_t *mapping = dcq->mapping;
    const value_t *first = default_string(dcq, strings);
    rdf_term_t *container = graph_node(mapping->graph, first ? RDF_ALT : RDF_BAG);
    size_t count = 0;
    if (emit_member(mapping, container, 1, first)) {
        count++;
        /* The dumb-down keeps only the first of an Alt. */
        if (dcq->is_for_dumb_down && !mapping->splits_lists) {
            return container;
        }
    }
    FOR_EACH (const value_t, string, strings) {
        if (string != first && emit_member(mapping, container, count + 1, string)) {
            count++;
        }
    }
    return container;
}

static void emit_texts(const dcq_t *dcq, term_id_t element, const lom_langstring_list_t *texts)
{
    mapping_t *mapping = dcq->mapping;
    FOR_EACH (const lom_langstring_t, text, texts) {
        if (lom_is_translated(text)) {
            graph_add(mapping->graph, mapping->resource, element,
                      intermediate(mapping->graph, translations(dcq, &text->strings)));
        } else {
            emit_all(mapping, mapping->resource, element, &text->strings);
        }
    }
}

static void emit_subjects(const dcq_t *dcq, const lom_classification_t *classification)
{
    mapping_t *mapping = dcq->mapping;
    bool has_emitted = emit_all(mapping, mapping->resource, DC10_SUBJECT, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        FOR_EACH (const value_t, value, &path->values) {
            emit_qualified(dcq, DC10_SUBJECT, value, DCQ_SCHEME, LIST_FIRST(&path->sources));
            has_emitted = true;
        }
    }
    if (has_emitted) {
        mapping_expresses(mapping, lom_value(&classification->purposes));
    }
}

/* What the agent's card says beside its name. The dumb-down would keep none of it. */
static void emit_agent_details(const dcq_t *dcq, rdf_term_t *node, const agent_t *agent)
{
    mapping_t *mapping = dcq->mapping;
    const value_t *organization = agent->card->organization;
    if (agent->affiliations.count > 0) {
        organization = agent->affiliations.items[0]->name;
    }
    if (text_equals(value_string(organization), value_string(agent->name))) {
        organization = NULL;
    }
    if (dcq->is_for_dumb_down) {
        mapping_note(mapping, organization, MLR_NOTE_UNMAPPED,
                     "the profile has no place for an ORG");
        mapping_note_unmapped(mapping, &agent->same_as,
                              "the profile has no place for an agent's identifier");
        return;
    }
    emit(mapping, node, VCARD_ORGANIZATION_NAME, organization);
    emit_all(mapping, node, SCHEMA_SAME_AS, &agent->same_as);
}

static rdf_term_t *agent_node(const dcq_t *dcq, const agent_t *agent)
{
    static const term_id_t classes[] = {
        [AGENT_UNKNOWN] = VCARD_KIND,
        [AGENT_PERSON] = VCARD_INDIVIDUAL,
        [AGENT_ORGANIZATION] = VCARD_ORGANIZATION,
    };
    mapping_t *mapping = dcq->mapping;
    const char *iri = agent->iri;
    /* A node has one name after the dumb-down, so agents who share an IRI are kept apart. */
    if (dcq->is_for_dumb_down && agent->name) {
        iri = NULL;
    }
    rdf_term_t *node = graph_resource(mapping->graph, iri, classes[agent->class]);
    if (iri) {
        mapping_expresses(mapping, agent->card->identifier);
    }
    emit(mapping, node, VCARD_FN, agent->name);
    emit_agent_details(dcq, node, agent);
    mapping_note_unmapped(mapping, &agent->card->emails, "the profile has no place for an email");
    mapping_note_unmapped(mapping, &agent->job_titles, "the profile has no place for a job title");
    lom_note_contacts(mapping, agent);
    return node;
}

/* One agent's node, or a Seq of several; NULL for none. */
static rdf_term_t *agents_node(const dcq_t *dcq, const agent_list_t *agents, bool *is_sequence)
{
    rdf_graph_t *graph = dcq->mapping->graph;
    rdf_term_list_t nodes = {0};
    FOR_EACH (const agent_t, agent, agents) {
        rdf_term_t *node = agent_node(dcq, agent);
        if (node->first_property) {
            LIST_ADD(graph->pool, &nodes, node);
        }
    }
    *is_sequence = nodes.count > 1;
    if (!*is_sequence) {
        return LIST_FIRST(&nodes);
    }
    rdf_term_t *sequence = graph_node(graph, RDF_SEQ);
    for (size_t i = 0; i < nodes.count; i++) {
        graph_add_member(graph, sequence, i + 1, nodes.items[i]);
    }
    return sequence;
}

static void emit_agents(const dcq_t *dcq, const lom_contribution_t *contribution)
{
    static const term_correspondence_t elements[] = {
        {"author", DC10_CREATOR}, {"publisher", DC10_PUBLISHER}, {0}};
    mapping_t *mapping = dcq->mapping;
    bool is_sequence = false;
    rdf_term_t *value = agents_node(dcq, &contribution->agents, &is_sequence);
    if (!value) {
        return;
    }
    const value_t *role = lom_written(&contribution->roles);
    if (!dcq->is_for_dumb_down && (role || is_sequence)) {
        value = intermediate(mapping->graph, value);
        emit(mapping, value, DCQ_AGENT_ROLE, role);
    }
    const term_id_t element = term_for(elements, lom_standard(&contribution->roles));
    if (graph_add(mapping->graph, mapping->resource, element, value)) {
        mapping_expresses(mapping, lom_value(&contribution->roles));
    } else {
        graph_add(mapping->graph, mapping->resource, DC10_CONTRIBUTOR, value);
    }
}

static void emit_date(const dcq_t *dcq, const lom_contribution_t *contribution)
{
    static const correspondence_t types[] = {{"author", "Created"}, {"publisher", "Issued"}, {0}};
    mapping_t *mapping = dcq->mapping;
    const value_t *type =
        value_respelled(mapping->record, lom_value(&contribution->roles),
                        correspondence_find(types, lom_standard(&contribution->roles)));
    if (!type) {
        return;
    }
    if (contribution->date.value) {
        rdf_term_t *node = graph_node(mapping->graph, NO_TERM);
        emit(mapping, node, RDF_VALUE, contribution->date.value);
        emit(mapping, node, DCQ_DATE_TYPE, type);
        graph_add_iri(mapping->graph, node, DCQ_SCHEME, "http://www.w3.org/TR/NOTE-datetime");
        graph_add(mapping->graph, mapping->resource, DC10_DATE, node);
    }
    FOR_EACH (const value_t, words, &contribution->date.words) {
        emit_qualified(dcq, DC10_DATE, words, DCQ_DATE_TYPE, type);
    }
}

static void emit_relation(const dcq_t *dcq, const lom_relation_t *relation)
{
    mapping_t *mapping = dcq->mapping;
    if (text_equals(lom_standard(&relation->kinds), "isbasedon")) {
        if (emit_all(mapping, mapping->resource, DC10_SOURCE, &relation->targets)) {
            mapping_expresses(mapping, lom_value(&relation->kinds));
        }
        return;
    }
    FOR_EACH (const value_t, target, &relation->targets) {
        emit_qualified(dcq, DC10_RELATION, target, DCQ_RELATION_TYPE,
                       lom_written(&relation->kinds));
    }
}

static void emit_types_and_identifiers(const dcq_t *dcq)
{
    mapping_t *mapping = dcq->mapping;
    const record_t *record = mapping->record;
    FOR_EACH (const lom_educational_t, educational, &dcq->lom->educationals) {
        FOR_EACH (const lom_term_t, type, &educational->resource_types) {
            emit_qualified(dcq, DC10_TYPE, type->written, DCQ_SCHEME,
                           value_text(record, NULL, type->source));
        }
    }
    FOR_EACH (const lom_format_t, format, &dcq->lom->formats) {
        emit(mapping, mapping->resource, DC10_FORMAT, lom_format_value(format));
    }
    FOR_EACH (const lom_identifier_t, identifier, &dcq->lom->identifiers) {
        emit_qualified(dcq, DC10_IDENTIFIER, identifier->entry, DCQ_SCHEME,
                       value_text(record, NULL, identifier->catalog));
    }
    FOR_EACH (const lom_location_t, location, &dcq->lom->locations) {
        emit(mapping, mapping->resource, DC10_IDENTIFIER, location->written);
    }
}

static void emit_record(const dcq_t *dcq)
{
    mapping_t *mapping = dcq->mapping;
    const lom_t *lom = dcq->lom;
    emit_texts(dcq, DC10_TITLE, &lom->titles);
    emit_texts(dcq, DC10_DESCRIPTION, &lom->descriptions);
    emit_all(mapping, mapping->resource, DC10_SUBJECT, &lom->keywords);
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        if (lom_is_subject(classification)) {
            emit_subjects(dcq, classification);
        }
    }
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_agents(dcq, contribution);
        emit_date(dcq, contribution);
    }
    emit_types_and_identifiers(dcq);
    const value_list_t languages = lom_language_tags(mapping->record, lom);
    emit_all(mapping, mapping->resource, DC10_LANGUAGE, &languages);
    emit_texts(dcq, DC10_COVERAGE, &lom->coverages);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(dcq, relation);
    }
    lom_emit_rights(mapping, DC10_RIGHTS, lom);
}

void lom_to_dcq(mapping_t *mapping, const lom_t *lom)
{
    emit_record(&(dcq_t){.mapping = mapping, .lom = lom});
}

void lom_to_dcq_for_dumb_down(mapping_t *mapping, const lom_t *lom)
{
    emit_record(&(dcq_t){.mapping = mapping, .lom = lom, .is_for_dumb_down = true});
}
