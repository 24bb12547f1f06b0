/* The people and organisations of a LOM record. Each has a `card`. */
#ifndef MLR_LOM_READ_AGENTS_H
#define MLR_LOM_READ_AGENTS_H

#include "record/agents/agent.h"

/* Adds the agents of an entity's text, which is vCards or a plain name. It takes NULL. */
void lom_read_agents(const record_t *record, const xml_element_t *from, const char *text,
                     bool is_publisher, agent_list_t *agents);

/* The agent of a plain name; NULL if that names nobody. `evidence` is what else tells its class. */
agent_t *lom_agent_named(const record_t *record, const xml_element_t *from, const char *name,
                         agent_evidence_t evidence);

#endif
