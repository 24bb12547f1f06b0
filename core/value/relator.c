/* Looks a relator's code up. */
#include "value/relator.h"

#include <stdlib.h>

#include "util/correspondence.h"
#include "util/list.h"
#include "value/iri.h"

static const correspondence_t relators[] = {
#include "value/tables/relators.inc"
};

static int compare_with_row(const void *code, const void *row)
{
    return strcmp(code, ((const correspondence_t *)row)->from);
}

const char *relator_in_iri(const char *iri)
{
    return skip_prefix_nocase(iri_without_scheme(iri), "id.loc.gov/vocabulary/relators/");
}

const char *relator_in_words(const char *text)
{
    if (!text) {
        return NULL;
    }
    const char *code = relator_in_iri(text);
    const correspondence_t *row = bsearch(code ? code : text, relators, COUNT_OF(relators),
                                          sizeof *relators, compare_with_row);
    return row ? row->to : text;
}
