/* The `schema` profile of LOM: a schema.org LearningResource, with LRMI's properties. */
#include "lom/emit.h"
#include "value/iri.h"
#include "value/language.h"
#include "value/license.h"

static const correspondence_t credits[] = {
    {"author", "schema:creator"},
    {"publisher", "schema:publisher"},
    {"editor", "schema:editor"},
    {NULL, NULL},
};

static const correspondence_t dates[] = {
    {"author", "schema:dateCreated"},
    {"publisher", "schema:datePublished"},
    {NULL, NULL},
};

static const correspondence_t relations[] = {
    {"ispartof", "schema:isPartOf"},
    {"haspart", "schema:hasPart"},
    {"isbasedon", "schema:isBasedOn"},
    {"references", "schema:citation"},
    {"isversionof", "schema:exampleOfWork"},
    {"hasversion", "schema:workExample"},
    {NULL, NULL},
};

static const correspondence_t purposes[] = {
    {"educational level", "schema:educationalLevel"},
    {"educational objective", "schema:teaches"},
    {"competency", "schema:teaches"},
    {"prerequisite", "schema:competencyRequired"},
    {NULL, NULL},
};

static void emit_terms(mapping_t *mapping, rdf_term_t *subject, const char *predicate,
                       const list_t *terms)
{
    FOR_EACH (const lom_term_t, term, terms) {
        emit(mapping, subject, predicate, lom_term_value(mapping, term));
    }
}

static void emit_general(mapping_t *mapping, const lom_t *lom)
{
    rdf_term_t *resource = mapping->resource;
    lom_emit_langstrings(mapping, "schema:name", &lom->titles);
    lom_emit_langstrings(mapping, "schema:description", &lom->descriptions);
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        emit_as_text(mapping, resource, "schema:identifier", identifier->value);
    }
    FOR_EACH (const value_t, language, &lom->languages) {
        const char *tag = language_shortest(mapping->record->pool, language->text);
        emit(mapping, resource, "schema:inLanguage",
             tag ? value_text(mapping->record, language->from, tag) : language);
    }
    emit_all(mapping, resource, "schema:keywords", &lom->keywords);
    lom_emit_langstrings(mapping, "schema:spatialCoverage", &lom->coverages);
    emit_all(mapping, resource, "schema:version", &lom->versions);
    emit_terms(mapping, resource, "schema:creativeWorkStatus", &lom->statuses);
}

static rdf_term_t *agent_node(mapping_t *mapping, const lom_agent_t *agent)
{
    if (!agent) {
        return NULL;
    }
    rdf_graph_t *graph = mapping->graph;
    const bool is_organization = agent->kind == AGENT_ORGANIZATION;
    rdf_term_t *node =
        lom_agent_node(mapping, agent, is_organization ? "schema:Organization" : "schema:Person");
    graph_add_text(graph, node, "schema:name", agent->name);
    graph_add_text(graph, node, "schema:givenName", agent->given_name);
    graph_add_text(graph, node, "schema:familyName", agent->family_name);
    emit_all(mapping, node, "schema:email", &agent->emails);
    lom_note_contacts(mapping, agent);
    graph_add(graph, node, "schema:affiliation", agent_node(mapping, agent->affiliation));
    return node;
}

static void emit_agents(mapping_t *mapping, rdf_term_t *subject, const char *predicate,
                        const list_t *agents)
{
    FOR_EACH (const lom_agent_t, agent, agents) {
        graph_add(mapping->graph, subject, predicate, agent_node(mapping, agent));
    }
}

static void emit_contribution(mapping_t *mapping, const lom_contribution_t *contribution)
{
    const char *credit = lom_corresponding(credits, &contribution->roles);
    emit_agents(mapping, mapping->resource, credit ? credit : "schema:contributor",
                &contribution->agents);
    emit(mapping, mapping->resource, lom_corresponding(dates, &contribution->roles),
         contribution->date.value);
}

static void emit_technical(mapping_t *mapping, const lom_t *lom)
{
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        emit(mapping, mapping->resource, "schema:encodingFormat",
             format->media_type ? format->media_type : format->written);
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        emit(mapping, mapping->resource, "schema:url", location->iri);
    }
    rdf_term_t *encoding = graph_node(mapping->graph, "schema:MediaObject");
    emit_all(mapping, encoding, "schema:contentSize", &lom->sizes);
    emit_all(mapping, encoding, "schema:duration", &lom->durations);
    graph_add(mapping->graph, mapping->resource, "schema:encoding", encoding);
}

static void emit_term_set(mapping_t *mapping, rdf_term_t *term, const value_t *source)
{
    const char *iri = iri_from_record(mapping->record->pool, value_string(source));
    if (iri) {
        emit(mapping, term, "schema:inDefinedTermSet",
             value_iri(mapping->record, source->from, iri));
    } else {
        emit_as_text(mapping, term, "schema:inDefinedTermSet", source);
    }
}

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *resource = mapping->resource;
    emit_terms(mapping, resource, "schema:interactivityType", &educational->interactivity_types);
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        rdf_term_t *term = graph_node(graph, "schema:DefinedTerm");
        emit(mapping, term, "schema:name", type->written);
        emit_term_set(mapping, term, value_text(mapping->record, NULL, type->source));
        graph_add(graph, resource, "schema:learningResourceType", term);
    }
    rdf_term_t *audience = graph_node(graph, "schema:EducationalAudience");
    emit_terms(mapping, audience, "schema:educationalRole", &educational->user_roles);
    graph_add(graph, resource, "schema:audience", audience);
    emit_terms(mapping, resource, "schema:educationalLevel", &educational->contexts);
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        emit(mapping, resource, "schema:typicalAgeRange", ages->written);
    }
    emit_all(mapping, resource, "schema:timeRequired", &educational->learning_times);
}

/* False if the text names no licence. */
static bool emit_licenses_in(mapping_t *mapping, const value_t *text)
{
    const list_t iris = license_iris_in(mapping->record->pool, text->text);
    FOR_EACH (const char, iri, &iris) {
        emit(mapping, mapping->resource, "schema:license",
             value_iri(mapping->record, text->from, iri));
    }
    return iris.count > 0;
}

static void emit_rights(mapping_t *mapping, const lom_t *lom)
{
    static const correspondence_t is_free[] = {{"no", "true"}, {"yes", "false"}, {NULL, NULL}};
    graph_add(mapping->graph, mapping->resource, "schema:isAccessibleForFree",
              graph_typed(mapping->graph, lom_corresponding(is_free, &lom->costs), "xsd:boolean"));
    FOR_EACH (const value_t, description, &lom->rights_descriptions) {
        if (!emit_licenses_in(mapping, description)) {
            emit(mapping, mapping->resource, "schema:copyrightNotice", description);
        } else if (strchr(description->text, ' ')) {
            record_note(mapping->record, description->from, MLR_NOTE_UNMAPPED,
                        "only the licence's URL is mapped", description->text);
        }
    }
    FOR_EACH (const lom_term_t, restriction, &lom->restrictions) {
        const value_t *written = restriction->written;
        const char *url = license_of_code(mapping->record->pool, written->text);
        emit(mapping, mapping->resource, "schema:license",
             value_iri(mapping->record, written->from, url));
        if (!restriction->standard && strstr(written->text, "creativecommons.org/")) {
            emit_licenses_in(mapping, written);
        }
    }
}

static void emit_annotation(mapping_t *mapping, const lom_annotation_t *annotation)
{
    rdf_term_t *comment = graph_node(mapping->graph, "schema:Comment");
    emit_all(mapping, comment, "schema:text", &annotation->descriptions);
    emit_agents(mapping, comment, "schema:author", &annotation->agents);
    emit(mapping, comment, "schema:dateCreated", annotation->date.value);
    graph_add(mapping->graph, mapping->resource, "schema:comment", comment);
}

/* The taxa before the last become keywords, as French records use paths for lists. */
static void emit_path(mapping_t *mapping, const char *predicate, const lom_taxon_path_t *path)
{
    size_t left = path->taxa.count;
    FOR_EACH (const lom_taxon_t, taxon, &path->taxa) {
        if (--left > 0) {
            emit_all(mapping, mapping->resource, "schema:keywords", &taxon->entries);
            continue;
        }
        rdf_term_t *term = graph_node(mapping->graph, "schema:DefinedTerm");
        emit_all(mapping, term, "schema:name", &taxon->entries);
        emit_all(mapping, term, "schema:termCode", &taxon->ids);
        emit_term_set(mapping, term, list_first(&path->sources));
        graph_add(mapping->graph, mapping->resource, predicate, term);
    }
}

static void emit_classification(mapping_t *mapping, const lom_classification_t *classification)
{
    const char *predicate = lom_is_subject(classification)
                                ? "schema:about"
                                : lom_corresponding(purposes, &classification->purposes);
    if (!predicate) {
        return;
    }
    emit_all(mapping, mapping->resource, predicate, &classification->texts);
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        emit_path(mapping, predicate, path);
    }
}

void lom_to_schema(mapping_t *mapping, const lom_t *lom)
{
    mapping->shortens_languages = true;
    mapping->graph->plain_vocabulary = "schema";
    graph_add_class(mapping->graph, mapping->resource, "schema:LearningResource");
    emit_general(mapping, lom);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_contribution(mapping, contribution);
    }
    emit_technical(mapping, lom);
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        emit_educational(mapping, educational);
    }
    emit_rights(mapping, lom);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_all(mapping, mapping->resource, lom_corresponding(relations, &relation->kinds),
                 &relation->targets);
    }
    FOR_EACH (const lom_annotation_t, annotation, &lom->annotations) {
        emit_annotation(mapping, annotation);
    }
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        emit_classification(mapping, classification);
    }
    graph_add_iri(mapping->graph, mapping->resource, "schema:mainEntityOfPage",
                  mapping->record->url);
}
