/* Whether a card is a person's or an organisation's. */
#ifndef MLR_LOM_READ_CARD_CLASS_H
#define MLR_LOM_READ_CARD_CLASS_H

#include "lom/read/card.h"
#include "record/agents/agent_class.h"

/* The class that all of the card's evidence points to. `name` may be NULL. */
agent_class_t card_class(apr_pool_t *pool, const card_t *card, const char *name, bool is_publisher);

/* The class for the `mlr` profile. That is `class`, except that a card with none of N, ORG and KIND
 * is classed as the specification says, without a look at its name. */
agent_class_t card_class_in_mlr(const card_t *card, agent_class_t class);

/* By the specification, which looks only at which properties the card has. This class chooses what
 * the agent's IRI is made of, so that a better guess at the class never changes an IRI. */
agent_class_t card_class_for_identity(const card_t *card);

#endif
