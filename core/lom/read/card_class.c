/* Gathers a card's evidence for its class. */
#include "lom/read/card_class.h"

#include "util/text.h"
#include "value/name.h"

static bool has_only_work_details(const card_t *card)
{
    return (card->types & (VCARD_WORK | VCARD_HOME)) == VCARD_WORK;
}

/* Only people have an ORCID, and only organisations are in ROR. */
static bool is_registered_as(const card_t *card, agent_class_t class)
{
    FOR_EACH (const card_authority_t, authority, &card->authorities) {
        if (authority->class == class) {
            return true;
        }
    }
    return false;
}

agent_class_t card_class(apr_pool_t *pool, const card_t *card, const char *name, bool is_publisher)
{
    const bool has_orcid = is_registered_as(card, AGENT_PERSON);
    agent_evidence_t evidence = {
        .kind = card->kind,
        .given_name = card->name_parts[NAME_GIVEN],
        .family_name = card->name_parts[NAME_FAMILY],
        .name = name,
        .organization = card->first_unit,
        .all_units = card->organization,
        .is_publisher = is_publisher && !has_orcid,
        .has_only_work_details = has_only_work_details(card) && !has_orcid,
    };
    if (name_equals(name, card->organization)) {
        evidence.organization = card->organization;
    }
    const agent_class_t class = agent_class_of(pool, &evidence);
    if (class != AGENT_UNKNOWN || card->kind) {
        return class;
    }
    if (has_orcid) {
        return AGENT_PERSON;
    }
    if (is_registered_as(card, AGENT_ORGANIZATION)) {
        return AGENT_ORGANIZATION;
    }
    return AGENT_UNKNOWN;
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
