/* The `dcq` profile: qualified Dublin Core, after the DC Data Model Working Group's decisions of
 * 1998. The `dc` profile is its dumb-down. */

#include "lom/emit.h"
#include "rdf/dumb_down.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/language.h"

static rdf_term_t *intermediate(rdf_graph_t *graph, rdf_term_t *value)
{
    rdf_term_t *node = graph_node(graph, NULL);
    graph_add(graph, node, "rdf:value", value);
    return node;
}

/* The value itself, or an intermediate node if there is a qualifier. */
static rdf_term_t *qualified(rdf_graph_t *graph, rdf_term_t *value, const char *qualifier,
                             const char *text)
{
    if (!text || !value) {
        return value;
    }
    rdf_term_t *node = intermediate(graph, value);
    graph_add_text(graph, node, qualifier, text);
    return node;
}

static void emit_qualified(mapping_t *mapping, const char *element, const value_t *value,
                           const char *qualifier, const char *text)
{
    graph_add(mapping->graph, mapping->resource, element,
              qualified(mapping->graph, term_of(mapping, value), qualifier, text));
}

static rdf_term_t *container(rdf_graph_t *graph, const char *class, const list_t *members)
{
    rdf_term_t *node = graph_node(graph, class);
    size_t number = 0;
    FOR_EACH (rdf_term_t, member, members) {
        graph_add(graph, node, pool_printf(graph->pool, "rdf:_%" APR_SIZE_T_FMT, ++number), member);
    }
    return node;
}

static bool has_several_languages(const list_t *strings)
{
    const value_t *first = list_first(strings);
    FOR_EACH (const value_t, string, strings) {
        if (string->language != first->language &&
            !text_equals_nocase(string->language, first->language)) {
            return true;
        }
    }
    return false;
}

/* The string in the record's own language: in its very variety, else in any. */
static const value_t *default_string(apr_pool_t *pool, const lom_t *lom, const list_t *strings)
{
    const char *own = language_shortest(pool, value_string(list_first(&lom->meta_languages)));
    const value_t *near = NULL;
    FOR_EACH (const value_t, string, strings) {
        const char *tag = own ? language_shortest(pool, string->language) : NULL;
        if (text_equals_nocase(tag, own)) {
            return string;
        }
        const size_t length = tag ? strcspn(tag, "-") : 0;
        if (!near && tag && length == strcspn(own, "-") && strncmp(tag, own, length) == 0) {
            near = string;
        }
    }
    return near;
}

static rdf_term_t *translations(mapping_t *mapping, const lom_t *lom, const list_t *strings)
{
    apr_pool_t *pool = mapping->record->pool;
    const value_t *first = default_string(pool, lom, strings);
    list_t members = {0};
    list_add(pool, &members, term_of(mapping, first));
    FOR_EACH (const value_t, string, strings) {
        /* The dumb-down keeps only the first of an Alt. Left out here, the others get a note. */
        const bool is_left_out = string == first || (first && mapping->is_for_dumb_down);
        list_add(pool, &members, is_left_out ? NULL : term_of(mapping, string));
    }
    return intermediate(mapping->graph,
                        container(mapping->graph, first ? "rdf:Alt" : "rdf:Bag", &members));
}

static void emit_texts(mapping_t *mapping, const lom_t *lom, const char *element,
                       const list_t *langstrings)
{
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        if (has_several_languages(&langstring->strings)) {
            graph_add(mapping->graph, mapping->resource, element,
                      translations(mapping, lom, &langstring->strings));
        } else {
            emit_all(mapping, mapping->resource, element, &langstring->strings);
        }
    }
}

static void emit_subjects(mapping_t *mapping, const lom_classification_t *classification)
{
    emit_all(mapping, mapping->resource, "dc10:Subject", &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        const value_t *source = list_first(&path->sources);
        FOR_EACH (const value_t, value, &path->values) {
            emit_qualified(mapping, "dc10:Subject", value, "dcq:Scheme", value_string(source));
            xml_settle(source ? source->from : NULL);
        }
    }
}

static rdf_term_t *agent_node(mapping_t *mapping, const lom_agent_t *agent)
{
    static const char *const classes[] = {
        [AGENT_GENERIC] = "vcard:Kind",
        [AGENT_PERSON] = "vcard:Individual",
        [AGENT_ORGANIZATION] = "vcard:Organization",
    };
    /* A node has one name after the dumb-down, so agents who share an IRI are kept apart. */
    lom_agent_t mention = *agent;
    mention.iri = mapping->is_for_dumb_down && agent->name ? NULL : agent->iri;
    rdf_term_t *node = lom_agent_node(mapping, &mention, classes[agent->kind]);
    graph_add_text(mapping->graph, node, "vcard:fn", agent->name);
    note_unmapped(mapping, "the profile has no place for an email", &agent->emails);
    lom_note_contacts(mapping, agent);
    return node;
}

static list_t agents_of(mapping_t *mapping, const lom_contribution_t *contribution)
{
    list_t nodes = {0};
    FOR_EACH (const lom_agent_t, agent, &contribution->agents) {
        rdf_term_t *node = agent_node(mapping, agent);
        list_add(mapping->record->pool, &nodes, node->first_property ? node : NULL);
    }
    return nodes;
}

static void emit_agents(mapping_t *mapping, const lom_contribution_t *contribution)
{
    static const correspondence_t elements[] = {
        {"author", "dc10:Creator"}, {"publisher", "dc10:Publisher"}, {NULL, NULL}};
    rdf_graph_t *graph = mapping->graph;
    const list_t agents = agents_of(mapping, contribution);
    const value_t *role = lom_written(&contribution->roles);
    if (agents.count == 0) {
        return;
    }
    rdf_term_t *value =
        agents.count > 1 ? container(graph, "rdf:Seq", &agents) : list_first(&agents);
    if (role || agents.count > 1) {
        value = intermediate(graph, value);
        emit(mapping, value, "dcq:AgentRole", role);
    }
    const char *element = lom_corresponding(elements, &contribution->roles);
    graph_add(graph, mapping->resource, element ? element : "dc10:Contributor", value);
}

static void emit_date(mapping_t *mapping, const lom_contribution_t *contribution)
{
    static const correspondence_t types[] = {
        {"author", "Created"}, {"publisher", "Issued"}, {NULL, NULL}};
    const char *type = lom_corresponding(types, &contribution->roles);
    if (!type) {
        return;
    }
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *date =
        qualified(graph, term_of(mapping, contribution->date.value), "dcq:DateType", type);
    graph_add_iri(graph, date, "dcq:Scheme", "http://www.w3.org/TR/NOTE-datetime");
    graph_add(graph, mapping->resource, "dc10:Date", date);
    FOR_EACH (const value_t, words, &contribution->date.words) {
        emit_qualified(mapping, "dc10:Date", words, "dcq:DateType", type);
    }
}

static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    const bool is_source = text_equals(lom_standard(&relation->kinds), "isbasedon");
    const value_t *kind = lom_written(&relation->kinds);
    FOR_EACH (const value_t, target, &relation->targets) {
        emit_qualified(mapping, is_source ? "dc10:Source" : "dc10:Relation", target,
                       "dcq:RelationType", is_source ? NULL : value_string(kind));
        xml_settle(kind ? kind->from : NULL);
    }
}

static void emit_types_and_identifiers(mapping_t *mapping, const lom_t *lom)
{
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        FOR_EACH (const lom_term_t, type, &educational->resource_types) {
            emit_qualified(mapping, "dc10:Type", type->written, "dcq:Scheme", type->source);
        }
    }
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        emit(mapping, mapping->resource, "dc10:Format",
             format->media_type ? format->media_type : format->written);
    }
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        emit_qualified(mapping, "dc10:Identifier", identifier->entry, "dcq:Scheme",
                       identifier->catalog);
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        emit(mapping, mapping->resource, "dc10:Identifier", location->written);
    }
}

void lom_to_dcq(mapping_t *mapping, const lom_t *lom)
{
    emit_texts(mapping, lom, "dc10:Title", &lom->titles);
    emit_texts(mapping, lom, "dc10:Description", &lom->descriptions);
    emit_all(mapping, mapping->resource, "dc10:Subject", &lom->keywords);
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        if (lom_is_subject(classification)) {
            emit_subjects(mapping, classification);
        }
    }
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_agents(mapping, contribution);
        emit_date(mapping, contribution);
    }
    emit_types_and_identifiers(mapping, lom);
    emit_all(mapping, mapping->resource, "dc10:Language", &lom->languages);
    emit_texts(mapping, lom, "dc10:Coverage", &lom->coverages);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
    lom_emit_rights(mapping, "dc10:Rights", lom);
}

void lom_to_dc(mapping_t *mapping, const lom_t *lom)
{
    mapping_t qualified_mapping = mapping_begin(mapping->record, NULL, lom->resource);
    qualified_mapping.is_for_dumb_down = true;
    qualified_mapping.graph->names_nodes_at_random = false;
    lom_to_dcq(&qualified_mapping, lom);
    dumb_down(qualified_mapping.graph, mapping->graph);
}
