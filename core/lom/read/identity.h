/* The IRI that names an agent. */
#ifndef MLR_LOM_READ_IDENTITY_H
#define MLR_LOM_READ_IDENTITY_H

#include "record/agents/agent.h"

/* What may name one agent. The caller leaves out what could belong to another. */
typedef struct {
    const char *url;
    const char *email;
    const char *name_with_email; /* what is hashed with the email */
    const char *organization;
    const char *name;
} lom_clues_t;

/* Sets the agent's IRI and identifier by its URL, else by the first strategy that is on and has
 * its clues. Without one it leaves both as they are. */
void lom_identify(const record_t *record, agent_t *agent, const lom_clues_t *clues);

#endif
