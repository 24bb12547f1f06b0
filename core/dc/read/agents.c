/* Creators, contributors and publishers. One element may hold a list of names, or a name with an
 * affiliation, a role or a place. What is left of it is read as any plain name is. */
#include "lom/read/agents.h"

#include "dc/read/fields.h"
#include "record/agents/affiliation.h"
#include "record/agents/byline.h"
#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/authority.h"
#include "value/imprint.h"
#include "value/job_title.h"
#include "value/name.h"
#include "value/people.h"

/* One element, while the names in it are read. */
typedef struct {
    dc_reading_t *reading;
    const value_t *value;
    term_id_t term;
    bool has_affiliations; /* they are all that follows its first name */
} element_t;

/* HAL writes "Olmos , Nerea" and "( CNRS )". */
static const char *without_loose_spaces(apr_pool_t *pool, const char *name)
{
    buffer_t tight = buffer_make(pool);
    for (const char *at = name; *at; at++) {
        if (*at != ' ' || !(at[1] == ',' || at[1] == ')' || (at > name && at[-1] == '('))) {
            buffer_add_char(&tight, *at);
        }
    }
    return buffer_text(&tight);
}

static void add_place(const element_t *element, const char *text)
{
    static const dc_place_t place = {VIVO_PLACE_OF_PUBLICATION, VIVO_PLACE_OF_PUBLICATION, 0};
    const record_t *record = element->reading->record;
    const value_t *value = element->value;
    /* The name accounts for the element, so a profile without places would lose this silently. */
    record_note(record, value->from, MLR_NOTE_REPAIRED, "a place is no part of a name", text);
    const char *town = byline_without_marks(record->pool, name_clean(record, value->from, text));
    dc_add_extra(element->reading, place, value_respelled(record, value, town));
}

/* NULL if nothing is left. */
static const char *publisher_in(const element_t *element, const char *text)
{
    const imprint_t imprint = imprint_split(element->reading->pool, text);
    if (imprint.place) {
        add_place(element, imprint.place);
    }
    if (imprint.year) {
        record_note(element->reading->record, element->value->from, MLR_NOTE_UNMAPPED,
                    "a year is no part of a name", imprint.year);
    }
    return imprint.publisher;
}

/* A role beside the name is more exact than the element. A photographer is still a creator, but a
 * donor is none. */
static const lom_term_t *role_of(const dc_reading_t *reading, term_id_t element,
                                 const byline_t *byline)
{
    if (element == DC_PUBLISHER) {
        return dc_implied_term(reading, "publisher");
    }
    const char *named = role_in_english(byline->roles);
    if (!named && byline->roles && !(byline->roles & ROLE_OTHER)) {
        named = byline->role_words;
    }
    if (!named) {
        return element == DC_CREATOR ? dc_implied_term(reading, "author") : NULL;
    }
    lom_term_t *role = dc_implied_term(reading, named);
    if (!text_is_one_of(named, "author editor publisher")) {
        role->standard = NULL;
    }
    return role;
}

static agent_t *agent_named(const record_t *record, const xml_element_t *from, const char *name,
                            agent_evidence_t evidence)
{
    name = name_clean(record, from, name);
    return name ? lom_agent_named(record, from, name, evidence) : NULL;
}

/* For a name that has two roles, that of publisher tells most about the class, if it tells any. */
static void share_class(agent_t *publisher, agent_t *namesake)
{
    if (publisher->class == AGENT_UNKNOWN) {
        publisher->class = namesake->class;
    }
    namesake->class = publisher->class;
}

/* A publisher who is named twice is credited once, but two authors may share a name. */
static void credit(dc_reading_t *reading, agent_t *agent, const lom_term_t *role)
{
    const char *name = agent->name->text;
    const lom_contribution_t *before = apr_hash_get(reading->agents, name, APR_HASH_KEY_STRING);
    if (before) {
        agent_t *namesake = before->agents.items[0];
        const bool is_publisher = role && text_equals(role->standard, "publisher");
        const bool was_publisher = text_equals(lom_standard(&before->roles), "publisher");
        if (is_publisher && was_publisher) {
            record_ignore(reading->record, agent->from);
            return;
        }
        if (is_publisher || was_publisher) {
            share_class(is_publisher ? agent : namesake, is_publisher ? namesake : agent);
        }
    }
    lom_contribution_t *contribution = dc_add_contribution(reading, role);
    LIST_ADD(reading->pool, &contribution->agents, agent);
    apr_hash_set(reading->agents, name, APR_HASH_KEY_STRING, contribution);
}

/* `term` differs from the element's own for a printer. */
static agent_t *add_one_agent(const element_t *element, term_id_t term, const char *text)
{
    dc_reading_t *reading = element->reading;
    const record_t *record = reading->record;
    const xml_element_t *from = element->value->from;
    const byline_t byline = byline_read(record, from, text);
    const agent_evidence_t evidence = {
        .is_publisher = element->term == DC_PUBLISHER,
        .is_in_imprint = term == DC_PUBLISHER,
        .has_orcid = byline.orcid != NULL,
        .has_personal_field = element->has_affiliations,
    };
    agent_t *agent = agent_named(record, from, byline.name, evidence);
    if (!agent || !agent->name) {
        return NULL;
    }
    agent_add_same_as(record, agent, NULL, value_respelled(record, element->value, byline.orcid));
    dc_add_statement(reading, term, agent->name);
    credit(reading, agent, role_of(reading, term, &byline));
    return agent;
}

/* Returns the agent, or the last of a list of people; or NULL. */
static agent_t *add_agents(const element_t *element, const char *text)
{
    const record_t *record = element->reading->record;
    const xml_element_t *from = element->value->from;
    const bool is_imprint = element->term == DC_PUBLISHER;
    text = byline_without_et_al(record, from, is_imprint ? publisher_in(element, text) : text);
    if (!text) {
        return NULL;
    }
    text = without_loose_spaces(record->pool, text);
    term_id_t term = element->term;
    if (is_imprint && imprint_names_printer(text)) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a printer, so no publisher",
                    name_without_contact_details(record, text));
        term = DC_CONTRIBUTOR;
    }
    const text_list_t people = people_split(record->pool, text, is_imprint);
    agent_t *last = NULL;
    FOR_EACH (const char, person, &people) {
        last = add_one_agent(element, term, person);
    }
    return people.count > 0 ? last : add_one_agent(element, term, text);
}

static bool is_of_person(const char *name)
{
    return name_shape_is_personal(name_shape(name));
}

/* OJS gives each author an element, and CONTENTdm gives all of them one. Elsewhere, what follows a
 * person is an affiliation if it names a body and no other person. */
static bool has_affiliations(const dc_reading_t *reading, const dc_field_t *field,
                             const text_list_t *parts)
{
    if (parts->count < 2 || field->element == DC_PUBLISHER || reading->is_from_contentdm) {
        return false;
    }
    if (reading->is_from_ojs && field->element == DC_CREATOR) {
        return true;
    }
    bool has_body = false;
    for (size_t i = 1; i < parts->count; i++) {
        const char *part = roles_cut(reading->pool, parts->items[i]).name;
        const employment_t employment = employment_read(reading->pool, part);
        const bool has_job = employment.job_title || employment.remark;
        if (has_job ? name_is_surely_personal(employment.body) : is_of_person(part)) {
            return false;
        }
        has_body |= has_job || name_shape(part) == NAME_OF_ORGANIZATION || name_has_acronym(part);
    }
    return has_body && is_of_person(parts->items[0]);
}

static void add_affiliation(const record_t *record, agent_t *agent, const char *text)
{
    const char *name = affiliation_read(record, agent, agent->from, text);
    LIST_ADD(record->pool, &agent->affiliations,
             agent_named(record, agent->from, name, (agent_evidence_t){.kind = "org"}));
}

/* How many of the parts are the places before the first colon of "Paris ; London : Fen Press". */
static size_t count_places(apr_pool_t *pool, const text_list_t *parts)
{
    for (size_t i = 0; i < parts->count; i++) {
        if (strstr(parts->items[i], " : ")) {
            return imprint_split(pool, parts->items[i]).place ? i : 0;
        }
        if (name_shape(parts->items[i]) == NAME_OF_ORGANIZATION) {
            break;
        }
    }
    return 0;
}

void dc_read_agents(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const record_t *record = reading->record;
    const text_list_t parts = dc_split(reading->pool, value->text);
    const element_t element = {reading, value, field->element,
                               has_affiliations(reading, field, &parts)};
    const size_t places =
        element.term == DC_PUBLISHER && parts.count > 1 ? count_places(reading->pool, &parts) : 0;
    agent_t *agent = NULL;
    for (size_t i = 0; i < parts.count; i++) {
        const char *part = parts.items[i];
        if (hide_contact_address(record, value->from, part)) {
            continue;
        }
        if (i < places) {
            add_place(&element, part);
        } else if (agent && authority_is_identifier(part)) {
            agent_add_same_as(record, agent, "orcid", value_respelled(record, value, part));
        } else if (agent && element.has_affiliations) {
            add_affiliation(record, agent, part);
        } else {
            agent = add_agents(&element, part);
        }
    }
}
