/* Which elements of a record are accounted for: they entered a graph, or a note said why not. */
#ifndef MLR_RECORD_LEDGER_H
#define MLR_RECORD_LEDGER_H

#include "xml/tree.h"

typedef enum {
    LEDGER_UNTOUCHED,
    LEDGER_PARTLY, /* an attribute of the element, or something inside it, is accounted for */
    LEDGER_WHOLLY,
} ledger_state_t;

typedef struct ledger ledger_t;

ledger_t *ledger_new(apr_pool_t *pool, const xml_element_t *root);
ledger_t *ledger_copy(apr_pool_t *pool, const ledger_t *ledger);

/* With a NULL ledger or element this does nothing. */
void ledger_mark(ledger_t *ledger, const xml_element_t *element, ledger_state_t state);
ledger_state_t ledger_state(const ledger_t *ledger, const xml_element_t *element);

#endif
