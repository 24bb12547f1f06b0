/* Sorts what a record gives as a person's affiliation. */
#ifndef MLR_RECORD_AGENTS_AFFILIATION_H
#define MLR_RECORD_AGENTS_AFFILIATION_H

#include "record/agents/agent.h"

/* Gives the agent the job title and the email address that the text holds, and returns what is left
 * to name a body, or NULL. It takes NULL for the text. */
const char *affiliation_read(const record_t *record, agent_t *agent, const xml_element_t *from,
                             const char *text);

#endif
