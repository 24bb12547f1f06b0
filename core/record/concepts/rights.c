/* Collects a record's licences, each once, and emits them. */
#include "record/concepts/rights.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/access.h"
#include "value/iri.h"
#include "value/rights.h"

/* A longer list is not searched for repeats, which keeps the time linear. */
enum { MOST_COMPARED = 32 };

/* "CC BY-SA" for each version of that licence. */
static const char *name_of(apr_pool_t *pool, const concept_t *license)
{
    if (!license->iri) {
        return value_string(LIST_FIRST(&license->labels));
    }
    const license_t *known = rights_license_of_iri(pool, license->iri);
    if (!known) {
        return NULL;
    }
    return known->name;
}

/* The place in the list of the same licence, with or without a version; or NULL. */
static const concept_t **find(apr_pool_t *pool, concept_list_t *licenses, const license_t *license)
{
    for (size_t i = 0; i < licenses->count && i < MOST_COMPARED; i++) {
        const concept_t *other = licenses->items[i];
        if (other->iri && license->iri) {
            if (text_equals(other->iri, license->iri)) {
                return &licenses->items[i];
            }
        } else if (text_equals(name_of(pool, other), license->name)) {
            return &licenses->items[i];
        }
    }
    return NULL;
}

/* `url` is the value if that is nothing but the licence's URL, else NULL. */
static void add(const record_t *record, const license_t *license, const value_t *url,
                concept_list_t *licenses)
{
    concept_t *concept = pool_calloc(record->pool, sizeof *concept);
    const concept_t **place = find(record->pool, licenses, license);
    if (place && (!license->iri || (*place)->iri)) {
        *concept = **place;
    } else if (license->iri) {
        concept->iri = license->iri;
    } else {
        LIST_ADD(record->pool, &concept->labels, value_text(record, NULL, license->name));
    }
    LIST_ADD(record->pool, &concept->origins, url);
    if (place) {
        *place = concept;
    } else {
        LIST_ADD(record->pool, licenses, concept);
    }
}

bool rights_read(const record_t *record, const value_t *value, concept_list_t *licenses)
{
    if (!value) {
        return false;
    }
    if (access_term(value->text) || skip_prefix_nocase(value->text, "info:eu-repo/")) {
        return true;
    }
    const license_list_t named = rights_licenses(record->pool, value->text);
    const value_t *url = NULL;
    if (rights_is_only_url(record->pool, value->text, &named)) {
        url = value;
    }
    FOR_EACH (const license_t, license, &named) {
        add(record, license, url, licenses);
    }
    return url == NULL;
}

bool rights_names_known_license(const record_t *record, const value_t *value)
{
    const license_list_t licenses = rights_licenses(record->pool, value_string(value));
    return licenses.count > 0 && licenses.items[0]->name;
}

/* "In Copyright" and its like tell a status, and permit nothing. */
static bool is_rights_statement(const char *iri)
{
    const char *address = iri_without_scheme(iri);
    return skip_prefix_nocase(address, "rightsstatements.org/") ||
           skip_prefix_nocase(address, "europeana.eu/rights/");
}

bool emit_license(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                  const concept_t *license, term_id_t class, term_id_t name)
{
    if (!subject || predicate == NO_TERM) {
        return false;
    }
    if (is_rights_statement(license->iri)) {
        predicate = DCT_RIGHTS;
    }
    rdf_term_t *node = graph_iri(mapping->graph, license->iri);
    if (!node) {
        node = graph_node(mapping->graph, class);
        graph_add_text(mapping->graph, node, name, value_string(LIST_FIRST(&license->labels)));
    }
    if (!graph_add(mapping->graph, subject, predicate, node)) {
        return false;
    }
    mapping_expresses_all(mapping, &license->origins);
    return true;
}
