/* Makes concepts. */
#include "record/concept.h"

#include "util/pool.h"

concept_t *concept_labelled(const record_t *record, const value_t *label)
{
    if (!label) {
        return NULL;
    }
    concept_t *concept = pool_calloc(record->pool, sizeof *concept);
    LIST_ADD(record->pool, &concept->labels, label);
    return concept;
}
