/* A `name` element to an agent. An agent that a registry identifies has a key, and its IRI is made
 * from that key, so it merges across records. Namesakes never do. */
#include "mods/read/fields.h"
#include "record/agents/affiliation.h"
#include "record/agents/byline.h"
#include "record/agents/names.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/authority.h"
#include "value/iri.h"
#include "value/people.h"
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

/* Returns the agent's key, or NULL. */
static const value_t *read_identity(const record_t *record, const xml_element_t *name,
                                    agent_t *agent)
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

static bool has_ror(const agent_t *agent)
{
    FOR_EACH (const value_t, iri, &agent->same_as) {
        if (authority_is_ror(iri->text)) {
            return true;
        }
    }
    return false;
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
        .has_orcid = agent->orcid != NULL,
        .has_ror = has_ror(agent),
        .has_personal_field = agent->family_name != NULL,
    };
    return agent_class_of(record->pool, &evidence);
}

/* Repositories put the ROR identifier of the employer among those of a person. */
static void drop_ror(const record_t *record, agent_t *person)
{
    value_list_t own = {0};
    FOR_EACH (const value_t, iri, &person->same_as) {
        if (authority_is_ror(iri->text)) {
            record_note(record, iri->from, MLR_NOTE_UNMAPPED,
                        "this identifier is for another class of agent", iri->text);
        } else {
            LIST_ADD(record->pool, &own, iri);
        }
    }
    person->same_as = own;
}

static agent_t *organization_named(const record_t *record, const xml_element_t *from,
                                   const char *name, const char *iri)
{
    if (!name) {
        return NULL;
    }
    agent_t agent = {.class = AGENT_ORGANIZATION,
                     .iri = iri,
                     .from = from,
                     .name = value_text(record, from, name)};
    agent_add_same_as(record, &agent, NULL, value_in_attribute(record, from, "valueURI"));
    return pool_memdup(record->pool, &agent, sizeof agent);
}

agent_t *mods_organization(const record_t *record, const xml_element_t *name, const char *iri)
{
    const char *text = byline_without_marks(record->pool, name_clean(record, name, xml_text(name)));
    return organization_named(record, name, mods_public_name(record, name, text), iri);
}

static void read_affiliations(const record_t *record, const xml_element_t *element,
                              const mods_name_t *name)
{
    size_t number = 0;
    FOR_EACH_NAMED (affiliation, element, "affiliation") {
        const char *iri = mods_child_iri(record, name->iri, "affiliation", ++number);
        const char *text = name_clean(record, affiliation, xml_text(affiliation));
        const char *body = affiliation_read(record, name->agent, affiliation, text);
        LIST_ADD(record->pool, &name->agent->affiliations,
                 organization_named(record, affiliation, body, iri));
    }
}

/* A name with parts, or that a registry knows, is one agent's. */
static text_list_t people_in(const record_t *record, const mods_name_t *name)
{
    const agent_t *agent = name->agent;
    const char *type = xml_attribute(agent->from, "type");
    if ((type && !text_equals_nocase(type, "personal")) || agent->given_name ||
        agent->family_name || agent->iri != name->iri || !xml_is(agent->from, "name") ||
        xml_is(agent->from->parent, "subject")) {
        return (text_list_t){0};
    }
    return people_split(record->pool, value_string(agent->name), name->roles[MODS_PUBLISHER]);
}

static void rename_agent(const record_t *record, agent_t *agent, const char *text)
{
    if (text != value_string(agent->name)) {
        agent->name = value_respelled(record, agent->name, text);
    }
}

static void read_byline(const record_t *record, mods_name_t *name)
{
    agent_t *agent = name->agent;
    if (agent->name && !agent->given_name && !agent->family_name) {
        const byline_t byline = byline_read(record, agent->from, agent->name->text);
        agent_add_same_as(record, agent, NULL, value_respelled(record, agent->name, byline.orcid));
        rename_agent(record, agent, byline.name);
        mods_add_roles(record, name, byline.roles, byline.role_words);
    }
}

static void describe_one_agent(const record_t *record, mods_name_t *name)
{
    agent_t *agent = name->agent;
    read_byline(record, name);
    agent->is_list = !xml_attribute(agent->from, "type") && !agent->given_name &&
                     name_check_for_list(record, agent->name);
    agent->class = agent->is_list ? AGENT_UNKNOWN : class_of(record, name);
    if (agent->class == AGENT_PERSON) {
        drop_ror(record, agent);
        read_affiliations(record, agent->from, name);
    }
}

mods_name_t *mods_name(const record_t *record, const xml_element_t *element, const char *iri)
{
    agent_t *agent = pool_alloc(record->pool, sizeof *agent);
    *agent = (agent_t){.iri = iri, .from = element};
    const value_t *key = read_identity(record, element, agent);
    if (key) {
        agent->iri = urn_sha1(record->pool, URN_URL_NAMESPACE, key->text);
    }
    mods_read_name_parts(record, element, agent);
    rename_agent(record, agent, byline_without_et_al(record, element, value_string(agent->name)));
    mods_name_t *name = pool_alloc(record->pool, sizeof *name);
    *name = (mods_name_t){.agent = agent, .iri = iri};
    mods_read_roles(record, name);
    if (people_in(record, name).count == 0) {
        describe_one_agent(record, name);
    }
    return key || agent->name || agent->same_as.count > 0 ? name : NULL;
}

void mods_add_name(const record_t *record, mods_name_t *name, mods_publication_t *publication)
{
    if (!name) {
        return;
    }
    const text_list_t people = people_in(record, name);
    if (people.count == 0) {
        LIST_ADD(record->pool, &publication->names, name);
        return;
    }
    const agent_t *list = name->agent;
    record_note(record, list->from, MLR_NOTE_REPAIRED, "a list of people was split",
                list->name->text);
    size_t number = 0;
    FOR_EACH (const char, text, &people) {
        mods_name_t *person = pool_memdup(record->pool, name, sizeof *name);
        person->iri = mods_child_iri(record, name->iri, "person", ++number);
        const agent_t agent = {.class = AGENT_PERSON,
                               .iri = person->iri,
                               .from = list->from,
                               .name = value_respelled(record, list->name, text)};
        person->agent = pool_memdup(record->pool, &agent, sizeof agent);
        person->other_roles = (value_list_t){0};
        LIST_ADD_ALL(record->pool, &person->other_roles, &name->other_roles);
        read_byline(record, person);
        LIST_ADD(record->pool, &publication->names, person);
    }
}
