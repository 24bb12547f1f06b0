/* An entity's text to cards, and a card that lists people to one card for each. */
#include "lom/read/agents.h"

#include "lom/read/card_agent.h"
#include "record/agents/byline.h"
#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "record/notes.h"
#include "util/text.h"
#include "value/people.h"

agent_t *lom_agent_named(const record_t *record, const xml_element_t *from, const char *name,
                         agent_evidence_t evidence)
{
    const card_t card = card_of_name(record, from, name);
    return lom_agent_of_card(record, from, &card, evidence);
}

/* Adds the agent of a card, or each of the people whom its FN lists. They share its ORG. */
static void add_agents(const record_t *record, const xml_element_t *from, const card_t *card,
                       bool is_publisher, agent_list_t *agents)
{
    const text_list_t people = people_split(record->pool, card->formatted_name, is_publisher);
    if (people.count == 0 || text_is_one_of(card->kind, "org group") ||
        text_equals(card->formatted_name, card->organization)) {
        LIST_ADD(record->pool, agents,
                 lom_agent_of_card(record, from, card,
                                   (agent_evidence_t){.is_publisher = is_publisher}));
        return;
    }
    record_note(record, from, MLR_NOTE_REPAIRED, "a list of people was split",
                name_without_contact_details(record, card->formatted_name));
    if (card->urls.count + card->emails.count + card->phones.count + card->addresses.count +
                card->skype_names.count + card->authorities.count >
            0 ||
        card->title) {
        record_note(record, from, MLR_NOTE_UNMAPPED,
                    "a vCard of several people does not say whose its details are", NULL);
    }
    FOR_EACH (const char, name, &people) {
        const card_t own = {
            .kind = "individual", .formatted_name = name, .organization = card->organization};
        LIST_ADD(record->pool, agents,
                 lom_agent_of_card(record, from, &own, (agent_evidence_t){0}));
    }
}

/* The contribution has the role, so one beside the name only gets a note. */
static void add_plain_name(const record_t *record, const xml_element_t *from, const char *text,
                           bool is_publisher, agent_list_t *agents)
{
    const byline_t byline = byline_read(record, from, text_collapse(record->pool, text));
    card_t card = card_of_name(record, from, byline.name);
    card_add_orcid(record, &card, byline.orcid);
    add_agents(record, from, &card, is_publisher, agents);
}

void lom_read_agents(const record_t *record, const xml_element_t *from, const char *text,
                     bool is_publisher, agent_list_t *agents)
{
    if (!text) {
        return;
    }
    /* The semicolon of an entity would split N or ORG, and an escaped line end would not split. */
    text = name_repair(record, from, text);
    const vcards_t parsed = vcard_parse(record->pool, text);
    if (parsed.cards.count == 0) {
        record_note(record, from, MLR_NOTE_REPAIRED, "not a vCard, read as a name", text);
        add_plain_name(record, from, text, is_publisher, agents);
    } else if (parsed.was_run_on) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a vCard without line breaks was split", NULL);
    }
    FOR_EACH (const vcard_t, vcard, &parsed.cards) {
        const card_t card = card_read(record, from, vcard);
        add_agents(record, from, &card, is_publisher, agents);
    }
}
