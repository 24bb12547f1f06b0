/* The `amb` profile of LOM: the LearningResource that OER search engines harvest. The graph holds
 * only what amb_json.c has a key for, and only what AMB's JSON Schema accepts there. */
#include "lom/profiles/amb_agents.h"
#include "lom/profiles/amb_concepts.h"
#include "lom/profiles/amb_json.h"
#include "lom/profiles/amb_texts.h"
#include "lom/profiles/amb_values.h"
#include "lom/profiles/schema.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static const term_correspondence_t relations[] = {
    {"ispartof", SCHEMA_IS_PART_OF},
    {"haspart", SCHEMA_HAS_PART},
    {"isbasedon", SCHEMA_IS_BASED_ON},
    {0},
};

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
    const value_list_t titles = amb_strings_of(pool, &lom->titles);
    if (titles.count > 0) {
        mapping->graph->write_json = amb_write_json;
        mapping->graph->default_language =
            amb_default_language(mapping->record, lom, titles.items[0]);
        name_resource(mapping, lom);
    }
    if (titles.count == 0 || !amb_emit_name(mapping, &titles)) {
        mapping->refusal = "a record without a title has no AMB form";
        return;
    }
    amb_emit_description(mapping, lom);
    amb_emit_languages(mapping, lom);
    emit_page(mapping, lom);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        amb_emit_contribution(mapping, contribution);
    }
    emit_technical(mapping, lom);
    emit_rights(mapping, lom);

    const value_list_t subjects = amb_emit_concepts(mapping, lom);
    value_list_t keywords = {0};
    LIST_ADD_ALL(pool, &keywords, &lom->keywords);
    LIST_ADD_ALL(pool, &keywords, &subjects);
    amb_emit_keywords(mapping, &keywords);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
}
