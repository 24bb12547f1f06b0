/* A `name` element to an agent. An agent that a registry identifies has a key, and its IRI is made
 * from that key, so it merges across records. Namesakes never do. */
#include "mods/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/urn.h"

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

/* A form's placeholder, such as "-" or "n/a", would merge everybody who has it. */
static bool looks_like_id(const char *id)
{
    const char *at = id;
    while (is_alphanumeric(*at) || *at == '-') {
        at++;
    }
    return !*at && strpbrk(id, "0123456789");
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
    /* Library catalogs write a GND ID as "(DE-588)118540238". */
    const char *id = text_trim(pool, text_after_last(pool_strmemdup(pool, text, length), "/)"));
    if (!id || !looks_like_id(id)) {
        return NULL;
    }
    return iri_repair(pool, pool_strcat(pool, "https://", registry->site, id, NULL));
}

static value_list_t identifiers_of_type(const record_t *record, const xml_element_t *name,
                                        const char *type)
{
    const value_list_t all = mods_valid_identifiers(record, name, "nameidentifier");
    value_list_t identifiers = {0};
    FOR_EACH (const value_t, identifier, &all) {
        if (text_equals_nocase(xml_attribute(identifier->from, "type"), type)) {
            LIST_ADD(record->pool, &identifiers, identifier);
        }
    }
    return identifiers;
}

/* The agent's key in a registry, from the valueURI or else from a nameIdentifier; or NULL. */
static const value_t *key_in(const record_t *record, const registry_t *registry,
                             const xml_element_t *name, const value_t *uri)
{
    const char *key = key_for(record->pool, registry, id_in_uri(registry, uri));
    if (key) {
        return value_respelled_as_iri(record, uri, key);
    }
    const value_list_t identifiers = identifiers_of_type(record, name, registry->type);
    const value_t *first = LIST_FIRST(&identifiers);
    key = key_for(record->pool, registry, value_string(first));
    return value_respelled_as_iri(record, first, key);
}

/* Returns the agent's key, or NULL. */
static const value_t *read_identity(const record_t *record, const xml_element_t *name,
                                    agent_t *agent)
{
    const value_t *uri = mods_value_uri(record, name);
    const value_t *gnd_key = key_in(record, &gnd, name, uri);
    agent->gnd = gnd_key;
    /* The specification keeps a GND valueURI as it is written. */
    if (gnd_key && gnd_key->is_attribute) {
        agent->gnd = uri;
    }
    agent->orcid = key_in(record, &orcid, name, uri);
    if (!id_in_uri(&gnd, uri) && !id_in_uri(&orcid, uri)) {
        agent->authority = uri;
    }
    agent->researcher_ids = identifiers_of_type(record, name, "researcherid");
    agent->scopus_ids = identifiers_of_type(record, name, "scopus");

    if (gnd_key) {
        return gnd_key;
    }
    if (agent->orcid) {
        return agent->orcid;
    }
    return agent->authority;
}

/* The nameParts of one type, or with NULL those of no type, joined. */
static value_t *name_parts(const record_t *record, const xml_element_t *name, const char *type,
                           const char *separator)
{
    buffer_t text = buffer_make(record->pool);
    xml_element_list_t sources = {0};
    FOR_EACH_NAMED (part, name, "namepart") {
        if (mods_has_type(part, type) || (!type && !xml_attribute(part, "type"))) {
            buffer_add_part(&text, separator, value_string(mods_text(record, part)));
            LIST_ADD(record->pool, &sources, part);
        }
    }
    value_t *joined = value_text(record, name, buffer_text(&text));
    if (joined) {
        joined->sources = sources;
    }
    return joined;
}

static void read_names(const record_t *record, const xml_element_t *name, agent_t *agent)
{
    agent->family_name = name_parts(record, name, "family", " ");
    agent->given_name = name_parts(record, name, "given", " ");
    value_t *whole = value_text(record, name,
                                text_join(record->pool, value_string(agent->family_name), ", ",
                                          value_string(agent->given_name)));
    value_add_sources_of(record, whole, agent->family_name);
    value_add_sources_of(record, whole, agent->given_name);
    if (!whole) {
        whole = name_parts(record, name, NULL, ", ");
    }
    if (!whole) {
        whole = mods_text(record, xml_child(name, "displayform"));
    }
    agent->name = whole;
}

static agent_class_t class_of(const xml_element_t *name, const agent_t *agent)
{
    const bool looks_personal =
        !xml_attribute(name, "type") && (agent->family_name || agent->given_name);
    if (mods_has_type(name, "personal") || mods_has_type(name, "family") || looks_personal) {
        return AGENT_PERSON;
    }
    if (mods_has_type(name, "corporate") || mods_has_type(name, "conference")) {
        return AGENT_ORGANIZATION;
    }
    return AGENT_UNKNOWN;
}

/* The terms of one `role` are a code and its words, so one of them accounts for all. */
static const value_t *role_among(const record_t *record, const value_list_t *terms,
                                 const char *spellings)
{
    value_t *role = NULL;
    FOR_EACH (const value_t, term, terms) {
        if (!text_is_one_of(term->text, spellings)) {
            continue;
        }
        if (!role) {
            role = value_text(record, term->from, term->text);
        }
        value_add_source(record, role, term->from->parent);
    }
    return role;
}

static void read_roles(const record_t *record, const xml_element_t *element, mods_name_t *name)
{
    value_list_t terms = {0};
    mods_read_texts(record, element, "role/roleterm", &terms);
    name->as_author = role_among(record, &terms, "aut cre inv author creator");
    name->as_editor = role_among(record, &terms, "edt editor");
    if (terms.count == 0 && text_equals(xml_attribute(element, "usage"), "primary")) {
        name->as_author = value_of_attribute(value_text(record, element, "primary"));
    }
}

agent_t *mods_organization(const record_t *record, const xml_element_t *name, const char *iri)
{
    const agent_t agent = {
        .class = AGENT_ORGANIZATION, .iri = iri, .from = name, .name = mods_text(record, name)};
    if (!agent.name) {
        return NULL;
    }
    return pool_memdup(record->pool, &agent, sizeof agent);
}

static void read_affiliations(const record_t *record, const xml_element_t *element,
                              const mods_name_t *name)
{
    size_t number = 0;
    FOR_EACH_NAMED (affiliation, element, "affiliation") {
        const char *iri = mods_child_iri(record, name->iri, "affiliation", ++number);
        LIST_ADD(record->pool, &name->agent->affiliations,
                 mods_organization(record, affiliation, iri));
    }
}

const mods_name_t *mods_name(const record_t *record, const xml_element_t *element, const char *iri)
{
    agent_t agent = {.iri = iri, .from = element};
    const value_t *key = read_identity(record, element, &agent);
    read_names(record, element, &agent);
    if (!key && !agent.name) {
        return NULL;
    }
    agent.class = class_of(element, &agent);
    if (key) {
        agent.iri = urn_sha1(record->pool, URN_URL_NAMESPACE, key->text);
    }
    mods_name_t *name = pool_alloc(record->pool, sizeof *name);
    *name = (mods_name_t){.agent = pool_memdup(record->pool, &agent, sizeof agent), .iri = iri};
    read_roles(record, element, name);
    if (agent.class == AGENT_PERSON) {
        read_affiliations(record, element, name);
    }
    return name;
}
