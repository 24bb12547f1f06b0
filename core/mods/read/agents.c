/* A `name` element to an agent. An agent that a registry identifies has a key, and its IRI is made
 * from that key, so it merges across records. Namesakes never do. */
#include "mods/read/fields.h"
#include "record/agents/names.h"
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

static void read_same_as(const record_t *record, const xml_element_t *name, const value_t *uri,
                         agent_t *agent)
{
    agent_add_same_as(record, agent, NULL, uri);
    agent_add_same_as(record, agent, NULL, mods_attribute(record, name, "xlink:href"));
    const value_list_t identifiers = mods_valid_identifiers(record, name, "nameidentifier");
    FOR_EACH (const value_t, identifier, &identifiers) {
        agent_add_same_as(record, agent, xml_attribute(identifier->from, "type"), identifier);
    }
    FOR_EACH (const value_t, iri, &agent->same_as) {
        if (!agent->orcid && id_in_uri(&orcid, iri)) {
            agent->orcid = iri;
        }
    }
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
    read_same_as(record, name, uri, agent);
    /* The specification gives an ORCID as it is written, whatever its check digit. */
    const value_t *orcid_key = key_in(record, &orcid, name, uri);
    if (!agent->orcid) {
        agent->orcid = orcid_key;
    }
    if (!id_in_uri(&gnd, uri) && !id_in_uri(&orcid, uri)) {
        agent->authority = uri;
    }
    agent->researcher_ids = identifiers_of_type(record, name, "researcherid");
    agent->scopus_ids = identifiers_of_type(record, name, "scopus");

    if (gnd_key) {
        return gnd_key;
    }
    if (orcid_key) {
        return orcid_key;
    }
    return agent->authority;
}

static value_t *whole_name(const record_t *record, const xml_element_t *element)
{
    const char *name = name_clean(record, element, xml_text(element));
    return value_text(record, element, mods_public_name(record, element, name));
}

static const char *first_part(const xml_element_t *name, const char *type)
{
    FOR_EACH_NAMED (part, name, "namepart") {
        if (mods_has_type(part, type)) {
            return xml_text(part);
        }
    }
    return NULL;
}

/* The nameParts of one type, or with NULL those of no type, joined. `other` is as for
 * name_clean_part(). */
static value_t *name_parts(const record_t *record, const xml_element_t *name, const char *type,
                           const char *other)
{
    const char *separator = type ? " " : ", ";
    buffer_t text = buffer_make(record->pool);
    xml_element_list_t sources = {0};
    FOR_EACH_NAMED (part, name, "namepart") {
        const char *clean = NULL;
        if (mods_has_type(part, type)) {
            clean = name_clean_part(record, part, xml_text(part), other);
        } else if (!type && !xml_attribute(part, "type")) {
            clean = name_clean(record, part, xml_text(part));
        }
        clean = mods_public_name(record, part, clean);
        if (clean) {
            buffer_add_part(&text, separator, clean);
            LIST_ADD(record->pool, &sources, part);
        }
    }
    value_t *joined = value_text(record, name, buffer_text(&text));
    if (joined) {
        joined->sources = sources;
    }
    return joined;
}

/* "Johnson, John" has "John", and "Johnson" has not. Only an ASCII letter continues a word here,
 * since Chinese and Japanese put nothing between the parts of a name. */
static bool has_as_words(const char *name, const char *part)
{
    for (const char *at = strstr(name, part); at; at = strstr(at + 1, part)) {
        const bool starts_word = at == name || !is_letter(at[-1]);
        if (starts_word && !is_letter(at[strlen(part)])) {
            return true;
        }
    }
    return false;
}

static void read_names(const record_t *record, const xml_element_t *name, agent_t *agent)
{
    agent->family_name = name_parts(record, name, "family", first_part(name, "given"));
    agent->given_name = name_parts(record, name, "given", first_part(name, "family"));
    const value_t *start = agent->family_name;
    if (!start) {
        start = name_parts(record, name, NULL, NULL);
    }
    const value_t *given = agent->given_name;
    if (start && given && !agent->family_name && has_as_words(start->text, given->text)) {
        given = NULL;
    }
    if (start && given) {
        value_t *whole =
            value_text(record, name, text_join(record->pool, start->text, ", ", given->text));
        value_add_sources_of(record, whole, start);
        value_add_sources_of(record, whole, given);
        agent->name = whole;
    } else if (start) {
        agent->name = start;
    } else if (given) {
        agent->name = given;
    } else {
        agent->name = whole_name(record, xml_child(name, "displayform"));
    }
}

static agent_class_t class_of(const record_t *record, const mods_name_t *name)
{
    const agent_t *agent = name->agent;
    const agent_evidence_t evidence = {
        .kind = xml_attribute(agent->from, "type"),
        .given_name = value_string(agent->given_name),
        .family_name = value_string(agent->family_name),
        .name = value_string(agent->name),
        .is_publisher = name->roles[MODS_PUBLISHER] || xml_is(agent->from, "agent"),
    };
    const agent_class_t class = agent_class_of(record->pool, &evidence);
    /* Only people have a family name or an ORCID. */
    if (class == AGENT_UNKNOWN && !evidence.kind && (agent->family_name || agent->orcid)) {
        return AGENT_PERSON;
    }
    return class;
}

agent_t *mods_organization(const record_t *record, const xml_element_t *name, const char *iri)
{
    agent_t agent = {
        .class = AGENT_ORGANIZATION, .iri = iri, .from = name, .name = whole_name(record, name)};
    if (!agent.name) {
        return NULL;
    }
    agent_add_same_as(record, &agent, NULL, mods_attribute(record, name, "valueURI"));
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
    if (!key && !agent.name && agent.same_as.count == 0) {
        return NULL;
    }
    if (key) {
        agent.iri = urn_sha1(record->pool, URN_URL_NAMESPACE, key->text);
    }
    mods_name_t *name = pool_alloc(record->pool, sizeof *name);
    *name = (mods_name_t){.agent = pool_memdup(record->pool, &agent, sizeof agent), .iri = iri};
    mods_read_roles(record, element, name);
    name->agent->is_list = !xml_attribute(element, "type") && !agent.given_name &&
                           name_check_for_list(record, agent.name);
    if (!name->agent->is_list) {
        name->agent->class = class_of(record, name);
    }
    if (name->agent->class == AGENT_PERSON) {
        read_affiliations(record, element, name);
    }
    return name;
}
