/* A card's parts to agents: who it is, and what belongs to a person or to the employer. */
#include "lom/read/agents.h"

#include <apr_strings.h>

#include "lom/read/card.h"
#include "lom/read/identity.h"
#include "record/notes.h"
#include "util/pool.h"
#include "util/text.h"

/* Which of a card's details are meant. */
typedef enum { ALL, AT_WORK, NOT_AT_WORK, NOT_AT_HOME } selection_t;

static bool is_selected(const card_detail_t *detail, selection_t selection)
{
    const bool is_at_work = detail->types & VCARD_WORK;
    switch (selection) {
    case AT_WORK:
        return is_at_work;
    case NOT_AT_WORK:
        return !is_at_work;
    case NOT_AT_HOME:
        return is_at_work || !(detail->types & VCARD_HOME);
    default:
        return true;
    }
}

static const char *first_of(const card_detail_list_t *details, selection_t selection)
{
    FOR_EACH (const card_detail_t, detail, details) {
        if (is_selected(detail, selection)) {
            return detail->text;
        }
    }
    return NULL;
}

/* The URL labelled FOAF ranks first, and then the preferred one. */
static int rank_of(const card_detail_t *url)
{
    if (url->is_foaf) {
        return 2;
    }
    if (url->types & VCARD_PREFERRED) {
        return 1;
    }
    return 0;
}

/* Takes the first URL of the highest rank; or NULL. */
static const char *best_url(const card_t *card, selection_t selection)
{
    card_detail_t *best = NULL;
    FOR_EACH (card_detail_t, url, &card->urls) {
        if (is_selected(url, selection) && (!best || rank_of(url) > rank_of(best))) {
            best = url;
        }
    }
    if (!best) {
        return NULL;
    }
    best->is_used = true;
    return best->text;
}

static value_list_t contacts(const record_t *record, const agent_t *agent,
                             const card_detail_list_t *details, selection_t selection)
{
    value_list_t values = {0};
    FOR_EACH (card_detail_t, detail, details) {
        if (!record->settings->hides_contact_details && is_selected(detail, selection) &&
            !(detail->types & VCARD_FAX)) {
            detail->is_used = true;
            LIST_ADD(record->pool, &values, value_text(record, agent->from, detail->text));
        }
    }
    return values;
}

static bool is_email(const char *word)
{
    const char *sign = strchr(word, '@');
    return sign && strchr(sign, '.');
}

/* Forms let people type an email address into a name, where it is still a contact detail. */
static const value_t *public_name(const record_t *record, const xml_element_t *from,
                                  const char *name)
{
    if (!name || !record->settings->hides_contact_details || !strchr(name, '@')) {
        return value_text(record, from, name);
    }
    buffer_t kept = buffer_make(record->pool);
    char *state = NULL;
    char *words = pool_strdup(record->pool, name);
    for (const char *word; (word = apr_strtok(words, " ", &state)) != NULL; words = NULL) {
        if (!is_email(word)) {
            buffer_add_part(&kept, " ", word);
        }
    }
    return value_text(record, from, buffer_text(&kept));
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

static agent_class_t class_of(const card_t *card)
{
    if (text_is_one_of(card->kind, "org group")) {
        return AGENT_ORGANIZATION;
    }
    if (text_equals_nocase(card->kind, "individual") || card->structured_name) {
        return AGENT_PERSON;
    }
    const bool is_all_work = (card->types & (VCARD_WORK | VCARD_HOME)) == VCARD_WORK;
    if (card->organization || is_all_work) {
        return AGENT_ORGANIZATION;
    }
    return AGENT_UNKNOWN;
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

static bool has_no_path(const char *url)
{
    const char *authority = strstr(url, "//");
    if (!authority) {
        return false;
    }
    const char *path = authority + 2 + strcspn(authority + 2, "/?#");
    return !*path || text_equals(path, "/");
}

/* Beside an ORG, a site's bare address is the employer's: two colleagues must not merge. */
static void mark_employers_site(const card_t *card)
{
    if (!card->organization || first_of(&card->urls, AT_WORK)) {
        return;
    }
    FOR_EACH (card_detail_t, url, &card->urls) {
        if (!(url->types & VCARD_HOME) && has_no_path(url->text)) {
            url->types |= VCARD_WORK;
        }
    }
}

static agent_t *employer(const record_t *record, const xml_element_t *from, const card_t *card)
{
    const lom_clues_t clues = {
        .url = best_url(card, AT_WORK),
        .email = first_of(&card->emails, AT_WORK),
        .name_with_email = card->organization,
        .organization = card->organization,
    };
    const bool email_will_do =
        record->settings->identity & (IDENTITY_MAIL_UUID | IDENTITY_MAIL_URL);
    if (!card->organization && !clues.url && !first_of(&card->addresses, AT_WORK) &&
        !(clues.email && email_will_do)) {
        return NULL;
    }
    agent_t *agent = new_agent(record, from, AGENT_ORGANIZATION, card->organization);
    agent->card->organization = agent->name;
    agent->card->emails = contacts(record, agent, &card->emails, AT_WORK);
    agent->card->addresses = contacts(record, agent, &card->addresses, AT_WORK);
    lom_identify(record, agent, &clues);
    return agent;
}

static void describe_person(const record_t *record, agent_t *agent, const card_t *card,
                            const char *name)
{
    if (agent->class == AGENT_PERSON) {
        mark_employers_site(card);
        LIST_ADD(record->pool, &agent->affiliations, employer(record, agent->from, card));
        agent->family_name = public_name(record, agent->from, card->name_parts[NAME_FAMILY]);
        agent->given_name = public_name(record, agent->from, card->name_parts[NAME_GIVEN]);
        agent->card->composed_name =
            public_name(record, agent->from, composed_name(record->pool, card));
        agent->card->structured_name = public_name(record, agent->from, card->structured_name);
    }
    /* A work email has gone to the employer, if there is one. */
    const selection_t own = agent->affiliations.count > 0 ? NOT_AT_WORK : ALL;
    agent->card->emails = contacts(record, agent, &card->emails, own);
    const lom_clues_t clues = {
        .url = best_url(card, NOT_AT_WORK),
        .email = first_of(&card->emails, NOT_AT_WORK),
        .name_with_email = name,
        .name = name,
    };
    lom_identify(record, agent, &clues);
}

static void describe_organization(const record_t *record, agent_t *agent, const card_t *card,
                                  const char *name)
{
    agent->card->organization = public_name(record, agent->from, card->organization);
    agent->card->emails = contacts(record, agent, &card->emails, ALL);
    agent->card->addresses = contacts(record, agent, &card->addresses, NOT_AT_HOME);
    if (!record->settings->hides_contact_details) {
        agent->card->latitude = value_typed(record, agent->from, card->latitude, XSD_FLOAT);
        agent->card->longitude = value_typed(record, agent->from, card->longitude, XSD_FLOAT);
    }
    lom_clues_t clues = {
        .email = first_of(&card->emails, ALL), .name_with_email = name, .name = name};
    if (card->organization) {
        clues.name_with_email = card->organization;
    }
    /* Where FN and ORG differ, FN is often a person at ORG, and two people must not merge. */
    if (!card->organization || text_equals(name, card->organization)) {
        clues.url = best_url(card, ALL);
        clues.organization = card->organization;
    }
    lom_identify(record, agent, &clues);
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

/* NULL for a card that names nobody. */
static agent_t *agent_of(const record_t *record, const xml_element_t *from, const card_t *card)
{
    const char *name = name_of(record->pool, card);
    agent_t *agent = new_agent(record, from, class_of(card), name);
    agent->card->formatted_name = public_name(record, agent->from, card->formatted_name);
    agent->card->phones = contacts(record, agent, &card->phones, AT_WORK);
    agent->card->skype_names = contacts(record, agent, &card->skype_names, ALL);
    if (agent->class == AGENT_ORGANIZATION) {
        describe_organization(record, agent, card, name);
    } else {
        describe_person(record, agent, card, name);
    }
    if (!name && !agent->iri && card->emails.count == 0) {
        record_note(record, from, MLR_NOTE_DROPPED, "a vCard that names nobody", NULL);
        return NULL;
    }
    card_note_unused(record, from, card, agent->card->latitude != NULL);
    return agent;
}

void lom_read_agents(const record_t *record, const xml_element_t *from, const char *text,
                     agent_list_t *agents)
{
    if (!text) {
        return;
    }
    const vcards_t parsed = vcard_parse(record->pool, text);
    if (parsed.cards.count == 0) {
        const card_t card = {.formatted_name = text_collapse(record->pool, text)};
        record_note(record, from, MLR_NOTE_REPAIRED, "not a vCard, read as a name", text);
        LIST_ADD(record->pool, agents, agent_of(record, from, &card));
    } else if (parsed.was_run_on) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a vCard without line breaks was split", NULL);
    }
    FOR_EACH (const vcard_t, vcard, &parsed.cards) {
        const card_t card = card_read(record, from, vcard);
        LIST_ADD(record->pool, agents, agent_of(record, from, &card));
    }
}
