/* The `amb` profile of LOM: the LearningResource that OER search engines harvest. The graph holds
 * only what rdf/jsonld_amb.c has a key for, and only what AMB's JSON Schema accepts there. */
#include "lom/emit.h"
#include "lom/profiles/amb_concepts.h"
#include "lom/profiles/amb_json.h"
#include "lom/profiles/amb_values.h"
#include "lom/profiles/schema.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static const term_correspondence_t credits[] = {
    {"author", SCHEMA_CREATOR},
    {"publisher", SCHEMA_PUBLISHER},
    {0},
};

static const term_correspondence_t relations[] = {
    {"ispartof", SCHEMA_IS_PART_OF},
    {"haspart", SCHEMA_HAS_PART},
    {"isbasedon", SCHEMA_IS_BASED_ON},
    {0},
};

static value_list_t strings_of(apr_pool_t *pool, const lom_langstring_list_t *langstrings)
{
    value_list_t strings = {0};
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        LIST_ADD_ALL(pool, &strings, &langstring->strings);
    }
    return strings;
}

static const char *default_language(const record_t *record, const lom_t *lom, const value_t *title)
{
    apr_pool_t *pool = record->pool;
    text_list_t tags = {0};
    LIST_ADD(pool, &tags, title->language);
    FOR_EACH (const value_t, language, &lom->meta_languages) {
        LIST_ADD(pool, &tags, language->text);
    }
    FOR_EACH (const value_t, language, &lom->languages) {
        LIST_ADD(pool, &tags, language->text);
    }
    LIST_ADD(pool, &tags, record->settings->dataset[DATASET_LANGUAGE]);
    FOR_EACH (const char, tag, &tags) {
        const char *code = amb_language_code(pool, tag);
        if (code) {
            return code;
        }
    }
    return "en";
}

static bool is_a_location(const lom_t *lom, const char *iri)
{
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        if (text_equals(value_string(location->iri), iri)) {
            return true;
        }
    }
    return false;
}

/* AMB has no key for identifiers, so one counts as carried only where nothing else gives the id. */
static void name_resource(mapping_t *mapping, const lom_t *lom)
{
    const record_t *record = mapping->record;
    mapping->resource = amb_node(mapping, record->resource, SCHEMA_LEARNING_RESOURCE);
    if (mapping->resource) {
        const bool is_repeated = is_a_location(lom, record->resource);
        FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
            if (!text_equals(identifier->value->text, record->resource)) {
                continue;
            }
            if (is_repeated) {
                amb_drop(mapping, identifier->value, "it repeats the location, which is AMB's id");
            } else {
                mapping_expresses(mapping, identifier->value);
            }
        }
    } else {
        mapping->resource =
            amb_node(mapping, record_fragment(record, "resource"), SCHEMA_LEARNING_RESOURCE);
    }
    mapping->graph->topic = mapping->resource;
}

static bool emit_in(mapping_t *mapping, term_id_t predicate, const char *text, const char *language)
{
    return graph_add(mapping->graph, mapping->resource, predicate,
                     graph_text(mapping->graph, text, language));
}

/* AMB has one name, which is the first title. There must be one. */
static bool emit_name(mapping_t *mapping, const value_list_t *titles)
{
    const value_t *first = LIST_FIRST(titles);
    if (!emit_in(mapping, SCHEMA_NAME, first->text, amb_language_of(mapping, first))) {
        return false;
    }
    mapping_expresses(mapping, first);
    for (size_t i = 1; i < titles->count; i++) {
        amb_drop(mapping, titles->items[i], "AMB takes only one");
    }
    return true;
}

/* AMB has one description, so LOM's several become its paragraphs. */
static void emit_description(mapping_t *mapping, const lom_t *lom)
{
    const value_list_t all = strings_of(mapping->record->pool, &lom->descriptions);
    const value_list_t paragraphs = amb_in_one_language(mapping, &all);
    buffer_t text = buffer_make(mapping->record->pool);
    const value_t *previous = NULL;
    FOR_EACH (const value_t, paragraph, &paragraphs) {
        if (!text_equals(paragraph->text, value_string(previous))) {
            buffer_add_part(&text, "\n\n", paragraph->text);
        }
        previous = paragraph;
    }
    if (previous && emit_in(mapping, SCHEMA_DESCRIPTION, buffer_text(&text),
                            amb_language_of(mapping, previous))) {
        mapping_expresses_all(mapping, &paragraphs);
    }
}

/* The strings of one key share a language, so keywords in several can only have none. */
static void emit_keywords(mapping_t *mapping, const value_list_t *keywords)
{
    if (keywords->count == 0) {
        return;
    }
    const char *language = amb_language_of(mapping, keywords->items[0]);
    FOR_EACH (const value_t, keyword, keywords) {
        if (language && !text_equals(language, amb_language_of(mapping, keyword))) {
            language = NULL;
            if (keyword->from) {
                mapping_note(mapping, keyword, MLR_NOTE_REPAIRED,
                             "keywords in several languages lose their tags in AMB");
            }
        }
    }
    FOR_EACH (const value_t, keyword, keywords) {
        if (emit_in(mapping, SCHEMA_KEYWORDS, keyword->text, language)) {
            mapping_expresses(mapping, keyword);
        }
    }
}

static void emit_languages(mapping_t *mapping, const lom_t *lom)
{
    const value_list_t tags = lom_language_tags(mapping->record, lom);
    FOR_EACH (const value_t, tag, &tags) {
        const char *code = amb_language_code(mapping->record->pool, tag->text);
        if (!emit_in(mapping, SCHEMA_IN_LANGUAGE, code, mapping->graph->default_language)) {
            amb_drop(mapping, tag, "AMB takes only the languages of ISO 639-1");
            continue;
        }
        mapping_expresses(mapping, tag);
        if (!text_equals(code, tag->text)) {
            mapping_note(mapping, tag, MLR_NOTE_REPAIRED, "cut to its language, as AMB demands");
        }
    }
}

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

static void emit_contribution(mapping_t *mapping, const lom_contribution_t *contribution)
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

/* The record's one media type, without parameters. NULL if it has several, since LOM does not say
 * which location has which. */
static const value_t *only_media_type(mapping_t *mapping, const lom_t *lom)
{
    if (lom->formats.count != 1 || !lom->formats.items[0]->media_type) {
        return NULL;
    }
    const value_t *written = lom->formats.items[0]->media_type;
    apr_pool_t *pool = mapping->record->pool;
    const char *type =
        text_lower(pool, text_trim_bytes(pool, written->text, strcspn(written->text, ";")));
    if (!bytes_are_one_of(type, strcspn(type, "/"),
                          "application audio font image message model multipart text video") ||
        strpbrk(type, "!#$&^")) {
        amb_drop(mapping, written, "not a media type that AMB takes");
        return NULL;
    }
    return value_respelled(mapping->record, written, type);
}

static void emit_technical(mapping_t *mapping, const lom_t *lom)
{
    const record_t *record = mapping->record;
    const value_t *media_type = only_media_type(mapping, lom);
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        const char *uri = amb_uri(record->pool, value_string(location->iri));
        rdf_term_t *encoding = graph_node(mapping->graph, SCHEMA_MEDIA_OBJECT);
        if (amb_emit(mapping, encoding, SCHEMA_CONTENT_URL,
                     value_respelled(record, location->iri, uri))) {
            amb_emit(mapping, encoding, SCHEMA_ENCODING_FORMAT, media_type);
            amb_emit(mapping, encoding, SCHEMA_CONTENT_SIZE, LIST_FIRST(&lom->sizes));
            graph_add(mapping->graph, mapping->resource, SCHEMA_ENCODING, encoding);
        }
    }
    FOR_EACH (const value_t, duration, &lom->durations) {
        amb_emit(mapping, mapping->resource, SCHEMA_DURATION, duration);
    }
}

static bool is_listed_license(const char *iri)
{
    static const char *const stems[] = {
        "creativecommons.org/licenses/",     "creativecommons.org/licences/",
        "creativecommons.org/publicdomain/", "www.gnu.org/licenses/",
        "www.apache.org/licenses/",          "opensource.org/licenses/MIT",
        "www.opensource.org/licenses/BSD",
    };
    /* The schema's pattern heeds case, in the scheme too. */
    if (!iri || (strstr(iri, "http://") != iri && strstr(iri, "https://") != iri)) {
        return false;
    }
    const char *address = strstr(iri, "//") + 2;
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        if (strncmp(address, stems[i], strlen(stems[i])) == 0) {
            return true;
        }
    }
    return false;
}

static void emit_rights(mapping_t *mapping, const lom_t *lom)
{
    rdf_graph_t *graph = mapping->graph;
    lom_schema_emit_cost(mapping, lom);
    FOR_EACH (const concept_t, license, &lom->licenses) {
        if (!is_listed_license(license->iri)) {
            amb_drop(mapping, LIST_FIRST(&license->origins), "not a licence that AMB takes");
        } else if (graph_first(mapping->resource, SCHEMA_LICENSE)) {
            amb_drop(mapping, LIST_FIRST(&license->origins), "AMB takes only one");
        } else if (graph_add_iri(graph, mapping->resource, SCHEMA_LICENSE,
                                 amb_uri(graph->pool, license->iri))) {
            mapping_expresses_all(mapping, &license->origins);
        }
    }
    if (lom->licenses.count == 1 && graph_first(mapping->resource, SCHEMA_LICENSE)) {
        mapping_expresses_all(mapping, &lom->license_codes);
    }
}

/* The first description that is in the language of names; or NULL. */
static const value_t *target_name(const mapping_t *mapping, const lom_relation_t *relation)
{
    const char *language = graph_first(mapping->resource, SCHEMA_NAME)->language;
    FOR_EACH (const value_t, description, &relation->descriptions) {
        if (text_equals(amb_language_of(mapping, description), language)) {
            return description;
        }
    }
    return NULL;
}

/* The schema demands an IRI of a part and of a whole, and a name of a source. */
static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    rdf_graph_t *graph = mapping->graph;
    const term_id_t predicate = term_for(relations, lom_standard(&relation->kinds));
    const value_t *name = target_name(mapping, relation);
    if (predicate == NO_TERM || (predicate == SCHEMA_IS_BASED_ON && !name)) {
        return;
    }
    rdf_term_t *target = NULL;
    FOR_EACH (const lom_identifier_t, identifier, &relation->identifiers) {
        if (!target && identifier->value->is_iri) {
            target = graph_iri(graph, amb_uri(graph->pool, identifier->value->text));
            if (target) {
                mapping_expresses(mapping, identifier->value);
            }
        }
    }
    if (!target && predicate == SCHEMA_IS_BASED_ON) {
        target = graph_node(graph, NO_TERM);
    }
    amb_emit(mapping, target, SCHEMA_NAME, name);
    if (graph_add(graph, mapping->resource, predicate, target)) {
        mapping_expresses(mapping, lom_value(&relation->kinds));
    }
}

/* The schema demands an IRI of the provider: the publisher's, or else the catalog's. */
static void emit_provider(mapping_t *mapping, rdf_term_t *page)
{
    const record_t *record = mapping->record;
    const char *const *dataset = record->settings->dataset;
    const char *name = dataset[DATASET_PUBLISHER];
    rdf_term_t *provider = amb_node(mapping, dataset[DATASET_PUBLISHER_URL], SCHEMA_ORGANIZATION);
    if (!provider) {
        const char *catalog = dataset[DATASET_CATALOG];
        if (dataset[DATASET_TITLE]) {
            name = dataset[DATASET_TITLE];
        }
        if (!catalog && name) {
            catalog = record->catalog;
        }
        provider = amb_node(mapping, catalog, SCHEMA_SERVICE);
    }
    amb_emit(mapping, provider, SCHEMA_NAME, value_text(record, NULL, name));
    graph_add(mapping->graph, page, SCHEMA_PROVIDER, provider);
}

/* The page is the document, unless that is the resource itself or an earlier record's page. */
static void emit_page(mapping_t *mapping, const lom_t *lom)
{
    const record_t *record = mapping->record;
    rdf_term_t *page = NULL;
    if (record->ordinal == 1) {
        page = amb_node(mapping, record->url, SCHEMA_WEB_CONTENT);
    }
    if (!page) {
        page = amb_node(mapping, record->name, SCHEMA_WEB_CONTENT);
    }
    if (!graph_add(mapping->graph, mapping->resource, SCHEMA_MAIN_ENTITY_OF_PAGE, page)) {
        return;
    }
    emit_provider(mapping, page);
    FOR_EACH (const lom_contribution_t, contribution, &lom->meta_contributions) {
        if (text_equals(lom_standard(&contribution->roles), "creator") &&
            amb_emit_date(mapping, page, SCHEMA_DATE_CREATED, contribution->date.value)) {
            mapping_expresses(mapping, lom_value(&contribution->roles));
        }
    }
    if (record->header) {
        amb_emit_date(mapping, page, SCHEMA_DATE_MODIFIED,
                      value_text(record, NULL, record->header->datestamp));
    }
}

void lom_to_amb(mapping_t *mapping, const lom_t *lom)
{
    apr_pool_t *pool = mapping->record->pool;
    const value_list_t titles = strings_of(pool, &lom->titles);
    if (titles.count > 0) {
        mapping->graph->write_json = amb_write_json;
        mapping->graph->default_language = default_language(mapping->record, lom, titles.items[0]);
        name_resource(mapping, lom);
    }
    if (titles.count == 0 || !emit_name(mapping, &titles)) {
        mapping->refusal = "a record without a title has no AMB form";
        return;
    }
    emit_description(mapping, lom);
    emit_languages(mapping, lom);
    emit_page(mapping, lom);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        emit_contribution(mapping, contribution);
    }
    emit_technical(mapping, lom);
    emit_rights(mapping, lom);

    const value_list_t subjects = amb_emit_concepts(mapping, lom);
    value_list_t keywords = {0};
    LIST_ADD_ALL(pool, &keywords, &lom->keywords);
    LIST_ADD_ALL(pool, &keywords, &subjects);
    emit_keywords(mapping, &keywords);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
}
