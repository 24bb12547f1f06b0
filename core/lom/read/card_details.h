/* Hands a card's URLs, emails, telephones and addresses out to agents, and notes what none took. */
#ifndef MLR_LOM_READ_CARD_DETAILS_H
#define MLR_LOM_READ_CARD_DETAILS_H

#include "lom/read/card.h"
#include "record/agents/agent.h"

/* Which of a card's details are meant. */
typedef enum {
    DETAILS_ALL,
    DETAILS_AT_WORK,
    DETAILS_NOT_AT_WORK,
    DETAILS_NOT_AT_HOME
} card_selection_t;

/* The text of the first that is selected, or NULL. */
const char *card_first_detail(const card_detail_list_t *details, card_selection_t selection);

/* Takes the URL that is labelled FOAF, else the preferred one, else the first; or gives NULL. */
const char *card_take_url(const card_t *card, card_selection_t selection);

/* Takes all that are selected but fax numbers, or none where contact details are hidden. */
value_list_t card_take_contacts(const record_t *record, const agent_t *agent,
                                const card_detail_list_t *details, card_selection_t selection);

/* Beside an ORG, a site's bare address is the employer's: two colleagues must not merge. */
void card_mark_employers_site(const card_t *card);

/* A person's ORCID must not name the employer, nor the employer's ROR address the person. */
void card_mark_misleading_urls(const card_t *card);

/* Notes the details that no agent has taken. Those that MLRContactDetails hides get no note. */
void card_note_unused(const record_t *record, const xml_element_t *from, const card_t *card,
                      bool is_geo_used);

#endif
