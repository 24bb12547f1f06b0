/* Weighs the evidence for an agent's class, the strongest first. */
#include "record/agents/agent_class.h"

#include "util/list.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/authority.h"
#include "value/name.h"
#include "value/name_match.h"

static const struct {
    const char *kinds;
    agent_class_t agent_class;
} kinds[] = {
    {"individual personal person", AGENT_PERSON},
    {"org organization organisation group corporate conference", AGENT_ORGANIZATION},
    {"location device application family", AGENT_UNKNOWN},
};

/* Programs that demand N split any name over it, in either order, or repeat it in both parts. */
static bool has_personal_n(apr_pool_t *pool, const agent_evidence_t *evidence)
{
    const char *given = evidence->given_name;
    const char *family = evidence->family_name;
    if (!given) {
        return false;
    }
    const char *forward = text_join(pool, given, " ", family);
    const char *backward = text_join(pool, family, " ", given);
    const char *organization = evidence->organization;
    if (name_equals(forward, organization) || name_equals(backward, organization) ||
        name_equals(given, organization)) {
        return false;
    }
    /* Before a comma, a word such as Church is read as the surname that N says it is. */
    const name_shape_t shape = name_shape(text_join(pool, family, ", ", given));
    if (shape == NAME_OF_ORGANIZATION) {
        return false;
    }
    if (shape == NAME_OF_COMMON_WORDS) {
        return name_starts_with_given_name(given);
    }
    const bool is_part_of_name = !family || name_equals(given, family);
    return !is_part_of_name || name_shape(evidence->name) != NAME_OF_ORGANIZATION;
}

/* A card may have the given name in FN, and only the family name in N. */
static name_shape_t shape_with_family_name(apr_pool_t *pool, const char *name,
                                           const agent_evidence_t *evidence)
{
    const name_shape_t shape = name_shape(name);
    const char *family = evidence->family_name;
    if (shape != NAME_UNCLEAR || !family || evidence->given_name || name_equals(name, family)) {
        return shape;
    }
    if (name_shape(text_join(pool, name, " ", family)) == NAME_LIKELY_PERSON) {
        return NAME_LIKELY_PERSON;
    }
    return shape;
}

/* Publishers often bear their founder's name, but then their ORG has that name too. */
static bool is_employee(apr_pool_t *pool, const char *name, const char *organization)
{
    return organization && name_starts_with_given_name(name) &&
           !strstr(unicode_fold(pool, organization), unicode_fold(pool, name));
}

/* An email address, a given name or a login may be anybody's at ORG. An acronym, or a word of ORG,
 * is a body's short name, and so is another word that publishes. */
static bool is_anybody_at_organization(const char *name, const agent_evidence_t *evidence)
{
    const char *organization = evidence->all_units;
    if (!name || !organization || strchr(name, ' ')) {
        return false;
    }
    if (strchr(name, '@') || name_starts_with_given_name(name)) {
        return true;
    }
    return !evidence->is_publisher && !name_has_acronym(name) &&
           !name_abbreviates(name, organization) && !name_has_word(organization, name);
}

/* The rules that agent_class.h lists after that of KIND. */
static agent_class_t class_by_names(apr_pool_t *pool, const agent_evidence_t *evidence)
{
    if (has_personal_n(pool, evidence)) {
        return AGENT_PERSON;
    }
    const char *name = evidence->name;
    if (!name) {
        name = text_join(pool, evidence->given_name, " ", evidence->family_name);
    }
    const name_shape_t shape = shape_with_family_name(pool, name, evidence);
    if (shape == NAME_OF_ORGANIZATION || name_equals(name, evidence->organization)) {
        return AGENT_ORGANIZATION;
    }
    /* People give their employer's ROR identifier too. */
    if (evidence->has_ror && !evidence->has_orcid && !evidence->organization &&
        !name_is_surely_personal(name)) {
        return AGENT_ORGANIZATION;
    }
    if (shape == NAME_SURE_PERSON) {
        /* Firms keep their founder's initials, and an imprint has its town after a comma. */
        const bool may_be_firm = evidence->is_in_imprint && !name_has_given_name(name);
        return may_be_firm ? AGENT_UNKNOWN : AGENT_PERSON;
    }
    if (shape == NAME_LIKELY_PERSON &&
        (!evidence->is_publisher || is_employee(pool, name, evidence->organization))) {
        return AGENT_PERSON;
    }
    if (is_anybody_at_organization(name, evidence)) {
        return AGENT_UNKNOWN;
    }
    if (evidence->is_publisher || evidence->organization || evidence->has_only_work_details) {
        return AGENT_ORGANIZATION;
    }
    return AGENT_UNKNOWN;
}

agent_class_t agent_class_of(apr_pool_t *pool, const agent_evidence_t *evidence)
{
    for (size_t i = 0; evidence->kind && i < COUNT_OF(kinds); i++) {
        if (text_is_one_of(evidence->kind, kinds[i].kinds)) {
            return kinds[i].agent_class;
        }
    }
    agent_evidence_t weighed = *evidence;
    weighed.is_publisher &= !evidence->has_orcid;
    weighed.has_only_work_details &= !evidence->has_orcid;
    const agent_class_t class = class_by_names(pool, &weighed);
    if (class != AGENT_UNKNOWN) {
        return class;
    }
    if (evidence->has_orcid || evidence->has_personal_field) {
        return AGENT_PERSON;
    }
    return evidence->has_ror ? AGENT_ORGANIZATION : AGENT_UNKNOWN;
}

agent_class_t agent_class_in_registry(const char *iri)
{
    if (authority_is_orcid(iri)) {
        return AGENT_PERSON;
    }
    return authority_is_ror(iri) ? AGENT_ORGANIZATION : AGENT_UNKNOWN;
}
