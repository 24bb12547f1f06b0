/* A person or an organisation, worked out once for all profiles. Any value may be NULL. What the
 * operator hides of contact details is not in here. */
#ifndef MLR_RECORD_AGENTS_AGENT_H
#define MLR_RECORD_AGENTS_AGENT_H

#include "record/agents/agent_class.h"
#include "record/value.h"

/* What a vCard tells. */
typedef struct {
    const value_t *identifier; /* what the IRI was made of, else the name */
    const value_t *formatted_name;
    const value_t *composed_name;   /* "prefix given additional family suffix" */
    const value_t *structured_name; /* N as written */
    const value_t *organization;    /* an organisation's ORG */
    value_list_t emails;
    value_list_t phones;
    value_list_t skype_names;
    value_list_t addresses;
    const value_t *latitude;
    const value_t *longitude;

    /* The LOM to MLR specification wants its generic terms for a card with none of N, ORG, KIND
     * and work details, and gives a work email to the employer. */
    bool is_bare;
    value_list_t emails_in_mlr;
} agent_card_t;

typedef struct agent agent_t;
typedef LIST_OF(agent_t) agent_list_t;

struct agent {
    agent_class_t class;
    bool is_list;    /* its name holds several that cannot be told apart, so it has no class */
    const char *iri; /* NULL for a blank node */
    const xml_element_t *from;

    const value_t *name;
    const value_t *family_name;
    const value_t *given_name;
    agent_list_t affiliations; /* a person's employers, or else what the agent is part of */
    value_list_t job_titles;

    /* What registries know it as. The first three are IRIs. */
    const value_t *gnd;
    const value_t *orcid;
    const value_t *authority; /* any other */
    value_list_t researcher_ids;
    value_list_t scopus_ids;
    value_list_t identifiers; /* all that give no IRI; the type is an attribute of the element */
    value_list_t same_as;     /* its ORCID, GND and ROR IRIs; or an organisation's own site */

    agent_card_t *card; /* may be NULL for an agent of MODS */
};

/* Adds to `same_as` the IRI of an ORCID, GND or ROR identifier, and returns whether it was one. It
 * may be bare if `authority` is "orcid", "gnd" or "ror". One that is not valid gets a note. Both
 * may be NULL. */
bool agent_add_same_as(const record_t *record, agent_t *agent, const char *authority,
                       const value_t *identifier);

#endif
