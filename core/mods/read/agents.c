/* A `name` element to an agent. Agents with a key merge across records, and namesakes never do. */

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

static const char *id_in_uri(const registry_t *registry, const char *uri)
{
    const char *rest = skip_prefix_nocase(uri, "http://");
    rest = rest ? rest : skip_prefix_nocase(uri, "https://");
    rest = skip_prefix_nocase(rest, "www.") ? skip_prefix_nocase(rest, "www.") : rest;
    return skip_prefix_nocase(rest, registry->site);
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

static const value_t *key_for(const record_t *record, const registry_t *registry,
                              xml_element_t *from, const char *text)
{
    char *path = pool_strdup(record->pool, text);
    if (path && *path && path[strlen(path) - 1] == '/') {
        path[strlen(path) - 1] = '\0';
    }
    /* Library catalogs write a GND ID as "(DE-588)118540238". */
    const char *id = text_trim(record->pool, text_after_last(path, "/)"));
    const char *key = id && looks_like_id(id)
                          ? pool_strcat(record->pool, "https://", registry->site, id, NULL)
                          : NULL;
    return value_iri(record, from, iri_repair(record->pool, key));
}

static list_t identifiers_of_type(const record_t *record, const xml_element_t *name,
                                  const char *type)
{
    list_t identifiers = {0};
    FOR_EACH_NAMED (identifier, name, "nameidentifier") {
        if (text_equals_nocase(xml_attribute(identifier, "type"), type) &&
            !text_equals(xml_attribute(identifier, "invalid"), "yes")) {
            list_add(record->pool, &identifiers, mods_text(record, identifier));
        }
    }
    return identifiers;
}

/* The registry's https IRI for the agent, from the valueURI or else a nameIdentifier. */
static const value_t *key_in(const record_t *record, const registry_t *registry,
                             const xml_element_t *name, const char *uri)
{
    const value_t *key = key_for(record, registry, NULL, id_in_uri(registry, uri));
    const list_t identifiers = identifiers_of_type(record, name, registry->type);
    const value_t *first = list_first(&identifiers);
    return key || !first ? key : key_for(record, registry, first->from, first->text);
}

/* Returns the agent's key, or NULL. */
static const char *read_identity(const record_t *record, xml_element_t *name, mods_agent_t *agent)
{
    const char *uri = mods_value_uri(record, name);
    const value_t *gnd_key = key_in(record, &gnd, name, uri);
    agent->gnd = gnd_key && !gnd_key->from ? value_iri(record, NULL, uri) : gnd_key;
    agent->orcid = key_in(record, &orcid, name, uri);
    if (!id_in_uri(&gnd, uri) && !id_in_uri(&orcid, uri)) {
        agent->authority = value_iri(record, NULL, uri);
    }
    agent->researcher_ids = identifiers_of_type(record, name, "researcherid");
    agent->scopus_ids = identifiers_of_type(record, name, "scopus");
    return value_string(gnd_key ? gnd_key : agent->orcid ? agent->orcid : agent->authority);
}

/* The nameParts of one type, or of none, joined. */
static const char *name_parts(const record_t *record, const xml_element_t *name, const char *type,
                              const char *separator)
{
    buffer_t joined = buffer_make(record->pool);
    FOR_EACH_NAMED (part, name, "namepart") {
        if (type ? mods_has_type(part, type) : !xml_attribute(part, "type")) {
            buffer_add_part(&joined, separator, value_string(mods_text(record, part)));
            xml_settle(part);
        }
    }
    return buffer_text(&joined);
}

static void read_names(const record_t *record, xml_element_t *name, mods_agent_t *agent)
{
    const char *family = name_parts(record, name, "family", " ");
    const char *given = name_parts(record, name, "given", " ");
    const char *whole = text_join(record->pool, family, ", ", given);
    whole = whole ? whole : name_parts(record, name, NULL, ", ");
    agent->family_name = value_text(record, NULL, family);
    agent->given_name = value_text(record, NULL, given);
    agent->name =
        whole ? value_text(record, NULL, whole) : mods_text(record, xml_child(name, "displayform"));
}

static mods_agent_kind_t kind_of(const xml_element_t *name, const mods_agent_t *agent)
{
    const bool looks_personal =
        !xml_attribute(name, "type") && (agent->family_name || agent->given_name);
    if (mods_has_type(name, "personal") || mods_has_type(name, "family") || looks_personal) {
        return MODS_PERSON;
    }
    const bool is_body = mods_has_type(name, "corporate") || mods_has_type(name, "conference");
    return is_body ? MODS_ORGANIZATION : MODS_AGENT;
}

static void read_roles(const record_t *record, xml_element_t *name, mods_agent_t *agent)
{
    const list_t roles = mods_texts(record, name, "role/roleterm");
    agent->is_author = roles.count == 0 && text_equals(xml_attribute(name, "usage"), "primary");
    FOR_EACH (const value_t, role, &roles) {
        const bool is_author = text_is_one_of(role->text, "aut cre inv author creator");
        const bool is_editor = text_is_one_of(role->text, "edt editor");
        agent->is_author |= is_author;
        agent->is_editor |= is_editor;
        xml_settle(is_author || is_editor ? role->from->parent : NULL);
    }
}

const mods_agent_t *mods_organization(const record_t *record, xml_element_t *name, const char *iri)
{
    const mods_agent_t model = {
        .kind = MODS_ORGANIZATION, .iri = iri, .name = mods_text(record, name)};
    return model.name ? pool_memdup(record->pool, &model, sizeof model) : NULL;
}

const mods_agent_t *mods_agent(const record_t *record, xml_element_t *name, const char *mention)
{
    mods_agent_t *agent = pool_calloc(record->pool, sizeof *agent);
    const char *key = read_identity(record, name, agent);
    read_names(record, name, agent);
    if (!key && !agent->name) {
        return NULL;
    }
    agent->kind = kind_of(name, agent);
    agent->mention = mention;
    agent->iri = key ? urn_sha1(record->pool, URN_URL_NAMESPACE, key) : mention;
    read_roles(record, name, agent);
    size_t number = 0;
    FOR_EACH_NAMED (affiliation, agent->kind == MODS_PERSON ? name : NULL, "affiliation") {
        const char *iri = mods_child_iri(record, mention, "affiliation", ++number);
        list_add(record->pool, &agent->affiliations, mods_organization(record, affiliation, iri));
    }
    return agent;
}
