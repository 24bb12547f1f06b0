/* Decides from a record's evidence whether an agent is a person or an organisation. */
#ifndef MLR_RECORD_AGENTS_AGENT_CLASS_H
#define MLR_RECORD_AGENTS_AGENT_CLASS_H

#include <apr_pools.h>
#include <stdbool.h>

typedef enum { AGENT_UNKNOWN, AGENT_PERSON, AGENT_ORGANIZATION } agent_class_t;

/* A text is NULL where the record has none. The caller has resolved escapes, and has left out
 * placeholders (value/placeholder.h). */
typedef struct {
    const char *kind;         /* vCard's KIND, or the type of a MODS name, in any case */
    const char *given_name;   /* of N */
    const char *family_name;  /* of N */
    const char *name;         /* the whole name: FN, or the text that stands for a card */
    const char *organization; /* the first part of ORG */
    const char *all_units;    /* the whole of ORG */
    bool is_publisher;
    bool is_in_imprint; /* a publisher of which nothing is given but this text */
    bool has_orcid;
    bool has_ror;
    bool has_personal_field; /* one that only people have: an affiliation or a MODS family name */
    bool has_only_work_details; /* it has addresses or numbers, and all are of TYPE=WORK */
} agent_evidence_t;

/* The first of these that applies decides:
 *
 *   KIND is individual or personal; org, group, corporate or conference     as it says
 *   N has a given name, and does not just spell ORG or a body's name        person
 *   the name equals ORG, or has a word for a body                           organisation
 *   it has ROR but no ORCID or ORG, and the name may be a body's            organisation
 *   it is in an imprint as "J. Quill" or "Quill, Wexmoor" is                unknown
 *   the name is surely a person's, or likely so and not a publisher's       person
 *   beside ORG, the name is an email or one word, and no body's short name  unknown
 *   the role is publisher, or there is ORG or there are only work details   organisation
 *   anything else, and a KIND of location, device, application or family    unknown
 *
 * An agent that its names leave unknown is a person if it has an ORCID or a personal
 * field, and else an organisation if it has a ROR identifier. An ORCID outweighs the role of
 * publisher and work details.
 *
 * A publisher with a well-known given name, beside an ORG that does not hold its name, is a person
 * too. A person's `organization` is the employer. value/name.h says how names are judged. */
agent_class_t agent_class_of(apr_pool_t *pool, const agent_evidence_t *evidence);

/* The class of all whom the registry of this IRI lists. The GND lists both. */
agent_class_t agent_class_in_registry(const char *iri);

#endif
