/* A card's parts to agents: who it is, and what belongs to a person or to the employer. */
#include "lom/read/agents.h"

#include <apr_strings.h>

#include "lom/read/card.h"
#include "lom/read/identity.h"
#include "util/pool.h"
#include "util/text.h"

/* Which of a card's details are meant. */
typedef enum { ALL, AT_WORK, NOT_AT_WORK, NOT_AT_HOME } choice_t;

static bool is_chosen(const card_detail_t *detail, choice_t choice)
{
    const bool is_at_work = detail->types & VCARD_WORK;
    switch (choice) {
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

static const char *first_of(const list_t *details, choice_t choice)
{
    FOR_EACH (const card_detail_t, detail, details) {
        if (is_chosen(detail, choice)) {
            return detail->text;
        }
    }
    return NULL;
}

/* The FOAF URL, else the preferred one, else the first. */
static const char *best_url(const card_t *card, choice_t choice)
{
    card_detail_t *best = NULL;
    int best_rank = 0;
    FOR_EACH (card_detail_t, url, &card->urls) {
        const int rank = url->is_foaf ? 3 : url->types & VCARD_PREFERRED ? 2 : 1;
        if (is_chosen(url, choice) && rank > best_rank) {
            best = url;
            best_rank = rank;
        }
    }
    if (best) {
        best->is_used = true;
    }
    return best ? best->text : NULL;
}

static list_t contacts(const record_t *record, const lom_agent_t *agent, const list_t *details,
                       choice_t choice)
{
    list_t values = {0};
    FOR_EACH (card_detail_t, detail, details) {
        if (!record->settings->hides_contact_details && is_chosen(detail, choice) &&
            !(detail->types & VCARD_FAX)) {
            detail->is_used = true;
            list_add(record->pool, &values, value_text(record, agent->from, detail->text));
        }
    }
    return values;
}

/* Forms let people type an email address into a name. */
static const char *public_name(const record_t *record, const char *name)
{
    if (!name || !record->settings->hides_contact_details || !strchr(name, '@')) {
        return name;
    }
    buffer_t kept = buffer_make(record->pool);
    char *state = NULL;
    char *words = pool_strdup(record->pool, name);
    for (const char *word; (word = apr_strtok(words, " ", &state)) != NULL; words = NULL) {
        const char *sign = strchr(word, '@');
        buffer_add_part(&kept, " ", sign && strchr(sign, '.') ? NULL : word);
    }
    return buffer_text(&kept);
}

static lom_agent_t *new_agent(const record_t *record, xml_element_t *from, lom_agent_kind_t kind,
                              const char *name)
{
    lom_agent_t *agent = pool_calloc(record->pool, sizeof *agent);
    agent->kind = kind;
    agent->from = from;
    agent->name = public_name(record, name);
    agent->identifier = value_text(record, from, agent->name);
    return agent;
}

static lom_agent_kind_t kind_of(const card_t *card)
{
    if (text_is_one_of(card->kind, "org group")) {
        return AGENT_ORGANIZATION;
    }
    if (text_equals_nocase(card->kind, "individual") || card->structured_name) {
        return AGENT_PERSON;
    }
    const bool is_all_work = (card->types & (VCARD_WORK | VCARD_HOME)) == VCARD_WORK;
    return card->organization || is_all_work ? AGENT_ORGANIZATION : AGENT_GENERIC;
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
    const char *path = authority ? authority + 2 + strcspn(authority + 2, "/?#") : url;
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

static lom_agent_t *employer(const record_t *record, xml_element_t *from, const card_t *card)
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
    lom_agent_t *agent = new_agent(record, from, AGENT_ORGANIZATION, card->organization);
    agent->organization = agent->name;
    agent->emails = contacts(record, agent, &card->emails, AT_WORK);
    agent->addresses = contacts(record, agent, &card->addresses, AT_WORK);
    lom_identify(record, agent, &clues);
    return agent;
}

static void describe_person(const record_t *record, lom_agent_t *agent, const card_t *card,
                            const char *name)
{
    if (agent->kind == AGENT_PERSON) {
        mark_employers_site(card);
        agent->affiliation = employer(record, agent->from, card);
        agent->family_name = public_name(record, card->name_parts[NAME_FAMILY]);
        agent->given_name = public_name(record, card->name_parts[NAME_GIVEN]);
        agent->composed_name = public_name(record, composed_name(record->pool, card));
        agent->structured_name = public_name(record, card->structured_name);
    }
    agent->emails = contacts(record, agent, &card->emails, agent->affiliation ? NOT_AT_WORK : ALL);
    const lom_clues_t clues = {
        .url = best_url(card, NOT_AT_WORK),
        .email = first_of(&card->emails, NOT_AT_WORK),
        .name_with_email = name,
        .name = name,
    };
    lom_identify(record, agent, &clues);
}

static void describe_organization(const record_t *record, lom_agent_t *agent, const card_t *card,
                                  const char *name)
{
    agent->organization = public_name(record, card->organization);
    agent->emails = contacts(record, agent, &card->emails, ALL);
    agent->addresses = contacts(record, agent, &card->addresses, NOT_AT_HOME);
    if (!record->settings->hides_contact_details) {
        agent->latitude = value_typed(record, agent->from, card->latitude, "xsd:float");
        agent->longitude = value_typed(record, agent->from, card->longitude, "xsd:float");
    }
    /* Where FN and ORG differ, FN is often a person at ORG, and two people must not merge. */
    const bool is_one_body = !card->organization || text_equals(name, card->organization);
    const lom_clues_t clues = {
        .url = is_one_body ? best_url(card, ALL) : NULL,
        .email = first_of(&card->emails, ALL),
        .name_with_email = card->organization ? card->organization : name,
        .organization = is_one_body ? card->organization : NULL,
        .name = name,
    };
    lom_identify(record, agent, &clues);
}

static const lom_agent_t *agent_of(const record_t *record, xml_element_t *from, const card_t *card)
{
    const char *name = card->formatted_name;
    name = name ? name : composed_name(record->pool, card);
    name = name ? name : card->organization;
    lom_agent_t *agent = new_agent(record, from, kind_of(card), name);
    agent->formatted_name = public_name(record, card->formatted_name);
    agent->phones = contacts(record, agent, &card->phones, AT_WORK);
    agent->skype_names = contacts(record, agent, &card->skype_names, ALL);
    if (agent->kind == AGENT_ORGANIZATION) {
        describe_organization(record, agent, card, name);
    } else {
        describe_person(record, agent, card, name);
    }
    if (!name && !agent->iri && card->emails.count == 0) {
        record_note(record, from, MLR_NOTE_DROPPED, "a vCard that names nobody", NULL);
        return NULL;
    }
    card_note_unused(record, from, card, agent->latitude);
    return agent;
}

void lom_read_agents(const record_t *record, xml_element_t *from, const char *text, list_t *agents)
{
    if (!text) {
        return;
    }
    const vcards_t parsed = vcard_parse(record->pool, text);
    if (parsed.cards.count == 0) {
        const card_t card = {.formatted_name = text_collapse(record->pool, text)};
        record_note(record, from, MLR_NOTE_REPAIRED, "not a vCard, read as a name", text);
        list_add(record->pool, agents, agent_of(record, from, &card));
    } else if (parsed.was_run_on) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a vCard without line breaks was split", NULL);
    }
    FOR_EACH (const vcard_t, vcard, &parsed.cards) {
        const card_t card = card_read(record, from, vcard);
        list_add(record->pool, agents, agent_of(record, from, &card));
    }
}
