/* A card's parts to agents: who it is, and what belongs to a person or to the employer. */
#include "lom/read/card_agent.h"

#include "lom/read/card_class.h"
#include "lom/read/card_details.h"
#include "lom/read/identity.h"
#include "record/agents/affiliation.h"
#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "record/notes.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/job_title.h"
#include "value/name_match.h"

/* The card itself keeps whole names, so that an agent's IRI is the same in every profile. */
static const value_t *public_name(const record_t *record, const xml_element_t *from,
                                  const char *name)
{
    return value_text(record, from, name_without_contact_details(record, name));
}

static agent_t *new_agent(const record_t *record, const xml_element_t *from, agent_class_t class,
                          const char *name)
{
    agent_t *agent = pool_calloc(record->pool, sizeof *agent);
    agent->class = class;
    agent->from = from;
    agent->name = public_name(record, from, name);
    agent->card = pool_calloc(record->pool, sizeof *agent->card);
    agent->card->identifier = agent->name;
    return agent;
}

static const char *composed_name(apr_pool_t *pool, const card_t *card)
{
    static const int order[] = {NAME_PREFIX, NAME_GIVEN, NAME_ADDITIONAL, NAME_FAMILY, NAME_SUFFIX};
    buffer_t name = buffer_make(pool);
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        buffer_add_part(&name, " ", card->name_parts[order[i]]);
    }
    return buffer_text(&name);
}

static agent_t *new_organization(const record_t *record, const xml_element_t *from,
                                 const card_t *card)
{
    agent_t *agent = new_agent(record, from, AGENT_ORGANIZATION, card->organization);
    agent->card->organization = agent->name;
    return agent;
}

/* Takes a work URL. */
static lom_clues_t employers_clues(const card_t *card)
{
    return (lom_clues_t){
        .url = card_take_url(card, DETAILS_AT_WORK),
        .email = card_first_detail(&card->emails, DETAILS_AT_WORK),
        .name_with_email = card->organization,
        .organization = card->organization,
    };
}

static agent_t *employer(const record_t *record, const xml_element_t *from, const card_t *card)
{
    const lom_clues_t clues = employers_clues(card);
    const bool email_will_do =
        record->settings->identity & (IDENTITY_MAIL_UUID | IDENTITY_MAIL_URL);
    if (!card->organization && !clues.url &&
        !card_first_detail(&card->addresses, DETAILS_AT_WORK) && !(clues.email && email_will_do)) {
        return NULL;
    }
    agent_t *agent = new_organization(record, from, card);
    agent->card->emails_in_mlr = card_take_contacts(record, agent, &card->emails, DETAILS_AT_WORK);
    agent->card->addresses = card_take_contacts(record, agent, &card->addresses, DETAILS_AT_WORK);
    lom_identify(record, agent, &clues);
    return agent;
}

static void add_employer(const record_t *record, agent_t *agent, const card_t *card)
{
    card_mark_misleading_urls(card);
    LIST_ADD(record->pool, &agent->affiliations, employer(record, agent->from, card));
    if (agent->affiliations.count > 0) {
        agent->card->emails_in_mlr =
            card_take_contacts(record, agent, &card->emails, DETAILS_NOT_AT_WORK);
    }
}

static void describe_person(const record_t *record, agent_t *agent, const card_t *card)
{
    agent->family_name = public_name(record, agent->from, card->name_parts[NAME_FAMILY]);
    agent->given_name = public_name(record, agent->from, card->name_parts[NAME_GIVEN]);
    agent->card->composed_name =
        public_name(record, agent->from, composed_name(record->pool, card));
    /* With a part taken out, the others would be in the wrong places. */
    const char *structured = card->structured_name;
    if (text_equals(name_without_contact_details(record, structured), structured)) {
        agent->card->structured_name = value_text(record, agent->from, structured);
    }
}

/* Whether FN and ORG name two bodies, such as a faculty and its university. An acronym, or a name
 * that ORG holds, even inside a compound word, is just another name of the same body. */
static bool has_parent(apr_pool_t *pool, const card_t *card, const char *name)
{
    const char *organization = card->organization;
    if (!organization || name == organization || name_equals(name, organization) ||
        name_abbreviates(name, organization) || name_abbreviates(organization, name)) {
        return false;
    }
    return !strstr(unicode_fold(pool, organization), unicode_fold(pool, name));
}

/* Makes ORG the body that the agent belongs to. */
static void add_parent(const record_t *record, agent_t *agent, const card_t *card,
                       bool takes_work_details)
{
    agent_t *parent = new_organization(record, agent->from, card);
    lom_clues_t clues = {.organization = card->organization};
    if (takes_work_details) {
        clues = employers_clues(card);
    }
    lom_identify(record, parent, &clues);
    LIST_ADD(record->pool, &agent->affiliations, parent);
}

static void describe_organization(const record_t *record, agent_t *agent, const card_t *card)
{
    agent->card->organization = public_name(record, agent->from, card->organization);
    agent->card->addresses =
        card_take_contacts(record, agent, &card->addresses, DETAILS_NOT_AT_HOME);
    if (!record->settings->hides_contact_details) {
        agent->card->latitude = value_typed(record, agent->from, card->latitude, XSD_FLOAT);
        agent->card->longitude = value_typed(record, agent->from, card->longitude, XSD_FLOAT);
    }
}

static void identify_as_person(const record_t *record, agent_t *agent, const card_t *card,
                               const char *name)
{
    const lom_clues_t clues = {
        .url = card_take_url(card, DETAILS_NOT_AT_WORK),
        .email = card_first_detail(&card->emails, DETAILS_NOT_AT_WORK),
        .name_with_email = name,
        .name = name,
    };
    lom_identify(record, agent, &clues);
    if (agent->class != AGENT_ORGANIZATION || agent->affiliations.count > 0) {
        return;
    }
    /* An organisation that filled in N is the very body that its ORG and work details name. */
    const lom_clues_t at_work = employers_clues(card);
    if (!agent->iri) {
        lom_identify(record, agent, &at_work);
    } else if (at_work.url) {
        LIST_ADD(record->pool, &agent->same_as, value_iri(record, agent->from, at_work.url));
    }
}

static void identify_as_organization(const record_t *record, agent_t *agent, const card_t *card,
                                     const char *name)
{
    lom_clues_t clues = {.email = card_first_detail(&card->emails, DETAILS_ALL),
                         .name_with_email = name,
                         .name = name};
    if (card->organization) {
        clues.name_with_email = card->organization;
    }
    /* Where FN and ORG differ, FN may be somebody at ORG, and two people must not merge. */
    if (!card->organization || text_equals(name, card->organization)) {
        clues.url = card_take_url(card, DETAILS_ALL);
        clues.organization = card->organization;
    }
    lom_identify(record, agent, &clues);
}

/* Gives each identifier to the agent, or to the employer whose it must be. */
static void add_authorities(const record_t *record, agent_t *agent, const card_t *card)
{
    FOR_EACH (const card_authority_t, authority, &card->authorities) {
        const bool is_at_work = authority->url && (authority->url->types & VCARD_WORK);
        agent_t *owner = agent;
        if (authority->class == AGENT_UNKNOWN) {
            if (is_at_work && agent->affiliations.count > 0) {
                owner = LIST_FIRST(&agent->affiliations);
            }
        } else if (authority->class != agent->class) {
            owner = LIST_FIRST(&agent->affiliations);
            if (!owner || owner->class != authority->class) {
                record_note(record, agent->from, MLR_NOTE_UNMAPPED,
                            "this identifier is for another class of agent", authority->iri);
                owner = NULL;
            }
        }
        if (owner) {
            LIST_ADD(record->pool, &owner->same_as, value_iri(record, agent->from, authority->iri));
        }
        if (authority->url) {
            authority->url->is_used = true;
        }
    }
}

static const char *name_of(apr_pool_t *pool, const card_t *card)
{
    if (card->formatted_name) {
        return card->formatted_name;
    }
    if (card->structured_name) {
        return composed_name(pool, card);
    }
    return card->organization;
}

static void describe(const record_t *record, agent_t *agent, const card_t *card, const char *name)
{
    /* Work details that name the agent itself cannot name another body too. */
    const bool is_named_by_work = card_is_named_as_organization(card, agent->class);
    agent->card->is_bare =
        !is_named_by_work && !card->structured_name && !card->organization && !card->kind;
    if (!is_named_by_work) {
        card_mark_employers_site(card);
    }
    /* A list loses its class only now, since the class has a say in what the IRI is made of. */
    if (agent->is_list) {
        agent->class = AGENT_UNKNOWN;
    }
    if (agent->class == AGENT_PERSON) {
        describe_person(record, agent, card);
        if (!is_named_by_work) {
            add_employer(record, agent, card);
        }
    } else if (agent->class == AGENT_ORGANIZATION) {
        describe_organization(record, agent, card);
        if (has_parent(record->pool, card, name)) {
            add_parent(record, agent, card, !is_named_by_work);
        }
    } else if (card->organization && !text_equals(name, card->organization)) {
        add_parent(record, agent, card, !is_named_by_work);
    }
    if (is_named_by_work) {
        identify_as_organization(record, agent, card, name);
    } else {
        identify_as_person(record, agent, card, name);
    }
}

/* Some programs put "Dr." or "Mr" into TITLE, so it must have a word for a job. */
static void add_job_title(const record_t *record, agent_t *agent, const card_t *card)
{
    const char *title = name_without_contact_details(record, card->title);
    if (agent->class == AGENT_PERSON && employment_read(record->pool, title).job_title) {
        LIST_ADD(record->pool, &agent->job_titles, value_text(record, agent->from, title));
    } else if (card->title) {
        record_note(record, agent->from, MLR_NOTE_UNMAPPED, "this TITLE is no job of a person",
                    title);
    }
}

/* KIND, a given name in N, and an ORG of the same name each say that the card is of one agent. */
static bool is_list(const record_t *record, const agent_t *agent, const card_t *card)
{
    return !card->kind && !card->name_parts[NAME_GIVEN] &&
           !text_equals(value_string(agent->name), card->organization) &&
           name_check_for_list(record, agent->name);
}

agent_t *lom_agent_of_card(const record_t *record, const xml_element_t *from, const card_t *card,
                           agent_evidence_t evidence)
{
    const char *name = name_of(record->pool, card);
    const agent_class_t class = card_class(record->pool, card, name, evidence);
    agent_t *agent = new_agent(record, from, class, name);
    agent->is_list = is_list(record, agent, card);
    agent->card->formatted_name = public_name(record, agent->from, card->formatted_name);
    agent->card->emails = card_take_contacts(record, agent, &card->emails, DETAILS_ALL);
    affiliation_read(record, agent, from, card->job_in_org);
    agent->card->emails_in_mlr = agent->card->emails;
    agent->card->phones = card_take_contacts(record, agent, &card->phones, DETAILS_AT_WORK);
    agent->card->skype_names = card_take_contacts(record, agent, &card->skype_names, DETAILS_ALL);
    describe(record, agent, card, name);
    add_job_title(record, agent, card);
    add_authorities(record, agent, card);
    if (!name && !agent->iri && card->emails.count == 0 && agent->same_as.count == 0) {
        record_note(record, from, MLR_NOTE_DROPPED, "a vCard that names nobody", NULL);
        return NULL;
    }
    card_note_unused(record, from, card, agent->card->latitude != NULL);
    return agent;
}
