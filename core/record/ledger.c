/* One byte for each element of the record, in document order. */
#include "record/ledger.h"

#include "util/budget.h"
#include "util/pool.h"

struct ledger {
    const xml_element_t *root;
    unsigned char states[];
};

static size_t size_for(const xml_element_t *root)
{
    return sizeof(ledger_t) + root->last_number - root->number + 1;
}

ledger_t *ledger_new(apr_pool_t *pool, const xml_element_t *root)
{
    ledger_t *ledger = pool_calloc(pool, size_for(root));
    ledger->root = root;
    return ledger;
}

ledger_t *ledger_copy(apr_pool_t *pool, const ledger_t *ledger)
{
    return pool_memdup(pool, ledger, size_for(ledger->root));
}

ledger_state_t ledger_state(const ledger_t *ledger, const xml_element_t *element)
{
    return ledger->states[element->number - ledger->root->number];
}

void ledger_mark(ledger_t *ledger, const xml_element_t *element, ledger_state_t state)
{
    if (!ledger) {
        return;
    }
    budget_step();
    while (element && element != ledger->root && ledger_state(ledger, element) < state) {
        ledger->states[element->number - ledger->root->number] = (unsigned char)state;
        element = element->parent;
        state = LEDGER_PARTLY;
    }
}
