/* One byte for each element of the record, in document order: its state in the low bits, and above
 * those a bit for each attribute that is accounted for. */
#include "record/ledger.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

enum { STATE_BITS = 2, STATE_MASK = (1 << STATE_BITS) - 1 };

const char *const ledger_attributes[] = {"valueURI",         "xlink:href",         "rdf:resource",
                                         "copyright.status", "publication.status", NULL};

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
    return ledger->states[element->number - ledger->root->number] & STATE_MASK;
}

void ledger_mark(ledger_t *ledger, const xml_element_t *element, ledger_state_t state)
{
    if (!ledger) {
        return;
    }
    budget_step();
    while (element && element != ledger->root && ledger_state(ledger, element) < state) {
        unsigned char *byte = &ledger->states[element->number - ledger->root->number];
        *byte = (unsigned char)((*byte ^ (*byte & STATE_MASK)) | (unsigned char)state);
        element = element->parent;
        state = LEDGER_PARTLY;
    }
}

unsigned char ledger_attribute_bit(const char *name)
{
    for (size_t i = 0; ledger_attributes[i]; i++) {
        if (text_equals(name, ledger_attributes[i])) {
            return (unsigned char)(1U << (STATE_BITS + i));
        }
    }
    return 0;
}

void ledger_mark_attribute(ledger_t *ledger, const xml_element_t *element, unsigned char bit)
{
    if (ledger && element) {
        ledger->states[element->number - ledger->root->number] |= bit;
    }
}

bool ledger_has_attribute(const ledger_t *ledger, const xml_element_t *element, unsigned char bit)
{
    return ledger->states[element->number - ledger->root->number] & bit;
}
