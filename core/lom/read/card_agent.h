/* The agent that one card describes. */
#ifndef MLR_LOM_READ_CARD_AGENT_H
#define MLR_LOM_READ_CARD_AGENT_H

#include "lom/read/card.h"
#include "record/agents/agent.h"

/* NULL for a card that names nobody. `evidence` is what tells its class from outside the card. */
agent_t *lom_agent_of_card(const record_t *record, const xml_element_t *from, const card_t *card,
                           agent_evidence_t evidence);

#endif
