/* Gathers a card's evidence for its class. */
#include "lom/read/card_class.h"

#include "util/text.h"
#include "value/name_match.h"

static bool has_only_work_details(const card_t *card)
{
    return (card->types & (VCARD_WORK | VCARD_HOME)) == VCARD_WORK;
}

static bool is_registered_as(const card_t *card, agent_class_t class)
{
    FOR_EACH (const card_authority_t, authority, &card->authorities) {
        if (authority->class == class) {
            return true;
        }
    }
    return false;
}

agent_class_t card_class(apr_pool_t *pool, const card_t *card, const char *name,
                         agent_evidence_t evidence)
{
    evidence.kind = card->kind ? card->kind : evidence.kind;
    evidence.given_name = card->name_parts[NAME_GIVEN];
    evidence.family_name = card->name_parts[NAME_FAMILY];
    evidence.name = name;
    evidence.organization =
        name_equals(name, card->organization) ? card->organization : card->first_unit;
    evidence.all_units = card->organization;
    evidence.has_orcid |= is_registered_as(card, AGENT_PERSON);
    evidence.has_ror = is_registered_as(card, AGENT_ORGANIZATION);
    evidence.has_only_work_details = has_only_work_details(card);
    return agent_class_of(pool, &evidence);
}

bool card_is_named_as_organization(const card_t *card, agent_class_t class)
{
    /* An IRI that is made from the employer's name would merge colleagues. */
    if (class == AGENT_PERSON && card->organization) {
        return false;
    }
    if (text_is_one_of(card->kind, "org group")) {
        return true;
    }
    return !text_equals_nocase(card->kind, "individual") && !card->has_n &&
           (card->organization || has_only_work_details(card));
}
