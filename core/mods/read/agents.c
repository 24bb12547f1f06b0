/* A `name` element to an agent, or to the people whom it lists. */
#include "mods/read/fields.h"
#include "record/agents/affiliation.h"
#include "record/agents/byline.h"
#include "record/agents/names.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/authority.h"
#include "value/people.h"
#include "value/urn.h"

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
    const value_t *key = mods_read_identity(record, element, agent);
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
