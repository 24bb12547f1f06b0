/* What registries know an agent as. An agent that one of them identifies has a key, and its IRI is
 * made from that key, so it merges across records. Namesakes never do. */
#include "mods/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/authority.h"
#include "value/iri.h"

typedef struct {
    const char *type; /* of a nameIdentifier */
    const char *site; /* its IRIs, without their scheme */
} registry_t;

static const registry_t gnd = {"gnd", "d-nb.info/gnd/"};
static const registry_t orcid = {"orcid", "orcid.org/"};

static const char *id_in_uri(const registry_t *registry, const value_t *uri)
{
    return skip_prefix_nocase(iri_without_scheme(value_string(uri)), registry->site);
}

/* A form's placeholder, such as "n/a" or a row of zeros, would merge everybody who has it. */
static bool looks_like_id(const char *id)
{
    const char *at = id;
    while (is_alphanumeric(*at) || *at == '-') {
        at++;
    }
    return !*at && strpbrk(id, "123456789");
}

/* The registry's https IRI for an ID, which may stand at the end of a longer text. */
static const char *key_for(apr_pool_t *pool, const registry_t *registry, const char *text)
{
    if (!text || !*text) {
        return NULL;
    }
    size_t length = strlen(text);
    if (text[length - 1] == '/') {
        length--;
    }
    /* Library catalogs write a GND ID as "(DE-588)118540238", and their own under other codes. */
    if (skip_prefix_nocase(text, "(DE-") && !skip_prefix_nocase(text, "(DE-588)")) {
        return NULL;
    }
    const char *id = text_trim(pool, text_after_last(pool_strmemdup(pool, text, length), "/)"));
    if (!id || !looks_like_id(id)) {
        return NULL;
    }
    return iri_repair(pool, pool_strcat(pool, "https://", registry->site, id, NULL));
}

static value_list_t identifiers_of_type(const record_t *record, const value_list_t *all,
                                        const char *type)
{
    value_list_t identifiers = {0};
    FOR_EACH (const value_t, identifier, all) {
        if (text_equals_nocase(xml_attribute(identifier->from, "type"), type)) {
            LIST_ADD(record->pool, &identifiers, identifier);
        }
    }
    return identifiers;
}

/* The agent's key in a registry, from the valueURI or else from a nameIdentifier; or NULL. */
static const value_t *key_in(const record_t *record, const registry_t *registry,
                             const value_list_t *all, const value_t *uri)
{
    const char *key = key_for(record->pool, registry, id_in_uri(registry, uri));
    if (key) {
        return value_respelled_as_iri(record, uri, key);
    }
    const value_list_t identifiers = identifiers_of_type(record, all, registry->type);
    const value_t *first = LIST_FIRST(&identifiers);
    key = key_for(record->pool, registry, value_string(first));
    return value_respelled_as_iri(record, first, key);
}

static void read_same_as(const record_t *record, const xml_element_t *name, const value_t *uri,
                         const value_list_t *identifiers, agent_t *agent)
{
    agent_add_same_as(record, agent, NULL, uri);
    agent_add_same_as(record, agent, NULL, value_in_attribute(record, name, "xlink:href"));
    FOR_EACH (const value_t, identifier, identifiers) {
        const char *type = xml_attribute(identifier->from, "type");
        const char *text = identifier->text;
        /* An ISNI has the form of an ORCID, so the type decides for one without an address. */
        if (text_is_one_of(type, "orcid gnd ror") ||
            (!is_digit(*text) && authority_is_identifier(text))) {
            agent_add_same_as(record, agent, type, identifier);
        } else if (text[strspn(text, "0- ")]) {
            LIST_ADD(record->pool, &agent->identifiers, identifier);
        }
    }
    FOR_EACH (const value_t, iri, &agent->same_as) {
        if (!agent->orcid && id_in_uri(&orcid, iri)) {
            agent->orcid = iri;
        }
    }
}

/* Forms fill in a registry's address before anybody has chosen an entry. It would merge all the
 * agents that have it. */
static bool is_address_of_registry(const xml_element_t *element, const char *uri)
{
    const char *rest = iri_without_scheme(uri);
    const bool is_of_known_registry =
        skip_prefix_nocase(rest, "id.loc.gov/") || skip_prefix_nocase(rest, "viaf.org/");
    return !strpbrk(uri, "0123456789") &&
           (is_of_known_registry || text_equals(uri, xml_attribute(element, "authorityURI")));
}

/* The valueURI of the name, of its only part, or of a subject that is nothing but this name. */
static const value_t *uri_of(const record_t *record, const xml_element_t *name)
{
    const value_t *uri = mods_value_uri(record, name);
    const xml_element_t *part = xml_child(name, "namepart");
    if (!uri && part && !(part->next && xml_is(part->next, "namepart"))) {
        uri = mods_value_uri(record, part);
    }
    if (!uri && xml_is(name->parent, "subject") && name->parent->first_child == name &&
        !name->next) {
        uri = mods_value_uri(record, name->parent);
    }
    if (uri && is_address_of_registry(uri->from, uri->text)) {
        record_note(record, uri->from, MLR_NOTE_UNMAPPED, "its valueURI names no agent", uri->text);
        record_ignore_attribute(record, uri->from, "valueURI");
        return NULL;
    }
    return uri;
}

const value_t *mods_read_identity(const record_t *record, const xml_element_t *name, agent_t *agent)
{
    const value_t *uri = uri_of(record, name);
    const value_list_t identifiers = mods_valid_identifiers(record, name, "nameidentifier");
    const value_t *gnd_key = key_in(record, &gnd, &identifiers, uri);
    agent->gnd = gnd_key;
    /* The specification keeps a GND valueURI as it is written. */
    if (gnd_key && gnd_key->is_attribute) {
        agent->gnd = uri;
    }
    read_same_as(record, name, uri, &identifiers, agent);
    /* The specification gives an ORCID as it is written, whatever its check digit. */
    const value_t *orcid_key = key_in(record, &orcid, &identifiers, uri);
    if (!agent->orcid) {
        agent->orcid = orcid_key;
    }
    if (!id_in_uri(&gnd, uri) && !id_in_uri(&orcid, uri)) {
        agent->authority = uri;
    }
    agent->researcher_ids = identifiers_of_type(record, &identifiers, "researcherid");
    agent->scopus_ids = identifiers_of_type(record, &identifiers, "scopus");

    if (gnd_key) {
        return gnd_key;
    }
    if (orcid_key) {
        return orcid_key;
    }
    return agent->authority;
}
