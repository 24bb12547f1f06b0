/* Creators, contributors and publishers. One element may hold a list of names, or a name with an
 * affiliation, a role or a place. What is left of it is read as any plain name is. */
#include "lom/read/agents.h"

#include "dc/read/fields.h"
#include "record/agents/affiliation.h"
#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "record/agents/role_words.h"
#include "util/correspondence.h"
#include "util/pool.h"
#include "util/unicode.h"
#include "value/authority.h"
#include "value/job_title.h"
#include "value/name.h"
#include "value/people.h"

/* The first words of roles, without case and accents. One that gives no role here leaves that to
 * the element. */
static const correspondence_t roles[] = {
    {"author auteur autor autora verfasser verfasserin creator", "author"},
    {"editor editeur herausgeber herausgeberin hrsg", "editor"},
    {TRANSLATOR_WORDS, "translator"},
    {ILLUSTRATOR_WORDS, "illustrator"},
    {FUNDER_WORDS, "funder"},
    {"advisor architect artist cartographer client compiler composer contributor engraver "
     "interviewee interviewer lithographer photographer printer publisher supervisor "
     "cartographe collaborateur compositeur dessinateur directeur graveur imprimeur photographe "
     "prefacier akademischer betreuer fotograf gutachter mitwirkender verlag",
     NULL},
    {0},
};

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

/* Where the last part of a name begins: one in brackets, or after a comma or a full stop. */
static const char *last_part(const char *name)
{
    const char *last = NULL;
    for (const char *at = strchr(name, ' '); at; at = strchr(at + 1, ' ')) {
        if (at > name && (strchr(",.", at[-1]) || at[1] == '(' || at[1] == '[')) {
            last = at;
        }
    }
    return last;
}

static const correspondence_t *role_in(apr_pool_t *pool, const char *part)
{
    const char *word = unicode_fold(pool, part + strspn(part, " (["));
    const size_t length = word ? strcspn(word, " .)]") : 0;
    for (const correspondence_t *row = roles; length > 0 && row->from; row++) {
        if (bytes_are_one_of(word, length, row->from)) {
            return row;
        }
    }
    return NULL;
}

/* Cuts off a role, as in "Olmos, Nerea (1950-....). Auteur du texte", and returns it or NULL. */
static const char *cut_role(const record_t *record, const xml_element_t *from, const char **name)
{
    const char *part = last_part(*name);
    const correspondence_t *row = part ? role_in(record->pool, part) : NULL;
    if (!row) {
        return NULL;
    }
    const char *end = part;
    const bool ends_initial = end[-1] == '.' && end - *name >= 2 && is_upper(end[-2]);
    /* In "Nerea B. Printer" the word is a surname. */
    if (ends_initial && !strchr(*name, ',')) {
        return NULL;
    }
    if (end[-1] == ',' || (end[-1] == '.' && !ends_initial)) {
        end--;
    }
    record_note(record, from, row->to ? MLR_NOTE_REPAIRED : MLR_NOTE_UNMAPPED,
                "a role is no part of a name", part);
    *name = text_trim_bytes(record->pool, *name, (size_t)(end - *name));
    return row->to;
}

/* A catalog's imprint is "Place : Publisher". */
static const char *cut_place(dc_reading_t *reading, const value_t *value, const char *imprint)
{
    static const dc_place_t place = {VIVO_PLACE_OF_PUBLICATION, VIVO_PLACE_OF_PUBLICATION, 0};
    const char *colon = strstr(imprint, " : ");
    if (!colon) {
        return imprint;
    }
    const char *town = text_trim_bytes(reading->pool, imprint, (size_t)(colon - imprint));
    if (name_shape(town) == NAME_OF_ORGANIZATION) {
        return imprint;
    }
    /* The name accounts for the element, so a profile without places would lose this silently. */
    record_note(reading->record, value->from, MLR_NOTE_REPAIRED, "a place is no part of a name",
                town);
    town = name_clean(reading->record, value->from, town);
    dc_add_extra(reading, place, value_respelled(reading->record, value, town));
    return colon + strlen(" : ");
}

static const lom_term_t *role_of(const dc_reading_t *reading, term_id_t element, const char *named)
{
    if (element == DC_PUBLISHER) {
        return dc_implied_term(reading, "publisher");
    }
    if (!named) {
        return element == DC_CREATOR ? dc_implied_term(reading, "author") : NULL;
    }
    lom_term_t *role = dc_implied_term(reading, named);
    if (!text_is_one_of(named, "author editor")) {
        role->standard = NULL;
    }
    return role;
}

static agent_t *agent_named(const record_t *record, const xml_element_t *from, const char *name,
                            bool is_body)
{
    name = name_clean(record, from, name);
    return name ? lom_agent_named(record, from, name, is_body) : NULL;
}

/* A publisher who is named twice is credited once, but two authors may share a name. The
 * role of publisher tells most about a class, so it decides for a name that has two roles. */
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
        if (is_publisher) {
            namesake->class = agent->class;
        } else if (was_publisher) {
            agent->class = namesake->class;
        }
    }
    lom_contribution_t *contribution = dc_add_contribution(reading, role);
    LIST_ADD(reading->pool, &contribution->agents, agent);
    apr_hash_set(reading->agents, name, APR_HASH_KEY_STRING, contribution);
}

static agent_t *add_one_agent(dc_reading_t *reading, term_id_t element, const value_t *value,
                              const char *name, bool is_body)
{
    const char *role = name ? cut_role(reading->record, value->from, &name) : NULL;
    agent_t *agent = agent_named(reading->record, value->from, name, is_body);
    if (!agent || !agent->name) {
        return NULL;
    }
    dc_add_statement(reading, element, agent->name);
    credit(reading, agent, role_of(reading, element, role));
    return agent;
}

/* Returns the agent, or the last of a list of people; or NULL. */
static agent_t *add_agent(dc_reading_t *reading, const dc_field_t *field, const value_t *value,
                          const char *name)
{
    const bool is_imprint = field->element == DC_PUBLISHER;
    if (is_imprint) {
        name = cut_place(reading, value, name);
    }
    name = without_loose_spaces(reading->pool, name);
    term_id_t element = field->element;
    if (is_imprint && name_is_of_printer(name)) {
        record_note(reading->record, value->from, MLR_NOTE_REPAIRED, "a printer, so no publisher",
                    name_without_contact_details(reading->record, name));
        element = DC_CONTRIBUTOR;
    }
    const text_list_t people = people_split(reading->pool, name, is_imprint);
    agent_t *last = NULL;
    FOR_EACH (const char, person, &people) {
        last = add_one_agent(reading, element, value, person, false);
    }
    return people.count > 0 ? last : add_one_agent(reading, element, value, name, is_imprint);
}

static bool is_of_person(const char *name)
{
    const name_shape_t shape = name_shape(name);
    return shape == NAME_LIKELY_PERSON || shape == NAME_SURE_PERSON;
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
        if (position_read(reading->pool, parts->items[i]).job_title) {
            has_body = true;
        } else if (is_of_person(parts->items[i])) {
            return false;
        }
        has_body |= name_shape(parts->items[i]) == NAME_OF_ORGANIZATION ||
                    name_has_acronym(parts->items[i]);
    }
    return has_body && is_of_person(parts->items[0]);
}

static void add_affiliation(dc_reading_t *reading, agent_t *agent, const char *name)
{
    name = affiliation_read(reading->record, agent, agent->from, name);
    agent_t *body = agent_named(reading->record, agent->from, name, true);
    if (body) {
        body->class = AGENT_ORGANIZATION;
        LIST_ADD(reading->pool, &agent->affiliations, body);
    }
    if (agent->class == AGENT_UNKNOWN && !agent->is_list) {
        agent->class = AGENT_PERSON;
    }
}

void dc_read_agents(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const record_t *record = reading->record;
    const text_list_t parts = dc_split(reading->pool, value->text);
    const bool is_one_agent = has_affiliations(reading, field, &parts);
    agent_t *agent = NULL;
    FOR_EACH (const char, part, &parts) {
        if (hide_contact_address(record, value->from, part)) {
            continue;
        }
        if (agent && authority_is_identifier(part)) {
            agent_add_same_as(record, agent, "orcid", value_respelled(record, value, part));
        } else if (agent && is_one_agent) {
            add_affiliation(reading, agent, part);
        } else {
            agent = add_agent(reading, field, value, part);
        }
    }
}
