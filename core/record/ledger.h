/* Which elements of a record are accounted for: they entered a graph, or a note said why not. */
#ifndef MLR_RECORD_LEDGER_H
#define MLR_RECORD_LEDGER_H

#include "xml/tree.h"

typedef enum {
    LEDGER_UNTOUCHED,
    LEDGER_PARTLY,  /* an attribute of the element, or something inside it, is accounted for */
    LEDGER_WHOLLY,  /* but for the attributes that hold values of their own */
    LEDGER_DROPPED, /* with those too */
} ledger_state_t;

typedef struct ledger ledger_t;

ledger_t *ledger_new(apr_pool_t *pool, const xml_element_t *root);
ledger_t *ledger_copy(apr_pool_t *pool, const ledger_t *ledger);

/* With a NULL ledger or element this does nothing. */
void ledger_mark(ledger_t *ledger, const xml_element_t *element, ledger_state_t state);
ledger_state_t ledger_state(const ledger_t *ledger, const xml_element_t *element);

/* The attributes that hold a value, up to a NULL. Any other only says how to read its element. */
extern const char *const ledger_attributes[];

/* The bit that stands for one of those; 0 for any other name. */
unsigned char ledger_attribute_bit(const char *name);

void ledger_mark_attribute(ledger_t *ledger, const xml_element_t *element, unsigned char bit);
bool ledger_has_attribute(const ledger_t *ledger, const xml_element_t *element, unsigned char bit);

#endif
