/* Makes concepts. */
#include "record/concepts/concept.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

concept_t *concept_labelled(const record_t *record, const value_t *label)
{
    if (!label) {
        return NULL;
    }
    concept_t *concept = pool_calloc(record->pool, sizeof *concept);
    LIST_ADD(record->pool, &concept->labels, label);
    return concept;
}

const char *concept_iri(const record_t *record, const value_t *code)
{
    if (!code || !strchr(code->text, ':')) {
        return NULL;
    }
    const char *iri = iri_from_record(record->pool, code->text);
    if (iri && (iri_is_web(iri) || bytes_are_one_of(iri, strcspn(iri, ":"), "urn info tag"))) {
        return iri;
    }
    return NULL;
}
