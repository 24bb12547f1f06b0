/* Locations that a record gives relative to the operator's resource base. */
#ifndef MLR_RECORD_LOCATION_H
#define MLR_RECORD_LOCATION_H

#include "record/record.h"

/* The IRI of a relative reference, resolved by RFC 3986 against `settings_t.resource_base`. NULL if
 * there is no base, or if the text is NULL, an absolute IRI, prose or a Windows path. */
const char *location_resolve(const record_t *record, const char *text);

#endif
