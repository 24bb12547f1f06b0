/* Whether a card is a person's or an organisation's. */
#ifndef MLR_LOM_READ_CARD_CLASS_H
#define MLR_LOM_READ_CARD_CLASS_H

#include "lom/read/card.h"
#include "record/agents/agent_class.h"

/* The class that the card points to, together with the `evidence` from outside it, such as a role.
 * `name` may be NULL. */
agent_class_t card_class(apr_pool_t *pool, const card_t *card, const char *name,
                         agent_evidence_t evidence);

/* Which of the specification's two recipes makes the agent's IRI. That goes by which properties the
 * card has, so that a better guess at the class does not change an IRI. */
bool card_is_named_as_organization(const card_t *card, agent_class_t class);

#endif
