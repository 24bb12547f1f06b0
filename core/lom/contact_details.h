/* Finds contact details in elements whose meaning we do not know. It errs towards finding them. */
#ifndef MLR_LOM_CONTACT_DETAILS_H
#define MLR_LOM_CONTACT_DETAILS_H

#include "xml/tree.h"

/* Whether its name, or an attribute that serves as one, is a word for a contact detail. */
bool lom_is_named_as_contact_detail(apr_pool_t *pool, const xml_element_t *element);

/* Whether it or any element in it is so named, or its text has an email address, a `tel:` or
 * `skype:` IRI, or an international telephone number. */
bool lom_holds_contact_detail(apr_pool_t *pool, const xml_element_t *element);

#endif
