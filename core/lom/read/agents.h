/* The people and organisations of a LOM record, worked out once for all profiles.
 * What `MLRContactDetails Off` hides is not in here. Any text may be NULL. */
#ifndef MLR_LOM_READ_AGENTS_H
#define MLR_LOM_READ_AGENTS_H

#include "record/record.h"

typedef enum { AGENT_GENERIC, AGENT_PERSON, AGENT_ORGANIZATION } lom_agent_kind_t;

typedef struct lom_agent {
    lom_agent_kind_t kind;
    xml_element_t *from;
    const char *iri;           /* NULL for a blank node */
    const value_t *identifier; /* what the IRI was made of, else the name */
    const char *name;          /* FN, else composed from N, else ORG */
    const char *formatted_name;
    const char *family_name;
    const char *given_name;
    const char *composed_name;   /* "prefix given additional family suffix" */
    const char *structured_name; /* N as written */
    const char *organization;    /* an organisation's ORG */
    list_t emails;               /* of value_t, as are the next three */
    list_t phones;
    list_t skype_names;
    list_t addresses;
    const value_t *latitude;
    const value_t *longitude;
    struct lom_agent *affiliation;
} lom_agent_t;

/* Adds the agents of an entity's text, vCards or a plain name, to a list. */
void lom_read_agents(const record_t *record, xml_element_t *from, const char *text, list_t *agents);

#endif
